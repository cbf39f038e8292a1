/** Opens the states that releases 0.1.0 and 0.2.0 saved, as populations at nodes, in the solid on faces. Nothing else needs it. */
package org.piola.kernel.internal.legacy;
