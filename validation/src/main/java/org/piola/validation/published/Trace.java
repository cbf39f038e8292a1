package org.piola.validation.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.simulation.Sample;
import org.piola.validation.refinement.RelativeNorm;
import org.piola.validation.study.Figure;

/** One quantity, such as a component of a probe's displacement, through a run. */
record Trace(List<Point> points) {
    record Point(double time, double value) {}

    static Trace of(List<Sample> samples, int probe, Axis axis) {
        return of(samples, sample -> sample.probe(probe).displacement().get(axis));
    }

    static Trace of(List<Sample> samples, ToDoubleFunction<Sample> quantity) {
        return new Trace(samples.stream()
                .map(sample -> new Point(sample.time(), quantity.applyAsDouble(sample)))
                .toList());
    }

    Trace inMillimetres() {
        return new Trace(points.stream()
                .map(point -> new Point(point.time, 1000 * point.value))
                .toList());
    }

    Trace between(double from, double to) {
        return new Trace(points.stream()
                .filter(point -> from <= point.time && point.time <= to)
                .toList());
    }

    /** Interpolates linearly. A time that rounding puts past the end takes the last two points. */
    double at(double time) {
        int next = 1;
        while (next < points.size() - 1 && points.get(next).time < time) {
            next++;
        }
        Point before = points.get(next - 1);
        Point after = points.get(next);
        return before.value + (after.value - before.value) * (time - before.time) / (after.time - before.time);
    }

    /** Returns the relative L2 error at the times of a reference. */
    double distanceFrom(Trace reference) {
        RelativeNorm norm = new RelativeNorm();
        reference.points.forEach(point -> norm.compare(at(point.time), point.value));
        return norm.ratio();
    }

    Point last() {
        return points.get(points.size() - 1);
    }

    Point lowest() {
        return Collections.min(points, Comparator.comparingDouble(Point::value));
    }

    Point highest() {
        return Collections.max(points, Comparator.comparingDouble(Point::value));
    }

    double range() {
        return highest().value - lowest().value;
    }

    /** Returns the times at which the trace falls through the middle of its range. */
    List<Double> falls() {
        double middle = lowest().value + range() / 2;
        List<Double> times = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Point before = points.get(i - 1);
            Point after = points.get(i);
            if (before.value > middle && after.value <= middle) {
                times.add(before.time
                        + (after.time - before.time) * (before.value - middle) / (before.value - after.value));
            }
        }
        return times;
    }

    /** Returns NaN if the trace falls only once. */
    double frequency() {
        List<Double> falls = falls();
        return (falls.size() - 1) / (falls.get(falls.size() - 1) - falls.get(0));
    }

    /** Returns the lowest point after each fall, unless the run ends on the way down. */
    Trace troughs() {
        List<Double> bounds =
                Stream.concat(falls().stream(), Stream.of(last().time)).toList();
        return new Trace(IntStream.range(1, bounds.size())
                .mapToObj(i -> between(bounds.get(i - 1), bounds.get(i)).lowest())
                .filter(point -> !point.equals(last()))
                .toList());
    }

    Figure.Series series(String name) {
        return series(name, false);
    }

    Figure.Series series(String name, boolean reference) {
        return new Figure.Series(
                name,
                reference,
                points.stream().map(Point::time).toList(),
                points.stream().map(Point::value).toList());
    }
}
