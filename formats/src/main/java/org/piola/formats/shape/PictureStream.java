package org.piola.formats.shape;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_DEFLATE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_LZW;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_ZLIB;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PREDICTOR_HORIZONTAL_DIFFERENCING;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PREDICTOR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.stream.FileImageInputStream;

/**
 * A picture file as ImageIO is shown it. A compressed TIFF often stores each sample as its difference from the last, and
 * the JDK refuses that for more than 8 bits. So the tag that says so is hidden from it, and the sums are taken here.
 */
final class PictureStream extends FileImageInputStream {
    private static final Set<Integer> WITH_PREDICTOR = Set.of(COMPRESSION_LZW, COMPRESSION_ZLIB, COMPRESSION_DEFLATE);

    /** Two of these make the number of a private tag, which the reader skips. */
    private static final byte HIDDEN = (byte) 0xFE;

    private final NavigableSet<Long> hiddenBytes = new TreeSet<>();
    private final Map<Integer, Differences> differencesOfPage = new HashMap<>();

    /** The sums start again in each tile. The reader has inverted the differences of a file with white as zero. */
    private record Differences(int tileWidth, boolean areInverted) {}

    PictureStream(Path file) throws IOException {
        super(file.toFile());
    }

    /** Call once for a TIFF, before its reader starts. The stream is left at its start. */
    void hideDifferences(int mostPages) throws IOException {
        try {
            TiffTags tags = TiffTags.first(this, 0);
            hideDifferences(tags, 0);
            for (int page = 1; page < mostPages && !tags.isLast(); page++) {
                tags = tags.next();
                hideDifferences(tags, page);
            }
        } catch (EOFException cutShort) {
            // The reader meets the same end, and the file is refused then.
        } finally {
            setByteOrder(ByteOrder.BIG_ENDIAN);
            seek(0);
        }
    }

    private void hideDifferences(TiffTags tags, int page) throws IOException {
        int bits = tags.value(TAG_BITS_PER_SAMPLE, 1);
        if (tags.value(TAG_PREDICTOR, 0) == PREDICTOR_HORIZONTAL_DIFFERENCING
                && WITH_PREDICTOR.contains(tags.value(TAG_COMPRESSION, 0))
                && (bits == Short.SIZE || bits == Integer.SIZE)
                && tags.value(TAG_SAMPLE_FORMAT, 0) != SAMPLE_FORMAT_FLOATING_POINT) {
            differencesOfPage.put(
                    page,
                    new Differences(
                            Math.max(1, tags.value(TAG_TILE_WIDTH, Integer.MAX_VALUE)),
                            tags.value(TAG_PHOTOMETRIC_INTERPRETATION, 1) == PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO));
            hiddenBytes.add(tags.position(TAG_PREDICTOR));
            hiddenBytes.add(tags.position(TAG_PREDICTOR) + 1);
        }
    }

    @Override
    public int read() throws IOException {
        boolean hidden = hiddenBytes.contains(streamPos);
        int value = super.read();
        return hidden ? Byte.toUnsignedInt(HIDDEN) : value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        long start = streamPos;
        int count = super.read(bytes, offset, length);
        for (long position : hiddenBytes.subSet(start, streamPos)) {
            bytes[offset + (int) (position - start)] = HIDDEN;
        }
        return count;
    }

    /** Turns the differences of a page into samples, in place. Sums wrap round, as the raster cuts them to its size. */
    BufferedImage summed(BufferedImage image, int page) {
        Differences differences = differencesOfPage.get(page);
        if (differences == null) {
            return image;
        }
        WritableRaster raster = image.getRaster();
        int bands = raster.getNumBands();
        int[] samples = new int[raster.getWidth() * bands];
        for (int row = 0; row < raster.getHeight(); row++) {
            raster.getPixels(0, row, raster.getWidth(), 1, samples);
            for (int i = bands; i < samples.length; i++) {
                if (i / bands % differences.tileWidth != 0) {
                    samples[i] += samples[i - bands] + (differences.areInverted ? 1 : 0);
                }
            }
            raster.setPixels(0, row, raster.getWidth(), 1, samples);
        }
        return image;
    }
}
