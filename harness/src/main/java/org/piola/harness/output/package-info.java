/** The files that a run writes, and when. */
package org.piola.harness.output;
