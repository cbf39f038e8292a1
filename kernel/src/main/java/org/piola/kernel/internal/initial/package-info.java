/** The initial fields at the nodes, and what they say of a model's soundness and its time step. */
package org.piola.kernel.internal.initial;
