/** Hyperelastic laws and the materials made from them. */
package org.piola.kernel.material;
