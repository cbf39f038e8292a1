package org.piola.validation.contact;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** A disc of fitted cells must roll down a slope as a round one does, and not as a polygon. */
final class RollingDiscStudy implements Study {
    private static final int COARSE = 16;
    private static final double GRAVITY = 0.002;
    private static final double DEGREES = 20;
    private static final double DURATION = 150;
    private static final double ARM = 0.5;
    private static final double POISSON_RATIO = 0.3;
    private static final Check.Target CLOSE = new Check.Within(0.01);
    private static final String STEADY_ERROR =
            "The error hardly changes with the grid, but a quarter of the gravity takes 25% to 40% off it. The reference leaves out that the disc is elastic.";
    private static final String BUMPS =
            "The contact is only a few faces wide, and passes from one to the next as the disc turns.";
    private static final Slope GRIPPING = Slope.alongX(GRAVITY, DEGREES, 0.5);
    private static final Slope SLIPPERY = Slope.alongX(GRAVITY, DEGREES, 0.05);
    private static final List<String> NOTES = List.of(
            "A neo-Hookean disc of unit radius (mu = 1, nu = 0.3, density 1), with n cells in it, lies on a slope of 20 degrees with no damping. A gravity of 0.002 comes on smoothly, and makes a contact about two cells wide at n = 16. The disc is then followed for 150 time units, in which it rolls about once round.",
            "With a friction of 0.5 a rigid disc rolls, at 2/3 of g sin(20). With 0.05 it slips, and friction spins it up.",
            "The accelerations are those of fitted parabolas. The roughness is the root mean square of the change in the normal force, over the weight on the slope.",
            "The goal for each figure is 1%. The errors of the rolling acceleration and of the spin in slipping must also fall by a quarter or more when n doubles.",
            "On a level floor the disc sags under its weight. The shortening of the half radius above its centre is averaged from t = 40 to 120, and compared with Michell's solution for a heavy disc on a point.");

    /** Each acceleration is over that of a rigid disc. */
    private record Descent(double acceleration, double spinUp, double roughness) {}

    @Override
    public String name() {
        return "rolling-disc";
    }

    @Override
    public String title() {
        return "A disc that rolls or slips down a slope, against a rigid one";
    }

    @Override
    public Findings run(Effort effort) {
        Descent rolling = rolling(COARSE, effort);
        Descent slipping = slipping(COARSE, effort);
        List<Check> checks = new ArrayList<>(checks("rolling, n = 16", rolling, CLOSE, CLOSE, 0.17));
        checks.addAll(checks("slipping, n = 16", slipping, CLOSE, missedBy(0.021), 0.19));
        checks.add(sag(effort));
        if (!effort.coarse()) {
            Descent finerRolling = rolling(2 * COARSE, effort);
            Descent finerSlipping = slipping(2 * COARSE, effort);
            checks.addAll(checks("rolling, n = 32", finerRolling, CLOSE, CLOSE, 0.08));
            checks.addAll(checks("slipping, n = 32", finerSlipping, CLOSE, missedBy(0.022), 0.1));
            checks.add(
                    converges("rolling: error of the acceleration", rolling.acceleration, finerRolling.acceleration));
            checks.add(converges("slipping: error of the spin", slipping.spinUp, finerSlipping.spinUp));
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Check.Target missedBy(double recorded) {
        return new Check.KnownMiss(CLOSE, new Check.Within(recorded), STEADY_ERROR);
    }

    private static List<Check> checks(
            String label, Descent descent, Check.Target acceleration, Check.Target spinUp, double recordedRoughness) {
        return List.of(
                new Check(label + ": acceleration", descent.acceleration, 1, "rigid disc", acceleration),
                new Check(label + ": angular acceleration", descent.spinUp, 1, "rigid disc", spinUp),
                new Check(
                        label + ": roughness of the force",
                        descent.roughness,
                        0,
                        "rigid disc",
                        new Check.KnownMiss(new Check.Near(0.01), new Check.Near(recordedRoughness), BUMPS)));
    }

    private static Check converges(String quantity, double coarse, double fine) {
        return new Check(
                quantity + ", n = 32",
                Math.abs(fine - 1),
                Math.abs(coarse - 1),
                "n = 16",
                new Check.KnownMiss(new Check.AtMost(0.75), new Check.AtMost(1.05), STEADY_ERROR));
    }

    private static Descent rolling(int cells, Effort effort) {
        double acceleration = 2 * GRIPPING.pull() / 3;
        return descend(cells, GRIPPING, acceleration, acceleration, effort);
    }

    private static Descent slipping(int cells, Effort effort) {
        return descend(cells, SLIPPERY, SLIPPERY.slipping(), 2 * SLIPPERY.friction() * SLIPPERY.press(), effort);
    }

    private static Check sag(Effort effort) {
        // Michell's stresses on the axis, over the weight of a unit volume, are (1 - y) / 2 across and (1 + y) / 2 - 2
        // / (1 + y) along it.
        double across = ARM / 2 - ARM * ARM / 4;
        double along = ARM / 2 + ARM * ARM / 4 - 2 * StrictMath.log(1 + ARM);
        double exact = GRAVITY * (POISSON_RATIO * across - (1 - POISSON_RATIO) * along) / 2;
        try (Simulation simulation = start(COARSE, Slope.alongX(GRAVITY, 0, GRIPPING.friction()), effort)) {
            simulation.advance(UnitBlock.steps(simulation, Slope.LOADED / 2));
            double shortening = UnitBlock.follow(simulation, Slope.LOADED, 0.25, false).stream()
                    .mapToDouble(sample -> ARM - arm(sample).length())
                    .average()
                    .orElseThrow();
            return new Check("standing, n = 16: shortening above the centre", shortening, exact, "Michell", CLOSE);
        }
    }

    private static Simulation start(int cells, Slope slope, Effort effort) {
        Grid grid = Grid.of(1.0 / cells, 2 * cells + 2, 2 * cells + 2)
                .withOrigin(Vector.of(-1 - 0.63 / cells, -0.81 / cells));
        Model.Builder disc = Model.on(grid)
                .material(
                        Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, POISSON_RATIO)), 1),
                        Region.where(at -> StrictMath.hypot(at.x(), at.y() - 1) < 1))
                .probe(Vector.of(0, 1))
                .probe(Vector.of(0, 1 + ARM));
        return Simulation.start(slope.under(disc).build(), Scheme.defaults(), effort.execution());
    }

    /** Returns the line from the probe at the centre to the other. */
    private static Vector arm(Sample sample) {
        Vector moved = Vectors.sum(
                1, sample.probe(1).displacement(), -1, sample.probe(0).displacement());
        return Vector.of(moved.x(), ARM + moved.y());
    }

    private static Descent descend(int cells, Slope slope, double acceleration, double spinUp, Effort effort) {
        effort.progress().accept("friction " + slope.friction() + ", n = " + cells);
        try (Simulation simulation = start(cells, slope, effort)) {
            simulation.advance(UnitBlock.steps(simulation, Slope.LOADED));
            List<Sample> samples = UnitBlock.follow(simulation, DURATION, 0.25, false);
            double[] turns = turns(samples);
            double roughness = Math.sqrt(samples.stream()
                    .mapToDouble(sample -> sample.obstacleForce(0).y() / (Math.PI * slope.press()) - 1)
                    .map(change -> change * change)
                    .average()
                    .orElseThrow());
            return new Descent(
                    slope.acceleration(samples) / acceleration,
                    Slope.acceleration(samples, i -> turns[i]) / spinUp,
                    roughness);
        }
    }

    /** Returns the clockwise turn of the line between the probes at each sample, counting whole turns. */
    private static double[] turns(List<Sample> samples) {
        double[] turns = new double[samples.size()];
        double turn = 0;
        for (int i = 0; i < turns.length; i++) {
            Vector arm = arm(samples.get(i));
            turn += Math.IEEEremainder(StrictMath.atan2(arm.x(), arm.y()) - turn, 2 * Math.PI);
            turns[i] = turn;
        }
        return turns;
    }
}
