/** Fits the cells of a staircase to the true surfaces, by moving their corners. Lengths are in cells. */
package org.piola.kernel.internal.fit;
