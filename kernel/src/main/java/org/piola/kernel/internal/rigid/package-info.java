/** The geometry of rigid bodies: their mass, their attitude, and what their faces need to know of both. */
package org.piola.kernel.internal.rigid;
