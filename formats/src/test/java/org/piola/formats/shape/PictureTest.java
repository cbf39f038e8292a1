package org.piola.formats.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

class PictureTest {
    private static final int SIDE = 40;
    private static final Grid BOX = Grid.of(0.5, SIDE, SIDE).withOrigin(Vector.of(-3, 7));

    @TempDir
    Path folder;

    /** How much of a pixel, of 255, is covered by a disc with a smoothed edge near the upper left corner. */
    private static int ink(int pixel) {
        int row = pixel / SIDE;
        double depth = 10.3 - Math.hypot(pixel % SIDE - 14.2, row - 12.6);
        return (int) Math.round(255 * Math.max(0, Math.min(1, 0.5 + depth)));
    }

    private static boolean[] disc() {
        boolean[] inside = new boolean[SIDE * SIDE];
        IntStream.range(0, inside.length).forEach(pixel -> inside[pixel] = ink(pixel) > 127);
        return inside;
    }

    /** What a region holds of the nodes, in the order of pixels. */
    private static boolean[] cells(Region region) {
        double[] x = new double[SIDE * SIDE];
        double[] y = new double[SIDE * SIDE];
        for (int pixel = 0; pixel < x.length; pixel++) {
            int row = SIDE - 1 - pixel / SIDE;
            x[pixel] = BOX.coordinate(Axis.X, pixel % SIDE);
            y[pixel] = BOX.coordinate(Axis.Y, row);
        }
        boolean[] inside = new boolean[x.length];
        region.select(Points.of(x, y), inside);
        return inside;
    }

    private Path write(BufferedImage image, IntFunction<int[]> samples) throws IOException {
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            image.getRaster().setPixel(pixel % SIDE, pixel / SIDE, samples.apply(pixel));
        }
        Path file = folder.resolve("part.png");
        assertThat(ImageIO.write(image, "png", file.toFile())).isTrue();
        return file;
    }

    private static BufferedImage blank(int type) {
        return new BufferedImage(SIDE, SIDE, type);
    }

    private Path discAs(String kind) throws IOException {
        int[] fading = IntStream.range(0, 256).map(alpha -> alpha << 24).toArray();
        return switch (kind) {
            case "1-bit" -> write(blank(BufferedImage.TYPE_BYTE_BINARY), i -> new int[] {ink(i) > 127 ? 0 : 1});
            case "grey" -> write(blank(BufferedImage.TYPE_BYTE_GRAY), i -> new int[] {255 - ink(i)});
            case "16-bit" -> write(blank(BufferedImage.TYPE_USHORT_GRAY), i -> new int[] {257 * (255 - ink(i))});
            case "16-bit alpha" ->
                write(
                        ImageTypeSpecifier.createGrayscale(16, DataBuffer.TYPE_USHORT, false, false)
                                .createBufferedImage(SIDE, SIDE),
                        i -> new int[] {0, 257 * ink(i)});
            case "alpha" -> write(blank(BufferedImage.TYPE_INT_ARGB), i -> new int[] {0, 0, 0, ink(i)});
            case "palette" ->
                write(
                        new BufferedImage(
                                SIDE,
                                SIDE,
                                BufferedImage.TYPE_BYTE_INDEXED,
                                new IndexColorModel(8, 256, fading, 0, true, -1, DataBuffer.TYPE_BYTE)),
                        i -> new int[] {ink(i)});
            default ->
                write(blank(BufferedImage.TYPE_INT_RGB), i -> new int[] {255 - ink(i), 255 - ink(i), 255 - ink(i)});
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"1-bit", "grey", "16-bit", "16-bit alpha", "alpha", "palette", "rgb"})
    void everyKindOfPngGivesTheSameShapeTheRightWayUp(String kind) throws Exception {
        Picture picture = Pictures.read(discAs(kind));
        assertThat(cells(picture.dark(Pictures.over(BOX)))).isEqualTo(disc());
        assertThat(cells(picture.painted(0x000000, Pictures.over(BOX)))).isEqualTo(disc());
        assertThat(picture.dark(Pictures.over(BOX)).grain()).isEqualTo(0.5);
    }

    @Test
    void aSmoothedEdgeDoesNotPassForAThirdColour() throws Exception {
        Picture picture = Pictures.read(write(
                blank(BufferedImage.TYPE_INT_RGB),
                i -> i % SIDE >= 30
                        ? new int[] {140, 120, 120}
                        : new int[] {255 - ink(i), 255 - ink(i), 255 - ink(i)}));
        boolean[] band = new boolean[SIDE * SIDE];
        IntStream.range(0, band.length).forEach(pixel -> band[pixel] = pixel % SIDE >= 30);
        assertThat(cells(picture.painted(0x8A7A78, Pictures.over(BOX)))).isEqualTo(band);
        assertThat(cells(picture.painted(0x000000, Pictures.over(BOX)))).isEqualTo(disc());
        assertThatThrownBy(() -> picture.painted(0x00FF00, Pictures.over(BOX)))
                .isInstanceOfSatisfying(
                        ShapeException.class, e -> assertThat(e.cure()).contains("#000000, #8c7878, #ffffff"));
    }

    @Test
    void aThinLineOfAnotherColourIsNotTakenForABlend() throws Exception {
        Picture picture = Pictures.read(write(
                blank(BufferedImage.TYPE_INT_RGB),
                i -> i % SIDE == 33 ? new int[] {0, 0, 255} : new int[] {255 - ink(i), 255 - ink(i), 255 - ink(i)}));
        assertThat(cells(picture.painted(0x000000, Pictures.over(BOX)))).isEqualTo(disc());
    }

    @Test
    void aTransparentBackgroundOfDarkGreyIsLeftOut() throws Exception {
        Path file = Path.of("src/test/resources/org/piola/formats/shape/grey4-trns1.png");
        boolean[] shape = cells(Pictures.read(file).dark(Pictures.over(BOX)));
        assertThat(shape).contains(true, false).isEqualTo(cells(Pictures.labelled(file, 0, BOX)));
    }

    @Test
    void aHugePictureIsRefusedFromItsHeader() throws Exception {
        Path file = discAs("grey");
        byte[] bytes = Files.readAllBytes(file);
        ByteBuffer.wrap(bytes).putInt(16, 70_000).putInt(20, 70_000);
        Files.write(file, bytes);
        assertThatThrownBy(() -> Pictures.read(file)).hasMessageContaining("70000 x 70000 pixels");
    }

    @Test
    void aFileCutShortAnywhereIsRefused() throws Exception {
        Path file = discAs("palette");
        byte[] bytes = Files.readAllBytes(file);
        for (int length = 0; length < bytes.length - 40; length += 13) {
            Files.write(file, Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> Pictures.read(file)).isInstanceOf(ShapeException.class);
        }
    }
}
