package org.piola.formats.shape;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;

/** The colours that a decoded picture of any kind shows on white. */
final class Colours {
    private static final int FULL = 255;

    private Colours() {}

    /** Whether the samples are greys or colours on a known scale, which those of signed or float pixels are not. */
    private static boolean areKnown(BufferedImage image) {
        ColorModel model = image.getColorModel();
        int storage = image.getSampleModel().getDataType();
        int space = model.getColorSpace().getType();
        return (storage == DataBuffer.TYPE_BYTE
                        || storage == DataBuffer.TYPE_USHORT
                        || model instanceof DirectColorModel)
                && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB);
    }

    /** Takes the stored samples, since {@code getRGB} would treat greys as linear light and brighten them. */
    static void copy(Page page, int[] colours, int first) throws ShapeException {
        BufferedImage image = page.image();
        if (page.isSigned() || !areKnown(image)) {
            throw new ShapeException(
                    "has signed, 32-bit or CMYK pixels",
                    "Save it as grey or RGB, with 8 or 16 bits and no sign. If it is segmented, pick a part with 'label'.");
        }
        image.coerceData(false);
        int width = image.getWidth();
        ColorModel model = image.getColorModel();
        int bands = image.getRaster().getNumBands();
        int[] samples = new int[width * bands];
        for (int row = 0; row < image.getHeight(); row++) {
            image.getRaster().getPixels(0, row, width, 1, samples);
            for (int column = 0; column < width; column++) {
                colours[first + row * width + column] = colour(model, samples, column * bands);
            }
        }
    }

    private static int colour(ColorModel model, int[] samples, int first) {
        if (model instanceof IndexColorModel palette) {
            int index = samples[first];
            double alpha = palette.getAlpha(index) / (double) FULL;
            return (onWhite(palette.getRed(index), FULL, alpha) << 16)
                    | (onWhite(palette.getGreen(index), FULL, alpha) << 8)
                    | onWhite(palette.getBlue(index), FULL, alpha);
        }
        int channels = model.getNumColorComponents();
        double alpha = model.hasAlpha() ? samples[first + channels] / full(model, channels) : 1;
        int colour = 0;
        for (int channel = 0; channel < 3; channel++) {
            int band = channels == 1 ? 0 : channel;
            colour = (colour << 8) | onWhite(samples[first + band], full(model, band), alpha);
        }
        return colour;
    }

    /** The channels of a 16-bit BMP differ in size. */
    private static double full(ColorModel model, int band) {
        return (1 << model.getComponentSize(band)) - 1;
    }

    private static int onWhite(int sample, double full, double alpha) {
        return FULL - (int) Math.round((full - sample) * (alpha * FULL / full));
    }
}
