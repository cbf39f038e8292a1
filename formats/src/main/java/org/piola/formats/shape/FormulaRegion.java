package org.piola.formats.shape;

import java.util.List;
import org.piola.formats.formula.Formula;
import org.piola.formats.formula.FormulaField;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Field;

/** Where a formula is not zero. That includes where it is undefined, so that a check of what it selects finds those. */
public record FormulaRegion(Formula test) implements Region {
    private static final int LONG_ROW = 48;

    /** The formula's values, as a field of one component. */
    public Field field() {
        return new FormulaField(List.of(test));
    }

    @Override
    public void select(Points points, boolean[] inside) {
        double[] values = isLongRow(points) ? alongRow(points) : test.valuesAt(points);
        for (int i = 0; i < points.count(); i++) {
            inside[i] = values[i] != 0;
        }
    }

    @Override
    public boolean avoids(Vector least, Vector most) {
        return test.rangeIn(least, most).isZero();
    }

    /** The rows of a grid share what depends on one coordinate, which is worth a little work to find. */
    private static boolean isLongRow(Points points) {
        int varying = 0;
        for (int axis = 0; axis < points.dimensions(); axis++) {
            varying += points.isConstant(axis) ? 0 : 1;
        }
        return varying == 1 && points.count() >= LONG_ROW;
    }

    private double[] alongRow(Points points) {
        double[][] values = new double[1][points.count()];
        field().at(points).sample(0, 0, points.count(), values);
        return values[0];
    }
}
