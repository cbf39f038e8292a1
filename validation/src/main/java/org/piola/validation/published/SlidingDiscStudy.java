package org.piola.validation.published;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Model;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A free disc must not know where it lies among the cells. */
final class SlidingDiscStudy implements Study {
    private static final int CELLS = 37;
    private static final double RADIUS = 16;
    private static final double START = 18;
    private static final int PLACES = 20;
    private static final double ROUGH_PERIOD = 45;
    private static final String NOTE =
            "The disc has 16 cells in radius. It is moved in 20 steps, by a cell along x and half a cell along y. The exact frequency is that of the mode with two nodal diameters, in plane strain. The mean may differ from it by the square of the spacing over the radius.";

    @Override
    public String name() {
        return "sliding-disc";
    }

    @Override
    public String title() {
        return "The first frequency of a free disc, as it is moved across a cell";
    }

    @Override
    public Findings run(Effort effort) {
        DoubleSummaryStatistics frequencies = IntStream.range(0, PLACES)
                .mapToDouble(i -> frequency(START + (double) i / PLACES, START + 0.5 * i / PLACES, effort))
                .summaryStatistics();
        Check spread = new Check(
                "highest frequency over the lowest, less 1",
                frequencies.getMax() / frequencies.getMin() - 1,
                0,
                "the same disc",
                new Check.Near(0.001));
        Check mean = new Check(
                "mean frequency",
                frequencies.getAverage(),
                FreeDisc.ovalFrequency(RADIUS, FreeVibration.MODULI),
                "frequency equation",
                new Check.Within(1 / (RADIUS * RADIUS)));
        return new Findings(List.of(NOTE, FreeVibration.NOTE), List.of(spread, mean), List.of(), List.of());
    }

    private static double frequency(double x, double y, Effort effort) {
        Model.Builder disc = Model.on(Grid.of(1, CELLS, CELLS))
                .material(FreeVibration.RUBBER, Region.where(at -> StrictMath.hypot(at.x() - x, at.y() - y) < RADIUS));
        return FreeVibration.frequency(disc, at -> Vector.of(at.x() - x, y - at.y()), ROUGH_PERIOD, effort);
    }
}
