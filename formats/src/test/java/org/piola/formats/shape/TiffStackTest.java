package org.piola.formats.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;

/** The files hold 6 x 5 x 4 pixels, of which the first 3 columns of the first 2 rows of the last 3 slices store 7. */
class TiffStackTest {
    private static final Grid BOX = Grid.of(0.5, 6, 5, 24);

    @TempDir
    Path folder;

    private static PictureFile open(String name, int channel, int frame) throws ShapeException {
        return PictureFile.open(
                Pictures.resource("stacks/" + name + ".tif"),
                new Selection(
                        IntStream.of(channel).filter(given -> given > 0).findAny(),
                        IntStream.of(frame).filter(given -> given > 0).findAny()));
    }

    private static void assertIsPart(Region region) {
        assertThat(Pictures.centres(BOX))
                .allMatch(p -> Pictures.holds(region, p) == (p.x() < 1.5 && p.y() > 1.5 && p.z() > 3));
    }

    @ParameterizedTest
    @CsvSource({
        "big, 0, 0, 7",
        "big-tiles, 0, 0, 7",
        "longs, 0, 0, 7696581394432",
        "longs-deflated, 0, 0, 7696581394432",
        "one-directory, 0, 0, 7",
        "one-directory-shaped, 0, 0, 7",
        "preview, 0, 0, 7",
        "imagej-lookup-table, 0, 0, 7",
        "imagej-hyperstack, 2, 1, 7",
        "ome, 2, 0, 7",
        "shaped, 2, 0, 7"
    })
    void theSlicesAreThoseOfOneChannelAndFrame(String name, int channel, int frame, long label) throws Exception {
        PictureFile stack = open(name, channel, frame);
        assertIsPart(stack.labelled(List.of(new Label.Stored(label)), Pictures.over(BOX)));
        assertThat(stack.remarks(Pictures.over(BOX))).isEmpty();
    }

    @Test
    void channelsAndFramesAreNotTakenForSlices() throws Exception {
        assertThatThrownBy(() -> open("imagej-hyperstack", 0, 0)).hasMessage("has 2 channels");
        assertThatThrownBy(() -> open("imagej-hyperstack", 1, 3)).hasMessage("has 2 frames");
        assertThatThrownBy(() -> open("big", 2, 0)).hasMessage("has only one channel");
        PictureFile onlyChannels = open("called-channels", 0, 0);
        assertIsPart(onlyChannels.labelled(List.of(new Label.Stored(7)), Pictures.over(BOX)));
        assertThat(onlyChannels.remarks(Pictures.over(BOX)))
                .singleElement()
                .asString()
                .contains("calls its 4 pages channels");
    }

    @ParameterizedTest
    @CsvSource({"imagej-lookup-table, 0", "ome, 2"})
    void aBoxThatDisagreesWithTheVoxelsGetsARemark(String name, int channel) throws Exception {
        PictureFile stack = open(name, channel, 0);
        assertThat(stack.remarks(Pictures.over(Grid.of(0.5, 6, 5, 4))))
                .singleElement()
                .asString()
                .contains("0.5 x 0.5 x 3 um", "0.5 x 0.5 x 0.5", "3 x 2.5 x 12");
        assertThat(stack.remarks(Pictures.over(Grid.of(1, 6, 5, 24)))).hasSize(1);
        assertThat(stack.remarks(Pictures.over(Grid.of(5e-7, 6, 5, 24)))).isEmpty();
    }

    @Test
    void flippingYGivesImageJsOwnCoordinates() throws Exception {
        PictureFile stack = open("big", 0, 0);
        Region region = stack.labelled(List.of(new Label.Stored(7)), new Stretch(BOX, Set.of(1)));
        assertThat(Pictures.centres(BOX))
                .allMatch(p -> Pictures.holds(region, p) == (p.x() < 1.5 && p.y() < 1 && p.z() > 3));
        assertThat(stack.describe(Set.of())).contains("mirror image");
        assertThat(stack.describe(Set.of(1))).doesNotContain("mirror image");
    }

    @Test
    void aStackWithOneDirectoryThatIsCutShortIsRefused() throws Exception {
        byte[] bytes = Files.readAllBytes(Pictures.resource("stacks/one-directory.tif"));
        Path file = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(bytes, bytes.length - 30));
        assertThatThrownBy(() -> Pictures.labels(file)).hasMessageContaining("damaged");
    }

    private List<Path> slicesNamed(String names) throws IOException {
        List<Path> files = Stream.of(names.split(" "))
                .map(name -> folder.resolve(name + ".png"))
                .toList();
        for (Path file : files) {
            Files.createFile(file);
        }
        return files;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z-2 z-1 z0 z1 z2",
                "slice-1 slice-2 slice-3",
                "z_-3 z_-2 z_-1",
                "z0.25 z0.5 z0.75 z1 z1.25",
                "z0.25 z0.5",
                "z-0.5 z-0.25 z0.0 z0.25",
                "z_-0.2 z_-0.1",
                "scan2.8 scan2.9 scan2.10 scan2.11",
                "z0.00 z0.33 z0.67 z1.00",
                "1.2.840.9 1.2.840.10",
                "s_z9_c001 s_z10_c001",
                "2024-01-02-9 2024-01-02-10",
                "1_8 1_9 2_1 2_2",
                "a b c"
            })
    void slicesAreInTheOrderOfTheirNumbers(String names) throws Exception {
        List<Path> files = slicesNamed(names);
        assertThat(Slices.ofOneSeries(Slices.filesOf(folder))).isEqualTo(files);
    }

    @ParameterizedTest
    @CsvSource({
        "s_z001_c001 s_z002_c001 s_z004_c001, lacks a slice between s_z002_c001.png and s_z004_c001.png",
        "z0.25 z0.5 z1.0, lacks a slice",
        "z-2 z-1 z1, lacks a slice",
        "s_z1_c1 s_z1_c2 s_z2_c1 s_z2_c2, several channels",
        "t1_z1 t1_z2 t2_z1 t2_z2, several channels or frames"
    })
    void aSeriesThatIsNotOneWholeStackIsRefused(String names, String reason) throws Exception {
        slicesNamed(names);
        assertThatThrownBy(() -> Slices.ofOneSeries(Slices.filesOf(folder))).hasMessageContaining(reason);
    }
}
