package org.piola.formats.shape;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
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

    /** The picture of a file that is not a TIFF. */
    static Page of(BufferedImage image, Format format, ImageReader reader) throws IOException {
        return format == Format.PNG
                ? ofPng(image, reader.getImageMetadata(0))
                : new Page(image, image.getSampleModel().getSampleSize(0), false, false, format == Format.JPEG);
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
}
