package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.simulation.Sample;
import org.piola.validation.shapes.InflatedRing;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A thick Mooney-Rivlin tube under a pressure that follows its bore, against the radial equation and statics. */
final class InflatedTubeStudy implements Study {
    private static final double INNER = 7;
    private static final double OUTER = 18.625;
    private static final double SHEAR_MODULUS = 200e6;
    private static final double C01 = 20e6;
    private static final int BORE = 0;
    private static final Tube COMPRESSIBLE = new Tube("compressible", 0.3, 100e6, 0.05, 75);
    private static final Tube RUBBER = new Tube("rubber", 0.49, 100e6, 0.15, 149);
    private static final Tube GENTLE = new Tube("rubber at low pressure", 0.49, 10e6, 0.15, 75);
    private static final String NOTE =
            "The compressible tube is that file. The rubber has a Poisson ratio of 0.49 and 149 cells a side, or 75 at a tenth of the pressure. The force on the bore must be the pressure times the deformed radius.";

    private record Tube(String label, double poissonRatio, double pressure, double riseTime, int cells) {
        Example of(Example example) {
            return example.with("material.poisson_ratio", poissonRatio)
                    .with("boundary.1.value", "'" + pressure + " * sin(pi / 2 * min(t / " + riseTime + ", 1))^2'")
                    .with("domain.cells", "[" + cells + ", " + cells + "]");
        }

        double exactGrowth() {
            double bulk = 2 * (1 + poissonRatio) / (3 * (1 - 2 * poissonRatio));
            return new InflatedRing(
                            INNER,
                            OUTER,
                            InflatedRing.mooneyRivlin(bulk, C01 / SHEAR_MODULUS),
                            pressure / SHEAR_MODULUS)
                    .displacement()
                    .applyAsDouble(INNER);
        }
    }

    @Override
    public String name() {
        return "inflated-tube";
    }

    @Override
    public String title() {
        return "A thick tube whose bore grows by up to 57%, against its radial equation";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        List<Check> checks = new ArrayList<>();
        for (Tube tube : effort.coarse() ? List.of(GENTLE) : List.of(COMPRESSIBLE, RUBBER, GENTLE)) {
            effort.progress().accept(tube.label());
            Sample settled = tube.of(example).settledSample(effort);
            double growth = settled.probe(0).displacement().x();
            checks.add(new Check(
                    tube.label() + ": inner.ux in m",
                    growth,
                    tube.exactGrowth(),
                    "radial equation",
                    new Check.Within(0.01)));
            checks.add(new Check(
                    tube.label() + ": bore.fx over p (7 + ux)",
                    settled.force(BORE).x() / (tube.pressure() * (INNER + growth)),
                    1,
                    "statics",
                    new Check.Within(0.005)));
        }
        return new Findings(List.of(example.note(), NOTE), checks, List.of(), List.of());
    }
}
