package org.piola.kernel.internal.codegen;

import java.util.List;

/**
 * All that the bytecode of a loop depends on.
 *
 * @param instructions the work at a node
 * @param repeats false if it runs only its first node
 */
record LoopShape(List<Listing.Instruction> instructions, LoopTarget target, boolean repeats) {}
