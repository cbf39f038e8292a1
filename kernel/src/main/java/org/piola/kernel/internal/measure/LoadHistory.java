package org.piola.kernel.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;

/** Tells whether a model's loads, boundary values and obstacles change with time. It looks at a few places of each. */
public final class LoadHistory {
    private static final int PLACES = 32;
    private static final int TRIED_NODES = 1 << 12;

    /** The most times that are tried. With more steps than this, a pulse could fall between two. */
    private static final int TIMES = 1 << 15;

    /** The times at which a history is tried to find its range, and the pieces into which an interval is cut to see if it is straight. */
    private static final int COARSE_TIMES = 256;

    private static final int PIECES = 16;

    private final List<DoubleFunction<double[]>> histories = new ArrayList<>();
    private final Model model;

    public LoadHistory(Model model, IntFunction<Points> facesOf) {
        this.model = model;
        Nodes nodes = new Nodes(RowOrder.of(model.grid()));
        for (int index = 0; index < model.boundaries().size(); index++) {
            Field value = model.boundaries().get(index).value();
            if (!value.isSteady()) {
                Points faces = facesOf.apply(index);
                add(
                        value,
                        nodes.points(new Random(0)
                                .ints(PLACES, 0, faces.count())
                                .mapToObj(faces::get)
                                .toList()));
            }
        }
        for (Load load : model.loads()) {
            if (!load.value().isSteady()) {
                add(load.value(), load.position().map(Points::of).orElseGet(() -> placesIn(load.region(), nodes)));
            }
        }
        for (Obstacle obstacle : model.obstacles()) {
            Stream.concat(Stream.of(obstacle.surface()), obstacle.velocity().stream())
                    .filter(function -> !function.isSteady())
                    .forEach(function -> add(model.grid(), function.forOneThread()));
        }
        Parts parts = new Parts(model);
        Arrays.stream(parts.rigid())
                .mapToObj(parts::motion)
                .flatMap(Optional::stream)
                .flatMap(body -> Stream.of(body.displacement(), body.rotation(), body.force(), body.moment()))
                .flatMap(Optional::stream)
                .filter(field -> !field.isSteady())
                .forEach(field -> add(field, Points.of(parts.origin())));
    }

    /** Returns false only if no force can act at time zero. */
    public boolean mayActAtStart() {
        Parts parts = new Parts(model);
        return Stream.of(
                        model.boundaries().stream()
                                .filter(boundary ->
                                        boundary.carriesTraction() || boundary.type() == Boundary.Type.PRESSURE)
                                .map(Boundary::value),
                        model.loads().stream().map(Load::value),
                        Arrays.stream(parts.rigid())
                                .mapToObj(parts::motion)
                                .flatMap(Optional::stream)
                                .flatMap(body -> Stream.concat(body.force().stream(), body.moment().stream())))
                .flatMap(fields -> fields)
                .anyMatch(field -> !field.isUniform()
                        || Arrays.stream(history(field, Points.of(parts.origin()))
                                        .apply(0))
                                .anyMatch(value -> value != 0));
    }

    /** Returns whether all of them change at a steady rate between two times, to within a share of their range up to an end. */
    public boolean isStraight(double from, double to, double end, double tolerance) {
        for (DoubleFunction<double[]> history : histories) {
            double[] start = history.apply(0);
            double range = IntStream.rangeClosed(1, COARSE_TIMES)
                    .mapToDouble(i -> gap(history.apply(end * i / COARSE_TIMES), start, start, 0))
                    .max()
                    .orElseThrow();
            double[] first = history.apply(from);
            double[] last = history.apply(to);
            if (IntStream.range(1, PIECES)
                    .anyMatch(i -> gap(history.apply(from + (to - from) * i / PIECES), first, last, (double) i / PIECES)
                            > tolerance * range)) {
                return false;
            }
        }
        return true;
    }

    /** Returns how far some values are from a share of the way between two others. */
    private static double gap(double[] values, double[] first, double[] last, double share) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i] - first[i] - share * (last[i] - first[i])))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Returns whether any of them differs between two times by more than a share of its size. */
    public boolean changes(double before, double now, double tolerance) {
        return histories.stream().anyMatch(history -> differ(history.apply(before), history.apply(now), tolerance));
    }

    /** Returns the time from which nothing changes up to the end. */
    public double steadyFrom(double end, double timeStep, double tolerance) {
        int times = (int) Math.min(TIMES, Math.ceil(end / timeStep));
        double from = 0;
        for (DoubleFunction<double[]> history : histories) {
            double[] last = history.apply(end);
            int steady = times;
            while (steady > 0 && !differ(history.apply(end * (steady - 1) / times), last, tolerance)) {
                steady--;
            }
            from = Math.max(from, end * steady / times);
        }
        return from;
    }

    private static boolean differ(double[] first, double[] second, double tolerance) {
        double size = 0;
        double change = 0;
        for (int i = 0; i < first.length; i++) {
            if (Double.isFinite(first[i] + second[i])) {
                size = Math.max(size, Math.abs(second[i]));
                change = Math.max(change, Math.abs(second[i] - first[i]));
            }
        }
        return change > tolerance * size;
    }

    /** Some nodes of a region. If it is too small to be found by chance, others must do. */
    private static Points placesIn(Region region, Nodes nodes) {
        Grid grid = nodes.order().grid();
        Random random = new Random(0);
        Points tried = nodes.points(Stream.generate(
                        () -> nodes.position(Place.of(grid.dimensions(), axis -> random.nextInt(grid.cells(axis)))))
                .limit(TRIED_NODES)
                .toList());
        boolean[] inside = new boolean[TRIED_NODES];
        region.select(tried, inside);
        return nodes.points(IntStream.range(0, TRIED_NODES)
                .boxed()
                .sorted(Comparator.comparing(i -> !inside[i]))
                .limit(PLACES)
                .map(tried::get)
                .toList());
    }

    private void add(Field field, Points places) {
        histories.add(history(field, places));
    }

    private static DoubleFunction<double[]> history(Field field, Points places) {
        int count = field.isUniform() ? 1 : places.count();
        Field.Sampler sampler = field.at(places);
        return time -> {
            double[][] values = new double[field.components()][count];
            sampler.sample(time, 0, count, values);
            return Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray();
        };
    }

    private void add(Grid grid, SpaceFunction function) {
        Random random = new Random(0);
        double[][] points = new double[PLACES][3];
        for (double[] point : points) {
            Arrays.setAll(
                    point,
                    axis -> axis < grid.dimensions()
                            ? grid.coordinate(axis, (2 * random.nextDouble() - 0.5) * grid.cells(axis))
                            : 0);
        }
        histories.add(time -> Arrays.stream(points)
                .mapToDouble(at -> function.at(at[0], at[1], at[2], time))
                .toArray());
    }
}
