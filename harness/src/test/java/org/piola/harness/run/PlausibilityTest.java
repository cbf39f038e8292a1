package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.CaseReader;
import org.piola.kernel.simulation.Execution;

class PlausibilityTest {
    /** Young's modulus is 8, and pressure waves travel at 2. */
    private static final String BLOCK = """
            [domain]
            size = [2, 1]
            cells = [20, 10]
            [time]
            end = 1
            """ + Runs.MATERIAL;

    @TempDir
    Path scratch;

    /** In the table, '|' stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [time]; [[boundary]]|side = "top"|type = "traction"|value = [0, "800 * t"]|[time]; 4; stress of 800, which is 100 times
            [time]; [[boundary]]|side = "top"|type = "pressure"|value = "8e3 * (t < 1e-4)"|[time]; 4; 1000 times
            [time]; [[boundary]]|side = "top"|type = "velocity"|value = [30, 40]|[time]; 4; a speed of 50
            [time]; [[load]]|type = "acceleration"|value = [0, -9810]|where = "x < 0.2"|[time]; 4; stress of 58900
            [time]; [[load]]|type = "point"|at = [1, 1]|value = [0, 8]|[time]; 4; 10 times
            [time]; [[boundary]]|side = "top"|type = "absorbing"|value = [0, 80]|[time]; 4; 10 times
            [time]; [[load]]|type = "moment"|at = [1, 0.5]|value = 0.8|[time]; 4; 10 times
            [time]; [[obstacle]]|surface = "x^2 + (y - 9 + 7 * t)^2 - 1"|[time]; 4; above that of pressure waves
            [time]; [[obstacle]]|surface = "5 * (y - 30 * t)"|[time]; 4; a speed of 30
            [time]; [[obstacle]]|surface = "y"|friction = 1|velocity = [30, 0]|[time]; 4; a speed of 30
            [time]; [[obstacle]]|surface = "y"|friction = 1|velocity = [0, 0.1]|[time]; 4; its 'surface' does not follow
            [time]; [[obstacle]]|surface = "y"|velocity = [0, 0.1]|[time]; 6; acts only through friction
            [time]; [[boundary]]|side = "top"|type = "absorbing"|depth = 0.2|[time]; 4; only 2 cells deep
            [time]; [[boundary]]|side = "top"|type = "absorbing"|depth = 20|[time]; 4; across the whole box
            [time]; [[boundary]]|side = "top"|type = "absorbing"|depth = 0.5|[[probe]]|name = "p"|at = [1, 0.7]|[time]; 10; 'p' lies in an absorbing layer
            [time]; [[boundary]]|side = "left"|type = "absorbing"|depth = 0.5|[[load]]|type = "point"|at = [0.3, 1]|value = [0, 0.1]|[time]; 8; load lies in an absorbing layer
            lame_lambda = 6; poisson_ratio = 0.4999; 6; 0.4999, so near 0.5 that it needs a time step 9.9 times shorter
            lame_lambda = 6; poisson_ratio = "if(y < 0.5, 0.3, 0.4999)"; 6; 0.4999, so near 0.5
            shear_modulus = 3|lame_lambda = 6; youngs_modulus = "if(y < 0.5, 800, 8)"|poisson_ratio = 0.3|[[boundary]]|side = "top"|type = "pressure"|value = 80; 11; 10 times Young's
            [time]; plane = "stress"|[[boundary]]|side = "top"|type = "pressure"|value = 80|[time]; 5; 10 times Young's
            "neo-hookean"|density = 3|shear_modulus = 3|lame_lambda = 6; "anisotropic"|density = 3|stiffness = { c11 = 1, c22 = 8, c66 = 0.001 }|[[boundary]]|side = "top"|type = "pressure"|value = 80; 10; 10 times the largest modulus
            end = 1; end = 1e7; 5; 4.44e8 steps
            """)
    void aSuspectSettingGetsOneWarningAtItsLine(String sound, String suspect, int line, String words) throws Exception {
        assertThat(warnings(
                        BLOCK.replace(sound.replace('|', '\n'), suspect.replace('|', '\n')), StandardCharsets.UTF_8))
                .singleElement()
                .asString()
                .contains("case.toml:" + line + ": ", words);
    }

    @Test
    void aLargeButOrdinaryLoadOnRubberGetsNone() throws Exception {
        String text = BLOCK.replace("lame_lambda = 6", "poisson_ratio = 0.495")
                + "[[boundary]]\nside = 'top'\ntype = 'traction'\nvalue = [0, 9]";
        assertThat(warnings(text, StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void aRollingObstacleAndAProbeBesideALayerGetNone() throws Exception {
        String text = BLOCK + """
                [[obstacle]]
                surface = "hypot(x - 0.3 * t, y - 1.6) - 0.5"
                friction = 0.5
                velocity = ["0.3 + 0.6 * (y - 1.6)", "-0.6 * (x - 0.3 * t)"]
                [[boundary]]
                side = "left"
                where = "y < 0.5"
                type = "absorbing"
                depth = 0.5
                [[probe]]
                name = "above"
                at = [0.1, 0.8]
                [[probe]]
                name = "beside"
                at = [0.5, 0.2]
                """;
        assertThat(warnings(text, StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void aNearlyIncompressibleSheetAndAPullOnStiffFibresGetNone() throws Exception {
        String sheet = BLOCK.replace("[time]", "plane = 'stress'\n[time]")
                .replace("lame_lambda = 6", "poisson_ratio = 0.4999");
        assertThat(warnings(sheet, StandardCharsets.UTF_8)).isEmpty();
        String tendon = BLOCK + "fibres = [{ direction = [0, 1], k1 = 1e4, k2 = 1 }]\n"
                + "[[boundary]]\nside = 'top'\ntype = 'traction'\nvalue = [0, 800]";
        assertThat(warnings(tendon, StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void aCodePageIsNotGuessedSilentlyWhereItShows() throws Exception {
        Charset cyrillic = Charset.forName("windows-1251");
        String word = "\u0411\u0430\u043b\u043a\u0430";
        assertThat(warnings("# " + word + "\n" + BLOCK, cyrillic)).isEmpty();
        assertThat(warnings("title = '" + word + "'\n" + BLOCK, StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(warnings("title = '" + word + "'\n" + BLOCK, cyrillic))
                .singleElement()
                .asString()
                .contains("case.toml:1: ", "Windows-1252", "UTF-8");
    }

    private List<String> warnings(String text, Charset charset) throws Exception {
        Path file = Files.writeString(scratch.resolve("case.toml"), text, charset);
        return RunPlan.of(CaseReader.read(file), Execution.automatic()).warnings().stream()
                .map(Problem::message)
                .toList();
    }
}
