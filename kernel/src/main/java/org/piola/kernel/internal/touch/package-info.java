/** The body's contact with itself: where its surface meets its surface, and the forces that keep the two apart. */
package org.piola.kernel.internal.touch;
