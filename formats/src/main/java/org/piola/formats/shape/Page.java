package org.piola.formats.shape;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * One decoded picture, with what its reader did to the stored samples.
 *
 * @param storedBits the size of a sample in the file, which the reader may have stretched to more
 * @param isSigned whether the samples have a sign, which the reader drops from bytes
 * @param isInverted whether the file stores white as zero, which the reader turns round
 * @param isLossy whether its compression changes the samples
 */
record Page(BufferedImage image, int storedBits, boolean isSigned, boolean isInverted, boolean isLossy) {
    private static final int OPAQUE = 255;

    static Page of(BufferedImage image, Format format, ImageReader reader, int index) throws IOException {
        return switch (format) {
            case PNG -> ofPng(image, reader.getImageMetadata(index));
            case TIFF -> ofTiff(image, TIFFDirectory.createFromMetadata(reader.getImageMetadata(index)));
            case JPEG, BMP ->
                new Page(image, image.getSampleModel().getSampleSize(0), false, false, format == Format.JPEG);
        };
    }

    private static Page ofPng(BufferedImage image, IIOMetadata metadata) {
        Element root = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        int bits = attribute(root.getElementsByTagName("IHDR"), "bitDepth");
        NodeList transparent = root.getElementsByTagName("tRNS_Grayscale");
        WritableRaster raster = image.getRaster();
        if (bits < Byte.SIZE && transparent.getLength() > 0 && raster.getNumBands() == 2) {
            // The JDK stretches the greys to 8 bits, and then compares them with the transparent one unstretched.
            int clear = attribute(transparent, "gray") * OPAQUE / ((1 << bits) - 1);
            for (int row = 0; row < raster.getHeight(); row++) {
                for (int column = 0; column < raster.getWidth(); column++) {
                    raster.setSample(column, row, 1, raster.getSample(column, row, 0) == clear ? 0 : OPAQUE);
                }
            }
        }
        return new Page(image, bits, false, false, false);
    }

    private static int attribute(NodeList elements, String name) {
        return Integer.parseInt(((Element) elements.item(0)).getAttribute(name));
    }

    private static Page ofTiff(BufferedImage image, TIFFDirectory tags) {
        int compression = tag(tags, BaselineTIFFTagSet.TAG_COMPRESSION);
        return new Page(
                image,
                tag(tags, BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE),
                tag(tags, BaselineTIFFTagSet.TAG_SAMPLE_FORMAT) == BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER,
                tag(tags, BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION)
                        == BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO,
                compression == BaselineTIFFTagSet.COMPRESSION_JPEG
                        || compression == BaselineTIFFTagSet.COMPRESSION_OLD_JPEG);
    }

    /** For each of the tags that are read, 1 is the plain case: one bit, no sign, black as zero, no compression. */
    private static int tag(TIFFDirectory tags, int number) {
        return tags.containsTIFFField(number) ? tags.getTIFFField(number).getAsInt(0) : 1;
    }
}
