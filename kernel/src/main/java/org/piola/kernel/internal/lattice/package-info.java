/** The store of populations, its strips and ghost rows, and the order in which spans and faces are advanced. */
package org.piola.kernel.internal.lattice;
