package org.piola.formats.shape;

import static org.piola.formats.shape.Interleaving.Kind.CHANNEL;
import static org.piola.formats.shape.Interleaving.Kind.FRAME;
import static org.piola.formats.shape.Interleaving.Kind.SPACE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the header of a NIfTI-1 or NIfTI-2 file. They have the same fields, in other places and widths. */
final class Nifti {
    static final int HEADER_BYTES = 540;
    private static final int FIRST_HEADER_BYTES = 348;

    /** The axes after those of space are time, and then channels of any kind. */
    private static final List<Interleaving.Kind> KINDS = List.of(SPACE, SPACE, SPACE, FRAME, CHANNEL);

    private final ByteBuffer bytes;
    private final boolean isSecond;

    private Nifti(ByteBuffer bytes) {
        this.bytes = bytes;
        isSecond = bytes.getInt(0) == HEADER_BYTES;
    }

    /** The header that some bytes begin with, if they do. Its own length shows their order. */
    static Optional<Nifti> in(byte[] head) {
        return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
                .map(order -> ByteBuffer.wrap(Arrays.copyOf(head, HEADER_BYTES)).order(order))
                .filter(bytes -> bytes.getInt(0) == HEADER_BYTES || bytes.getInt(0) == FIRST_HEADER_BYTES)
                .map(Nifti::new)
                .findFirst();
    }

    ScanHeader read(Path file, boolean isGzipped) throws ShapeException {
        String magic = StandardCharsets.ISO_8859_1
                .decode(bytes.slice(isSecond ? 4 : 344, 3))
                .toString();
        if (!magic.matches("n[+i][12]")) {
            throw new ShapeException(
                    "is cut short, or is an Analyze file, which does not say how the scan lies", "Save it as NIfTI.");
        }
        boolean isAttached = magic.charAt(1) == '+';
        Path data = isAttached
                ? file
                : file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.hdr(\\.gz)?$", ".img$1"));
        double offset = isSecond ? (double) bytes.getLong(168) : bytes.getFloat(108);
        if (!(offset >= 0 && offset < Integer.MAX_VALUE) || (!isAttached && data.equals(file))) {
            throw ShapeException.damagedHeader("no place for its voxels");
        }
        double slope = real(112, 176, 0);
        boolean isScaled = slope != 0 && Double.isFinite(slope);
        Samples samples = new Samples(
                data,
                0,
                isGzipped ? Samples.Encoding.GZIP : Samples.Encoding.RAW,
                Math.max((long) offset, isAttached ? bytes.getInt(0) + Integer.BYTES : 0),
                SampleType.ofNifti(bytes.getShort(isSecond ? 12 : 70)),
                bytes.order(),
                isScaled ? slope : 1,
                isScaled && Double.isFinite(real(112, 176, 1)) ? real(112, 176, 1) : 0);
        boolean hasRotation = (isSecond ? bytes.getInt(344) : bytes.getShort(252)) > 0;
        boolean hasMatrix = (isSecond ? bytes.getInt(348) : bytes.getShort(254)) > 0;
        VoxelAxes axes = hasMatrix
                ? byMatrix()
                : hasRotation ? byRotation() : VoxelAxes.of(new Vertex(0, 0, 0), VoxelAxes.straight(this::spacing));
        List<Remark> remarks = new ArrayList<>();
        if (hasMatrix == hasRotation && (!hasMatrix || axes.volume() * handedness() < 0)) {
            remarks.add(new Remark(
                    hasMatrix
                            ? "has an sform and a qform that are mirror images, and the sform was taken"
                            : "does not say how its voxels lie, so its indices were taken as x, y and z",
                    "Check left and right with 'piola check', and mirror it with 'flip' if need be."));
        }
        return new ScanHeader(layout(), axes, hasMatrix || hasRotation ? "RAS" : "", samples, List.of(), remarks);
    }

    private Interleaving layout() throws ShapeException {
        long count = size(0);
        List<Interleaving.Axis> axes = new ArrayList<>();
        for (int axis = 1; axis <= 7; axis++) {
            long size = axis > count ? 1 : size(axis);
            if (count < 2 || count > 7 || size < 1 || (axis > KINDS.size() && size > 1)) {
                throw ShapeException.damagedHeader("sizes that no scan has");
            } else if (axis <= KINDS.size()) {
                axes.add(new Interleaving.Axis(KINDS.get(axis - 1), (int) Math.min(Integer.MAX_VALUE, size)));
            }
        }
        return new Interleaving(axes);
    }

    private long size(int axis) {
        return isSecond ? bytes.getLong(16 + Long.BYTES * axis) : bytes.getShort(40 + Short.BYTES * axis);
    }

    /** One of a run of numbers, which begins at one place in NIfTI-1 and at another in NIfTI-2. A float of 0.1 stands for 0.1. */
    private double real(int inFirst, int inSecond, int index) {
        return isSecond
                ? bytes.getDouble(inSecond + Double.BYTES * index)
                : Double.parseDouble(Float.toString(bytes.getFloat(inFirst + Float.BYTES * index)));
    }

    private double spacing(int index) {
        double spacing = Math.abs(real(76, 104, 1 + index));
        return index >= size(0) && spacing == 0 ? 1 : spacing;
    }

    private int handedness() {
        return real(76, 104, 0) < 0 ? -1 : 1;
    }

    /** The "sform". */
    private VoxelAxes byMatrix() throws ShapeException {
        IntFunction<Vertex> column = index -> Vertex.of(axis -> real(280, 400, 4 * axis + index));
        return VoxelAxes.of(
                column.apply(3), IntStream.range(0, 3).mapToObj(column).toList());
    }

    /** The "qform": a unit quaternion without its real part, which near a half turn is lost in rounding. */
    private VoxelAxes byRotation() throws ShapeException {
        Vertex given = Vertex.of(axis -> real(256, 352, axis));
        double rest = 1 - given.dot(given);
        double cosine = rest < 1e-7 ? 0 : Math.sqrt(rest);
        Vertex turn = cosine == 0 ? given.times(1 / Math.sqrt(given.dot(given))) : given;
        return VoxelAxes.of(
                Vertex.of(axis -> real(256, 352, 3 + axis)),
                VoxelAxes.straight(index -> spacing(index) * (index == 2 ? handedness() : 1)).stream()
                        .map(step -> step.plus(turn.cross(turn.cross(step).plus(step.times(cosine)))
                                .times(2)))
                        .toList());
    }
}
