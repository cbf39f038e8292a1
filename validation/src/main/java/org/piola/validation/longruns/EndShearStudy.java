package org.piola.validation.longruns;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Vector;
import org.piola.validation.elements.SettledBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The stiffness of a short block in bending and shear, on grids from very coarse to fine. */
final class EndShearStudy implements Study {
    private static final double SHEAR = 1e-4;
    private static final int COARSEST = 8;

    /** The goal on the coarsest grid. */
    private static final double GOAL = 0.005;

    /** The corners of the clamp are singular, and hold any method on a uniform grid to about this order. */
    private static final double ORDER = 1.5;

    /** On each grid, from the coarsest. */
    private static final List<Double> RECORDED_ERRORS = List.of(0.0083, 0.0027, 0.00085, 0.00026);

    private static final List<String> NOTES = List.of(
            UnitBlock.NOTE,
            "Its left side is clamped, and a shear traction s = 1e-4 rises on its right side. Damping brings it to rest. The tip is the middle of that side.",
            "The reference is extrapolated by Aitken's rule from Q1 elements with 16, 32 and 64 a side. The goal is 0.5% at n = 8. It falls at an order of 1.5, because the stress is singular at the corners of the clamp.");

    @Override
    public String name() {
        return "end-shear";
    }

    @Override
    public String title() {
        return "A clamped block settled under a small end shear, on 8 to 64 cells a side";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        double reference = extrapolated(effort);
        for (int level = 0; level < RECORDED_ERRORS.size(); level++) {
            int cells = COARSEST << level;
            effort.progress().accept("n = " + cells);
            double tip = EndShear.tip(new EndShear(cells, SHEAR).settle(effort.execution()));
            checks.add(
                    new Check(
                            "tip uy over s, n = " + cells,
                            tip / SHEAR,
                            reference,
                            "extrapolated elements",
                            new Check.KnownMiss(
                                    new Check.Within(GOAL * StrictMath.pow((double) COARSEST / cells, ORDER)),
                                    new Check.Within(RECORDED_ERRORS.get(level)),
                                    "The links yield where the stress changes within a few cells, as at the corners of the clamp. Links 2.25 times as stiff meet the goal, but need a shorter step.")));
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static double extrapolated(Effort effort) {
        double[] tips = IntStream.of(16, 32, 64)
                .mapToDouble(cells -> SettledBlock.displacement(
                                        EndShear.TIP,
                                        UnitBlock.POISSON_RATIO,
                                        Vector.of(0, SHEAR),
                                        cells,
                                        effort.execution())
                                .y()
                        / SHEAR)
                .toArray();
        double last = tips[2] - tips[1];
        return tips[2] + last * last / (tips[1] - tips[0] - last);
    }
}
