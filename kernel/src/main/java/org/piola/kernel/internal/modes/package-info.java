/** The lowest modes of an operator. It knows nothing of a solid. */
package org.piola.kernel.internal.modes;
