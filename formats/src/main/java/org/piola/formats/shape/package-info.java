/** Regions of the plane and of space, from formulas, polygons, pictures and meshes. */
package org.piola.formats.shape;
