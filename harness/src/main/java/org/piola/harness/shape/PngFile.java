package org.piola.harness.shape;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.piola.harness.input.FileErrors;

/** Decodes a PNG of any kind to the colours that it shows on white. */
public final class PngFile {
    private static final int MAX_SQUARE_SIDE = 4096;
    private static final int FULL = 255;

    private PngFile() {}

    public static Picture read(Path file) throws PictureException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (InputStream bytes = Files.newInputStream(file);
                ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if ((long) width * height > MAX_SQUARE_SIDE * MAX_SQUARE_SIDE) {
                throw new PictureException(
                        "has " + width + " x " + height + " pixels, and the limit is as many as " + MAX_SQUARE_SIDE
                                + " x " + MAX_SQUARE_SIDE,
                        "Scale it down: one pixel for each cell is enough.");
            }
            return flatten(reader.read(0));
        } catch (IIOException e) {
            throw e.getCause() instanceof OutOfMemoryError
                    ? new PictureException("does not fit in memory", "Scale it down.")
                    : new PictureException("is not a PNG picture, or is damaged", "Save it again as a PNG.");
        } catch (IOException e) {
            throw new PictureException(
                    "cannot be read: " + FileErrors.reason(e), "Give its path from the folder of the case file.");
        } finally {
            reader.dispose();
        }
    }

    /** Takes the stored samples, since {@code getRGB} would treat greys as linear light and brighten them. */
    private static Picture flatten(BufferedImage image) {
        int width = image.getWidth();
        ColorModel model = image.getColorModel();
        int bands = image.getRaster().getNumBands();
        int[] colours = new int[width * image.getHeight()];
        int[] samples = new int[width * bands];
        for (int row = 0; row < image.getHeight(); row++) {
            image.getRaster().getPixels(0, row, width, 1, samples);
            for (int column = 0; column < width; column++) {
                colours[row * width + column] = colour(model, samples, column * bands);
            }
        }
        return new Picture(width, colours);
    }

    private static int colour(ColorModel model, int[] samples, int first) {
        if (model instanceof IndexColorModel palette) {
            int index = samples[first];
            return onWhite(
                    palette.getRed(index),
                    palette.getGreen(index),
                    palette.getBlue(index),
                    palette.getAlpha(index),
                    FULL);
        }
        int full = (1 << model.getComponentSize(0)) - 1;
        int channels = model.getNumColorComponents();
        int next = channels == 1 ? 0 : 1;
        int alpha = model.hasAlpha() ? samples[first + channels] : full;
        return onWhite(samples[first], samples[first + next], samples[first + 2 * next], alpha, full);
    }

    private static int onWhite(int red, int green, int blue, int alpha, double full) {
        double scale = alpha / full * FULL / full;
        return (lighten((full - red) * scale) << 16)
                | (lighten((full - green) * scale) << 8)
                | lighten((full - blue) * scale);
    }

    private static int lighten(double ink) {
        return FULL - (int) Math.round(ink);
    }
}
