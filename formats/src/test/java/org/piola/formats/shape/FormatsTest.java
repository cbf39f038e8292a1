package org.piola.formats.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

/** Each picture has a part in its upper left corner, whose edges do not follow JPEG's blocks. */
class FormatsTest {
    private static final int WIDTH = 36;
    private static final int HEIGHT = 24;
    private static final Grid BOX = Grid.of(1, WIDTH, HEIGHT);

    @TempDir
    Path folder;

    private static boolean isPart(int pixel) {
        return pixel % WIDTH < 13 && pixel / WIDTH < 11;
    }

    private static boolean holds(Region region, double x, double y) {
        boolean[] inside = new boolean[1];
        region.select(Points.of(Vector.of(x, y)), inside);
        return inside[0];
    }

    private static void assertIsPart(Region region) {
        assertThat(IntStream.range(0, WIDTH * HEIGHT))
                .allMatch(i -> holds(region, i % WIDTH + 0.5, HEIGHT - Math.floorDiv(i, WIDTH) - 0.5) == isPart(i));
    }

    private static BufferedImage drawing(int type, Color part, Color rest) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, type);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            image.setRGB(i % WIDTH, i / WIDTH, (isPart(i) ? part : rest).getRGB());
        }
        return image;
    }

    private static BufferedImage greys(int bits, int storage, double part, double rest) {
        ImageTypeSpecifier type = bits < Byte.SIZE
                ? ImageTypeSpecifier.createGrayscale(bits, storage, false)
                : ImageTypeSpecifier.createInterleaved(
                        ColorSpace.getInstance(ColorSpace.CS_GRAY), new int[] {0}, storage, false, false);
        BufferedImage image = type.createBufferedImage(WIDTH, HEIGHT);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            image.getRaster().setSample(i % WIDTH, i / WIDTH, 0, isPart(i) ? part : rest);
        }
        return image;
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, bytes)).isTrue();
        return bytes.toByteArray();
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("part"), bytes);
    }

    private static byte[] inserted(byte[] bytes, int at, byte[] more) {
        return ByteBuffer.allocate(bytes.length + more.length)
                .put(bytes, 0, at)
                .put(more)
                .put(bytes, at, bytes.length - at)
                .array();
    }

    /** The types are those of BufferedImage: RGB, 5-6-5 bits, and a palette. */
    @ParameterizedTest
    @CsvSource({"bmp, 1", "bmp, 8", "bmp, 13", "jpeg, 1", "tiff, 1"})
    void everyFormatGivesTheSameShape(String format, int type) throws Exception {
        Picture picture = Pictures.read(file(encoded(drawing(type, Color.BLUE, Color.YELLOW), format)));
        assertIsPart(picture.dark(Pictures.over(BOX)));
        assertIsPart(picture.painted(0x0000FF, Pictures.over(BOX)));
    }

    /** The storage is that of DataBuffer: bytes, unsigned and signed shorts, integers and floats. */
    @ParameterizedTest
    @CsvSource({
        "png, 2, 0, 2, 1",
        "png, 8, 0, 1, 0",
        "bmp, 8, 0, 3, 4",
        "png, 16, 1, 40001, 40000",
        "tiff, 16, 1, 1, 0",
        "tiff, 16, 2, -1, 7",
        "tiff, 32, 3, 100000, 0",
        "tiff, 32, 4, 2, 1"
    })
    void aLabelIsTheStoredValue(String format, int bits, int storage, int part, int rest) throws Exception {
        Path file = file(encoded(greys(bits, storage, part, rest), format));
        assertIsPart(Pictures.labelled(file, part, BOX));
        assertThatThrownBy(() -> Pictures.labelled(file, 9, BOX))
                .isInstanceOfSatisfying(
                        ShapeException.class,
                        e -> assertThat(e.cure()).endsWith(Math.min(part, rest) + ", " + Math.max(part, rest) + "."));
    }

    @Test
    void aTiffWithWhiteAsZeroKeepsItsLabels() throws Exception {
        byte[] tiff = encoded(greys(8, DataBuffer.TYPE_BYTE, 3, 0), "tiff");
        String blackIsZero = "01060003000000010001";
        String hex = HexFormat.of().formatHex(tiff);
        assertThat(hex).containsOnlyOnce(blackIsZero);
        Path file = file(HexFormat.of().parseHex(hex.replace(blackIsZero, "01060003000000010000")));
        assertIsPart(Pictures.labelled(file, 3, BOX));
    }

    /** Python's tifffile wrote these, with the labels 0, 1 and that of the part, which the JDK's writer cannot. */
    @ParameterizedTest
    @CsvSource({"predictor-16-bit-tiles.tif, 40000", "predictor-white-is-zero.tif, 40000", "signed-bytes.tif, -3"})
    void aTiffFromAnotherProgramKeepsItsLabels(String name, int part) throws Exception {
        Path file = Path.of("src/test/resources/org/piola/formats/shape", name);
        assertIsPart(Pictures.labelled(file, part, BOX));
        assertThat(Pictures.labels(file).listing().split(", "))
                .containsExactlyInAnyOrder("0", "1", Integer.toString(part));
    }

    @Test
    void whatHoldsNoLabelsIsRefused() throws Exception {
        BufferedImage colours = drawing(BufferedImage.TYPE_INT_RGB, Color.BLUE, Color.GREEN);
        assertThatThrownBy(() -> Pictures.labels(file(encoded(colours, "png")))).hasMessageContaining("stores colours");
        assertThatThrownBy(() -> Pictures.labels(file(encoded(greys(8, DataBuffer.TYPE_BYTE, 1, 0), "jpeg"))))
                .hasMessageContaining("JPEG");
        assertThatThrownBy(() -> Pictures.labels(file(encoded(greys(32, DataBuffer.TYPE_FLOAT, 0.5, 0), "tiff"))))
                .hasMessageContaining("not whole numbers");
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "4, 1", "4, 7", "8, 1"})
    void theTransparentGreyOfAPngIsNotSolid(int bits, int clear) throws Exception {
        ByteBuffer chunk = ByteBuffer.allocate(14)
                .putInt(2)
                .put("tRNS".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) clear);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, 6);
        int afterHeader = 33;
        Path file = file(inserted(
                encoded(greys(bits, DataBuffer.TYPE_BYTE, 0, clear), "png"),
                afterHeader,
                chunk.putInt((int) sum.getValue()).array()));
        assertIsPart(Pictures.read(file).dark(Pictures.over(BOX)));
        assertThat(Pictures.labels(file).listing()).isEqualTo("0, " + clear);
    }

    /** TIFF 6.0 names the sides on which the first row and the first column are shown, and the part is where they meet. */
    @ParameterizedTest
    @CsvSource({"1, 0, 1", "2, 1, 1", "3, 1, 0", "4, 0, 0", "5, 0, 1", "6, 1, 1", "7, 1, 0", "8, 0, 0"})
    void aJpegIsTurnedAsAViewerTurnsIt(int orientation, int right, int top) throws Exception {
        byte[] exif = HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001" + "0112000300000001000" + orientation
                        + "0000" + "00000000");
        int afterJfif = 20;
        byte[] jpeg = encoded(drawing(BufferedImage.TYPE_INT_RGB, Color.BLACK, Color.WHITE), "jpeg");
        Region part = Pictures.read(file(inserted(jpeg, afterJfif, exif))).dark(Pictures.over(Grid.of(1, 100, 100)));
        // Unturned, the part takes 36% of the width and 46% of the height.
        boolean onItsSide = orientation >= 5;
        assertThat(holds(part, Math.abs(100 * right - 41), Math.abs(100 * top - 5)))
                .isEqualTo(onItsSide);
        assertThat(holds(part, Math.abs(100 * right - 5), Math.abs(100 * top - 41)))
                .isEqualTo(!onItsSide);
    }

    @ParameterizedTest
    @CsvSource({"jpeg", "bmp"})
    void aFileCutShortIsRefused(String format) throws Exception {
        byte[] bytes = encoded(drawing(BufferedImage.TYPE_INT_RGB, Color.BLACK, Color.WHITE), format);
        for (int length = 0; length < bytes.length - 4; length += bytes.length / 40) {
            Path file = file(Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> Pictures.read(file), "%d bytes", length).isInstanceOf(ShapeException.class);
        }
    }
}
