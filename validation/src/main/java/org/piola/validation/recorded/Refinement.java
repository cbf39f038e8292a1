package org.piola.validation.recorded;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One result on meshes whose spacing halves, and Richardson's extrapolation of it.
 *
 * @param values the coarsest first
 */
public record Refinement(List<Double> values) {
    public double finest() {
        return values.get(values.size() - 1);
    }

    /** Returns it without the finest mesh. How far a limit then moves shows how good it is. */
    public Refinement coarser() {
        return new Refinement(values.subList(0, values.size() - 1));
    }

    /** Removes the error of one order, which costs one mesh. */
    public Refinement extrapolated(double order) {
        double gain = 1 / (StrictMath.pow(2, order) - 1);
        return new Refinement(IntStream.range(1, values.size())
                .mapToObj(i -> values.get(i) + gain * (values.get(i) - values.get(i - 1)))
                .toList());
    }

    /** Extrapolates at the order that the three finest meshes show. */
    public double limit() {
        return extrapolated(StrictMath.log(coarser().lastChange() / lastChange()) / StrictMath.log(2))
                .finest();
    }

    private double lastChange() {
        return finest() - coarser().finest();
    }
}
