package org.piola.formats.shape;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the header of a MetaImage file, as ITK writes it. */
final class MetaImage {
    /** The last field. The voxels follow it if it says "LOCAL". */
    private static final String DATA_FILE = "ElementDataFile";

    private static final Pattern SIGNATURE = Pattern.compile("^\\s*(ObjectType|NDims|DimSize)\\s*=", Pattern.MULTILINE);

    private MetaImage() {}

    static boolean beginsAsOne(String head) {
        return SIGNATURE.matcher(head).find()
                && head.chars().limit(Long.BYTES).noneMatch(c -> c < ' ' && !Character.isWhitespace(c));
    }

    static ScanHeader read(Path file) throws IOException, ShapeException {
        TextHeader header = new TextHeader(file, line -> line.startsWith(DATA_FILE));
        header.lines().stream()
                .map(line -> line.split("=", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> header.put(parts[0], parts[1]));
        int count = (int) header.whole("NDims", 0, 2, 4);
        int[] sizes = header.sizes(count, "DimSize");
        List<Interleaving.Axis> axes = new ArrayList<>();
        axes.add(new Interleaving.Axis(
                Interleaving.Kind.CHANNEL, (int) header.whole("ElementNumberOfChannels", 1, 1, Integer.MAX_VALUE)));
        for (int axis = 0; axis < count; axis++) {
            axes.add(new Interleaving.Axis(axis < 3 ? Interleaving.Kind.SPACE : Interleaving.Kind.FRAME, sizes[axis]));
        }
        return new ScanHeader(
                new Interleaving(axes), voxelAxes(header, count), "LPS", samples(header, file), List.of(), List.of());
    }

    /** Each row of the matrix is the direction of one index. ITK ignores "AnatomicalOrientation", and so does this. */
    private static VoxelAxes voxelAxes(TextHeader header, int count) throws ShapeException {
        double[] spacing =
                header.numbers(count, "ElementSpacing", "ElementSize").orElse(new double[] {1, 1, 1, 1});
        double[] origin = header.numbers(count, "Offset", "Position", "Origin").orElse(new double[count]);
        Optional<double[]> matrix = header.numbers(count * count, "TransformMatrix", "Rotation", "Orientation");
        List<Vertex> steps = new ArrayList<>(VoxelAxes.straight(index -> index < count ? spacing[index] : 1));
        for (int index = 0; index < Math.min(3, count) && matrix.isPresent(); index++) {
            int row = index * count;
            steps.set(
                    index,
                    Vertex.of(axis -> axis < count ? matrix.get()[row + axis] : 0)
                            .times(spacing[index]));
        }
        return VoxelAxes.of(Vertex.of(axis -> axis < count ? origin[axis] : 0), steps);
    }

    private static Samples samples(TextHeader header, Path file) throws ShapeException {
        boolean isLocal = header.required(DATA_FILE).equalsIgnoreCase("LOCAL");
        Samples.Encoding encoding = !isTrue(header.text("BinaryData").orElse("True"))
                ? Samples.Encoding.TEXT
                : isTrue(header.text("CompressedData").orElse("")) ? Samples.Encoding.ZLIB : Samples.Encoding.RAW;
        long start =
                header.whole("HeaderSize", 0, encoding == Samples.Encoding.RAW ? Samples.AT_END : 0, Integer.MAX_VALUE);
        return new Samples(
                isLocal ? file : header.dataFile(DATA_FILE),
                isLocal && start == 0 ? header.end() : start,
                encoding,
                0,
                SampleType.named(header.required("ElementType").replaceFirst("_ARRAY$", "")),
                isTrue(header.text("BinaryDataByteOrderMSB", "ElementByteOrderMSB")
                                .orElse(""))
                        ? ByteOrder.BIG_ENDIAN
                        : ByteOrder.LITTLE_ENDIAN,
                1,
                0);
    }

    private static boolean isTrue(String word) {
        return word.matches("[Tt1].*");
    }
}
