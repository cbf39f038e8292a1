/** Turns a model's regions into runs of nodes and lists of faces, in memory that grows with the outline of the body. */
package org.piola.kernel.internal.layout;
