package org.piola.harness.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.formats.input.InputException;

class EditTest {
    private static final String BLOCK = """
            [constants]
            load = 0.01
            mass = 2
            heavier = "2 * mass"
            [domain]
            size = [2, 1]
            cells = [16, 8]
            [[material]]
            law = "neo-hookean"
            density = "heavier"
            shear_modulus = 1
            poisson_ratio = 0.2
            [[boundary]]
            side = "left"
            type = "clamped"
            [[boundary]]
            name = "grip"
            side = "right"
            type = "traction"
            value = ["load * t", 0]
            [time]
            end = 1
            step = 0.01
            [[probe]]
            name = "tip 1.a"
            at = [1.5, 0.5]
            """;

    @TempDir
    Path folder;

    /** In the last column a semicolon stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mass=3                                 | mass = 2        | mass = 3
            load = 1 / 50                          | load = 0.01     | load = '1 / 50'
            constants.mass=max(1, 3)               | mass = 2        | mass = 'max(1, 3)'
            title=Bob's run #2                     | [constants]     | title = "Bob's run #2";[constants]
            title="a, b"                           | [constants]     | title = 'a, b';[constants]
            title=2020-01-02                       | [constants]     | title = '2020-01-02';[constants]
            domain.cells=[32, 16]                  | [16, 8]         | [32, 16]
            domain.spacing=0.25                    | cells = [16, 8] | spacing = 0.25
            domain.edges=stairs                    | [16, 8]         | [16, 8];edges = 'stairs'
            material.law=log-neo-hookean           | "neo-hookean"   | 'log-neo-hookean'
            material.1.shear_modulus=2e0           | modulus = 1     | modulus = 2
            material[1].shear_modulus=2            | modulus = 1     | modulus = 2
            boundary.1.type=roller                 | "clamped"       | 'roller'
            boundary.grip.value=[0, min(t, 1)]     | ["load * t", 0] | [0, 'min(t, 1)']
            boundary.grip.value.2=0.5              | t", 0]          | t", 0.5]
            probe."tip 1.a".at=[1, 0.5]            | [1.5, 0.5]      | [1, 0.5]
            scheme.damping=auto                    | [time]          | [scheme];damping = 'auto';[time]
            hole.where=x > 1.8 and y > 0.8         | [time]          | [[hole]];where = 'x > 1.8 and y > 0.8';[time]
            probe.2={name = 'b', at = [1, 1]}      | [1.5, 0.5]      | [1.5, 0.5];[[probe]];name = 'b';at = [1, 1]
            """)
    void anAssignmentMeansWhatTheEditedFileDoes(String assignment, String old, String edited) throws Exception {
        Case expected = read(BLOCK.replace(old, edited.replace(';', '\n')));
        Case actual = read(BLOCK, new Edit(Edit.Kind.SET, assignment));
        assertThat(values(actual))
                .containsExactlyInAnyOrderElementsOf(values(expected))
                .isNotEqualTo(values(read(BLOCK)));
        assertThat(actual.body().grid().value().spacing())
                .isEqualTo(expected.body().grid().value().spacing());
    }

    @Test
    void aConstantChangesThoseThatFollowFromIt() throws Exception {
        Case edited = read(BLOCK, Edit.set("mass", 7), Edit.set("mass", 3));
        assertThat(edited.body().materials().get(0).value().density()).isEqualTo(6);
    }

    @Test
    void aNewConstantIsTakenIfAFormulaUsesIt() throws Exception {
        Case edited = read(BLOCK, Edit.set("constants.rho", 5), Edit.set("material.density", "rho + mass"));
        assertThat(edited.body().materials().get(0).value().density()).isEqualTo(7);
    }

    @Test
    void keysAndSectionsAreRemovedAndAppended() throws Exception {
        Case edited = read(
                BLOCK,
                Edit.remove("time.step"),
                Edit.remove("boundary.grip"),
                Edit.append("probe", "{name = 'a', at = [1, 0.5]}"),
                Edit.append("probe", "{name = 'b', at = [0.5, 0.5]}"));
        assertThat(edited.timing().step()).isEmpty();
        assertThat(edited.body().boundaries()).hasSize(1);
        assertThat(edited.probeNames()).containsExactly("tip 1.a", "a", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mas=1                    | has no constant 'mas'. Did you mean 'mass'?
            constants.masss=1        | no formula uses one. Did you mean 'mass'?
            density=1                | Did you mean 'material.density'?
            zzz=1                    | Use one of: load, mass, heavier. For a key, give its path
            domian.edges=stairs      | unknown key 'domian' in the case. Did you mean 'domain'?
            time.ned=2               | unknown key 'ned' in [time]. Did you mean 'end'?
            boundary.girp.type=free  | no 'boundary' is named 'girp'. Did you mean 'grip'?
            boundary.type=free       | as in boundary.1.type or boundary.grip.type
            boundary.0.type=free     | has no position 0. Count from 1.
            boundary.4.type=free     | Position 3 adds one.
            domain.size.x=1          | 'size' is a list, and has no 'x'
            time.end.x=1             | 'end' is a single value
            time..end=1              | is neither a constant nor the path of a key
            =1                       | is neither a constant nor the path of a key
            mass                     | a name and a value are needed
            mass=                    | the value is missing
            mass=1.5,2,2.5           | not several with commas between them
            domain.cells=[2,1],[4,2] | not several with commas between them
            domain.cells=[2, 1       | not valid TOML
            time.end=-1              | 'end' must be positive
            domain.spacing=0.3       | 'spacing' does not divide the size
            """)
    void aMistakeIsBlamedOnItsArgumentAlone(String assignment, String message) {
        assertThatThrownBy(() -> read(BLOCK, new Edit(Edit.Kind.SET, assignment)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("block.toml") + ": --set " + assignment + ": ")
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @Test
    void aMistakeThatFollowsFromAnArgumentNamesItBesideTheLine() {
        assertThatThrownBy(() -> read(BLOCK, Edit.set("mass", "-1")))
                .hasMessageContaining("block.toml:10: with --set mass=-1: 'density'");
        assertThatThrownBy(() -> read(BLOCK, Edit.remove("time.end")))
                .hasMessageContaining("block.toml:21: with --unset time.end: [time] lacks 'end'");
        assertThatThrownBy(() -> read(BLOCK.replace("end = 1", "end = 0"), Edit.set("mass", 1)))
                .hasMessageContaining("block.toml:22: 'end' must be positive");
    }

    @Test
    void whatIsNotThereCannotBeRemoved() {
        assertThatThrownBy(() -> read(BLOCK, Edit.remove("time.stpe")))
                .hasMessageContaining("--unset time.stpe: 'time' has no 'stpe' to remove. Did you mean 'step'?");
        assertThatThrownBy(() -> read(BLOCK, Edit.remove("probe.2"))).hasMessageContaining("has no position 2");
    }

    private Case read(String text, Edit... edits) throws IOException, InputException {
        return CaseReader.read(
                Files.writeString(folder.resolve("block.toml"), text),
                Stream.of(edits).toList());
    }

    private static List<String> values(Case definition) {
        return definition.settings().entries().stream()
                .map(setting -> setting.section() + " " + setting.key() + " = " + setting.shown())
                .toList();
    }
}
