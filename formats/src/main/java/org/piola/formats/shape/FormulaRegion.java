package org.piola.formats.shape;

import java.util.List;
import org.piola.formats.formula.Formula;
import org.piola.formats.formula.FormulaField;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.model.Field;

/** Where a formula is not zero. That includes where it is undefined, so that a check of what it selects finds those. */
public record FormulaRegion(Formula test) implements Region {
    /** The formula's values, as a field of one component. */
    public Field field() {
        return new FormulaField(List.of(test));
    }

    @Override
    public void select(Points points, boolean[] inside) {
        double[][] values = new double[1][points.count()];
        field().at(points).sample(0, 0, points.count(), values);
        for (int i = 0; i < points.count(); i++) {
            inside[i] = values[0][i] != 0;
        }
    }
}
