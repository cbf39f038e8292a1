package org.piola.formats.formula;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Points;

/** Computes a program at time zero, for points that share no work with any others. Safe for any thread. */
final class ScatteredPass {
    private final double[] scalars;
    private final int[] axes;
    private final RowPass pass;

    ScatteredPass(Program program) {
        scalars = new double[program.size()];
        BitSet fixed = new BitSet();
        for (int step = 0; step < program.size(); step++) {
            if (Collections.disjoint(program.variables(step), Variable.AXES)) {
                fixed.set(step);
                scalars[step] = program.evaluate(step, scalars, 0, 0, 0, 0);
            }
        }
        List<Integer> inputs = IntStream.range(0, program.size())
                .filter(step -> !fixed.get(step) && program.step(step) instanceof Step.Input)
                .boxed()
                .toList();
        axes = inputs.stream()
                .mapToInt(step -> Variable.AXES.indexOf(((Step.Input) program.step(step)).variable()))
                .toArray();
        pass = new RowPass(program, program.result(), fixed, inputs);
    }

    double[] valuesAt(Points points) {
        double[][] columns = new double[axes.length][];
        for (int i = 0; i < axes.length; i++) {
            columns[i] = axes[i] < points.dimensions() ? points.coordinates(axes[i]) : new double[points.count()];
        }
        double[] values = new double[points.count()];
        pass.run(scalars, columns, 0, values.length, values);
        return values;
    }
}
