/** Regions of the plane, from formulas, polygons and pictures. */
package org.piola.harness.shape;
