package org.piola.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.formats.formula.Curve;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Vector;

/** A curve that is linear between its rows and constant beyond the first and the last. Immutable. */
public final class Table implements Curve {
    private final double[] arguments;
    private final double[] values;
    /** The slope after each row. */
    private final double[] slopes;

    private final String argumentName;

    private final Optional<Motion> motion;

    private Table(double[] arguments, double[] values, String argumentName, Optional<Motion> motion) {
        this.motion = motion;
        this.argumentName = argumentName;
        this.arguments = arguments;
        this.values = values;
        slopes = new double[values.length];
        for (int row = 0; row + 1 < values.length; row++) {
            slopes[row] = (values[row + 1] - values[row]) / (arguments[row + 1] - arguments[row]);
        }
    }

    /**
     * The table through some points, each an argument and its value.
     *
     * @throws IllegalArgumentException if there are none, or if {@link #fault} finds one
     */
    public static Table of(List<Vector> points) {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("the table has no rows");
        }
        fault(points).ifPresent(fault -> {
            throw new IllegalArgumentException("in row " + (fault.index() + 1) + ", " + fault.cause());
        });
        return new Table(
                points.stream().mapToDouble(Vector::x).toArray(),
                points.stream().mapToDouble(Vector::y).toArray(),
                "",
                Optional.empty());
    }

    Table named(String argument) {
        return new Table(arguments, values, argument, motion);
    }

    Table measuring(Optional<Motion> recorded) {
        return new Table(arguments, values, argumentName, recorded);
    }

    /** What its values are, if it is a PEER record that says. */
    public Optional<Motion> motion() {
        return motion;
    }

    /** What a file's header calls the first column, which may be nothing. */
    public String argumentName() {
        return argumentName;
    }

    /** Each is an argument and its value. */
    public List<Vector> rows() {
        return IntStream.range(0, values.length)
                .mapToObj(row -> Vector.of(arguments[row], values[row]))
                .toList();
    }

    /** The first of these finite points that cannot follow the one before it. */
    public static Optional<Fault> fault(List<Vector> points) {
        for (int row = 1; row < points.size(); row++) {
            Vector before = points.get(row - 1);
            Vector point = points.get(row);
            double run = point.x() - before.x();
            if (run < 0) {
                return Optional.of(new Fault(
                        row,
                        "the first column runs backwards, from " + shown(before) + " to " + shown(point),
                        "Put the rows in increasing order."));
            }
            if (run == 0) {
                return Optional.of(new Fault(
                        row,
                        "the first column has " + shown(point) + " twice",
                        "Remove one of the rows or, for a jump, make the second a little later."));
            }
            if (!Double.isFinite(run) || !Double.isFinite((point.y() - before.y()) / run)) {
                return Optional.of(
                        new Fault(row, "the change from the row before is too large to compute", "Check both rows."));
            }
        }
        return Optional.empty();
    }

    private static String shown(Vector point) {
        return Numbers.rounded(point.x(), 15);
    }

    @Override
    public double valueAt(double argument) {
        if (Double.isNaN(argument)) {
            return argument;
        }
        int row = rowAtOrBefore(argument);
        if (row < 0) {
            return values[0];
        }
        return row == values.length - 1 ? values[row] : values[row] + slopes[row] * (argument - arguments[row]);
    }

    /** At a row it is the slope that follows, so that a ramp from time zero moves from time zero. */
    @Override
    public Curve slope() {
        return new Curve() {
            @Override
            public double valueAt(double argument) {
                int row = rowAtOrBefore(argument);
                return row < 0 ? 0 : slopes[row];
            }

            @Override
            public Curve slope() {
                return new Table(new double[1], new double[1], "", Optional.empty());
            }
        };
    }

    private int rowAtOrBefore(double argument) {
        // The search puts -0.0 before 0.0, and adding zero turns the one into the other.
        int found = Arrays.binarySearch(arguments, argument + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    /**
     * Why points make no table.
     *
     * @param index the point at fault, counted from 0
     * @param cause what is wrong, as a clause
     * @param cure what to do about it, as a sentence
     */
    public record Fault(int index, String cause, String cure) {}
}
