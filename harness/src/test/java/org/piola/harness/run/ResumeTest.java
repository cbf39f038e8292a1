package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.input.InputException;
import org.piola.harness.run.RunOptions.Earlier;
import org.piola.kernel.simulation.Execution;

class ResumeTest {
    private static final String CASE = """
            [table.pulse]
            file = "pulse.csv"
            [domain]
            size = [2, 1]
            cells = [24, 12]
            [[hole]]
            where = "hypot(x - 1, y - 0.5) < 0.2"
            [[boundary]]
            side = "left"
            type = "absorbing"
            [[boundary]]
            name = "grip"
            side = "right"
            type = "velocity"
            value = ["0.02 * pulse(t)", 0]
            [[boundary]]
            where = "hypot(x - 1, y - 0.5) < 0.3"
            type = "pressure"
            value = "0.05 * sin(t)^2"
            [time]
            end = 4
            step = 0.01
            [[probe]]
            name = "tip"
            at = [1.7, 0.5]
            [output]
            probes_every = 0.05
            energy_every = 0.13
            fields_every = 0.5
            checkpoint_every = 1
            """ + Runs.MATERIAL;

    @TempDir
    Path scratch;

    private Runs whole;
    private Runs runs;

    @BeforeEach
    void runWithoutStopping() throws Exception {
        whole = runsIn("whole");
        runs = runsIn("resumed");
        whole.run(CASE);
    }

    @Test
    void aRunThatIsStoppedAgainAndAgainGivesTheSameBytes() throws Exception {
        for (int threads = 1; threads <= 4; threads++) {
            Execution execution = Execution.automatic().withThreads(threads).withDepth(threads + 1);
            AtomicInteger asked = new AtomicInteger();
            assertThatThrownBy(() -> runs.run(CASE, execution, Earlier.RESUME, () -> asked.incrementAndGet() > 23))
                    .isInstanceOf(InterruptedRunException.class)
                    .hasMessageContaining("--resume");
            assertThat(runs.summary().get("status").getAsString()).isEqualTo("interrupted");
        }
        resume(CASE);
        assertSameResults();
        assertThat(runs.summary().get("jacobian")).isEqualTo(whole.summary().get("jacobian"));
    }

    @Test
    void aRunInSinglePrecisionIsCloseToTheDoublesAndResumesWithItsOwnBytes() throws Exception {
        String text = CASE + "[scheme]\nprecision = 'single'";
        double[] doubles = whole.column("tip.ux");
        whole.run(text);
        runs.run(text.replace("end = 4", "end = 2.33"));

        resume(text);

        assertSameResults();
        assertThat(runs.summary().get("precision").getAsString()).isEqualTo("single");
        assertThat(runs.column("tip.ux")).isNotEqualTo(doubles).containsExactly(doubles, within(1e-7));
    }

    @Test
    void aRunKeepsTheStairsThatItBeganWithAndSaysSo() throws Exception {
        String stairs = CASE.replace("[domain]", "[domain]\nedges = 'stairs'");
        double[] smooth = whole.column("tip.ux");
        whole.run(stairs);
        runs.run(stairs.replace("end = 4", "end = 2.33"));

        assertThatThrownBy(() -> resume(stairs.replace("stairs", "smooth")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(":4: 'edges' in [domain] has changed from stairs to smooth");
        resume(CASE.replace("end = 4", "end = 3"));
        resume(CASE);

        assertSameResults();
        assertThat(runs.column("tip.ux")).isNotEqualTo(smooth);
        assertThat(runs.log.toString()).contains("began with stairs");
        assertThat(runs.summary().get("edges").getAsString()).isEqualTo("stairs");
    }

    /** Its pixels are two cells wide, so that their smoothed edge would move the centres of cells across the outline. */
    @Test
    void aRunThatBeganWithStairsKeepsThePicturesWholePixels() throws Exception {
        BufferedImage image = new BufferedImage(12, 6, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < 12 * 6; pixel++) {
            image.setRGB(pixel % 12, pixel / 12, pixel % 12 < 3 ? 0xFFFFFF : pixel % 12 == 3 ? 0x606060 : 0);
        }
        ImageIO.write(image, "png", scratch.resolve("part.png").toFile());
        String text = """
                domain = { size = [2, 1], cells = [24, 12] }
                initial = { velocity = ["0.01 * x", 0] }
                time = { end = 1, step = 0.01 }
                output = { checkpoint_every = 0.2 }
                probe = [{ name = "tip", at = [1.7, 0.5] }]
                """ + Runs.MATERIAL + "image = '../part.png'";
        String stairs = text.replace("domain = {", "domain = { edges = 'stairs',");
        whole.run(text);
        int smoothCells = whole.summary().get("cells").getAsInt();
        whole.run(stairs);
        runs.run(stairs.replace("end = 1", "end = 0.5"));

        resume(text);

        assertThat(runs.summary().get("cells").getAsInt()).isEqualTo(18 * 12).isNotEqualTo(smoothCells);
        assertThat(runs.csv()).isEqualTo(whole.csv());
    }

    @Test
    void theDefaultEdgesMayBeWrittenOutButNotChanged() throws Exception {
        runs.run(CASE.replace("end = 4", "end = 2.33"));

        assertThatThrownBy(() -> resume(CASE.replace("[domain]", "[domain]\nedges = 'stairs'")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(":4: 'edges' in [domain] has changed from smooth to stairs");
        resume(CASE.replace("[domain]", "[domain]\nedges = 'smooth'"));

        assertSameResults();
        assertThat(runs.log.toString()).doesNotContain("stairs");
        assertThat(runs.summary().get("edges").getAsString()).isEqualTo("smooth");
    }

    @Test
    void aLaterEndExtendsAFinishedRun() throws Exception {
        runs.run(CASE.replace("end = 4", "end = 2.33"));
        resume(CASE);
        assertThat(runs.log.toString()).contains("Resuming from t = 2.33");
        assertSameResults();
        assertThat(resume(CASE)).contains("is complete");
    }

    @Test
    void anExtensionKeepsAStepThatWasShortenedToFit() throws Exception {
        runs.run(CASE.replace("end = 4", "end = 1.005"));
        resume(CASE);
        assertThat(runs.summary().get("time_step").getAsDouble()).isEqualTo(1.005 / 101);
        assertThat(runs.summary().get("time").getAsDouble()).isBetween(4.0, 4.01);
    }

    @Test
    void withoutACheckpointTheRunIsRepeated() throws Exception {
        String text = CASE.replace("checkpoint_every = 1", "");
        runs.run(text.replace("end = 4", "end = 1"));
        resume(text);
        assertThat(runs.log.toString()).contains("starts again from t = 0");
        assertSameResults();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            density = 3; density = 3.5; 'density' in [[material]] 1 has changed from 3 to 3.5
            < 0.2; < 0.21; 'where' in [[hole]] 1 has changed
            step = 0.01; step = 0.005; 'step' in [time] has changed
            step = 0.01; #; 'step' in [time] is gone
            [time]; [scheme]|damping = 1|[time]; 'damping' in [scheme] has changed from 0 to 1
            [time]; [scheme]|lattice = "paper"|[time]; 'lattice' in [scheme] has changed from compact to paper
            [time]; [scheme]|filter = "none"|[time]; 'lattice' in [scheme] has changed from compact to paper
            [time]; [scheme]|precision = "single"|[time]; 'precision' in [scheme] was not there
            end = 4; end = 3; 'end' in [time] has changed from 4 to 3
            [1.7, 0.5]; [1.8, 0.5]; 'at' in [[probe]] 1 has changed
            """)
    void anyOtherChangeIsRefusedByName(String before, String after, String message) throws Exception {
        runs.run(CASE);
        assertThatThrownBy(() -> resume(CASE.replace(before, after.replace('|', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertSameResults();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lattice = 'Compact'", "filter = 'strong'", "omega = 2"})
    void anotherSpellingOfTheLatticeIsNoChange(String setting) throws Exception {
        runs.run(CASE.replace("end = 4", "end = 2"));
        resume(CASE + "[scheme]\n" + setting);
        assertSameResults();
    }

    @Test
    void aChangedTableIsRefusedButCommentsAndTitlesAreFree() throws Exception {
        runs.run(CASE.replace("end = 4", "end = 2"));
        resume("title = 'new'\n# a remark\n" + CASE.replace("density = 3", "density = 3.0"));
        assertSameResults();
        Files.writeString(runs.caseFile.resolveSibling("pulse.csv"), "0,0\n1,2\n");
        assertThatThrownBy(() -> resume(CASE)).hasMessageContaining("the content of pulse.csv");
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "true, 0.001", "true, 0.9999", "false, 0", "false, 0.002", "false, 0.9"})
    void aDamagedCheckpointGivesWayToTheOneBefore(boolean truncated, double place) throws Exception {
        runs.run(CASE.replace("end = 4", "end = 3"));
        damage(300, truncated, place);
        resume(CASE);
        assertThat(runs.log.toString()).contains("truncated or corrupt", "Resuming from t = 2 ");
        assertSameResults();
    }

    @Test
    void withEveryCheckpointDamagedNothingIsTouched() throws Exception {
        runs.run(CASE);
        damage(300, true, 0.5);
        damage(400, false, 0.5);
        assertThatThrownBy(() -> resume(CASE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--overwrite");
        assertSameResults();
    }

    /** A link to a disk that is not mounted cannot be read even by root. */
    @ParameterizedTest
    @ValueSource(strings = {"checkpoint/step-000000300.piola", "probes.csv", "summary.json"})
    void aFileThatCannotBeReadIsNotCalledCorruptAndNothingIsRemoved(String name) throws Exception {
        runs.run(CASE.replace("end = 4", "end = 3"));
        Path file = runs.out.resolve(name);
        Files.delete(file);
        Files.createSymbolicLink(file, scratch.resolve("unmounted"));
        String[] before = runs.out.resolve("checkpoint").toFile().list();
        assertThatThrownBy(() -> resume(CASE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(file.getFileName() + ": cannot read this file");
        assertThat(file).isSymbolicLink();
        assertThat(runs.out.resolve("checkpoint").toFile().list()).containsExactlyInAnyOrder(before);
    }

    @Test
    void anEditedTableIsNotAppendedTo() throws Exception {
        runs.run(CASE.replace("end = 4", "end = 3"));
        Files.writeString(runs.out.resolve("probes.csv"), runs.csv().replace("tip.ux", "TIP.UX"));
        assertThatThrownBy(() -> resume(CASE)).hasMessageContaining("probes.csv: this table has lost or changed rows");
    }

    @Test
    void overwritingRemovesOnlyWhatPiolaWrote() throws Exception {
        runs.run(CASE);
        Path mine = Files.writeString(runs.out.resolve("fields/mine.vti"), "mine");
        runs.run(CASE.replaceAll("(fields|checkpoint)_every.*", ""));
        assertThat(mine.getParent().toFile().list()).containsExactly("mine.vti");
        assertThat(runs.out.resolve("checkpoint")).doesNotExist();
        assertThat(runs.out.resolve("fields.pvd")).doesNotExist();
        assertThat(runs.out.resolve("surface")).doesNotExist();
        assertThat(runs.out.resolve("surface.pvd")).doesNotExist();
    }

    private Runs runsIn(String name) throws IOException {
        Files.writeString(Files.createDirectory(scratch.resolve(name)).resolve("pulse.csv"), "0,0\n1,1\n3,-1\n");
        return new Runs(scratch.resolve(name));
    }

    private String resume(String text) throws Exception {
        return runs.run(text, Execution.automatic(), Earlier.RESUME, StopSignal.NEVER);
    }

    private void damage(int step, boolean truncated, double place) throws IOException {
        Path file = runs.out.resolve("checkpoint/step-000000" + step + ".piola");
        byte[] bytes = Files.readAllBytes(file);
        int index = (int) (place * bytes.length);
        bytes[index] ^= 1;
        Files.write(file, truncated ? Arrays.copyOf(bytes, index) : bytes);
    }

    private void assertSameResults() {
        String[] fields = whole.out.resolve("fields").toFile().list();
        assertThat(runs.out.resolve("fields").toFile().list()).hasSize(9).containsExactlyInAnyOrder(fields);
        Stream.concat(
                        Stream.of("probes.csv", "energy.csv", "fields.pvd", "surface.pvd"),
                        Stream.of(fields)
                                .flatMap(name -> Stream.of("fields/" + name, "surface/" + name.replace("vti", "vtp"))))
                .forEach(name -> assertThat(runs.out.resolve(name)).hasSameBinaryContentAs(whole.out.resolve(name)));
    }
}
