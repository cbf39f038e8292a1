package org.piola.formats.shape;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;

/** An open picture file, whose format is told by its content. Only a TIFF can have several pages. */
final class Pages implements Closeable {
    /** The JPEG reader only warns of missing or damaged pixels, and makes them grey. These warnings are of other things. */
    private static final Pattern HARMLESS = Pattern.compile("profile|JFIF|extraneous bytes|Adobe");

    private final PictureStream in;
    private final ImageReader reader;
    private final Format format;
    private final Orientation orientation;
    private boolean broken;

    /** One call to the reader. */
    @FunctionalInterface
    private interface Reading<T> {
        T get() throws IOException;
    }

    private Pages(PictureStream in, ImageReader reader, Format format) throws IOException {
        this.format = format;
        orientation = Orientation.of(in, format);
        if (format == Format.TIFF) {
            in.hideDifferences(PictureFile.MAX_SLICES);
        }
        this.in = in;
        this.reader = reader;
        reader.setInput(in, false, true);
    }

    static Pages open(Path file) throws IOException, ShapeException {
        // Unlike the stream below, this says why a file cannot be opened.
        Files.newByteChannel(file).close();
        PictureStream in = new PictureStream(file);
        for (Format format : Format.values()) {
            ImageReader reader =
                    ImageIO.getImageReadersByFormatName(format.name()).next();
            if (in.length() >= Long.BYTES && reader.getOriginatingProvider().canDecodeInput(in)) {
                return new Pages(in, reader, format);
            }
        }
        in.close();
        throw damaged();
    }

    /** The number of pages, or one more than {@code most}. */
    int count(int most) throws ShapeException {
        if (format != Format.TIFF) {
            return 1;
        }
        // The TIFF reader only warns if its chain of pages breaks off, as in a file that was cut short.
        reader.addIIOReadWarningListener((source, warning) -> broken = true);
        int count = decode(() -> {
            int found = 1;
            while (found <= most && has(found)) {
                found++;
            }
            return found;
        });
        if (broken) {
            throw damaged();
        }
        return count;
    }

    private boolean has(int page) throws IOException {
        try {
            return reader.getWidth(page) > 0;
        } catch (IndexOutOfBoundsException pastTheLast) {
            return false;
        }
    }

    /** From the page's header alone. */
    Pixels size(int page) throws ShapeException {
        Pixels size = decode(() -> orientation.size(reader.getWidth(page), reader.getHeight(page)));
        if (size.width() < 1 || size.height() < 1) {
            throw damaged();
        }
        return size;
    }

    Page read(int index) throws ShapeException {
        if (format == Format.JPEG) {
            reader.addIIOReadWarningListener(
                    (source, warning) -> broken |= !HARMLESS.matcher(warning).find());
        }
        Page page =
                decode(() -> Page.of(orientation.upright(in.summed(reader.read(index), index)), format, reader, index));
        if (broken && format == Format.JPEG) {
            throw damaged();
        }
        return page;
    }

    /** ImageIO meets a damaged file with unchecked exceptions of many kinds. */
    private static <T> T decode(Reading<T> reading) throws ShapeException {
        try {
            return reading.get();
        } catch (IOException | RuntimeException e) {
            if (e.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw damaged();
        }
    }

    private static ShapeException damaged() {
        return new ShapeException(
                "is not a PNG, TIFF, JPEG or BMP picture that can be read, or is damaged",
                "Save it again as a PNG, or as an uncompressed TIFF of 8 or 16 bits that is not BigTIFF.");
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }
}
