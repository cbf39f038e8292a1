package org.piola.validation.published;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.validation.refinement.Node;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Kirsch's hole in a plate under tension: the stress on a smooth edge, and how rough it is on a staircase. */
final class KirschStudy implements Study {
    private static final double TENSION = 10;
    private static final double PEAK = 3 * TENSION;
    private static final int OWN_PROBES = 2;
    private static final int ARCS = 18;
    private static final double REACH = 5 * 0.05;
    private static final List<Double> ANGLES =
            IntStream.rangeClosed(0, ARCS).mapToObj(i -> Math.PI / 2 * i / ARCS).toList();
    private static final List<Double> EXACT = roundTheEdge(i -> TENSION * (1 - 2 * StrictMath.cos(2 * ANGLES.get(i))));
    private static final String READING =
            "The hole has 20 cells in radius, or 10 where that is said. The hoop stress is read by probes on the true circle, every 5 degrees. On stairs it is also read from a quadratic fitted to the nodes within 5 cells. Errors are over the exact peak, of three times the tension.";
    private static final String GOAL_NOTE =
            "A staircase can at best converge at first order, so its goal round the edge is the spacing over the radius, 5%.";
    private static final Check.Target GOAL = new Check.Near(0.05);
    private static final String SOURCE = "Kirsch";
    private static final String STEEP =
            "A probe extrapolates a cubic through the cells within 5 cells. Over half the radius the stress is too steep for that. The goal is that of a fit to displacements that are mirrored in the rollers.";
    private static final String STEPS = "Each step of a staircase is a corner, which disturbs the stress on any grid.";

    /** The radius times the tension, over the modulus of plane strain. The flank moves by three times this. */
    private static final double SHIFT = TENSION * (1 - 0.3 * 0.3) / 1e5;

    private record Stairs(List<Double> fitted, Sample settled) {}

    @Override
    public String name() {
        return "kirsch-hole";
    }

    @Override
    public String title() {
        return "The stress on the edge of a round hole, against Kirsch's solution";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name())
                .withProbes(ANGLES.stream().map(KirschStudy::onEdge).toList());
        Sample settled = example.settledSample(effort);
        List<Double> smooth = probed(settled);
        List<Double> coarser = probed(example.with("domain.spacing", 0.1).settledSample(effort));
        Stairs stairs = example.withEdges(Scheme.Edges.STAIRS)
                .atRest(effort, simulation -> new Stairs(fitted(Node.allOf(simulation)), simulation.sample()));
        List<Double> stepped = probed(stairs.settled());
        Check.Target close = new Check.Within(0.02);
        List<Check> checks = List.of(
                new Check("crown.sxx", settled.probe(0).cauchyStress().get(Axis.X, Axis.X), PEAK, SOURCE, close),
                new Check("flank.syy", settled.probe(1).cauchyStress().get(Axis.Y, Axis.Y), -TENSION, SOURCE, close),
                new Check("crown.uy", settled.probe(0).displacement().y(), -SHIFT, SOURCE, close),
                new Check("flank.ux", settled.probe(1).displacement().x(), 3 * SHIFT, SOURCE, close),
                new Check(
                        "stairs: flank.ux",
                        stairs.settled().probe(1).displacement().x(),
                        3 * SHIFT,
                        SOURCE,
                        new Check.Within(0.05)),
                new Check("smooth: worst error round the edge", worst(smooth), 0, SOURCE, new Check.Near(0.011)),
                new Check(
                        "smooth: worst error round the edge, 10 cells",
                        worst(coarser),
                        0,
                        SOURCE,
                        new Check.KnownMiss(new Check.Near(0.02), new Check.Near(0.055), STEEP)),
                knownMiss("stairs, fit: error at the crown", error(stairs.fitted(), ARCS), 0.25),
                knownMiss("stairs, fit: worst error round the edge", worst(stairs.fitted()), 0.335),
                knownMiss("stairs, probes: error at the crown", error(stepped, ARCS), 0.175),
                knownMiss("stairs, probes: worst error round the edge", worst(stepped), 0.72));
        Figure plot = new Figure.Plot(
                "Hoop stress round the edge",
                "angle from the tension, radians",
                "stress over the exact peak",
                false,
                List.of(
                        new Figure.Series("Kirsch", true, ANGLES, EXACT),
                        new Figure.Series("smooth", false, ANGLES, smooth),
                        new Figure.Series("stairs, fit", false, ANGLES, stairs.fitted()),
                        new Figure.Series("stairs, probes", false, ANGLES, stepped)));
        return new Findings(List.of(example.note(), READING, GOAL_NOTE), checks, List.of(), List.of(plot));
    }

    private static Check knownMiss(String quantity, double error, double recorded) {
        return new Check(quantity, error, 0, SOURCE, new Check.KnownMiss(GOAL, new Check.Near(recorded), STEPS));
    }

    private static List<Double> probed(Sample settled) {
        return roundTheEdge(i -> hoop(settled.probe(OWN_PROBES + i).cauchyStress(), ANGLES.get(i)));
    }

    private static List<Double> fitted(List<Node> nodes) {
        return roundTheEdge(
                i -> QuadraticFit.at(onEdge(ANGLES.get(i)), REACH, nodes, node -> hoop(node.stress(), ANGLES.get(i))));
    }

    /** Returns a stress at each angle, over the exact peak. */
    private static List<Double> roundTheEdge(IntToDoubleFunction stress) {
        return IntStream.rangeClosed(0, ARCS)
                .mapToObj(i -> stress.applyAsDouble(i) / PEAK)
                .toList();
    }

    private static double error(List<Double> found, int index) {
        return found.get(index) - EXACT.get(index);
    }

    private static double worst(List<Double> found) {
        return IntStream.rangeClosed(0, ARCS)
                .mapToDouble(i -> Math.abs(error(found, i)))
                .max()
                .orElseThrow();
    }

    private static Vector onEdge(double angle) {
        return Vector.of(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    private static double hoop(Tensor stress, double angle) {
        Vector n = onEdge(angle);
        return stress.get(Axis.X, Axis.X) * n.y() * n.y()
                - 2 * stress.get(Axis.X, Axis.Y) * n.x() * n.y()
                + stress.get(Axis.Y, Axis.Y) * n.x() * n.x();
    }
}
