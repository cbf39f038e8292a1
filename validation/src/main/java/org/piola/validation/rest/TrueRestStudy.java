package org.piola.validation.rest;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** Beams in which a stiff load hides a soft one must not be taken to be at rest before the soft one has done its work. */
final class TrueRestStudy implements Study {
    private static final int CASES = 200;
    private static final int COARSE_CASES = 4;

    /** A case has rested falsely if its tip is further from the long run's than so many tolerances of the largest displacement. */
    private static final double ALLOWED = 3;

    /**
     * In units of one over the beam's lowest frequency, at which the long run is critically damped. A thin beam is softer than theory
     * says, and creeps. Less damping would make it overshoot, which the hinges remember.
     */
    private static final double LONG_RUN = 48;

    private static final List<String> NOTES = List.of(
            "Each seeded case is a cantilever of 2 or 3 by 12 to 30 cells, along the grid or slanted. A stiff load stretches or presses it, and its weight bends it by 1 to 0.0001 times as much. A quarter of the cases are in single precision, and half are in stages.",
            "The reference is the same model in doubles, with its true inertia and a fixed damping, run for 48 over its lowest frequency. An error is the distance between the tips, in tolerances of the displacement.",
            "The beam of the last check is 4 by 60 cells, and its reference is Timoshenko's.");

    private record Beam(int length, int depth, double angle, double poissonRatio, boolean isPressed, double softShare) {
        private static final double STRAIN = 0.002;

        double modulus() {
            return 2 / (1 - poissonRatio);
        }

        /** That of a slender beam, which a stretch raises by a little. */
        double frequency() {
            return 3.516 * depth / (length * length) * Math.sqrt(modulus() / 12);
        }

        /** Returns the deflection of the tip, with its shear, under a unit of gravity. */
        double compliance() {
            return 1.5 * Math.pow(length, 4) / (modulus() * depth * depth) + 0.6 * length * length;
        }

        /** The time over which the stiff load rises. The hinges would remember the overshoot of a sudden one, which stages lack. */
        double rise() {
            return 5.0 * length;
        }

        double gravity() {
            return softShare * STRAIN * length / compliance();
        }

        Model model() {
            Vector along = Vector.of(StrictMath.cos(angle), StrictMath.sin(angle));
            Vector across = Vector.of(-along.y(), along.x());
            ToDoubleFunction<Vector> reach = at -> Vectors.dot(at, along);
            Grid grid = Grid.of(1, length + 2 * depth, (int) Math.ceil(length * along.y()) + depth)
                    .withOrigin(Vector.of(-depth, 0));
            double stress = STRAIN * modulus();
            Boundary stiff = isPressed
                    ? Boundary.pressure(Rest.raising(Field.constant(stress), rise()))
                    : Boundary.pressure(Rest.raising(Field.constant(-stress), rise()))
                            .within(Region.where(at -> reach.applyAsDouble(at) > length - 0.6));
            return Model.on(grid)
                    .material(
                            Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, poissonRatio)), 1),
                            Region.where(at -> Math.abs(2 * reach.applyAsDouble(at) - length) < length
                                    && Math.abs(2 * Vectors.dot(at, across) - depth) < depth))
                    .boundary(stiff)
                    .boundary(Boundary.clamped().within(Region.where(at -> reach.applyAsDouble(at) < 0.45)))
                    .load(Load.acceleration(Field.constant(-gravity() * across.x(), -gravity() * across.y())))
                    .probe(Vectors.sum(length - 1, along, depth / 2.0, across))
                    .build();
        }
    }

    @Override
    public String name() {
        return "true-rest";
    }

    @Override
    public String title() {
        return "No false rest where a stiff load hides a soft one";
    }

    @Override
    public Findings run(Effort effort) {
        int count = effort.coarse() ? COARSE_CASES : CASES;
        double worst = IntStream.range(0, count)
                .mapToDouble(seed -> error(seed, effort))
                .max()
                .orElseThrow();
        Beam slender = new Beam(60, 4, 0, 0.3, true, 1e-3);
        double sag = -Rest.read(slender.model(), effort.execution(), TrueRestStudy::tip)
                .y();
        // The probe is a cell short of the tip, where the slope is 4/3 of the deflection over the length.
        double theory = slender.gravity() * slender.compliance() * (1 - 4.0 / 3 / slender.length);
        return new Findings(
                NOTES,
                List.of(
                        new Check(
                                "worst error of " + count + " cases",
                                worst,
                                0,
                                "long damped run",
                                new Check.Near(ALLOWED)),
                        new Check("a hidden deflection", sag, theory, "beam theory", new Check.Within(0.03))),
                List.of(),
                List.of());
    }

    private static double error(int seed, Effort effort) {
        effort.progress().accept("case " + (seed + 1));
        SplittableRandom random = new SplittableRandom(seed);
        boolean isSlanted = random.nextInt(3) == 0;
        Beam beam = new Beam(
                random.nextInt(12, 31),
                isSlanted ? 3 : random.nextInt(2, 4),
                isSlanted ? random.nextDouble(0.1, 0.6) : 0,
                random.nextDouble(0, 0.45),
                random.nextBoolean(),
                StrictMath.pow(10, -random.nextDouble(4)));
        Setup setup = Setup.of(beam.model(), effort.execution());
        Scheme scheme =
                Scheme.defaults().withPrecision(seed % 4 == 3 ? Scheme.Precision.SINGLE : Scheme.Precision.DOUBLE);
        Vector expected;
        try (Simulation damped = setup.start(Scheme.defaults().withDamping(2 * beam.frequency()))) {
            damped.advance((long) (LONG_RUN / beam.frequency() / damped.timeStep()));
            expected = tip(damped);
        }
        ToDoubleFunction<Simulation> error =
                simulation -> Vectors.sum(1, tip(simulation), -1, expected).length()
                        / (simulation.settling().orElseThrow().tolerance() * expected.length());
        if (random.nextBoolean()) {
            return Rest.read(setup, scheme, error::applyAsDouble);
        }
        try (Simulation staged = setup.start(scheme.inStages(beam.rise()))) {
            staged.advance(1);
            return error.applyAsDouble(staged);
        }
    }

    private static Vector tip(Simulation simulation) {
        return simulation.sample().probe(0).displacement();
    }
}
