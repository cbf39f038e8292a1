/** What the kernel needs of a message-passing library, and what ranks say to each other. */
package org.piola.kernel.internal.ranks;
