package org.piola.validation.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A disc that bounces leaves more slowly than it came, because it rings. It must not gain energy. */
final class BouncingDiscStudy implements Study {
    private static final int RADIUS = 32;
    private static final double SPEED = 0.1;
    private static final double DURATION = 12;
    private static final double GAP = 0.5 / RADIUS;
    private static final int RINGS = 32;
    private static final List<String> NOTES = List.of(
            "A logarithmic neo-Hookean disc (mu = 1, density 1) of unit radius, with 32 cells in it, hits a floor with no friction at 0.1 of the shear speed. It starts half a cell above it, and is read at t = 12.",
            "The rebound is the speed of its centre of mass, over the first, and the travel is how far that centre falls. The energy lost is kinetic plus strain energy, and the balance also counts the lattice's own and what was dissipated.",
            "No exact answer is known. The reference is a run of linear triangles in 32 rings that fit the circle, which shares no code with the solver. Twice as many rings change it by under 0.2%. The goal is 1%.");

    @Override
    public String name() {
        return "bouncing-disc";
    }

    @Override
    public String title() {
        return "The rebound and the energy of a disc that hits a floor";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        for (double poissonRatio : effort.coarse() ? List.of(0.4) : List.of(0.4, 0.3)) {
            effort.progress().accept("nu = " + poissonRatio);
            Bounce reference = new DiscElements(poissonRatio, RINGS).bounce(SPEED, GAP, DURATION);
            for (Scheme.Edges edges : Scheme.Edges.values()) {
                checks.addAll(checks(poissonRatio, edges, reference, effort));
            }
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static List<Check> checks(double poissonRatio, Scheme.Edges edges, Bounce reference, Effort effort) {
        Model model = Model.on(Grid.of(1.0 / RADIUS, 2 * RADIUS, 2 * RADIUS).withOrigin(Vector.of(-1, -1)))
                .material(
                        Material.of(Laws.logNeoHookean(Moduli.shearAndPoisson(1, poissonRatio)), 1),
                        Region.where(at -> at.length() < 1))
                .initialVelocity(Field.constant(0, -SPEED))
                .obstacle(Obstacle.of((x, y, z, time) -> y + 1 + GAP).reportingForce())
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults().withEdges(edges), effort.execution())) {
            double first = simulation.sample().energy().orElseThrow().kinetic();
            double mass = 2 * first / (SPEED * SPEED);
            double[] decelerations = UnitBlock.follow(simulation, DURATION, 0, false).stream()
                    .mapToDouble(sample -> sample.obstacleForce(0).y() / mass)
                    .toArray();
            Bounce found = Bounce.of(SPEED, decelerations, simulation.timeStep());
            Sample.Energy last = simulation.sample().energy().orElseThrow();
            double kept = last.kinetic() + last.strain();
            String label = "nu = " + poissonRatio + ", " + edges.name().toLowerCase(Locale.ROOT);
            Check.Target close = new Check.Within(0.01);
            Check.Target travel = edges == Scheme.Edges.STAIRS
                    ? new Check.KnownMiss(
                            close,
                            new Check.Within(0.06),
                            "On stairs the disc lands on a flat step, which is stiffer than a round edge.")
                    : close;
            return List.of(
                    new Check(label + ": rebound", found.rebound(), reference.rebound(), "triangles", close),
                    new Check(label + ": travel", found.travel(), reference.travel(), "triangles", travel),
                    new Check(label + ": energy lost", 1 - kept / first, 0, "conservation", new Check.Near(0.002)),
                    new Check(
                            label + ": balance of energy",
                            (kept + last.lattice() + last.dissipated()) / first,
                            1,
                            "conservation",
                            new Check.Within(0.001)));
        }
    }
}
