package org.piola.kernel.internal.motion;

import java.util.Arrays;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.model.Field;

/** A user's field at some points, in the user's units. It is evaluated once for each time, and once ever if it is steady. */
final class Prescribed {
    private final Field.Sampler sampler;
    private final boolean isSteady;
    private final int points;

    /** Two for each level that it keeps: the times, and the values by component and point. */
    private final double[] times;

    private final double[][][] values;

    /** The layers of a strip share a uniform field, which therefore keeps each level's values. */
    Prescribed(Field field, Points at, int levels) {
        sampler = field.at(at);
        isSteady = field.isSteady();
        points = at.count();
        times = new double[isSteady ? 1 : 2 * levels];
        Arrays.fill(times, Double.NaN);
        values = new double[times.length][field.components()][points];
    }

    /** Returns the values by component. They hold until another time is asked for at the same level. */
    double[][] at(int level, double time) {
        return evaluate(2 * level, time);
    }

    /** Does the same in a second place, so that both can be in use at once. */
    double[][] alsoAt(int level, double time) {
        return evaluate(2 * level + 1, time);
    }

    /** Returns where the values have those of a point. */
    int indexOf(int point) {
        return points == 1 ? 0 : point;
    }

    private double[][] evaluate(int place, double time) {
        int own = place % times.length;
        double wanted = isSteady ? 0 : time;
        if (times[own] != wanted) {
            sampler.sample(wanted, 0, points, values[own]);
            times[own] = wanted;
        }
        return values[own];
    }
}
