package org.piola.formats.shape;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.shape.Solids.Triangle;

class StlFileTest {
    private static final List<Triangle> BRICK = Solids.brick(-1.5, 0, 0.25, 20, 3, 4);
    private static final String TEXT = Solids.ascii(BRICK);

    @TempDir
    Path folder;

    private List<Triangle> read(byte[] bytes) throws Exception {
        Surface surface =
                StlFile.read(Files.write(folder.resolve("part.stl"), bytes)).whole();
        return IntStream.range(0, surface.triangles())
                .mapToObj(t -> new Triangle(surface.start(3 * t), surface.start(3 * t + 1), surface.start(3 * t + 2)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"plain", "solid", "count 0", "count 5", "count 99", "count -1", "newline", "zeros", "noise"})
    void binaryFilesAreReadAsProgramsWriteThem(String kind) throws Exception {
        byte[] plain = Solids.binary(BRICK);
        ByteBuffer bytes = ByteBuffer.allocate(plain.length + 512).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(plain);
        if (!kind.equals("plain")) {
            bytes.put(0, String.format("%-80s", "solid part\n").getBytes(UTF_8));
        }
        byte[] noise = new byte[333];
        new Random(1).nextBytes(noise);
        switch (kind) {
            case "plain", "solid" -> {}
            case "newline" -> bytes.put("\r\nendsolid".getBytes(UTF_8));
            case "zeros" -> bytes.put(new byte[500]);
            case "noise" -> bytes.put(noise);
            default -> bytes.putInt(80, Integer.parseInt(kind.substring("count ".length())));
        }
        assertThat(read(Arrays.copyOf(bytes.array(), bytes.position()))).isEqualTo(BRICK);
    }

    static List<String> texts() {
        return List.of(
                TEXT,
                TEXT.toUpperCase(Locale.ROOT),
                TEXT.replace("\n", "\r\n"),
                TEXT.replace("\n", "\r"),
                TEXT.replace("\n", " "),
                TEXT.replace(" ", "\t ").replace("\n", "\n\n"),
                "\uFEFF" + TEXT,
                TEXT + "\u001a",
                TEXT.replace("e+0", "D+0").replace("e-0", "d-0"),
                TEXT.replace("e+0", "+00").replace("e-0", "-00"),
                TEXT.replace('.', ','),
                TEXT.replace("normal 0 0 0", "normal -nan(ind) 1.#QNAN NaN"),
                TEXT.replace("part", "my solid 2"),
                TEXT.replace("part", "the vertex of Tr\u00e4ger 3"),
                TEXT.replace("part", "part" + "\0".repeat(90)),
                TEXT.replace("solid part\n", "solid\n").replace("endsolid\n", ""),
                Solids.ascii(BRICK.subList(0, 5)) + Solids.ascii(BRICK.subList(5, 12)));
    }

    @Test
    void textFilesAreReadAsProgramsWriteThem() throws Exception {
        for (String text : texts()) {
            assertThat(read(text.getBytes(UTF_8))).as(text).isEqualTo(BRICK);
        }
        assertThat(read(("\uFEFF" + TEXT).getBytes(UTF_16LE))).isEqualTo(BRICK);
    }

    @Test
    void aMistakeInTextIsRefusedAtItsLine() {
        assertRefused(TEXT.replaceFirst("-1.500000e\\+00", "NaN"), "'NaN' for a coordinate at line 4");
        assertRefused(TEXT.replaceFirst("-1.500000e\\+00", "1e99"), "'1e99' for a coordinate at line 4");
        assertRefused(TEXT.replaceFirst("vertex", "vertex 1"), "more than 3 numbers at line 4");
        assertRefused(TEXT.replaceFirst("vertex", "vertx"), "a facet of 2 vertices at line 7");
        assertRefused(TEXT.substring(0, TEXT.lastIndexOf("vertex")), "cut short");
        assertRefused("solid part\nendsolid part\n", "has no triangles");
        assertRefused("ISO-10303-21;\nHEADER;\n".repeat(20), "is not an STL file");
        assertRefused("", "is not an STL file");
    }

    private void assertRefused(String text, String reason) {
        assertThatThrownBy(() -> read(text.getBytes(UTF_8))).hasMessageContaining(reason);
    }

    @Test
    void aFileThatIsCutBetweenBodiesGetsARemark() throws Exception {
        List<Triangle> two = Solids.all(BRICK, Solids.brick(30, 0, 0, 31, 1, 1));
        Path file = folder.resolve("part.stl");
        for (byte[] cut : List.of(
                Arrays.copyOf(Solids.binary(two), 84 + 50 * 12),
                TEXT.replace("endsolid part", "").getBytes(UTF_8),
                (TEXT + "solid sec").getBytes(UTF_8))) {
            assertThat(StlFile.read(Files.write(file, cut)).remark())
                    .get()
                    .asString()
                    .contains("may be cut short");
        }
        for (String text : texts().stream()
                .filter(whole -> whole.toLowerCase(Locale.ROOT).contains("endsolid"))
                .toList()) {
            assertThat(StlFile.read(Files.writeString(file, text)).remark())
                    .as(text)
                    .isEmpty();
        }
    }

    @Test
    void solidsAreKnownByTheirNames() throws Exception {
        String text = TEXT.replace("part", "Solid Core")
                + Solids.ascii(BRICK.subList(0, 2)).replace("part", "left");
        for (String form : List.of(text, text.replace("\n", " "), text.replace("\n", "\r\n"))) {
            Stl file = StlFile.read(Files.writeString(folder.resolve("part.stl"), form));
            assertThat(file.pick(List.of("solid core")).triangles()).isEqualTo(12);
            assertThat(file.pick(List.of("left")).triangles()).isEqualTo(2);
            assertThatThrownBy(() -> file.pick(List.of("lid")))
                    .isInstanceOfSatisfying(
                            ShapeException.class, e -> assertThat(e.cure()).contains("'Solid Core', 'left'"));
        }
    }

    @Test
    void aDamagedBinaryFileIsRefused() {
        byte[] bytes = Solids.binary(BRICK);
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes, 400))).hasMessageContaining("ends in number 7");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putFloat(84 + 50 + 12, Float.NaN);
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("not finite in triangle 2");
    }

    @Test
    void filesBeyondTheLimitsAreRefusedUnread() throws Exception {
        Path path = Files.write(folder.resolve("huge.stl"), Solids.binary(BRICK));
        try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
            sparse.setLength(84 + 50 * 2_000_001L);
            assertThatThrownBy(() -> StlFile.read(path)).hasMessageContaining("limit of 2,000,000 triangles");
            sparse.setLength(600_000_001);
            assertThatThrownBy(() -> StlFile.read(path)).hasMessageContaining("limit of 600 MB");
        }
    }

    @Test
    void theMeshesOfTheExamplesAreThoseThatSolidsMakes() {
        assertThat(Path.of("../examples/rubber-mount.stl")).hasBinaryContent(Solids.rubberMount());
        assertThat(Path.of("../examples/bush.stl")).hasBinaryContent(Solids.bush());
    }
}
