package org.piola.formats.shape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;

/** The files hold the same two parts, in many orders and encodings. The script beside them says which library wrote each. */
class ScanTest {
    /** Its cells' centres lie within the voxels, and all round them. */
    private static final Grid BOX = Grid.of(0.5, 10, 12, 22).withOrigin(Vector.of(9, -23, 29));

    private static final Grid WIDE = Grid.of(1, 100, 100, 100).withOrigin(Vector.of(-50, -50, -50));

    @TempDir
    Path folder;

    private static boolean isPart(Vector p) {
        return 10 < p.x() && p.x() < 11 && -22 < p.y() && p.y() < -19 && 30 < p.z() && p.z() < 33;
    }

    private static Path file(String name) {
        return Pictures.resource("scans/" + name);
    }

    private static Scan.Part part(Path file, Selection selection, Set<Integer> flips, Label... labels)
            throws ShapeException {
        return Scan.open(file)
                .orElseThrow()
                .part(List.of(labels), selection, OptionalDouble.empty(), flips, WIDE, Mesh.Use.MATERIAL);
    }

    private static Scan.Part part(Path file, Label... labels) throws ShapeException {
        return part(file, Selection.NONE, Set.of(), labels);
    }

    private static void assertIsPart(Scan.Part part, UnaryOperator<Vector> moved) {
        assertThat(Pictures.centres(BOX))
                .allMatch(centre -> Pictures.holds(part.region(), moved.apply(centre)) == isPart(centre));
        assertThat(part.remarks()).isEmpty();
    }

    static List<String> straight() {
        return List.of(
                "sform.nii",
                "qform.nii.gz",
                "qform-mirror.nii",
                "second.nii",
                "second-qform.nii.gz",
                "pair.hdr",
                "scaled.nii",
                "raw.mha",
                "zlib.mha",
                "detached.mhd",
                "itk.nrrd",
                "itk-detached.nhdr",
                "bzip2.nrrd",
                "text.nrrd",
                "left-handed.nrrd",
                "spacings.nrrd");
    }

    @ParameterizedTest
    @MethodSource("straight")
    void aPartLiesWhereItsWriterPutIt(String name) throws Exception {
        assertIsPart(part(file(name), new Label.Stored(7)), centre -> centre);
        Scan.Extent extent = Scan.open(file(name)).orElseThrow().extent(2);
        assertThat(Stream.of(extent.least(), extent.most())
                        .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y(), corner.z()))
                        .toArray())
                .containsExactly(new double[] {20, -44, 60, 26, -36, 78}, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"oblique.nii", "oblique.mha", "oblique.nrrd"})
    void anObliqueScanIsTurned(String name) throws Exception {
        double cosine = Math.sqrt(0.75);
        assertIsPart(
                part(file(name), new Label.Stored(7)),
                p -> Vector.of(cosine * p.x() - p.y() / 2, p.x() / 2 + cosine * p.y(), p.z()));
    }

    @Test
    void aFlipMirrorsItInItsOwnBox() throws Exception {
        assertIsPart(
                part(file("sform.nii"), Selection.NONE, Set.of(1), new Label.Stored(7)),
                p -> Vector.of(p.x(), -40 - p.y(), p.z()));
    }

    @Test
    void onlyAMaskNeedsNoLabel() throws Exception {
        assertIsPart(part(file("mask.nii")), centre -> centre);
        assertThatThrownBy(() -> part(file("sform.nii"))).hasMessage("stores the values 0, 2, 7");
        assertThatThrownBy(() -> part(file("sform.nii"), new Label.Stored(3)))
                .hasMessage("has no pixel with the label 3");
    }

    @Test
    void aFrameMustBePicked() throws Exception {
        assertThatThrownBy(() -> part(file("frames.nii"), new Label.Stored(7))).hasMessage("has 2 frames");
        assertIsPart(
                part(
                        file("frames.nii"),
                        new Selection(OptionalInt.empty(), OptionalInt.of(2)),
                        Set.of(),
                        new Label.Stored(7)),
                centre -> centre);
    }

    @Test
    void slicersSegmentsAreFoundInTheirLayers() throws Exception {
        Path file = file("layers.seg.nrrd");
        assertIsPart(part(file, new Label.Named("Left femur")), centre -> centre);
        Vector inImplant = Vector.of(12.7, -20, 38);
        assertThat(Pictures.holds(part(file, new Label.Stored(2)).region(), inImplant))
                .isTrue();
        assertThat(Pictures.holds(
                        part(file, new Label.Named("Left femur"), new Label.Named("Implant"))
                                .region(),
                        inImplant))
                .isTrue();
        assertThatThrownBy(() -> part(file, new Label.Stored(1))).hasMessage("has 2 segments with the label 1");
        assertThatThrownBy(() -> part(file))
                .isInstanceOfSatisfying(
                        ShapeException.class, e -> assertThat(e.cure()).contains("'Both', 'Left femur', 'Implant'"));
    }

    @Test
    void aHeaderThatClaimsTooMuchIsRefusedBeforeAnyVoxelIsRead() throws Exception {
        byte[] nifti = Files.readAllBytes(file("second.nii"));
        ByteBuffer.wrap(nifti).putLong(24, 1L << 40).putLong(32, 1L << 40);
        for (byte[] bytes : List.of(
                nifti,
                "NRRD0004\ntype: uchar\ndimension: 3\nsizes: 99999 99999 99999999999\nencoding: raw\n\n"
                        .getBytes(UTF_8),
                "NDims = 3\nDimSize = 2048 2048 2048\nElementType = MET_UCHAR\nElementDataFile = LOCAL\n"
                        .getBytes(UTF_8))) {
            assertThatThrownBy(() -> Scan.open(Files.write(folder.resolve("huge"), bytes)))
                    .hasMessageContaining("the limit is as many as 1024 x 1024 x 1024");
        }
    }

    @Test
    void aHeaderBesideRawDataMaySkipSome() throws Exception {
        Files.write(folder.resolve("a b.raw"), "one\ntwo\n??\0\1\0\0".getBytes(UTF_8));
        String nrrd =
                "NRRD0001\r\ntype: uchar\r\ndimension: 2\r\nsizes: 2 2\r\nencoding: raw\r\ntype:=bone\r\ndatafile: a b.raw\r\n";
        String meta = "NDims = 2\nDimSize = 2 2\nElementType = MET_UCHAR\n%sElementDataFile = a b.raw";
        for (String text : List.of(
                nrrd + "line skip: 2\nbyte skip: 2",
                nrrd + "byte skip: -1",
                meta.replace("%s", "HeaderSize = 10\n"),
                meta.replace("%s", "HeaderSize = -1\n"))) {
            Scan.Part part = part(Files.writeString(folder.resolve("header"), text));
            assertThat(Stream.of(0, 1, 2).map(x -> Pictures.holds(part.region(), Vector.of(x, 0))))
                    .containsExactly(false, true, false);
        }
        assertThat(part(Files.writeString(folder.resolve("header"), nrrd), new Label.Stored('o'))
                        .remarks())
                .asString()
                .contains("more data than its header");
    }

    @Test
    void dicomIsNamedWithTheWayToConvertIt() throws Exception {
        Path file = Files.writeString(folder.resolve("IM0001"), "\0".repeat(128) + "DICM" + "\2".repeat(50));
        assertThat(Scan.open(file)).isEmpty();
        for (Path path : List.of(file, folder)) {
            assertThatThrownBy(() -> Pictures.read(path))
                    .hasMessageContaining("is DICOM")
                    .isInstanceOfSatisfying(
                            ShapeException.class, e -> assertThat(e.cure()).contains("dcm2niix"));
        }
    }

    /** Any fault but a refusal fails the test. The property "fuzz" sets the number of trials. */
    @ParameterizedTest
    @MethodSource("damageable")
    void aDamagedFileIsReadOrRefused(Path original) throws Exception {
        byte[] bytes = Files.readAllBytes(original);
        Path file = folder.resolve("damaged");
        Random random = new Random(11);
        int refusals = 0;
        for (int trial = 0; trial < Integer.getInteger("fuzz", 60); trial++) {
            Files.write(file, damaged(bytes, random));
            try {
                if (Scan.open(file).isPresent()) {
                    part(file, new Label.Stored(original.toString().contains(".seg") ? 2 : 7));
                } else {
                    PictureFile stack = PictureFile.open(file, Selection.NONE);
                    stack.remarks(Pictures.over(BOX));
                    stack.labels();
                }
            } catch (ShapeException refusal) {
                refusals++;
            }
        }
        assertThat(refusals).isPositive();
    }

    static Stream<Path> damageable() {
        return Stream.of(
                        "scans/sform.nii",
                        "scans/qform-mirror.nii",
                        "scans/qform.nii.gz",
                        "scans/second.nii",
                        "scans/raw.mha",
                        "scans/zlib.mha",
                        "scans/bzip2.nrrd",
                        "scans/text.nrrd",
                        "scans/spacings.nrrd",
                        "scans/layers.seg.nrrd",
                        "stacks/big-tiles.tif",
                        "stacks/longs-deflated.tif",
                        "stacks/one-directory.tif",
                        "stacks/imagej-lookup-table.tif",
                        "stacks/shaped.tif",
                        "stacks/ome.tif")
                .map(Pictures::resource);
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        byte[] telling = "\0\1\177-.9 e\n:=()".getBytes(UTF_8);
        byte[] copy = Arrays.copyOf(bytes, random.nextInt(8) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            copy[random.nextInt(Math.min(copy.length, 600))] =
                    random.nextBoolean() ? (byte) random.nextInt(256) : telling[random.nextInt(telling.length)];
        }
        return copy;
    }
}
