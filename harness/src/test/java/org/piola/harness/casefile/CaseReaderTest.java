package org.piola.harness.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.input.InputException;
import org.piola.harness.run.RunPlan;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.simulation.Execution;

class CaseReaderTest {
    private static final String SOUND = """
            title = "Caf\u00e9"
            [constants]
            peak = 2
            [domain]
            size = [1, 0.5]
            spacing = 0.125
            [[material]]
            law = "neo-hookean"
            density = 2
            shear_modulus = 8
            poisson_ratio = 0.3
            [initial]
            velocity = [0, 0]
            [[boundary]]
            side = "left"
            type = "traction"
            value = [0, "peak * t"]
            [[load]]
            type = "acceleration"
            value = [0, -1]
            [time]
            end = 1
            [scheme]
            omega = 2
            [[probe]]
            name = "tip"
            at = [1, 0.25]
            [output]
            probes_every = 0.1
            """;
    private static final String SOUND_3D = """
            [domain]
            size = [1, 0.5, 0.5]
            spacing = 0.125
            [[material]]
            name = "rubber"
            law = "neo-hookean"
            density = 2
            shear_modulus = 8
            poisson_ratio = 0.3
            [initial]
            velocity = [0, 0, 0]
            [[boundary]]
            side = "front"
            type = "traction"
            value = [0, 0, "z * t"]
            [[load]]
            type = "acceleration"
            value = [0, 0, -1]
            [time]
            end = 1
            [[probe]]
            name = "tip"
            at = [1, 0.25, 0.25]
            """;

    private static final String MODULI = "shear_modulus = 8\npoisson_ratio = 0.3";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("case.toml");
    }

    private Case read(String text) throws IOException, InputException {
        return CaseReader.read(Files.writeString(file(), text));
    }

    private static void layOut(Case definition) throws InputException {
        RunPlan.of(definition, Execution.automatic());
    }

    private List<String> mistakes(String text) {
        return catchThrowableOfType(InputException.class, () -> layOut(read(text)))
                .getMessage()
                .lines()
                .toList();
    }

    private Material material(String text) throws IOException, InputException {
        return read(text).body().materials().get(0).value();
    }

    /** In the table, '|' stands for a line break. */
    @ParameterizedTest
    @CsvFileSource(
            resources = {"mistakes.csv", "material-mistakes.csv", "contact-mistakes.csv"},
            delimiter = ';',
            quoteCharacter = '`',
            numLinesToSkip = 1)
    void aMistakeGetsOneMessageWithItsLine(String sound, String faulty, int line, String words) {
        assertOneMistake(SOUND, sound, faulty, line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            spacing = 0.125; spacing = 0.125|plane = "stress"; 7; plane stress
            density = 2; density = 2|viscosity = 0.1; 10; viscosity
            density = 2; density = 2|prony = [[0.5, 1]]; 10; relaxation
            density = 2; density = 2|fibres = [{ direction = [1, "x"], k1 = 1, k2 = 1 }]; 10; fibres
            density = 2; density = "2 + x"; 9; grading
            shear_modulus = 8; shear_modulus = "8 + x"; 10; grading
            "neo-hookean"|density = 2|shear_modulus = 8|poisson_ratio = 0.3; "anisotropic"|density = 2|stiffness = { c11 = 1, c22 = 2, c66 = 1 }; 8; anisotropy
            [output]; [[obstacle]]|surface = "y"|[output]; 29; obstacles
            "traction"|value = [0,; "velocity"|value = ["free",; 17; "free" components
            "traction"; "absorbing"; 17; traction on absorbing faces
            "traction"|value = [0, "peak * t"]; "absorbing"|depth = 0.5; 17; absorbing layers
            end = 1; end = 1|until = "rest"; 23; test for rest
            [scheme]; [scheme]|damping = "auto"; 24; automatic damping
            """)
    void thePapersLatticeRefusesAnOptionByNameAtItsLine(String sound, String option, int line, String name) {
        assertOneMistake(
                SOUND.replace("omega = 2", "lattice = 'paper'"), sound, option, line, "the paper's has no " + name);
    }

    @Test
    void thePapersLatticeTakesOptionsThatAreOffAndFormulasOfConstants() throws Exception {
        Case definition = read(SOUND.replace("omega = 2", "lattice = 'paper'")
                .replace("spacing = 0.125", "spacing = 0.125\nplane = 'strain'")
                .replace(
                        MODULI,
                        "shear_modulus = '4 * peak'\npoisson_ratio = 0.3\nviscosity = 0\nprony = []\nfibres = []"));
        layOut(definition);
        assertSpeeds(definition.body().materials().get(0).value(), "a formula of constants");
    }

    private void assertOneMistake(String text, String sound, String faulty, int line, String words) {
        assertThat(mistakes(text.replace(sound.replace('|', '\n'), faulty.replace('|', '\n'))))
                .singleElement()
                .asString()
                .startsWith(file() + (line == 0 ? "" : ":" + line) + ": ")
                .contains(words);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "mistakes-3d.csv", delimiter = ';', quoteCharacter = '`', numLinesToSkip = 1)
    void aMistakeIn3dGetsOneMessageWithItsLine(String sound, String faulty, int line, String words) {
        assertOneMistake(SOUND_3D, sound, faulty, line, words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"z = 3; z * t", "[table.z]|points = [[0, 0], [2, 6]]; z(t)"})
    void a2dCaseMayHaveItsOwnZ(String definition, String use) throws Exception {
        Case own = read(SOUND.replace("peak = 2", definition.replace('|', '\n')).replace("peak * t", use));

        assertThat(LoadPeak.of(own.body().boundaries().get(0).value().value(), List.of(Vector.of(0, 0)), 2)
                        .size())
                .isEqualTo(6);
    }

    @Test
    void allMistakesComeInOnePassInTheOrderOfTheFile() {
        String text = SOUND.replace("end = 1", "end = -1")
                .replace("peak * t", "peek * t")
                .replace("at = [1,", "at = [3,")
                .replace("title", "titel");
        assertThat(mistakes(text))
                .map(message -> message.substring(file().toString().length()).split(":", -1)[1])
                .containsExactly("1", "17", "22", "27");
    }

    @Test
    void anEmptyFileNamesTheRequiredSections() {
        assertThat(String.join("\n", mistakes(""))).contains("[domain]", "[[material]]", "[time]");
    }

    @Test
    void whatIsNoCaseFileIsRefused() throws IOException {
        assertThatThrownBy(() -> CaseReader.read(file())).hasMessageContaining("no such file");
        assertThatThrownBy(() -> CaseReader.read(folder)).isInstanceOf(InputException.class);
        assertThat(mistakes("#".repeat(5 << 20)).get(0)).contains("larger than 4 MiB");
        assertThat(mistakes("a = " + "[".repeat(50_000)).get(0)).contains("not valid TOML");
        Files.write(file(), new byte[] {'P', 'K', 3, 4, 0, 0});
        assertThatThrownBy(() -> CaseReader.read(file())).hasMessageContaining("not a text file");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void anyCommonEncodingIsRead(String charset, boolean marked) throws Exception {
        Files.writeString(file(), (marked ? "\uFEFF" : "") + SOUND.replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(CaseReader.read(file()).title()).isEqualTo("Caf\u00e9");
    }

    @Test
    void anyWayOfGivingOneStiffnessGivesItsWaveSpeeds() throws Exception {
        List<String> moduli = List.of(
                "shear_modulus = 8",
                "lame_lambda = 12",
                "youngs_modulus = 20.8",
                "poisson_ratio = 0.3",
                "bulk_modulus = " + 52.0 / 3);
        List<String> ways = new ArrayList<>(
                List.of(String.join("\n", moduli), "s_wave_speed = 2\np_wave_speed = " + Math.sqrt(14)));
        for (int i = 0; i < moduli.size(); i++) {
            for (int j = 0; j < i; j++) {
                ways.add(moduli.get(i) + "\n" + moduli.get(j));
            }
        }
        for (String way : ways) {
            assertSpeeds(material(SOUND.replace(MODULI, way)), way);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SVK", "Saint Venant Kirchhoff", "NeoHookean", "log_neo_hookean", "mr", "YEOH", "gent"})
    void everyLawMeansItsModuliLiterally(String law) throws Exception {
        assertSpeeds(material(SOUND.replace("neo-hookean", law)), law);
    }

    private static void assertSpeeds(Material material, String description) {
        List<Material.Wave> waves = material.waves(Tensor.ofRows(Vector.of(0, 0), Vector.of(0, 0)), Vector.of(1, 0));
        assertThat(waves.get(0).speed()).as(description).isCloseTo(2, withinPercentage(1e-10));
        assertThat(waves.get(1).speed()).as(description).isCloseTo(Math.sqrt(14), withinPercentage(1e-10));
    }

    @Test
    void aLawTakesItsOwnParametersAndWarnsOfADefault() throws Exception {
        String base =
                SOUND.replace(MODULI, "shear_modulus = 8\nlame_lambda = 12").replace("\"neo-hookean\"", "LAW");
        Moduli moduli = Moduli.lame(12, 8);
        assertThat(material(base.replace("LAW", "'mr'\nc01 = 3")).law()).isEqualTo(Laws.mooneyRivlin(moduli, 3));
        assertThat(material(base.replace("LAW", "'gent'\njm = 7")).law()).isEqualTo(Laws.gent(moduli, 7));
        Case yeoh = read(base.replace("LAW", "'yeoh'\nc2 = 1"));
        assertThat(yeoh.body().materials().get(0).value().law()).isEqualTo(Laws.yeoh(moduli, 1, 0.04));
        assertThat(yeoh.warnings()).singleElement().asString().contains("no 'c3', so it gets 0.04");
    }

    @ParameterizedTest
    @CsvSource({"0.07, 0.03, 0.01, 7, 3", "0.3, 0.1, 0.1, 3, 1", "1, 0.5, 0.02941176470588, 34, 17"})
    void aSpacingNeedDivideTheSizeOnlyUpToRounding(String width, String height, String spacing, int columns, int rows)
            throws Exception {
        Grid grid = read(SOUND.replace("[1, 0.5]", "[" + width + ", " + height + "]")
                        .replace("0.125", spacing))
                .body()
                .grid()
                .value();
        assertThat(List.of(grid.cells(Axis.X), grid.cells(Axis.Y))).containsExactly(columns, rows);
    }
}
