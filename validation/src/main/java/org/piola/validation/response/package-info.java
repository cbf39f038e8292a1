/** How the six laws respond: to a uniform deformation, to small waves and to a finite shear wave. */
package org.piola.validation.response;
