package org.piola.formats.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.piola.formats.formula.Formula.Row;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.model.Field;

/** A field for the kernel, with one formula for each component. */
public record FormulaField(List<org.piola.formats.formula.Formula> formulas) implements Field {
    @Override
    public Sampler at(Points points) {
        double[][] coordinates = new double[points.dimensions()][];
        Arrays.setAll(coordinates, axis -> coordinates(points, axis));
        Row[] rows = formulas.stream()
                .map(formula -> formula.bind(points.count(), coordinates))
                .toArray(Row[]::new);
        return (time, from, to, out) -> {
            for (int component = 0; component < rows.length; component++) {
                rows[component].evaluate(time, from, to, out[component]);
            }
        };
    }

    private static double[] coordinates(Points points, int axis) {
        double[] all = points.coordinates(axis);
        return points.isConstant(axis) ? new double[] {all.length == 0 ? 0 : all[0]} : all;
    }

    @Override
    public int components() {
        return formulas.size();
    }

    @Override
    public boolean isUniform() {
        return formulas.stream().noneMatch(Formula::dependsOnPosition);
    }

    @Override
    public boolean isSteady() {
        return formulas.stream().noneMatch(formula -> formula.dependsOn(Variable.T));
    }

    @Override
    public Optional<Field> derivative(Axis axis) {
        return derivative(axis.index());
    }

    @Override
    public Optional<Field> derivative(int axis) {
        return Optional.of(new FormulaField(
                formulas.stream().map(formula -> formula.derivative(axis)).toList()));
    }

    /** The memory that each node takes while its row, which runs along an axis, is bound. */
    public int bytesPerPoint(int axis) {
        return formulas.stream()
                .mapToInt(formula -> formula.bytesPerPoint(axis))
                .sum();
    }
}
