package org.piola.validation.published;

import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The example of a phantom with a lesion, far from which the wave must follow the phantom's dispersion formula. */
final class ElastographyStudy implements Study {
    private static final double PERIOD = 0.01;
    private static final double GAP = 0.01;
    private static final double DENSITY = 1000;
    private static final double INSTANTANEOUS = 10e3;
    private static final double RELAXED = 2e3;
    private static final double RELAXATION_TIME = 1.5e-4;
    private static final int INSTANTS = 64;
    private static final String NOTE =
            "The speed and the loss come from the phase and the height of the last period, at two probes far from the lesion. The material is that of one of the digital phantoms of RSNA's QIBA.";

    /** The last period of a trace, as a height and a phase. */
    private record Swing(double height, double phase) {
        static Swing of(Trace trace) {
            double cosine = 0;
            double sine = 0;
            for (int i = 0; i < INSTANTS; i++) {
                double value = trace.at(trace.last().time() - PERIOD * i / INSTANTS);
                cosine += value * StrictMath.cos(2 * Math.PI * i / INSTANTS);
                sine += value * StrictMath.sin(2 * Math.PI * i / INSTANTS);
            }
            return new Swing(2 * StrictMath.hypot(cosine, sine) / INSTANTS, StrictMath.atan2(sine, cosine));
        }

        /** In periods, from 0 to 1. */
        double lagBehind(Swing other) {
            return ((other.phase - phase) / (2 * Math.PI) + 1) % 1;
        }
    }

    @Override
    public String name() {
        return "elastography";
    }

    @Override
    public String title() {
        return "A shear wave beside a lesion in a viscoelastic phantom, against its dispersion formula";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        List<Trace> traces = (effort.coarse() ? example.with("domain.spacing", 0.001) : example).traces(Axis.X, effort);
        Swing shallow = Swing.of(traces.get(0));
        Swing deep = Swing.of(traces.get(1));

        double rate = 2 * Math.PI / PERIOD * RELAXATION_TIME;
        double lossModulus = (INSTANTANEOUS - RELAXED) * rate / (1 + rate * rate);
        double storageModulus = RELAXED + rate * lossModulus;
        double slowness = Math.sqrt(DENSITY / StrictMath.hypot(storageModulus, lossModulus));
        double angle = StrictMath.atan2(lossModulus, storageModulus) / 2;
        // The scheme is of second order, so the tests' grid, half as fine, may have four times the error.
        Check.Target target = new Check.Within(effort.coarse() ? 0.04 : 0.01);
        List<Check> checks = List.of(
                new Check(
                        "speed in m/s",
                        GAP / (PERIOD * deep.lagBehind(shallow)),
                        1 / (slowness * StrictMath.cos(angle)),
                        "dispersion formula",
                        target),
                new Check(
                        "loss in Np/m",
                        StrictMath.log(shallow.height / deep.height) / GAP,
                        2 * Math.PI / PERIOD * slowness * StrictMath.sin(angle),
                        "dispersion formula",
                        target));
        return new Findings(List.of(example.note(), NOTE), checks, List.of(), List.of());
    }
}
