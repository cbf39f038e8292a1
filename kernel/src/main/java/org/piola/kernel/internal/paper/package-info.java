/**
 * Feng and Chu's lattice: six components in each of four directions, in a plane. Lattice units hold throughout: the
 * spacing, the time step and each material's own density are 1.
 */
package org.piola.kernel.internal.paper;
