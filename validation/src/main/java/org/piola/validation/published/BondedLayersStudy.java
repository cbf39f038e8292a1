package org.piola.validation.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.refinement.Node;
import org.piola.validation.refinement.RelativeNorm;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Plane pulses split at a bonded interface as the impedances of its two sides dictate. */
final class BondedLayersStudy implements Study {
    private static final double LENGTH = 10;
    private static final double DENSITY_RATIO = 2;
    private static final int COARSEST = 1000;
    private static final List<Branch> BRANCHES = List.of(
            new Branch(Pulse.P, 3, true),
            new Branch(Pulse.P, 3, false),
            new Branch(Pulse.S, 2, true),
            new Branch(Pulse.S, 2, false));
    private static final String NOTE = "Each error is the relative L2 norm of the displacement in one layer at t = 2,"
            + " against the exact pulse. n is the number of cells along the strip.";

    /** The reflected or the transmitted part of a pulse. */
    private record Branch(Pulse pulse, double speedBeyond, boolean reflected) {
        String label() {
            return (reflected ? "reflected " : "transmitted ") + pulse;
        }

        double coefficient() {
            double impedanceRatio = DENSITY_RATIO * speedBeyond / pulse.speed;
            return (reflected ? 1 - impedanceRatio : 2) / (1 + impedanceRatio);
        }

        Stream<Node> layer(List<Node> nodes) {
            return nodes.stream().filter(node -> (node.position().x() < 0) == reflected);
        }

        double error(List<Node> nodes) {
            RelativeNorm norm = new RelativeNorm();
            double velocity = reflected ? -pulse.speed : speedBeyond;
            layer(nodes)
                    .forEach(node -> norm.compare(
                            node.displacement().get(pulse.polarization),
                            coefficient() * Pulse.finalShape(node.position().x() / velocity)));
            return norm.ratio();
        }

        Check peak(List<Node> nodes) {
            double peak = layer(nodes)
                    .map(node -> node.displacement().get(pulse.polarization) / Pulse.HEIGHT)
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElseThrow();
            return new Check(
                    label() + " over incident peak, finest grid",
                    peak,
                    coefficient(),
                    "exact",
                    new Check.Within(0.005));
        }
    }

    @Override
    public String name() {
        return "bonded-layers";
    }

    @Override
    public String title() {
        return "P and S pulses reflected and transmitted at a bonded interface";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        List<String> labels = BRANCHES.stream().map(Branch::label).toList();
        int finest = 2 * COARSEST;
        List<Check> checks = new ArrayList<>();
        ErrorsByGrid errors = ErrorsByGrid.run("pulses", labels, COARSEST, finest, effort.progress(), cells -> {
            List<Node> nodes = example.with("domain.spacing", LENGTH / cells).finalNodes(effort);
            if (cells == finest) {
                BRANCHES.forEach(branch -> checks.add(branch.peak(nodes)));
            }
            return BRANCHES.stream().map(branch -> branch.error(nodes)).toList();
        });
        checks.addAll(errors.orderChecks(labels, COARSEST, 2, new Check.Near(0.1)));
        return new Findings(
                List.of(example.note(), NOTE),
                checks,
                List.of(errors.table()),
                List.of(ErrorsByGrid.plot("Errors of the four pulses", labels, List.of(errors))));
    }
}
