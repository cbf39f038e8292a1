package org.piola.kernel.internal.codegen;

import java.util.Map;

/**
 * Lets one loop run over nodes that are scattered in memory. Its nodes come in chunks that each lie side by side, and a
 * table has a line for each chunk. A column of that line says where the chunk starts in some streams.
 *
 * @param length the nodes in a chunk, a power of two and a whole number of vectors
 * @param columns the numbers in a line
 * @param columnOfStream a stream that is not named here has no use for the table
 */
public record Chunking(int length, int columns, Map<Integer, Integer> columnOfStream) {
    /** All the nodes lie side by side. */
    public static final Chunking NONE = new Chunking(1, 0, Map.of());
}
