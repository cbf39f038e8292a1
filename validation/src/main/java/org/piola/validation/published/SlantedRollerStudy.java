package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.simulation.Sample;
import org.piola.validation.shapes.Convergence;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A sector of the thick ring, which matches the whole ring only if its slanted roller does not grip. */
final class SlantedRollerStudy implements Study {
    private static final double MIDDLE = 0.04;
    private static final String NOTE =
            "A sector of 30 degrees lies between two rollers, and matches the whole ring only if the slanted one does not grip. It is read in the middle of its wall.";
    private static final String INFLATED =
            "The same sector is also inflated as the ring of inflated-ring is, with n cells across its wall. A face at a corner of the cut may take either boundary, which scatters the order of a single doubling.";

    @Override
    public String name() {
        return "slanted-roller";
    }

    @Override
    public String title() {
        return "A sector of a ring that slides on a slanted roller, against Lamé's solution";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        Sample settled = example.settledSample(effort);
        Check.Target close = new Check.Within(0.005);
        List<Check> checks = new ArrayList<>(List.of(
                new Check(
                        "middle.ux in m",
                        settled.probe(0).displacement().x(),
                        RingStudy.radialDisplacement(MIDDLE),
                        "Lamé",
                        close),
                new Check(
                        "middle.syy in Pa",
                        settled.probe(0).cauchyStress().get(Axis.Y, Axis.Y),
                        RingStudy.hoopStress(MIDDLE),
                        "Lamé",
                        close)));
        checks.addAll(Convergence.SECTOR.aligned(8, List.of(0.0048, 0.0031, 0.00035), effort));
        return new Findings(
                List.of(example.note(), NOTE, INFLATED, Convergence.ERROR_NOTE), checks, List.of(), List.of());
    }
}
