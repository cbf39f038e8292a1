package org.piola.formats.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

class StackTest {
    private static final Grid BOX = Grid.of(1, 16, 14, 12);

    @TempDir
    Path folder;

    private static double depthInBall(Vector p) {
        return 4.6 - Vector.of(p.x() - 6.2, p.y() - 8.1, p.z() - 5.3).length();
    }

    /** Slices of a black shape, given how deep each point lies in it, with its edge smoothed over a pixel. */
    private static List<BufferedImage> slices(ToDoubleFunction<Vector> depth, int type) {
        List<BufferedImage> slices = new ArrayList<>();
        for (int z = 0; z < 12; z++) {
            BufferedImage slice = new BufferedImage(16, 14, type);
            int full = (1 << slice.getSampleModel().getSampleSize(0)) - 1;
            int[] samples = new int[slice.getRaster().getNumBands()];
            for (int pixel = 0; pixel < 16 * 14; pixel++) {
                int row = pixel / 16;
                double light = 0.5 - depth.applyAsDouble(Vector.of(pixel % 16 + 0.5, 13.5 - row, z + 0.5));
                Arrays.fill(samples, (int) Math.round(full * Math.max(0, Math.min(1, light))));
                slice.getRaster().setPixel(pixel % 16, row, samples);
            }
            slices.add(slice);
        }
        return slices;
    }

    private Path tiff(List<BufferedImage> pages, String compression) throws IOException {
        Path file = folder.resolve("scan.tif");
        Files.deleteIfExists(file);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        if (!compression.equals("none")) {
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionType(compression);
        }
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (BufferedImage page : pages) {
                writer.writeToSequence(new IIOImage(page, null, null), options);
            }
            writer.endWriteSequence();
        }
        return file;
    }

    private Path pngs(List<BufferedImage> slices) throws IOException {
        for (int z = 0; z < slices.size(); z++) {
            ImageIO.write(
                    slices.get(z),
                    "png",
                    folder.resolve("slice" + (z + 1) + ".PNG").toFile());
        }
        return folder;
    }

    private static void assertIsBall(Region region) {
        assertThat(IntStream.range(0, 16 * 14 * 12)
                        .mapToObj(i -> Vector.of(
                                BOX.coordinate(0, i % 16),
                                BOX.coordinate(1, Math.floorDiv(i, 16) % 14),
                                BOX.coordinate(2, Math.floorDiv(i, 16 * 14)))))
                .allMatch(node -> Pictures.holds(region, node) == depthInBall(node) > 0);
    }

    @ParameterizedTest
    @CsvSource({"10, none", "10, LZW", "11, Deflate", "5, PackBits", "12, CCITT T.6"})
    void thePagesOfATiffRunFromBackToFront(int type, String compression) throws Exception {
        Picture picture = Pictures.read(tiff(slices(StackTest::depthInBall, type), compression));
        assertIsBall(picture.dark(Pictures.over(BOX)));
        assertIsBall(picture.painted(0x000000, Pictures.over(BOX)));
    }

    @Test
    void theSlicesOfAFolderAreInNaturalOrderAndOtherFilesAreLeftOut() throws Exception {
        Files.writeString(folder.resolve("notes.txt"), "scanned on Monday");
        Files.writeString(folder.resolve("preview.jpg"), "not a slice");
        Files.writeString(folder.resolve("._slice1.png"), "from a Mac");
        assertIsBall(Pictures.read(pngs(slices(StackTest::depthInBall, BufferedImage.TYPE_BYTE_GRAY)))
                .dark(Pictures.over(BOX)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5.1, 5.3, 5.7, 5.95})
    void aGreySlicePlacesAFaceBetweenSlices(double face) throws Exception {
        Region slab = Pictures.read(tiff(slices(p -> face - p.z(), BufferedImage.TYPE_BYTE_GRAY), "none"))
                .dark(Pictures.over(BOX));
        assertThat(thickness(slab)).isCloseTo(face, within(0.01));
        assertThat(thickness(Picture.inWholePixels(slab))).isEqualTo(Math.rint(face));
    }

    private static double thickness(Region slab) {
        return IntStream.range(0, 12_000)
                        .filter(i -> Pictures.holds(slab, Vector.of(7.3, 6.1, (i + 0.5) / 1000)))
                        .count()
                / 1000.0;
    }

    @Test
    void onePictureReachesThroughTheBox() throws Exception {
        Region disc = Pictures.read(tiff(
                        slices(StackTest::depthInBall, BufferedImage.TYPE_BYTE_GRAY)
                                .subList(5, 6),
                        "none"))
                .dark(Pictures.over(BOX));
        assertThat(thickness(disc)).isEqualTo(12);
        assertThat(Pictures.holds(disc, Vector.of(14, 2, 6))).isFalse();
    }

    @Test
    void anOddSliceIsRefusedByName() throws Exception {
        List<BufferedImage> slices = slices(StackTest::depthInBall, BufferedImage.TYPE_BYTE_GRAY);
        assertThatThrownBy(() -> Pictures.read(folder)).hasMessageContaining("no PNG, TIFF, JPEG or BMP files");
        slices.set(9, new BufferedImage(16, 15, BufferedImage.TYPE_BYTE_GRAY));
        assertThatThrownBy(() -> Pictures.read(pngs(slices)))
                .hasMessageContaining("slice10.PNG has 16 x 15 pixels, but slice1.PNG has 16 x 14");
        Files.writeString(folder.resolve("slice3.PNG"), "this is not a picture");
        assertThatThrownBy(() -> Pictures.read(folder)).hasMessageContaining("slice3.PNG, that is not a PNG");
        assertThatThrownBy(() -> Pictures.read(tiff(slices, "none"))).hasMessageContaining("page 10 has 16 x 15");
    }

    @Test
    void aMissingSliceIsRefusedButEveryOtherOneIsASeries() throws Exception {
        List<BufferedImage> slices = slices(StackTest::depthInBall, BufferedImage.TYPE_BYTE_GRAY);
        pngs(slices);
        Files.delete(folder.resolve("slice10.PNG"));
        assertThatThrownBy(() -> Pictures.read(folder)).hasMessageContaining("between slice9.PNG and slice11.PNG");
        for (int even = 2; even <= slices.size(); even += 2) {
            Files.deleteIfExists(folder.resolve("slice" + even + ".PNG"));
        }
        assertThat(Slices.ofOneSeries(Slices.filesOf(folder))).hasSize((slices.size() + 1) / 2);
    }

    @Test
    void aStackHasLabels() throws Exception {
        List<BufferedImage> mask = slices(p -> depthInBall(p) > 0 ? 1 : -1, BufferedImage.TYPE_USHORT_GRAY);
        assertIsBall(Pictures.labelled(tiff(mask, "LZW"), 0, BOX));
    }

    @Test
    void signedPixelsAreRefused() {
        BufferedImage signed = ImageTypeSpecifier.createGrayscale(16, DataBuffer.TYPE_SHORT, true)
                .createBufferedImage(4, 4);
        assertThatThrownBy(() -> Pictures.read(tiff(List.of(signed), "none"))).hasMessageContaining("signed");
    }

    @Test
    void aTiffCutShortDoesNotPassForAShorterStack() throws Exception {
        Path file = tiff(
                slices(StackTest::depthInBall, BufferedImage.TYPE_BYTE_GRAY).subList(0, 3), "none");
        byte[] bytes = Files.readAllBytes(file);
        for (int length = 0; length < bytes.length; length += 2) {
            Files.write(file, Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> Pictures.read(file), "%d bytes", length).isInstanceOf(ShapeException.class);
        }
    }
}
