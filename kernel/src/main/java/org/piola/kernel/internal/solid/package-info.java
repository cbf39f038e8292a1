/**
 * The compact lattice as an operator: for a displacement of each face, it gives the forces on the faces. It does not move
 * them. Lengths are in cells, times in the first step of the run, and densities in that of the first material.
 */
package org.piola.kernel.internal.solid;
