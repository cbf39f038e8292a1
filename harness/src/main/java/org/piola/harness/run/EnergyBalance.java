package org.piola.harness.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.SolidNodes;
import org.piola.harness.output.EnergyRow;
import org.piola.harness.output.Output;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.material.Material;
import org.piola.kernel.simulation.Setup;

/** Watches a run for energy that nothing put in: a disturbance that grows, but has not yet stopped the run. */
final class EnergyBalance implements Output {
    private static final double TOLERATED_SHARE = 0.05;

    /** A body that only moves rigidly holds nothing but rounding, whose strains stay far below this. */
    private static final double LEAST_STRAIN = 1e-10;

    private double initial;
    private double peak;
    private double uncertainty;
    private double largestExcess;
    private double timeOfLargest;

    /** Takes the rows in order, from that of time zero. */
    @Override
    public void addEnergy(EnergyRow row) {
        if (row.time() == 0) {
            initial = row.balance();
        }
        peak = Math.max(peak, row.kinetic() + row.strain());
        // A blow of a few steps puts much of its energy in the lattice, and that is known only to within its own size.
        uncertainty = Math.max(uncertainty, Math.abs(row.lattice()));
        double excess = row.balance() - initial;
        if (excess > largestExcess) {
            largestExcess = excess;
            timeOfLargest = row.time();
        }
    }

    Optional<Problem> warning(RunPlan plan) {
        if (!(largestExcess > TOLERATED_SHARE * peak + uncertainty && peak > leastEnergy(plan.setup()))) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                plan.definition().file(),
                Problem.NO_LINE,
                "the energy balance is off: at t = " + Numbers.brief(timeOfLargest)
                        + " the energy exceeds what was put in by "
                        + Numbers.rounded(100 * largestExcess / peak, 3)
                        + "% of its peak, so a disturbance is likely growing",
                "Try " + Advice.steadierRun(plan.definition().scheme())
                        + ", or check the result with 'piola converge'."));
    }

    private static double leastEnergy(Setup setup) {
        double density = IntStream.range(0, setup.model().materials().size())
                .mapToObj(index -> SolidNodes.samplesOf(setup, index))
                .flatMap(List::stream)
                .mapToDouble(Material::density)
                .min()
                .orElse(0);
        Grid grid = setup.model().grid();
        double speed = LEAST_STRAIN * setup.largestWaveSpeed();
        return density * speed * speed * Math.pow(grid.spacing(), grid.dimensions()) * (double) setup.solidCells();
    }
}
