package org.piola.formats.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Decides how seldom each step of a program can be computed, for rows along which the same coordinates vary.
 *
 * <table>
 *   <caption>When a step is computed</caption>
 *   <tr><th>It depends on</th><th>Computed</th></tr>
 *   <tr><td>nothing that varies</td><td>once for the row</td></tr>
 *   <tr><td>time, but not the place in the row</td><td>once for each call</td></tr>
 *   <tr><td>one varying coordinate alone</td><td>once for all rows that share the coordinate array</td></tr>
 *   <tr><td>several coordinates, but not time</td><td>once for the row, unless redoing it beats a load</td></tr>
 *   <tr><td>time and the place in the row</td><td>for each point of each call</td></tr>
 * </table>
 */
final class RowPlan {
    /** The most cheap operations that are repeated to save 8 bytes for each point. */
    private static final int MAX_REPEATED = 3;

    private final Program program;
    private final BitSet scalars = new BitSet();
    private final int[] steadyScalars;
    private final int[] timedScalars;
    private final List<SharedColumns> alongAxes;
    private final List<RowPass> ownColumns = new ArrayList<>();
    private final RowPass result;

    RowPlan(Program program, Set<Variable> varying) {
        this.program = program;
        steps(i -> Collections.disjoint(program.variables(i), varying)).forEach(scalars::set);
        steadyScalars = scalars.stream().filter(i -> !isTimed(i)).toArray();
        timedScalars = scalars.stream().filter(this::isTimed).toArray();
        alongAxes = Variable.AXES.stream().map(SharedColumns::new).toList();
        List<Integer> columns = new ArrayList<>();
        alongAxes.forEach(shared -> columns.addAll(shared.steps));
        for (int step : worthKeeping().stream().toArray()) {
            ownColumns.add(new RowPass(program, step, scalars, columns));
            columns.add(step);
        }
        result = new RowPass(program, program.result(), scalars, columns);
    }

    int valuesKeptPerPoint() {
        return ownColumns.size();
    }

    Formula.Row bind(int count, double[][] coordinates) {
        double z = coordinates.length > 2 ? coordinates[2][0] : 0;
        double[] values = new double[program.size()];
        for (int step : steadyScalars) {
            values[step] = program.evaluate(step, values, coordinates[0][0], coordinates[1][0], z, Double.NaN);
        }
        List<double[]> known = new ArrayList<>();
        for (int axis = 0; axis < coordinates.length; axis++) {
            known.addAll(alongAxes.get(axis).columns(coordinates[axis], values));
        }
        double[][] columns = known.toArray(new double[known.size() + ownColumns.size()][]);
        int next = known.size();
        for (RowPass pass : ownColumns) {
            columns[next] = new double[count];
            pass.run(values, columns, 0, count, columns[next++]);
        }
        return (time, from, to, out) -> {
            for (int step : timedScalars) {
                values[step] = program.evaluate(step, values, Double.NaN, Double.NaN, Double.NaN, time);
            }
            if (scalars.get(program.result())) {
                Arrays.fill(out, from, to, values[program.result()]);
            } else {
                result.run(values, columns, from, to, out);
            }
        };
    }

    /** The steady steps in several coordinates that each call would need, and that cost too much to repeat. */
    private BitSet worthKeeping() {
        int[] cost = new int[program.size()];
        for (int i : steps(this::isSteadyInSeveral).toArray()) {
            Step step = program.step(i);
            int own = step instanceof Step.Apply apply && apply.operator().isCheap() ? 1 : MAX_REPEATED + 1;
            int inherited =
                    step.operands().stream().mapToInt(operand -> cost[operand]).sum();
            cost[i] = Math.min(own + inherited, MAX_REPEATED + 1);
        }
        BitSet kept = handedOn(this::isSteadyInSeveral);
        steps(i -> cost[i] <= MAX_REPEATED).forEach(kept::clear);
        return kept;
    }

    /** The members of a group of steps that are read from outside it. */
    private BitSet handedOn(IntPredicate group) {
        BitSet read = new BitSet();
        read.set(program.result());
        steps(group.negate()).forEach(i -> program.step(i).operands().forEach(read::set));
        steps(group.negate()).forEach(read::clear);
        return read;
    }

    private IntStream steps(IntPredicate test) {
        return IntStream.range(0, program.size()).filter(test);
    }

    private boolean isTimed(int step) {
        return program.variables(step).contains(Variable.T);
    }

    private boolean isSteadyInSeveral(int step) {
        return !scalars.get(step) && !isTimed(step) && program.variables(step).size() > 1;
    }

    /** The steps in one coordinate alone, with their values for each array of that coordinate still in use. */
    private final class SharedColumns {
        private final List<Integer> steps;
        private final List<RowPass> passes = new ArrayList<>();
        private final Map<double[], List<double[]>> byCoordinates = new WeakHashMap<>();

        SharedColumns(Variable axis) {
            IntPredicate alone = i -> !scalars.get(i) && program.variables(i).equals(Set.of(axis));
            List<Integer> input = steps(alone).limit(1).boxed().toList();
            steps = handedOn(alone).stream().boxed().toList();
            steps.forEach(step -> passes.add(new RowPass(program, step, scalars, input)));
        }

        synchronized List<double[]> columns(double[] coordinates, double[] values) {
            if (passes.isEmpty()) {
                return List.of();
            }
            return byCoordinates.computeIfAbsent(coordinates, key -> {
                List<double[]> columns = new ArrayList<>();
                for (RowPass pass : passes) {
                    double[] column = new double[key.length];
                    pass.run(values, new double[][] {key}, 0, key.length, column);
                    columns.add(column);
                }
                return columns;
            });
        }
    }
}
