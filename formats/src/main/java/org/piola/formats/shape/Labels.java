package org.piola.formats.shape;

import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;

/** The values that a segmented picture or stack stores: its greys, or its places in a palette. */
public final class Labels {
    private static final int LISTED = 12;

    private final Pixels pixels;
    private final int[] values;

    Labels(Pixels pixels, int[] values) {
        this.pixels = pixels;
        this.values = values;
    }

    /** Transparency plays no part. A grey picture that was saved as RGB still has its labels. */
    static void copy(Page page, int[] values, int first) throws ShapeException {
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
                int value = (int) Math.rint((page.isInverted() ? full - grey : grey) * shrink);
                values[first + row * width + column] = page.isSigned() && bits == Byte.SIZE ? (byte) value : value;
            }
        }
    }

    private static double grey(double[] samples, int first, int channels) throws ShapeException {
        double grey = samples[first];
        if (grey != (int) grey) {
            throw new ShapeException(
                    "stores values that are not whole numbers, such as " + (float) grey,
                    "Segment it first, and save one whole number for each part.");
        }
        for (int channel = 1; channel < channels; channel++) {
            if (samples[first + channel] != grey) {
                throw new ShapeException(
                        "stores colours, not labels", "Pick the part with 'color' in place of 'label'.");
            }
        }
        return grey;
    }

    public int slices() {
        return pixels.slices();
    }

    public boolean areAllAlike() {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    /** The pixels with one label, stretched over a grid's box. */
    public Region of(int label, Grid box) throws ShapeException {
        BitSet chosen = new BitSet(values.length);
        for (int i = 0; i < values.length; i++) {
            chosen.set(i, values[i] == label);
        }
        if (chosen.isEmpty()) {
            throw new ShapeException("has no pixel with the label " + label, "Use one that it has: " + listing() + ".");
        }
        return new PixelRegion(chosen, Blends.NONE, pixels, box);
    }

    /** The labels in rising order, or the first few that are met. */
    public String listing() {
        int[] met = Arrays.stream(values).distinct().limit(LISTED + 1).sorted().toArray();
        return Arrays.stream(met).limit(LISTED).mapToObj(Integer::toString).collect(Collectors.joining(", "))
                + (met.length > LISTED ? " and more" : "");
    }
}
