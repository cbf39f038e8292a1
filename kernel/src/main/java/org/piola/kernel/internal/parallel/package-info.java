/** Worker threads, and sums that do not depend on how the work is shared among them. */
package org.piola.kernel.internal.parallel;
