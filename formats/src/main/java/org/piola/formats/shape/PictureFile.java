package org.piola.formats.shape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a picture, or a stack of them from the pages of one file or the files of a folder. */
public final class PictureFile {
    private static final int MAX_SQUARE_SIDE = 4096;
    private static final int MAX_CUBE_SIDE = 512;
    static final int MAX_SLICES = 4096;
    private static final String SCALE_DOWN = "Scale it down: one pixel for each cell is enough.";

    private PictureFile() {}

    /** Turns each pixel of a page into one number. */
    @FunctionalInterface
    private interface Copier {
        void copy(Page page, int[] values, int first) throws ShapeException;
    }

    /** Makes the result from the numbers of all the pages. */
    @FunctionalInterface
    private interface Maker<T> {
        T make(Pixels pixels, int[] values, boolean isLossy);
    }

    /** The colours that it shows. */
    public static Picture read(Path path) throws ShapeException {
        return read(path, Colours::copy, Picture::new);
    }

    /** The values that it stores. */
    public static Labels labels(Path path) throws ShapeException {
        return read(path, Labels::copy, (pixels, values, isLossy) -> new Labels(pixels, values));
    }

    private static <T> T read(Path path, Copier copier, Maker<T> maker) throws ShapeException {
        try {
            return Files.isDirectory(path)
                    ? ofFolder(Slices.withoutGaps(Slices.filesOf(path)), copier, maker)
                    : ofPages(path, copier, maker);
        } catch (IOException e) {
            throw ShapeException.unreadable(e);
        } catch (OutOfMemoryError exhausted) {
            throw new ShapeException("does not fit in memory", "Scale it down.");
        }
    }

    private static <T> T ofPages(Path file, Copier copier, Maker<T> maker) throws IOException, ShapeException {
        try (Pages pages = Pages.open(file)) {
            Pixels pixels = stack(pages.size(0), pages.count(MAX_SLICES));
            int[] values = new int[pixels.count()];
            boolean lossy = false;
            for (int index = 0; index < pixels.slices(); index++) {
                checkSize(pages.size(index), "page " + (index + 1), pixels, "page 1");
                Page page = pages.read(index);
                copier.copy(page, values, pixels.nearest(0, 0, index));
                lossy |= page.isLossy();
            }
            return maker.make(pixels, values, lossy);
        }
    }

    private static <T> T ofFolder(List<Path> files, Copier copier, Maker<T> maker) throws ShapeException {
        if (files.isEmpty()) {
            throw new ShapeException(
                    "is a folder with no PNG, TIFF, JPEG or BMP files", "Put the slices directly in it.");
        }
        Pixels pixels = stack(fromSlice(files.get(0), pages -> pages.size(0)), files.size());
        int[] values = new int[pixels.count()];
        boolean lossy = false;
        for (int slice = 0; slice < files.size(); slice++) {
            Path file = files.get(slice);
            checkSize(fromSlice(file, pages -> pages.size(0)), name(file), pixels, name(files.get(0)));
            int first = pixels.nearest(0, 0, slice);
            lossy |= fromSlice(file, pages -> {
                Page page = pages.read(0);
                copier.copy(page, values, first);
                return page.isLossy();
            });
        }
        return maker.make(pixels, values, lossy);
    }

    @FunctionalInterface
    private interface Reading<T> {
        T from(Pages pages) throws ShapeException;
    }

    /** Reads from one file of a folder, and names it in any objection. */
    private static <T> T fromSlice(Path file, Reading<T> reading) throws ShapeException {
        ShapeException fault;
        try (Pages pages = Pages.open(file)) {
            if (pages.count(1) == 1) {
                return reading.from(pages);
            }
            fault = new ShapeException("has several pages", "Name that file itself, or take it out of the folder.");
        } catch (IOException e) {
            fault = ShapeException.unreadable(e);
        } catch (ShapeException e) {
            fault = e;
        }
        throw new ShapeException("has a slice, " + name(file) + ", that " + fault.reason(), fault.cure());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static Pixels stack(Pixels slice, int count) throws ShapeException {
        long area = (long) slice.width() * slice.height();
        if (area > MAX_SQUARE_SIDE * MAX_SQUARE_SIDE) {
            throw new ShapeException(
                    "has " + size(slice) + " pixels, and the limit is as many as " + MAX_SQUARE_SIDE + " x "
                            + MAX_SQUARE_SIDE,
                    SCALE_DOWN);
        }
        if (count > MAX_SLICES) {
            throw new ShapeException("has more than the limit of " + MAX_SLICES + " slices", SCALE_DOWN);
        }
        if (area * count > MAX_CUBE_SIDE * MAX_CUBE_SIDE * MAX_CUBE_SIDE) {
            throw new ShapeException(
                    "has " + size(slice) + " x " + count + " pixels, and the limit is as many as " + MAX_CUBE_SIDE
                            + " x " + MAX_CUBE_SIDE + " x " + MAX_CUBE_SIDE,
                    SCALE_DOWN);
        }
        return new Pixels(slice.width(), slice.height(), count);
    }

    private static void checkSize(Pixels slice, String name, Pixels first, String firstName) throws ShapeException {
        if (slice.width() != first.width() || slice.height() != first.height()) {
            throw new ShapeException(
                    "has slices of unequal size: " + name + " has " + size(slice) + " pixels, but " + firstName
                            + " has " + size(first),
                    "Give every slice the same size, and leave out other pictures.");
        }
    }

    private static String size(Pixels pixels) {
        return pixels.width() + " x " + pixels.height();
    }
}
