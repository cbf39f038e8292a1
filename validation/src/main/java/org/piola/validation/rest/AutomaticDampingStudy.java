package org.piola.validation.rest;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.elements.SettledBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The steps that automatic damping takes to reach rest, against those of the best fixed damping. */
public final class AutomaticDampingStudy implements Study {
    /** Per step. The search goes down from here. */
    private static final double STRONGEST = 0.25;

    private static final int HALVINGS = 11;
    private static final int REFINEMENTS = 3;
    private static final int SIDE = 12;
    private static final double SHEAR = 0.02;
    private static final double POISSON_RATIO = 0.3;
    private static final Material SOLID = solid(1, POISSON_RATIO);
    private static final List<String> NOTES = List.of(
            "Each small problem is run until Piola finds it at rest, with automatic damping and with fixed ones. Those are halved 11 times from 0.25 per step, and the best is then refined to 9%.",
            "The problems are a clamped block under a sudden shear, a slender beam under a sudden gravity, a nearly incompressible pad squeezed smoothly by 10%, a soft column with a heavy and stiff cap, and a block pressed on a round punch.",
            "The middle of the sheared block's top must also come to rest where 64 x 64 Q1 elements put it.");

    private record Problem(String label, Model.Builder model) {}

    @Override
    public String name() {
        return "automatic-damping";
    }

    @Override
    public String title() {
        return "The steps to rest with automatic damping, against the best fixed damping";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        for (Problem problem :
                problems().subList(0, effort.coarse() ? 2 : problems().size())) {
            effort.progress().accept(problem.label);
            // These runs are too small to gain from threads, and too short to wait for vector code to be compiled.
            Setup setup = Setup.of(
                    problem.model.build(), effort.execution().withThreads(1).withLanes(1));
            long automatic = Rest.read(setup, Scheme.defaults(), Simulation::step);
            checks.add(new Check(
                    problem.label + ": steps to rest",
                    (double) automatic,
                    (double) fewestSteps(setup, 2 * automatic),
                    "best fixed",
                    new Check.AtMost(2)));
        }
        checks.add(placeOfRest(effort));
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Check placeOfRest(Effort effort) {
        Model model = shearedBlock().probe(Vector.of(SIDE / 2.0, SIDE)).build();
        double found = Rest.read(model, effort.execution(), Simulation::sample)
                .probe(0)
                .displacement()
                .x();
        // The elements' block has a unit side, and is this one mirrored in its diagonal.
        Vector reference = SettledBlock.displacement(
                Vector.of(1, 0.5), POISSON_RATIO, Vector.of(0, SHEAR), 64, effort.execution());
        return new Check(
                "sheared block: deflection over the side",
                found / SIDE,
                reference.y(),
                "64 x 64 elements",
                new Check.KnownMiss(
                        new Check.Within(0.005),
                        new Check.Within(0.007),
                        "With 12 cells a side the links yield at the corners of the clamp, as in end-shear. Links 2.25 times as stiff meet the goal, but need a shorter step."));
    }

    /** Returns the steps of the best fixed damping, or the limit if none is quicker. */
    private static long fewestSteps(Setup setup, long limit) {
        Trial best = new Trial(STRONGEST, limit);
        for (int halving = 0; halving <= HALVINGS; halving++) {
            best = best.or(Math.scalb(STRONGEST, -halving), setup);
        }
        double factor = 2;
        for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
            factor = Math.sqrt(factor);
            best = best.or(best.damping * factor, setup).or(best.damping / factor, setup);
        }
        return best.steps;
    }

    /** A damping per step, and the steps that it takes. */
    private record Trial(double damping, long steps) {
        /** Tries another damping, only for as long as it could be the better one. */
        Trial or(double other, Setup setup) {
            double step = setup.defaultTimeStep();
            try (Simulation simulation =
                    setup.start(Scheme.defaults().withDamping(other / step).untilRest((double) steps * step))) {
                simulation.advance(steps);
                return simulation.step() < steps ? new Trial(other, simulation.step()) : this;
            }
        }
    }

    private static List<Problem> problems() {
        Boundary base = Boundary.clamped().on(Side.BOTTOM);
        return List.of(
                new Problem("sheared block", shearedBlock()),
                new Problem(
                        "punch",
                        body(SOLID, 16, 16)
                                .boundary(Boundary.roller().on(Side.LEFT))
                                .boundary(Boundary.traction(Field.constant(0, -0.005))
                                        .on(Side.TOP))
                                .obstacle(Obstacle.of((x, y, z, time) -> y + x * x / 400))),
                new Problem(
                        "slender beam",
                        body(SOLID, 24, 3)
                                .boundary(Boundary.clamped().on(Side.LEFT))
                                .load(Load.acceleration(Field.constant(0, -1e-5)))),
                new Problem(
                        "squeezed pad",
                        body(solid(1, 0.49), 16, 16)
                                .boundary(base)
                                .boundary(Boundary.displacement(Rest.raising(Field.constant(0, -1.6), 100))
                                        .on(Side.TOP))),
                new Problem(
                        "capped column",
                        body(SOLID, 8, 12)
                                .material(
                                        Material.of(Laws.neoHookean(Moduli.shearAndPoisson(100, 0.3)), 10),
                                        Region.where(at -> at.y() > 8))
                                .boundary(base)
                                .load(Load.acceleration(Field.constant(1e-6, -1e-5)))));
    }

    private static Model.Builder shearedBlock() {
        return body(SOLID, SIDE, SIDE)
                .boundary(Boundary.clamped().on(Side.BOTTOM))
                .boundary(Boundary.traction(Field.constant(SHEAR, 0)).on(Side.TOP));
    }

    private static Model.Builder body(Material material, int... cells) {
        return Model.on(Grid.of(1, cells)).material(material);
    }

    private static Material solid(double shear, double poissonRatio) {
        return Material.of(Laws.neoHookean(Moduli.shearAndPoisson(shear, poissonRatio)), 1);
    }
}
