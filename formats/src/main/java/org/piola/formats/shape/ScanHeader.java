package org.piola.formats.shape;

import java.util.List;

/**
 * What a NIfTI, NRRD or MetaImage file says of its voxels.
 *
 * @param space what its axes mean, such as "RAS", or empty
 * @param segments those that 3D Slicer has named
 */
record ScanHeader(
        Interleaving layout,
        VoxelAxes axes,
        String space,
        Samples samples,
        List<Segment> segments,
        List<Remark> remarks) {
    /** Segments that overlap are in different layers, which are the file's channels, counted from 0. */
    record Segment(String name, long value, int layer) {}
}
