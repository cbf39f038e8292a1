package org.piola.formats.shape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

/** A segmented scan that says where its voxels lie: a NIfTI, NRRD or MetaImage file. Opening it reads only its header. */
public final class Scan {
    /** The most samples, of all channels and frames together, are a cube with this side. */
    private static final int MAX_CUBE_SIDE = 1024;

    private static final int SEGMENTS_LISTED = 12;

    /** The share of a step by which it may leave the plane of a single slice. */
    private static final double IN_PLANE = 1e-6;

    private final ScanHeader header;
    private final Pixels pixels;

    /** The corners of a box, and the shortest side of a voxel in it. */
    public record Extent(Vector least, Vector most, double finest) {}

    /** The voxels of one part, and what may be wrong with them. */
    public record Part(Region region, List<Remark> remarks) {}

    private Scan(ScanHeader header) throws ShapeException {
        this.header = header;
        List<Interleaving.Axis> axes = header.layout().axes();
        if (header.layout().count() > Math.pow(MAX_CUBE_SIDE, 3)) {
            throw new ShapeException(
                    "has "
                            + axes.stream()
                                    .filter(axis -> axis.size() > 1)
                                    .map(axis -> Integer.toString(axis.size()))
                                    .collect(Collectors.joining(" x "))
                            + " voxels, and the limit is as many as " + MAX_CUBE_SIDE + " x " + MAX_CUBE_SIDE + " x "
                            + MAX_CUBE_SIDE,
                    "Crop it to the part, or scale it down: one voxel for each cell is enough.");
        }
        int[] sizes = axes.stream()
                .filter(axis -> axis.kind() == Interleaving.Kind.SPACE)
                .mapToInt(Interleaving.Axis::size)
                .toArray();
        pixels = new Pixels(sizes[0], sizes[1], sizes.length > 2 ? sizes[2] : 1);
        if (pixels.slices() == 1
                && IntStream.range(0, 2)
                        .anyMatch(index ->
                                Math.abs(header.axes().steps().get(index).z())
                                        > IN_PLANE * header.axes().side(index))) {
            throw new ShapeException(
                    "is a single slice that does not lie across z", "Save that slice as a PNG or TIFF picture.");
        }
    }

    /** Returns nothing for a file of another kind, which is told by its content, or for a folder. */
    public static Optional<Scan> open(Path file) throws ShapeException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            byte[] stored = head(Files.newInputStream(file));
            boolean isGzipped = stored.length > 2
                    && ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN).getChar() == GZIPInputStream.GZIP_MAGIC;
            Optional<Nifti> nifti = Nifti.in(isGzipped ? unzippedHead(file) : stored);
            String text = new String(stored, StandardCharsets.UTF_8).replace("\uFEFF", "");
            if (nifti.isPresent()) {
                return Optional.of(new Scan(nifti.get().read(file, isGzipped)));
            } else if (text.startsWith("NRRD000")) {
                return Optional.of(new Scan(Nrrd.read(file)));
            }
            return MetaImage.beginsAsOne(text) ? Optional.of(new Scan(MetaImage.read(file))) : Optional.empty();
        } catch (IOException e) {
            throw ShapeException.unreadable(e);
        }
    }

    private static byte[] head(InputStream in) throws IOException {
        try (in) {
            return in.readNBytes(Nifti.HEADER_BYTES);
        }
    }

    private static byte[] unzippedHead(Path file) throws ShapeException {
        try (InputStream in = Files.newInputStream(file)) {
            return head(new GZIPInputStream(in));
        } catch (IOException e) {
            throw new ShapeException("is cut short or damaged", "Copy or save it again.");
        }
    }

    /** The file that holds its voxels, which may be its own. */
    public Path dataFile() {
        return header.samples().file();
    }

    public int slices() {
        return pixels.slices();
    }

    /** "RAS", "LPS", or nothing if the file does not say which way its axes point in a patient. */
    public String space() {
        return header.space();
    }

    private Bounds bounds() {
        return header.axes()
                .around(new int[3], new int[] {pixels.width() - 1, pixels.height() - 1, pixels.slices() - 1});
    }

    public Extent extent(double scale) {
        Bounds box = bounds().times(scale);
        return new Extent(
                Vector.of(box.low().x(), box.low().y(), box.low().z()),
                Vector.of(box.high().x(), box.high().y(), box.high().z()),
                scale * header.axes().sides(pixels).min().orElseThrow());
    }

    /** How it lies, in the file's own unit. */
    public String describe(Set<Integer> flips) {
        return pixels.brief() + " voxels of "
                + header.axes().sides(pixels).mapToObj(Numbers::brief).collect(Collectors.joining(" x ")) + ", "
                + bounds().brief()
                + switch (space()) {
                    case "RAS" -> ", with x to the patient's right, y to the front and z to the head";
                    case "LPS" -> ", with x to the patient's left, y to the back and z to the head";
                    default -> "";
                }
                + (flips.size() % 2 == 1 ? "; 'flip' makes it its mirror image" : "; it keeps its handedness");
    }

    /** The voxels that store one of some labels. With none, the scan must be a mask. */
    public Part part(
            List<Label> labels, Selection selection, OptionalDouble scale, Set<Integer> flips, Grid box, Mesh.Use use)
            throws ShapeException {
        List<Remark> remarks = new ArrayList<>(header.remarks());
        BitSet chosen = new BitSet();
        for (Label label : labels) {
            Optional<ScanHeader.Segment> segment = segmentOf(label, selection);
            long value = label instanceof Label.Stored stored
                    ? stored.value()
                    : segment.orElseThrow().value();
            Selection layer = segment.map(found -> new Selection(OptionalInt.of(found.layer() + 1), selection.frame()))
                    .orElse(selection);
            chosen.or(read(stored -> stored == value, layer, remarks)
                    .having(label)
                    .chosen());
        }
        if (labels.isEmpty()) {
            if (header.segments().size() > 1 && selection.channel().isEmpty()) {
                throw new ShapeException("has several segments", pickSegment());
            }
            Labels mask = read(stored -> stored != 0, selection, remarks);
            if (!mask.isMask()) {
                throw new ShapeException(
                        "stores the values " + mask.listing(),
                        "Pick those of the part with 'label', as in label = 1. A raw scan must be segmented first.");
            }
            chosen.or(mask.chosen());
        }
        Bounds whole = bounds();
        VoxelAxes axes = header.axes().mirrored(flips, whole.low().towards(whole.high(), 0.5));
        Bounds filled = around(chosen, axes);
        new Placement(slices() > 1 ? filled : filled.through(box, scale.orElse(1)), scale, box)
                .check(use)
                .ifPresent(remarks::add);
        return new Part(
                new PixelRegion(chosen, Blends.NONE, pixels, axes.times(scale.orElse(1))),
                remarks.stream().distinct().toList());
    }

    private Labels read(LongPredicate wanted, Selection selection, List<Remark> remarks) throws ShapeException {
        try {
            Labels labels = new Labels(wanted);
            if (header.samples()
                    .copy((long) header.layout().count(), header.layout().pick(selection), labels)) {
                remarks.add(new Remark(
                        "has more data than its header describes, and the rest was left out",
                        "Check the sizes and the type in the header."));
            }
            return labels;
        } catch (OutOfMemoryError exhausted) {
            throw ShapeException.tooLargeForMemory();
        }
    }

    /** The segment with a name, or the one that tells which layer a value is in. */
    private Optional<ScanHeader.Segment> segmentOf(Label label, Selection selection) throws ShapeException {
        if (label instanceof Label.Stored
                && (header.segments().isEmpty()
                        || selection.channel().isPresent()
                        || header.layout().size(Interleaving.Kind.CHANNEL) == 1)) {
            return Optional.empty();
        }
        List<ScanHeader.Segment> found = header.segments().stream()
                .filter(segment -> label.equals(new Label.Named(segment.name()))
                        || label.equals(new Label.Stored(segment.value())))
                .toList();
        if (found.size() != 1) {
            throw new ShapeException(
                    "has " + (found.isEmpty() ? "no segment" : found.size() + " segments") + " with the label "
                            + label.brief(),
                    header.segments().isEmpty()
                            ? "Give the stored number, as in label = 1. Only a .seg.nrrd file has names."
                            : pickSegment());
        }
        return Optional.of(found.get(0));
    }

    private String pickSegment() {
        return "Pick one by a name that no other has, with 'label': "
                + header.segments().stream()
                        .limit(SEGMENTS_LISTED)
                        .map(segment -> TextHeader.quote(segment.name()))
                        .collect(Collectors.joining(", "))
                + (header.segments().size() > SEGMENTS_LISTED ? " and more." : ".");
    }

    /** The box round some voxels, from the first and the last of each row. */
    private Bounds around(BitSet chosen, VoxelAxes axes) {
        int width = pixels.width();
        return IntStream.iterate(
                        chosen.nextSetBit(0),
                        first -> first >= 0,
                        first -> chosen.nextSetBit((first / width + 1) * width))
                .mapToObj(first -> {
                    int row = first / width;
                    int last = chosen.previousSetBit((row + 1) * width - 1);
                    return axes.around(
                            new int[] {first % width, row % pixels.height(), row / pixels.height()},
                            new int[] {last % width, row % pixels.height(), row / pixels.height()});
                })
                .reduce(Bounds::with)
                .orElseThrow();
    }
}
