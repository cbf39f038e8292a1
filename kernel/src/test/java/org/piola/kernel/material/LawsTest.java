package org.piola.kernel.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.piola.kernel.material.Matrix.IDENTITY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;

/** Every property is checked for all six laws, in a unit solid and in a nearly incompressible rubber in SI units. */
@PropertyDefaults(tries = 100)
class LawsTest {
    private static final double STEP = 1e-6;
    private static final List<Solid> SOLIDS = Arrays.stream(PaperLaw.values())
            .flatMap(law -> Stream.of(Solid.of(law, 2.0 / 3, 1, 1), Solid.of(law, 12e6, 0.5e6, 1100)))
            .toList();

    @Property(seed = "1")
    void energyAndStressAreThePapers(@ForAll("deformations") Matrix f) {
        for (Solid solid : SOLIDS) {
            assertThat(solid.energy(f))
                    .as("%s", solid)
                    .isCloseTo(solid.law.energy(solid.lambda, solid.mu, f), within(1e-13 * solid.modulus()));
            assertClose(solid, solid.stress(f), solid.paperStress(f), 1e-13);
        }
    }

    @Property(seed = "1")
    void stressIsTheDerivativeOfEnergy(@ForAll("deformations") Matrix f, @ForAll("directions") Matrix change) {
        Matrix step = change.times(STEP);
        for (Solid solid : SOLIDS) {
            double slope = (solid.energy(f.plus(step)) - solid.energy(f.minus(step))) / (2 * STEP);
            assertThat(solid.stress(f).dot(change)).as("%s", solid).isCloseTo(slope, within(1e-8 * solid.modulus()));
        }
    }

    @Property(seed = "1")
    void tangentIsTheDerivativeOfStress(@ForAll("deformations") Matrix f, @ForAll("directions") Matrix change) {
        for (Solid solid : SOLIDS) {
            Matrix tangent = Matrix.of(solid.material.tangent(gradient(f), change.tensor()));
            assertClose(solid, tangent, solid.paperTangent(f, change), 1e-7);
        }
    }

    @Property(seed = "1")
    void lawsAreFrameIndifferentAndIsotropic(@ForAll("deformations") Matrix f, @ForAll("angles") double angle) {
        Matrix turn = Matrix.rotation(angle);
        for (Solid solid : SOLIDS) {
            assertThat(solid.energy(turn.times(f)))
                    .as("%s", solid)
                    .isCloseTo(solid.energy(f), within(1e-13 * solid.modulus()));
            assertClose(solid, solid.stress(turn.times(f)), turn.times(solid.stress(f)), 1e-13);
            assertClose(solid, solid.stress(f.times(turn)), solid.stress(f).times(turn), 1e-13);
        }
    }

    @Property(seed = "1")
    void tinyStrainsObeyHookesLawToNineDigits(@ForAll("straining") Matrix direction) {
        Matrix gradient = direction.times(1e-12);
        Matrix strain = gradient.plus(gradient.transpose()).times(0.5);
        for (Solid solid : SOLIDS) {
            Matrix hooke = IDENTITY.times(solid.lambda * strain.trace()).plus(strain.times(2 * solid.mu));
            Matrix stress = Matrix.of(solid.material.stress(gradient.tensor()));
            assertThat(stress.minus(hooke).norm()).as("%s", solid).isLessThan(1e-9 * hooke.norm());
            double energy = hooke.dot(strain) / 2;
            assertThat(solid.material.energy(gradient.tensor()))
                    .as("%s", solid)
                    .isCloseTo(energy, within(1e-9 * energy));
        }
    }

    @Property(seed = "1", tries = 10)
    void wavesAtRestAreThoseOfLinearElasticity(@ForAll("angles") double angle) {
        for (Solid solid : SOLIDS) {
            List<Material.Wave> waves = solid.material.waves(gradient(IDENTITY), unit(angle));
            assertThat(solid.stiffness(waves.get(0).speed()) / solid.mu)
                    .as("%s", solid)
                    .isCloseTo(1, within(1e-12));
            assertThat(solid.stiffness(waves.get(1).speed()) / solid.modulus())
                    .as("%s", solid)
                    .isCloseTo(1, within(1e-12));
        }
    }

    @Property(seed = "1")
    void wavesAreEigenpairsOfTheAcousticTensor(@ForAll("deformations") Matrix f, @ForAll("angles") double angle) {
        Vector normal = unit(angle);
        for (Solid solid : SOLIDS) {
            for (Material.Wave wave : solid.material.waves(gradient(f), normal)) {
                Vector motion = wave.polarization();
                Vector force =
                        solid.paperTangent(f, Matrix.outer(motion, normal)).times(normal);
                double along = force.x() * motion.x() + force.y() * motion.y();
                double across = force.x() * motion.y() - force.y() * motion.x();
                double tolerance = 1e-7 * solid.modulus();
                assertThat(across).as("%s", solid).isCloseTo(0, within(tolerance));
                if (Double.isNaN(wave.speed())) {
                    assertThat(along).as("lost ellipticity of %s", solid).isLessThan(tolerance);
                } else {
                    assertThat(solid.stiffness(wave.speed())).as("%s", solid).isCloseTo(along, within(tolerance));
                }
            }
        }
    }

    @Property(seed = "1", tries = 20)
    void theLargestWaveSpeedIsThatOfAScanOverDirections(@ForAll("deformations") Matrix f) {
        for (Solid solid : SOLIDS) {
            double scanned = 0;
            for (int degree = 0; degree < 180; degree++) {
                double speed = solid.material
                        .waves(gradient(f), unit(Math.toRadians(degree)))
                        .get(1)
                        .speed();
                scanned = speed > scanned ? speed : scanned;
            }
            if (scanned > 0) {
                assertThat(solid.material.largestWaveSpeed(gradient(f)) / scanned)
                        .as("%s", solid)
                        .isBetween(1 - 1e-12, 1.001);
            }
        }
    }

    /** Stretches of 0.6 to 1.8 along any axes, followed by any rotation. */
    @Provide
    Arbitrary<Matrix> deformations() {
        Arbitrary<Double> stretch = Arbitraries.doubles().between(0.6, 1.8).ofScale(4);
        return Combinators.combine(stretch, stretch, angles(), angles())
                .as((first, second, before, after) -> Matrix.rotation(after)
                        .times(new Matrix(first, 0, 0, second))
                        .times(Matrix.rotation(before)));
    }

    @Provide
    Arbitrary<Matrix> directions() {
        Arbitrary<Double> entry = Arbitraries.doubles().between(-1, 1);
        return Combinators.combine(entry, entry, entry, entry).as(Matrix::new);
    }

    /** In a pure spin Hooke's stress is zero, and there are no digits to compare. */
    @Provide
    Arbitrary<Matrix> straining() {
        return directions().filter(change -> change.plus(change.transpose()).norm() > 0.2);
    }

    @Provide
    Arbitrary<Double> angles() {
        return Arbitraries.doubles().between(-3.2, 3.2);
    }

    private static Vector unit(double angle) {
        return Vector.of(Math.cos(angle), Math.sin(angle));
    }

    private static Tensor gradient(Matrix f) {
        return f.minus(IDENTITY).tensor();
    }

    private static void assertClose(Solid solid, Matrix actual, Matrix expected, double tolerance) {
        assertThat(actual.minus(expected).norm())
                .as("%s gives %s for %s", solid, actual, expected)
                .isLessThan(tolerance * (solid.modulus() + expected.norm()));
    }

    private record Solid(PaperLaw law, double lambda, double mu, Material material) {
        static Solid of(PaperLaw law, double lambda, double mu, double density) {
            return new Solid(law, lambda, mu, Material.of(law.inKernel(Moduli.lame(lambda, mu)), density));
        }

        double modulus() {
            return lambda + 2 * mu;
        }

        double stiffness(double waveSpeed) {
            return material.density() * waveSpeed * waveSpeed;
        }

        double energy(Matrix f) {
            return material.energy(gradient(f));
        }

        Matrix stress(Matrix f) {
            return Matrix.of(material.stress(gradient(f)));
        }

        Matrix paperStress(Matrix f) {
            return law.stress(lambda, mu, f);
        }

        Matrix paperTangent(Matrix f, Matrix change) {
            Matrix step = change.times(STEP);
            return paperStress(f.plus(step)).minus(paperStress(f.minus(step))).times(1 / (2 * STEP));
        }
    }
}
