package org.piola.formats.shape;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_DEFLATE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_JPEG;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_LZW;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_NONE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_OLD_JPEG;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_ZLIB;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PREDICTOR_HORIZONTAL_DIFFERENCING;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.SAMPLE_FORMAT_UNSIGNED_INTEGER;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COLOR_MAP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_IMAGE_WIDTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PREDICTOR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLE_FORMAT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_LENGTH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.IIOException;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/**
 * One page of a TIFF. The JDK decompresses it, but refuses samples of 64 bits, and those of over 8 that are stored as differences.
 * So it is shown the first as bytes and not told of the second, and the rest is done here.
 *
 * @param shift how far its pixels lie behind those that the directory points to
 */
record TiffPage(ImageInputStream file, TiffTags tags, long shift) {
    private static final Set<Integer> WITH_PREDICTOR = Set.of(COMPRESSION_LZW, COMPRESSION_ZLIB, COMPRESSION_DEFLATE);
    private static final long[] REMOVED = {};

    int width() {
        return tags.value(TAG_IMAGE_WIDTH, 0);
    }

    int height() {
        return tags.value(TAG_IMAGE_LENGTH, 0);
    }

    /** Those that its pixels take without compression. */
    long bytes() {
        return ((long) width() * tags.value(TAG_SAMPLES_PER_PIXEL, 1) * bits() + Byte.SIZE - 1) / Byte.SIZE * height();
    }

    private int bits() {
        return tags.value(TAG_BITS_PER_SAMPLE, 1);
    }

    private int sampleFormat() {
        return tags.value(TAG_SAMPLE_FORMAT, SAMPLE_FORMAT_UNSIGNED_INTEGER);
    }

    private boolean isInverted() {
        return tags.value(TAG_PHOTOMETRIC_INTERPRETATION, 1) == PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO;
    }

    /** Whether its samples are whole numbers of 64 bits, which no raster holds. */
    boolean hasLongs() {
        return bits() == Long.SIZE
                && sampleFormat() != SAMPLE_FORMAT_FLOATING_POINT
                && tags.value(TAG_SAMPLES_PER_PIXEL, 1) == 1;
    }

    private boolean hasDifferences() {
        return tags.value(TAG_PREDICTOR, 0) == PREDICTOR_HORIZONTAL_DIFFERENCING
                && WITH_PREDICTOR.contains(tags.value(TAG_COMPRESSION, 0))
                && bits() > Byte.SIZE
                && sampleFormat() != SAMPLE_FORMAT_FLOATING_POINT;
    }

    /** The sums of differences start again in each tile. */
    private boolean addsToLast(int column) {
        return column % Math.max(1, tags.value(TAG_TILE_WIDTH, Integer.MAX_VALUE)) != 0;
    }

    Page read(ImageReader reader, Orientation orientation) throws IOException {
        BufferedImage image = decode(reader, new HashMap<>());
        if (hasDifferences()) {
            sum(image.getRaster());
        }
        int compression = tags.value(TAG_COMPRESSION, COMPRESSION_NONE);
        return new Page(
                orientation.upright(image),
                bits(),
                sampleFormat() == SAMPLE_FORMAT_SIGNED_INTEGER,
                isInverted(),
                compression == COMPRESSION_JPEG || compression == COMPRESSION_OLD_JPEG);
    }

    /** Sums wrap round, as the raster cuts them to its size. The reader has inverted the differences of a file with white as zero. */
    private void sum(WritableRaster raster) {
        int bands = raster.getNumBands();
        int carry = isInverted() ? 1 : 0;
        int[] samples = new int[raster.getWidth() * bands];
        for (int row = 0; row < raster.getHeight(); row++) {
            raster.getPixels(0, row, raster.getWidth(), 1, samples);
            for (int i = bands; i < samples.length; i++) {
                samples[i] += addsToLast(i / bands) ? samples[i - bands] + carry : 0;
            }
            raster.setPixels(0, row, raster.getWidth(), 1, samples);
        }
    }

    /** Its samples of 64 bits, in the order in which they are stored. */
    long[] readLongs(ImageReader reader) throws IOException {
        Map<Integer, long[]> changes = new HashMap<>(Map.of(
                TAG_BITS_PER_SAMPLE, new long[] {Byte.SIZE},
                TAG_SAMPLE_FORMAT, REMOVED,
                TAG_PHOTOMETRIC_INTERPRETATION, new long[] {PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO}));
        for (int tag : List.of(TAG_IMAGE_WIDTH, TAG_TILE_WIDTH)) {
            changes.put(tag, tags.value(tag, 0) == 0 ? REMOVED : new long[] {(long) Long.BYTES * tags.value(tag, 0)});
        }
        byte[] bytes = (byte[])
                decode(reader, changes).getRaster().getDataElements(0, 0, Long.BYTES * width(), height(), null);
        long[] samples = new long[width() * height()];
        ByteBuffer.wrap(bytes).order(file.getByteOrder()).asLongBuffer().get(samples);
        boolean sums = hasDifferences();
        for (int i = 1; sums && i < samples.length; i++) {
            samples[i] += addsToLast(i % width()) ? samples[i - 1] : 0;
        }
        return samples;
    }

    private BufferedImage decode(ImageReader reader, Map<Integer, long[]> changes) throws IOException {
        if (hasDifferences()) {
            changes.put(TAG_PREDICTOR, REMOVED);
        }
        TiffTags.Entry palette = tags.entries().get(TAG_COLOR_MAP);
        if (palette != null && bits() > Byte.SIZE && palette.count() != 3L << bits()) {
            // ImageJ saves the 256 colours that it shows deep greys in.
            changes.put(TAG_COLOR_MAP, REMOVED);
            changes.putIfAbsent(TAG_PHOTOMETRIC_INTERPRETATION, new long[] {
                isInverted() ? PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO : PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO
            });
        }
        changes.put(TAG_STRIP_OFFSETS, shifted(TAG_STRIP_OFFSETS, TAG_STRIP_BYTE_COUNTS));
        changes.put(TAG_TILE_OFFSETS, shifted(TAG_TILE_OFFSETS, TAG_TILE_BYTE_COUNTS));
        if ((long) tags.value(TAG_TILE_WIDTH, 0) * tags.value(TAG_TILE_LENGTH, 0) > PictureFile.MAX_PIXELS_OF_SLICE) {
            throw new IIOException("a tile is larger than any picture may be");
        }
        reader.setInput(new PictureStream(file, tags, changes), false, true);
        return reader.read(0);
    }

    /** The offsets of the strips or tiles. Those of a file that is cut short would lead into the added directory. */
    private long[] shifted(int offsetsTag, int countsTag) throws IOException {
        TiffTags.Entry entry = tags.entries().get(offsetsTag);
        TiffTags.Entry sizes = tags.entries().get(countsTag);
        long[] offsets = entry == null ? REMOVED : tags.numbers(entry);
        long[] counts = sizes == null ? REMOVED : tags.numbers(sizes);
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] += shift;
            if (offsets[i] < 0 || offsets[i] > file.length() - (i < counts.length ? counts[i] : 0)) {
                throw new EOFException();
            }
        }
        return offsets;
    }
}
