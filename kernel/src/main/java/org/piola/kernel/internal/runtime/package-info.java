/** What both lattices share of a run: its units and damping, its strips and their tuning, and its saved form. */
package org.piola.kernel.internal.runtime;
