/** Feng and Chu's manufactured solution: a chosen motion of the unit square, and the loads that make it exact. */
package org.piola.validation.manufactured;
