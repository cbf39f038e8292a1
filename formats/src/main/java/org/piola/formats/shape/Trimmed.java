package org.piola.formats.shape;

import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

/** The part of a shape where a formula is true. */
public record Trimmed(Region shape, FormulaRegion where) implements Region {
    @Override
    public void select(Points points, boolean[] inside) {
        boolean[] kept = new boolean[points.count()];
        where.select(points, kept);
        shape.select(points, inside);
        for (int i = 0; i < kept.length; i++) {
            inside[i] &= kept[i];
        }
    }

    @Override
    public boolean avoids(Vector least, Vector most) {
        return shape.avoids(least, most) || where.avoids(least, most);
    }

    @Override
    public double grain() {
        return shape.grain();
    }
}
