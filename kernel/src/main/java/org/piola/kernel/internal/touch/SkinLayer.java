package org.piola.kernel.internal.touch;

import java.io.Serializable;

/**
 * The exposed faces that one layer stores, at rest and in their order. Places are in cells, with three values each in a plane too.
 *
 * @param nodes of their cells
 * @param sides the index of each one's {@link org.piola.kernel.internal.layout.Direction}
 * @param loose whether contact may move each
 */
@SuppressWarnings("ArrayRecordComponent") // It is only sent and read.
public record SkinLayer(long[] nodes, int[] sides, double[] centres, double[] normals, double[] masses, boolean[] loose)
        implements Serializable {}
