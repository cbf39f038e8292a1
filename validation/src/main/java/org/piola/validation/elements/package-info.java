/** Feng and Chu's tension, shear and cantilever cases, and the finite elements that they are measured against. */
package org.piola.validation.elements;
