/** Positions, tensors, the grid and regions of it, all in the undeformed body. */
package org.piola.kernel.geometry;
