package org.piola.tools.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.harness.casefile.Plane;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Fibres;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.material.Stiffness;

/** The curves and their onsets, against closed forms. */
class TrialTest {
    /** Young's modulus is 2.6, and the Poisson ratio 0.3. */
    private static final Material KIRCHHOFF = Material.of(Laws.saintVenantKirchhoff(Moduli.lame(1.5, 1)), 1);

    private static final double NEARLY_INCOMPRESSIBLE = 1e-6;

    private static Trial trial(Material material, int dimensions) {
        return Trial.of(new Specimen(material, dimensions, Plane.STRAIN, Optional.empty()));
    }

    private static StressCurve curve(List<StressCurve> curves, String axes) {
        return curves.stream()
                .filter(curve -> curve.loading().axes().equals(axes))
                .findFirst()
                .orElseThrow();
    }

    private static Onset onset(Trial trial, String kind) {
        return trial.firstOnsets().stream()
                .filter(onset -> onset.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    private static void assertFollows(StressCurve curve, DoubleUnaryOperator stressOfStrain, double tolerance) {
        assertThat(curve.points().get(0).strain()).isLessThan(-0.5);
        assertThat(curve.points().get(curve.points().size() - 1).strain()).isGreaterThan(0.5);
        assertThat(curve.points()).allSatisfy(point -> {
            double exact = stressOfStrain.applyAsDouble(point.strain());
            assertThat(point.stress())
                    .as("at %s", point.strain())
                    .isCloseTo(exact, within(tolerance * (1 + Math.abs(exact))));
        });
    }

    /** The second Piola-Kirchhoff stress of a bar is its modulus times its Green strain. */
    private static DoubleUnaryOperator kirchhoffBar(double modulus) {
        return strain -> modulus * (1 + strain) * (strain + strain * strain / 2);
    }

    @Test
    void aBarASheetAndAPlaneStrainHaveTheirOwnModuli() {
        Trial solid = trial(KIRCHHOFF, 3);
        assertThat(solid.curves()).extracting(curve -> curve.loading().axes()).containsExactly("x", "xy");
        assertFollows(curve(solid.curves(), "x"), kirchhoffBar(2.6), 1e-8);
        assertFollows(curve(solid.curves(), "xy"), shear -> shear + 1.75 * shear * shear * shear, 1e-12);

        Trial held = trial(KIRCHHOFF, 2);
        assertFollows(curve(held.curves(), "x"), kirchhoffBar(2.6 / (1 - 0.3 * 0.3)), 1e-8);
        assertFollows(curve(held.freeBars(), "x"), kirchhoffBar(2.6), 1e-8);

        Trial sheet = Trial.of(new Specimen(KIRCHHOFF.inPlaneStress(), 2, Plane.STRESS, Optional.empty()));
        assertFollows(curve(sheet.curves(), "x"), kirchhoffBar(2.6), 1e-8);
        assertThat(sheet.freeBars()).isEmpty();
    }

    @Test
    void aCrystalPulledOffItsAxesIsFreeToShear() {
        Stiffness crystal =
                Stiffness.zero().with(1, 1, 4).with(2, 2, 20).with(1, 2, 1).with(6, 6, 2);
        Trial trial = trial(Material.ofStiffness(crystal.turned(Math.PI / 6), 1), 2);

        double mixed = 3.0 / 16 * (-2.0 / 79 + 1.0 / 2);
        assertFollows(curve(trial.curves(), "x"), kirchhoffBar(1 / ((9 * 20 + 4) / (16.0 * 79) + mixed)), 1e-8);
        assertFollows(curve(trial.curves(), "y"), kirchhoffBar(1 / ((20 + 9 * 4) / (16.0 * 79) + mixed)), 1e-8);
        assertThat(trial.freeBars()).as("it has no stiffness along z").isEmpty();
    }

    @Test
    void fibresStiffenOnlyWhereTheyAreStretched() {
        Material matrix = Material.of(Laws.mooneyRivlinOfConstants(0.5, 0, NEARLY_INCOMPRESSIBLE), 1);
        Trial trial = trial(matrix.withFibres(Fibres.of(Vector.of(0, 1, 0), 2, 0.25)), 3);
        DoubleUnaryOperator pull = strain -> strain > 0 ? 2 * 2 * strain * Math.exp(0.25 * strain * strain) : 0;

        assertFollows(
                curve(trial.curves(), "y"),
                e -> 1 + e - Math.pow(1 + e, -2) + (1 + e) * pull.applyAsDouble(2 * e + e * e),
                1e-3);
        assertFollows(curve(trial.curves(), "xy"), shear -> shear * (1 + pull.applyAsDouble(shear * shear)), 1e-8);
        assertFollows(curve(trial.curves(), "xz"), shear -> shear, 1e-8);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aPolyconvexLawAndOneThatLocksAreNotWarnedOf(int dimensions) {
        assertThat(trial(Material.of(Laws.neoHookean(Moduli.lame(500, 1)), 1), dimensions)
                        .firstOnsets())
                .isEmpty();

        StressCurve locking = curve(
                trial(Material.of(Laws.gent(Moduli.lame(500, 1), 1), 1), dimensions)
                        .curves(),
                "xy");
        assertFollows(locking, shear -> shear / (1 - shear * shear), 1e-8);
        assertThat(locking.onsets()).isEmpty();
    }

    /**
     * With no Poisson effect and a squared stretch a, the acoustic tensor's determinant is 2 (a - 1)² u² + (a - 1)(a + 2) u + 2a,
     * where u is the squared cosine of the direction. It first has a root at a stretch of 2 - √2, before the stress peaks at 1/√3.
     */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aSlantedWaveIsTheFirstToFailInACompressedKirchhoffBar(int dimensions) {
        Onset onset =
                onset(trial(Material.of(Laws.saintVenantKirchhoff(Moduli.lame(0, 1)), 1), dimensions), "compression");
        assertThat(onset.cause()).isEqualTo(Onset.Cause.IMAGINARY_SPEED);
        assertThat(onset.point().strain()).isCloseTo(1 - Math.sqrt(2), within(2e-4));
    }

    @Test
    void aStretchedKirchhoffBarEndsWhereItHasNoWidth() {
        Onset onset = onset(trial(KIRCHHOFF, 3), "tension");
        assertThat(onset.cause()).isEqualTo(Onset.Cause.NO_BALANCE);
        assertThat(onset.point().strain()).isCloseTo(Math.sqrt(1 + 1 / 0.3) - 1, within(1e-4));
    }

    @Test
    void aSofteningRubberFailsAtThePeakOfItsNominalStress() {
        Trial trial = trial(Material.of(Laws.yeohOfConstants(0.5, -0.05, 0, NEARLY_INCOMPRESSIBLE), 1), 3);
        DoubleUnaryOperator stress = s -> 2 * (s - 1 / (s * s)) * (0.5 - 0.1 * (s * s + 2 / s - 3));
        double peak = DoubleStream.iterate(1, s -> s < 3, s -> s + 1e-5)
                .boxed()
                .max(Comparator.comparingDouble(stress::applyAsDouble))
                .orElseThrow();

        assertFollows(curve(trial.curves(), "x"), strain -> stress.applyAsDouble(1 + strain), 1e-3);
        assertThat(onset(trial, "tension").cause()).isEqualTo(Onset.Cause.STRESS_FALLS);
        assertThat(onset(trial, "tension").point().strain()).isCloseTo(peak - 1, within(1e-4));
        assertThat(Math.abs(onset(trial, "shear").point().strain()))
                .as("no later than the peak of the shear stress")
                .isLessThanOrEqualTo(Math.sqrt(0.5 / (6 * 0.05)));
    }
}
