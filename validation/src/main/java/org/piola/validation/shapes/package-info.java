/** Curved and slanted bodies, whose cells are fitted to the surface, wherever they lie on the grid. */
package org.piola.validation.shapes;
