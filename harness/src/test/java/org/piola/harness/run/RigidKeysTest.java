package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.input.InputException;

/** Rigid bodies and moments, as a case file gives them. */
class RigidKeysTest {
    /** A block between rollers, of modulus 12, under a rigid slab of mass 2 x 1 x 5. */
    private static final String SLAB = """
            domain = { size = [2, 2], spacing = 0.25 }
            time = { end = 1, stages = 1 }
            load = [{ type = "acceleration", value = [0, -1e-5], where = "y > 1" }]
            boundary = [{ name = "base", side = "bottom", type = "clamped", about = [0.5, 0] }, { side = ["left", "right"], type = "roller" }]
            """ + Runs.MATERIAL + """
            [[material]]
            name = "slab"
            law = "rigid"
            where = "y > 1"
            density = 5
            """;

    private Runs runs;

    @BeforeEach
    void makeFolder(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    @Test
    void aRigidMaterialTakesNoCellsAndHasItsWeight() throws Exception {
        runs.runWith(SLAB);
        assertThat(String.join(" ", runs.header()))
                .isEqualTo("t base.fx base.fy base.mz slab.ux slab.uy slab.rz slab.fx slab.fy slab.mz");
        assertThat(runs.summary().get("cells").getAsInt()).isEqualTo(32);
        assertThat(runs.last("slab.fy")).isCloseTo(-1e-4, withinPercentage(0.01));
        assertThat(runs.last("slab.uy")).isCloseTo(-1e-4 / 2 / 12, withinPercentage(0.01));
        assertThat(runs.last("slab.mz")).as("round its centre of mass").isCloseTo(0, within(1e-9));
        assertThat(runs.last("base.mz")).isCloseTo(0.5 * 1e-4, withinPercentage(0.01));
    }

    @Test
    void aSleeveThatIsThinnerThanACellIsStillBonded() throws Exception {
        runs.runWith(
                SLAB.replace("density = 5", "force = [0, -1e-4]").replaceFirst("load = .*", ""),
                "material.1.where",
                "y < 1",
                "material.2.where",
                "1.01 < y < 1.06");
        assertThat(runs.last("slab.uy")).isCloseTo(-1e-4 / 2 / 12, withinPercentage(0.01));
    }

    /** The forces on a body at rest add up to nothing, and so do their moments, in the deformed shape. */
    @ParameterizedTest
    @ValueSource(strings = {"compact", "paper"})
    void theMomentsOfAllBoundariesBalance(String lattice) throws Exception {
        runs.runWith("""
                domain = { size = [2, 1], spacing = 0.0625 }
                time = { end = 60 }
                probe = [{ name = "end", at = [2, 0.5] }]
                scheme = { damping = 0.7, lattice = "%s" }
                boundary = [
                  { name = "wall", side = "left", type = "clamped" },
                  { name = "tip", side = "right", type = "traction", value = ["0.03 * min(t, 1)", "0.01 * min(t, 1)"] },
                  { name = "roof", side = "top", type = "pressure", value = "0.005 * x * min(t, 1)" },
                ]
                """.formatted(lattice) + Runs.MATERIAL);
        assertThat(runs.last("tip.mz"))
                .isCloseTo((2 + runs.last("end.ux")) * 0.01 - (0.5 + runs.last("end.uy")) * 0.03, within(1e-5));
        assertThat(runs.last("roof.mz")).isCloseTo(-0.005 * 8 / 3, withinPercentage(2));
        assertThat(runs.last("wall.mz") + runs.last("tip.mz") + runs.last("roof.mz"))
                .isCloseTo(0, within(lattice.equals("paper") ? 5e-5 : 1e-7));
    }

    @Test
    void anObstacleThatIsFreeToTurnCarriesItsForceAndItsMoment() throws Exception {
        runs.runWith("""
                domain = { size = [2, 1], spacing = 0.125 }
                time = { end = 1, stages = 1 }
                boundary = [{ name = "base", side = "bottom", type = "clamped", about = [1, 1] }]
                [[obstacle]]
                name = "plate"
                surface = "1 - y"
                about = [1, 1]
                displacement = [0, "free"]
                rotation = "free"
                force = [0, "-0.01 * t"]
                moment = "0.002 * t"
                """ + Runs.MATERIAL);
        assertThat(runs.last("plate.fy")).isCloseTo(-0.01, withinPercentage(0.01));
        assertThat(runs.last("plate.mz")).isCloseTo(0.002, withinPercentage(0.01));
        assertThat(runs.last("plate.rz")).isPositive();
        assertThat(runs.last("base.mz")).isCloseTo(-0.002, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            density = 5       | rotation = 0;moment = 1                  | :10: this rigid body has a moment round z, but is held
            density = 5       | displacement = ["free", 0];force = [0, "t"] | :10: this rigid body has a force along y, but is held
            density = 5       | displacement = [0.1, "free"]             | along x that is not 0 when t = 0
            density = 5       | density = 5;mass = 1                     | has both a density and a mass
            density = 5       | force = ["free", 1]                      | :14: 'force' can be "free" only in a displacement
            density = 5       | force = ["x", 1]                         | :14: 'force' uses the position
            density = 5       | rotation = [0, 0, 1]                     | :14: 'rotation' must be one value in 2D
            density = 5       | mass = -1                                | :14: 'mass' must be zero or more
            density = 5       | shear_modulus = 5                        | :14: unknown key 'shear_modulus'
            "slab"            | "base"                                   | repeats 'base'
            type = "roller"   | type = "roller", force = [0, 1]          | 'force' has no meaning on a roller boundary
            """)
    void badInputGetsItsLineAndItsCause(String old, String changed, String message) {
        assertRefused(SLAB.replaceFirst("load = .*", "").replace(old, changed.replace(';', '\n')), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            surface = "3 - y";mass = 1                                  | no part of it is free to move
            surface = "3 - y";force = [0, -1]                           | has a force along y, but is held
            surface = "3 - y";force = [0, -1];displacement = [0, "free"] | has no mass
            surface = "3 - y";mass = 1;rotation = "free"                | has no finite size
            surface = "3 - y - t";rotation = "t"                        | Take t out of its surface
            """)
    void anObstacleThatCannotMoveAsItIsToldIsRefused(String keys, String message) {
        assertRefused(SLAB.replace(", stages = 1", "") + "[[obstacle]]\n" + keys.replace(';', '\n'), message);
    }

    @Test
    void aRigidBodyMustTouchTheSolidAndHaveAMassInAMotion() {
        assertRefused(SLAB.replace("where = \"y > 1\"\n", "where = 'y > 9'\n"), "touches no cell of the solid");
        assertRefused(SLAB.replace(", stages = 1", "").replace("density = 5", ""), "lacks 'density' or 'mass'");
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> runs.runWith(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(runs.out).doesNotExist();
    }
}
