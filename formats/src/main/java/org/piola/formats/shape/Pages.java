package org.piola.formats.shape;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.piola.formats.input.Numbers;

/** An open picture file, whose format is told by its content. Only a TIFF can have several pages. */
final class Pages implements Closeable {
    /** The JPEG reader only warns of missing or damaged pixels, and makes them grey. These warnings are of other things. */
    private static final Pattern HARMLESS = Pattern.compile("profile|JFIF|extraneous bytes|Adobe");

    /** The first four bytes of a BigTIFF, in either order. */
    private static final Set<Integer> BIG_TIFF = Set.of(0x49492B00, 0x4D4D002B);

    /** Of all channels and frames together. */
    private static final int MAX_PAGES = 1 << 16;

    private final ImageInputStream in;
    private final ImageReader reader;
    private final Format format;
    private final Orientation orientation;
    private final List<TiffPage> ofTiff = new ArrayList<>();
    private Interleaving described = Interleaving.ofSlices(1);
    private Optional<PixelSize> pixelSize = Optional.empty();
    private boolean broken;

    /** One call to the reader. */
    @FunctionalInterface
    private interface Reading<T> {
        T get() throws IOException;
    }

    private Pages(ImageInputStream in, Format format) throws IOException, ShapeException {
        this.in = in;
        this.format = format;
        reader = readerOf(format);
        orientation = Orientation.of(in, format);
        if (format == Format.TIFF) {
            listPages();
        } else {
            reader.setInput(in, false, true);
            reader.addIIOReadWarningListener((source, warning) -> broken |=
                    format == Format.JPEG && !HARMLESS.matcher(warning).find());
        }
    }

    static Pages open(Path file) throws IOException, ShapeException {
        // Unlike the stream below, this says why a file cannot be opened.
        Files.newByteChannel(file).close();
        ImageInputStream in = new FileImageInputStream(file.toFile());
        try {
            return new Pages(in, formatOf(in, file));
        } catch (IOException | ShapeException e) {
            in.close();
            throw e instanceof ShapeException known ? known : damaged();
        }
    }

    private static Format formatOf(ImageInputStream in, Path file) throws IOException, ShapeException {
        boolean isBigTiff = BIG_TIFF.contains(in.readInt());
        in.seek(0);
        for (Format format : Format.values()) {
            if (readerOf(format).getOriginatingProvider().canDecodeInput(in) || (isBigTiff && format == Format.TIFF)) {
                return format;
            }
        }
        throw Dicom.isOne(file) ? Dicom.refusal() : damaged();
    }

    private static ImageReader readerOf(Format format) {
        return ImageIO.getImageReadersByFormatName(format.name()).next();
    }

    /** Previews are left out. */
    private void listPages() throws IOException, ShapeException {
        if (in.length() > PictureStream.MAX_BYTES) {
            throw new ShapeException(
                    "is larger than the limit of " + Numbers.bytes((double) PictureStream.MAX_BYTES),
                    PictureFile.SCALE_DOWN);
        }
        TiffTags tags = TiffTags.first(in, 0);
        TiffDescription description = new TiffDescription(tags);
        described = description.interleaving();
        pixelSize = description.pixelSize();
        TiffPage first = new TiffPage(in, tags, 0);
        ofTiff.add(first);
        for (int count = 1; !tags.isLast(); count++) {
            checkCount(count + 1);
            tags = tags.next();
            if (tags.value(BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE, 0) % 2 == 0
                    || tags.value(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, 0) >= first.width()) {
                ofTiff.add(new TiffPage(in, tags, 0));
            }
        }
        // A page that another program has saved by itself may still have the description of its stack.
        long afterFirst = in.length() - tags.value(BaselineTIFFTagSet.TAG_STRIP_OFFSETS, 0) - first.bytes();
        if (ofTiff.size() == 1
                && description.mayBeTruncated()
                && tags.value(BaselineTIFFTagSet.TAG_COMPRESSION, 1) == 1
                && afterFirst >= first.bytes()) {
            checkCount(described.count());
            for (int page = 1; page < described.count(); page++) {
                ofTiff.add(new TiffPage(in, tags, page * first.bytes()));
            }
        }
    }

    private static void checkCount(double pages) throws ShapeException {
        if (pages > MAX_PAGES) {
            throw new ShapeException(
                    "has more than the limit of " + MAX_PAGES + " pages, or is damaged", PictureFile.SCALE_DOWN);
        }
    }

    int count() {
        return Math.max(1, ofTiff.size());
    }

    /** What the file says that its pages are, which may be out of date. */
    Interleaving described() {
        return described;
    }

    Optional<PixelSize> pixelSize() {
        return pixelSize;
    }

    /** From the page's header alone. */
    Pixels size(int page) throws ShapeException {
        Pixels size = format == Format.TIFF
                ? orientation.size(ofTiff.get(page).width(), ofTiff.get(page).height())
                : decode(() -> orientation.size(reader.getWidth(0), reader.getHeight(0)));
        if (size.width() < 1 || size.height() < 1) {
            throw damaged();
        }
        return size;
    }

    Page read(int index) throws ShapeException {
        if (hasLongs(index)) {
            throw new ShapeException("has 64-bit pixels", "Pick a part with 'label', or save it with 8 or 16 bits.");
        }
        Page page = decode(() -> format == Format.TIFF
                ? ofTiff.get(index).read(reader, orientation)
                : Page.of(orientation.upright(reader.read(0)), format, reader));
        if (broken) {
            throw damaged();
        }
        return page;
    }

    private boolean hasLongs(int index) {
        return format == Format.TIFF && ofTiff.get(index).hasLongs();
    }

    void copyLabels(int index, Labels labels) throws ShapeException {
        if (hasLongs(index)) {
            long[] stored = decode(() -> ofTiff.get(index).readLongs(reader));
            Pixels size = size(index);
            for (int pixel = 0; pixel < stored.length; pixel++) {
                labels.add(stored[orientation.stored(pixel % size.width(), pixel / size.width(), size)]);
            }
        } else {
            Greys.copy(read(index), labels);
        }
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
                "is not a PNG, TIFF, JPEG or BMP picture or a NIfTI, NRRD or MetaImage scan that can be read, or is damaged",
                "Save it again as one of those. A TIFF may have LZW, Deflate or PackBits compression.");
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }
}
