package org.piola.formats.shape;

/** Where the pixels of a picture or the voxels of a scan lie. */
sealed interface PixelMap permits Stretch, VoxelAxes {
    /** In pixels from the picture's corner: across its columns, up from its last row, or through its slices. */
    double position(int axis, double x, double y, double z, Pixels pixels);

    /** The longest side of a pixel. */
    double grain(Pixels pixels);

    /** Whether the pixels at the border go on beyond it. */
    boolean isEndless();
}
