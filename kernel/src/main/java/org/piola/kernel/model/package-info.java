/** What to simulate: materials, boundaries, loads and probes on a grid, in any consistent units. */
package org.piola.kernel.model;
