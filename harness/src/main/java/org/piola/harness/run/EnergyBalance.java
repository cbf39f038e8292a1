package org.piola.harness.run;

import java.nio.file.Path;
import java.util.Optional;
import org.piola.harness.input.Numbers;
import org.piola.harness.input.Problem;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Sample;

/** Watches a run for energy that nothing put in: a disturbance that grows, but has not yet stopped the run. */
final class EnergyBalance {
    private static final double TOLERATED_SHARE = 0.05;

    private double initial;
    private double peak;
    private double largestExcess;
    private double timeOfLargest;

    /** Takes the samples in order, from that of step 0. */
    void add(Sample sample) {
        Sample.Energy energy = sample.energy().orElseThrow();
        double held = energy.kinetic() + energy.strain();
        if (sample.step() == 0) {
            initial = held;
        }
        peak = Math.max(peak, held);
        double excess = held + energy.dissipated() - initial - energy.work();
        if (excess > largestExcess) {
            largestExcess = excess;
            timeOfLargest = sample.time();
        }
    }

    Optional<Problem> warning(Path caseFile, Filter filter) {
        if (!(peak > 0 && largestExcess > TOLERATED_SHARE * peak)) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                caseFile,
                Problem.NO_LINE,
                "the energy balance is off: at t = " + Numbers.brief(timeOfLargest)
                        + " the energy exceeds what was put in by "
                        + Numbers.rounded(100 * largestExcess / peak, 3)
                        + "% of its peak, so a disturbance is likely growing",
                "Try " + (filter == Filter.STRONG ? "" : "filter = \"strong\" under [scheme] or ")
                        + "a smaller load, or check the result with 'piola converge'."));
    }
}
