package org.piola.formats.shape;

import java.awt.image.DataBuffer;
import java.awt.image.Raster;

/** The values that a decoded picture stores: its greys, or its places in a palette. */
final class Greys {
    private Greys() {}

    /** Transparency plays no part. A grey picture that was saved as RGB still has its labels. */
    static void copy(Page page, Labels labels) throws ShapeException {
        if (page.isLossy()) {
            throw new ShapeException(
                    "has JPEG compression, so its labels are no longer exact",
                    "Save the segmentation again from its source, as PNG or TIFF.");
        }
        Raster raster = page.image().getRaster();
        int storage = raster.getSampleModel().getDataType();
        if (page.isInverted() && storage != DataBuffer.TYPE_BYTE && storage != DataBuffer.TYPE_USHORT) {
            throw new ShapeException("has signed or 32-bit pixels with white as zero", "Save it with black as zero.");
        }
        int width = raster.getWidth();
        int bands = raster.getNumBands();
        int channels = Math.min(bands, page.image().getColorModel().getNumColorComponents());
        int bits = raster.getSampleModel().getSampleSize(0);
        double full = Math.scalb(1.0, bits) - 1;
        double shrink = page.storedBits() < bits ? (Math.scalb(1.0, page.storedBits()) - 1) / full : 1;
        double[] samples = new double[width * bands];
        for (int row = 0; row < raster.getHeight(); row++) {
            raster.getPixels(0, row, width, 1, samples);
            for (int column = 0; column < width; column++) {
                double grey = grey(samples, column * bands, channels);
                long value = Math.round((page.isInverted() ? full - grey : grey) * shrink);
                labels.add(page.isSigned() && bits == Byte.SIZE ? (byte) value : value);
            }
        }
    }

    private static double grey(double[] samples, int first, int channels) throws ShapeException {
        for (int channel = 1; channel < channels; channel++) {
            if (samples[first + channel] != samples[first]) {
                throw new ShapeException(
                        "stores colours, not labels", "Pick the part with 'color' in place of 'label'.");
            }
        }
        return (double) Labels.whole(samples[first], 0);
    }
}
