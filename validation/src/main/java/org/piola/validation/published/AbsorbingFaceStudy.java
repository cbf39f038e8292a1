package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;
import org.piola.validation.refinement.Node;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Plane pulses that meet an absorbing face head on should leave nothing behind. */
final class AbsorbingFaceStudy implements Study {
    private static final String NOTE =
            "The pulses meet the face head on. A residue is the largest value left anywhere in the strip at t = 2, over the"
                    + " peak of the incident pulse. An echo would then be back where the pulse began.";

    @Override
    public String name() {
        return "absorbing-face";
    }

    @Override
    public String title() {
        return "P and S pulses leaving through an absorbing face";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        return new Findings(List.of(example.note(), NOTE), residues(example, effort), List.of(), List.of());
    }

    static List<Check> residues(Example example, Effort effort) {
        List<Node> nodes = example.finalNodes(effort);
        List<Check> checks = new ArrayList<>();
        for (Pulse pulse : Pulse.values()) {
            checks.add(residue("displacement", pulse, nodes.stream().map(Node::displacement), Pulse.HEIGHT));
            checks.add(residue("velocity", pulse, nodes.stream().map(Node::velocity), Pulse.PEAK_VELOCITY));
        }
        return checks;
    }

    private static Check residue(String quantity, Pulse pulse, Stream<Vector> left, double incident) {
        double largest = left.mapToDouble(value -> Math.abs(value.get(pulse.polarization)))
                .max()
                .orElseThrow();
        return new Check(
                pulse + " pulse: residue of " + quantity, largest / incident, 0, "exact", new Check.Near(1e-3));
    }
}
