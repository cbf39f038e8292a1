package org.piola.formats.shape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Region;

/** A picture, or a stack of them in the pages of one file or the files of a folder. Opening it reads only its headers. */
public final class PictureFile {
    private static final int MAX_SQUARE_SIDE = 4096;
    private static final int MAX_CUBE_SIDE = 512;
    private static final int MAX_SLICES = 4096;
    static final int MAX_PIXELS_OF_SLICE = MAX_SQUARE_SIDE * MAX_SQUARE_SIDE;
    static final String SCALE_DOWN = "Scale it down: one pixel for each cell is enough.";

    private final Path path;

    /** The files of a folder, or none. */
    private final List<Path> files;

    /** The pages of each file that are slices. */
    private final int[] pagesTaken;

    private final Pixels pixels;
    private final Optional<PixelSize> pixelSize;
    private final List<Remark> remarks = new ArrayList<>();

    @FunctionalInterface
    private interface Visitor {
        void visit(Pages pages, int page) throws ShapeException;
    }

    private PictureFile(Path path, List<Path> files, Pages first, Selection selection) throws ShapeException {
        this.path = path;
        this.files = files;
        LongPredicate wanted = interleaving(first, selection).pick(selection);
        pagesTaken = IntStream.range(0, first.count()).filter(wanted::test).toArray();
        pixels = files.isEmpty()
                ? stack(first.size(pagesTaken[0]), pagesTaken.length)
                : stack(sizeOfSlice(files.get(0), first), files.size());
        pixelSize = first.pixelSize();
    }

    public static PictureFile open(Path path, Selection selection) throws ShapeException {
        try {
            boolean isFolder = Files.isDirectory(path);
            List<Path> files = isFolder ? Slices.ofOneSeries(Slices.filesOf(path)) : List.of();
            if (isFolder && files.isEmpty()) {
                throw Dicom.isOne(path)
                        ? Dicom.refusal()
                        : new ShapeException(
                                "is a folder with no PNG, TIFF, JPEG or BMP files", "Put the slices directly in it.");
            }
            try (Pages first = isFolder ? openSlice(files.get(0)) : Pages.open(path)) {
                return new PictureFile(path, files, first, selection);
            }
        } catch (IOException e) {
            throw ShapeException.unreadable(e);
        }
    }

    private Interleaving interleaving(Pages pages, Selection selection) throws ShapeException {
        Interleaving described = pages.described();
        if (described.count() != pages.count() || described.axes().isEmpty()) {
            if (pages.count() > 1 && described.axes().size() > 1) {
                throw new ShapeException(
                        "has " + pages.count() + " pages, but describes " + Numbers.brief(described.count())
                                + " in its slices, channels and frames",
                        "Save the one stack that shows the part as a file of its own.");
            }
            if (files.isEmpty() && described.count() > pages.count()) {
                remarks.add(new Remark(
                        "describes " + Numbers.brief(described.count()) + " pages, but has " + pages.count(),
                        "If it is cut short, copy it again."));
            }
            return Interleaving.ofSlices(pages.count());
        }
        Interleaving.Kind kind = described.axes().get(0).kind();
        if (described.axes().size() == 1 && kind != Interleaving.Kind.SPACE && selection.equals(Selection.NONE)) {
            // Programs that are not told otherwise give a plain stack's slices one of these names.
            String key = kind == Interleaving.Kind.CHANNEL ? "channel" : "frame";
            remarks.add(new Remark(
                    "calls its " + pages.count() + " pages " + key + "s, and they were taken as slices",
                    "If they are " + key + "s, pick one, as in " + key + " = 1."));
            return Interleaving.ofSlices(pages.count());
        }
        if (described.axes().stream().map(Interleaving.Axis::kind).distinct().count()
                < described.axes().size()) {
            throw new ShapeException(
                    "stores an array with more axes than slices, channels and frames",
                    "Save the one stack that shows the part as a file of its own.");
        }
        return described;
    }

    public int slices() {
        return pixels.slices();
    }

    /** What may be wrong with it, if it is stretched in this way. */
    public List<Remark> remarks(Stretch stretch) {
        return Stream.concat(remarks.stream(), pixelSize.flatMap(size -> size.against(stretch, pixels)).stream())
                .toList();
    }

    /** How it lies in the box. Rows run down the screen, so with y upwards a stack is not as its viewer has it. */
    public String describe(Set<Integer> flips) {
        String lie = pixels.brief() + " pixels, with the first column at the " + (flips.contains(0) ? "right" : "left")
                + (slices() > 1 ? ", " : " and ") + "the first row at the " + (flips.contains(1) ? "bottom" : "top");
        return slices() == 1
                ? lie
                : lie + " and the first slice at the " + (flips.contains(2) ? "front" : "back")
                        + (flips.size() % 2 == 1
                                ? "; it has the handedness that ImageJ and scanners give it"
                                : "; that is the mirror image of what ImageJ and scanners give, and flip = [\"y\"] has their handedness");
    }

    /** The colours that it shows. */
    public Picture colours() throws ShapeException {
        try {
            int[] colours = new int[pixels.count()];
            List<Boolean> areLossy = new ArrayList<>();
            forEachSlice((pages, index) -> {
                Page page = pages.read(index);
                Colours.copy(page, colours, pixels.nearest(0, 0, areLossy.size()));
                areLossy.add(page.isLossy());
            });
            return new Picture(pixels, colours, areLossy.contains(true));
        } catch (OutOfMemoryError exhausted) {
            throw ShapeException.tooLargeForMemory();
        }
    }

    /** The values that it stores, with no pixel chosen. */
    public Labels labels() throws ShapeException {
        return labels(value -> false);
    }

    private Labels labels(LongPredicate wanted) throws ShapeException {
        try {
            Labels labels = new Labels(wanted);
            forEachSlice((pages, index) -> pages.copyLabels(index, labels));
            return labels;
        } catch (OutOfMemoryError exhausted) {
            throw ShapeException.tooLargeForMemory();
        }
    }

    /** The pixels that store one of some labels. */
    public Region labelled(List<Label> labels, Stretch stretch) throws ShapeException {
        BitSet chosen = new BitSet();
        for (Label label : labels) {
            if (!(label instanceof Label.Stored stored)) {
                throw new ShapeException("has no names for its labels", "Give the stored number, as in label = 1.");
            }
            chosen.or(labels(value -> value == stored.value()).having(label).chosen());
        }
        return new PixelRegion(chosen, Blends.NONE, pixels, stretch);
    }

    private void forEachSlice(Visitor visitor) throws ShapeException {
        try {
            if (files.isEmpty()) {
                try (Pages pages = Pages.open(path)) {
                    for (int page : pagesTaken) {
                        checkSize(pages.size(page), "page " + (page + 1), "page " + (pagesTaken[0] + 1));
                        visitor.visit(pages, page);
                    }
                }
            }
            for (Path file : files) {
                try (Pages pages = openSlice(file)) {
                    visitSlice(file, pages, visitor);
                }
            }
        } catch (IOException e) {
            throw ShapeException.unreadable(e);
        }
    }

    private void visitSlice(Path file, Pages pages, Visitor visitor) throws ShapeException {
        checkSize(sizeOfSlice(file, pages), name(file), name(files.get(0)));
        try {
            visitor.visit(pages, 0);
        } catch (ShapeException e) {
            throw ofSlice(file, e);
        }
    }

    private static Pixels sizeOfSlice(Path file, Pages pages) throws ShapeException {
        try {
            return pages.size(0);
        } catch (ShapeException e) {
            throw ofSlice(file, e);
        }
    }

    /** Opens one file of a folder, and names it in any objection. */
    private static Pages openSlice(Path file) throws ShapeException {
        try {
            Pages pages = Pages.open(file);
            if (pages.count() > 1) {
                pages.close();
                throw new ShapeException("has several pages", "Name that file itself, or take it out of the folder.");
            }
            return pages;
        } catch (IOException e) {
            throw ofSlice(file, ShapeException.unreadable(e));
        } catch (ShapeException e) {
            throw ofSlice(file, e);
        }
    }

    private static ShapeException ofSlice(Path file, ShapeException fault) {
        return new ShapeException("has a slice, " + name(file) + ", that " + fault.reason(), fault.cure());
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static Pixels stack(Pixels slice, int count) throws ShapeException {
        long area = (long) slice.width() * slice.height();
        if (area > MAX_PIXELS_OF_SLICE) {
            throw new ShapeException(
                    "has " + slice.brief() + " pixels, and the limit is as many as " + MAX_SQUARE_SIDE + " x "
                            + MAX_SQUARE_SIDE,
                    SCALE_DOWN);
        }
        if (count > MAX_SLICES) {
            throw new ShapeException("has more than the limit of " + MAX_SLICES + " slices", SCALE_DOWN);
        }
        if (area * count > MAX_CUBE_SIDE * MAX_CUBE_SIDE * MAX_CUBE_SIDE) {
            throw new ShapeException(
                    "has " + slice.brief() + " x " + count + " pixels, and the limit is as many as " + MAX_CUBE_SIDE
                            + " x " + MAX_CUBE_SIDE + " x " + MAX_CUBE_SIDE,
                    SCALE_DOWN);
        }
        return new Pixels(slice.width(), slice.height(), count);
    }

    private void checkSize(Pixels slice, String name, String firstName) throws ShapeException {
        Pixels first = new Pixels(pixels.width(), pixels.height(), 1);
        if (!slice.equals(first)) {
            throw new ShapeException(
                    "has slices of unequal size: " + name + " has " + slice.brief() + " pixels, but " + firstName
                            + " has " + first.brief(),
                    "Give every slice the same size, and leave out other pictures.");
        }
    }
}
