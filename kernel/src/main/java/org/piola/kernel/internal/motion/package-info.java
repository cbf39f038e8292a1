/** Moves a solid through time by the leapfrog rule. Only this package knows the length of a step, and the damping. */
package org.piola.kernel.internal.motion;
