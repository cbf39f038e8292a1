/**
 * The scheme at one node, written once as expressions. Lattice units hold throughout: the spacing, the time step and
 * each material's own density are 1.
 */
package org.piola.kernel.internal.physics;
