package org.piola.validation.published;

import java.util.List;
import org.piola.kernel.simulation.Sample;
import org.piola.validation.shapes.InflatedRing;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The example of an artery, against its radial equation and statics. */
final class ArteryStudy implements Study {
    private static final double INNER = 0.003;
    private static final double OUTER = 0.004;
    private static final double SHEAR_MODULUS = 30e3;
    private static final double PRESSURE = 13.3e3;
    private static final String NOTE =
            "The wall has two families of fibres. Its radial equation is integrated by code that shares nothing with the solver. The force on a quarter of the bore must be the pressure times the deformed radius.";

    /** The wall's stresses over its shear modulus. The two families act alike, and only along the hoop. */
    private static final class Wall implements InflatedRing.Law {
        private static final double LAMBDA = 720e3 / SHEAR_MODULUS;
        private static final double K1 = 10e3 / SHEAR_MODULUS;
        private static final double K2 = 5;
        private static final double HOOP_SHARE = StrictMath.pow(StrictMath.cos(Math.toRadians(40)), 2);

        @Override
        public double stress(double along, double across) {
            double j = along * across;
            return along + (LAMBDA / 2 * (j * j - 1) - 1) / along;
        }

        @Override
        public double hoopStress(double hoop, double radial) {
            double strain = Math.max(0, HOOP_SHARE * (hoop * hoop - 1));
            return stress(hoop, radial) + 4 * K1 * strain * StrictMath.exp(K2 * strain * strain) * HOOP_SHARE * hoop;
        }
    }

    @Override
    public String name() {
        return "artery";
    }

    @Override
    public String title() {
        return "An artery under blood pressure, against its radial equation";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        Sample settled = (effort.coarse() ? example.with("domain.cells", "[48, 48]") : example).settledSample(effort);
        double growth = settled.probe(0).displacement().x();
        double exact = new InflatedRing(INNER, OUTER, new Wall(), PRESSURE / SHEAR_MODULUS)
                .displacement()
                .applyAsDouble(INNER);
        List<Check> checks = List.of(
                new Check("inner.ux in mm", 1000 * growth, 1000 * exact, "radial equation", new Check.Within(0.01)),
                new Check(
                        "blood.fx over p times the radius",
                        settled.force(0).x() / (PRESSURE * (INNER + growth)),
                        1,
                        "statics",
                        new Check.Within(0.005)));
        return new Findings(List.of(example.note(), NOTE), checks, List.of(), List.of());
    }
}
