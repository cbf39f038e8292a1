package org.piola.formats.shape;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.stream.ImageInputStream;

/** How a viewer turns the stored pixels of a TIFF or JPEG. ImageIO does not. The order is that of the TIFF tag's values. */
enum Orientation {
    TOP_LEFT(false, false, false),
    TOP_RIGHT(false, true, false),
    BOTTOM_RIGHT(false, true, true),
    BOTTOM_LEFT(false, false, true),
    LEFT_TOP(true, false, false),
    RIGHT_TOP(true, true, false),
    RIGHT_BOTTOM(true, true, true),
    LEFT_BOTTOM(true, false, true);

    private static final int APP1 = 0xFFE1;
    private static final int START_OF_SCAN = 0xFFDA;
    private static final int FIRST_MARKER = 0xFFC0;
    private static final int EXIF = 0x45786966;

    private final boolean transposed;
    private final boolean mirrored;
    private final boolean upsideDown;

    Orientation(boolean transposed, boolean mirrored, boolean upsideDown) {
        this.transposed = transposed;
        this.mirrored = mirrored;
        this.upsideDown = upsideDown;
    }

    /** That of the first page. The stream is left at its start. */
    static Orientation of(ImageInputStream in, Format format) throws IOException {
        try {
            return switch (format) {
                case TIFF -> inDirectory(in, 0);
                case JPEG -> inExif(in);
                case PNG, BMP -> TOP_LEFT;
            };
        } catch (EOFException cutShort) {
            // If the pixels are damaged too, their reader says so.
            return TOP_LEFT;
        } finally {
            in.setByteOrder(ByteOrder.BIG_ENDIAN);
            in.seek(0);
        }
    }

    private static Orientation inExif(ImageInputStream in) throws IOException {
        for (long segment = 2; ; ) {
            in.seek(segment);
            int marker = in.readUnsignedShort();
            if (marker < FIRST_MARKER || marker == START_OF_SCAN) {
                return TOP_LEFT;
            }
            segment += 2 + in.readUnsignedShort();
            if (marker == APP1 && in.readInt() == EXIF) {
                return inDirectory(in, in.getStreamPosition() + 2);
            }
        }
    }

    private static Orientation inDirectory(ImageInputStream in, long header) throws IOException {
        int value = TiffTags.first(in, header).value(BaselineTIFFTagSet.TAG_ORIENTATION, 1);
        return value >= 1 && value <= values().length ? values()[value - 1] : TOP_LEFT;
    }

    Pixels size(int storedWidth, int storedHeight) {
        return transposed ? new Pixels(storedHeight, storedWidth, 1) : new Pixels(storedWidth, storedHeight, 1);
    }

    /** The number of the stored pixel that is shown in a column and a row of a picture of some size. */
    int stored(int column, int row, Pixels shown) {
        int down = upsideDown ? shown.height() - 1 - row : row;
        int across = mirrored ? shown.width() - 1 - column : column;
        return transposed ? across * shown.height() + down : down * shown.width() + across;
    }

    BufferedImage upright(BufferedImage stored) {
        if (this == TOP_LEFT) {
            return stored;
        }
        Pixels size = size(stored.getWidth(), stored.getHeight());
        WritableRaster shown = stored.getRaster().createCompatibleWritableRaster(size.width(), size.height());
        double[] samples = new double[shown.getNumBands()];
        for (int row = 0; row < size.height(); row++) {
            for (int column = 0; column < size.width(); column++) {
                int pixel = stored(column, row, size);
                stored.getRaster().getPixel(pixel % stored.getWidth(), pixel / stored.getWidth(), samples);
                shown.setPixel(column, row, samples);
            }
        }
        return new BufferedImage(stored.getColorModel(), shown, stored.isAlphaPremultiplied(), null);
    }
}
