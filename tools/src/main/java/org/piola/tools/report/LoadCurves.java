package org.piola.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealVector;
import org.piola.harness.casefile.Body;
import org.piola.harness.casefile.Case;
import org.piola.harness.output.Columns;
import org.piola.harness.output.ProbeRow;
import org.piola.harness.output.Quantity;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.simulation.Setup;

/** The plots of force against travel of a run in stages: one for each named part that moves, and one more if it turns. */
final class LoadCurves {
    private static final int MOST_POINTS = 1000;

    /** The titles are of the two axes, and the values are by stage. */
    record Plot(String name, String travelTitle, String forceTitle, List<Double> travels, List<Double> forces) {}

    private record Axis(String title, ToDoubleFunction<ProbeRow> value) {}

    private record Pair(Axis travel, Axis force) {}

    private final Case definition;
    private final Setup setup;
    private final Columns columns;
    /** By named boundary. They are found first, since other ranks cannot be asked once a run has failed. */
    private final Map<Body.NamedForce, Vector> places;

    private final List<ProbeRow> rows = new ArrayList<>();

    LoadCurves(Case definition, Setup setup, Columns columns) {
        this.definition = definition;
        this.setup = setup;
        this.columns = columns;
        places = columns.parts().stream()
                .limit(Traces.MOST_BOUNDARIES)
                .filter(part -> definition.isStaged() && !part.ofObstacle())
                .collect(Collectors.toMap(part -> part, part -> middleOf(setup.facesOf(part.index()))));
    }

    void add(ProbeRow row) {
        if (definition.isStaged()) {
            rows.add(row);
        }
    }

    List<Plot> plots() {
        int stride = 1 + (rows.size() - 1) / MOST_POINTS;
        List<ProbeRow> shown = IntStream.range(0, rows.size())
                .filter(i -> (rows.size() - 1 - i) % stride == 0)
                .mapToObj(rows::get)
                .toList();
        List<Plot> plots = new ArrayList<>();
        for (Body.NamedForce part : columns.parts().stream()
                .limit(rows.isEmpty() ? 0 : Traces.MOST_BOUNDARIES)
                .toList()) {
            Stream.of(pushes(part), pairs(part, Columns.Kind.MOMENT, Columns.Kind.ROTATION))
                    .flatMap(
                            pairs -> pairs.stream()
                                    .filter(pair -> size(pair) > 0)
                                    .max(Comparator.comparingDouble(this::size))
                                    .stream())
                    .forEach(pair -> plots.add(new Plot(
                            Markup.name(part.name()),
                            pair.travel.title,
                            pair.force.title,
                            values(pair.travel, shown),
                            values(pair.force, shown))));
        }
        double largest = plots.stream().mapToDouble(LoadCurves::work).max().orElse(0);
        // What only the rounding of a symmetric case has moved is left out.
        return plots.stream().filter(plot -> work(plot) > 1e-6 * largest).toList();
    }

    /** The ways in which a part may be pushed. A loaded boundary has no travel of its own, so the first probe's stands for it. */
    private List<Pair> pushes(Body.NamedForce part) {
        List<Pair> pairs = new ArrayList<>(pairs(part, Columns.Kind.FORCE, Columns.Kind.DISPLACEMENT));
        if (part.ofObstacle()) {
            alongItsWay(part).ifPresent(pairs::add);
            return pairs;
        }
        Boundary boundary = setup.model().boundaries().get(part.index());
        for (int axis = 0; axis < columns.dimensions(); axis++) {
            Axis force = column(new Columns.OfPart(part, Columns.Kind.FORCE, axis));
            if (boundary.type() == Boundary.Type.DISPLACEMENT
                    && !boundary.freeAxes().contains(axis)) {
                pairs.add(new Pair(given(boundary.value(), Objects.requireNonNull(places.get(part)), axis), force));
            } else if (!columns.probes().isEmpty()
                    && Set.of(Boundary.Type.TRACTION, Boundary.Type.PRESSURE, Boundary.Type.VELOCITY)
                            .contains(boundary.type())) {
                Quantity quantity = columns.quantities().get(axis);
                int index = columns.indexOf(0, quantity);
                pairs.add(new Pair(
                        new Axis(
                                Markup.name(columns.probes().get(0)) + "." + quantity.label(),
                                row -> row.values().get(index)),
                        force));
            }
        }
        return pairs;
    }

    private List<Pair> pairs(Body.NamedForce part, Columns.Kind force, Columns.Kind travel) {
        return columns.ofParts().stream()
                .filter(column -> column.part().equals(part) && column.kind() == travel)
                .map(column -> new Pair(column(column), column(new Columns.OfPart(part, force, column.axis()))))
                .toList();
    }

    private Axis column(Columns.OfPart column) {
        int index = columns.indexOf(column);
        return new Axis(column.label(), row -> row.values().get(index));
    }

    private static Axis given(Field displacement, Vector place, int axis) {
        Field.Sampler sampler = displacement.at(Points.of(place));
        return new Axis("u" + "xyz".charAt(axis), row -> {
            double[][] values = new double[place.dimensions()][1];
            sampler.sample(row.time(), 0, 1, values);
            return values[axis][0];
        });
    }

    /** How far an obstacle's formula has moved it towards its furthest place, and its force that way. */
    private Optional<Pair> alongItsWay(Body.NamedForce part) {
        List<Double> times = rows.stream().map(ProbeRow::time).toList();
        List<Axis> forces = IntStream.range(0, columns.dimensions())
                .mapToObj(axis -> column(new Columns.OfPart(part, Columns.Kind.FORCE, axis)))
                .toList();
        return new Travel(
                        setup.model().obstacles().get(part.index()).surface(),
                        setup.model().grid())
                .at(times)
                .flatMap(shifts -> shifts.stream()
                        .max(Comparator.comparingDouble(RealVector::getNorm))
                        .filter(furthest -> furthest.getNorm() > 0)
                        .map(RealVector::unitVector)
                        .map(way -> new Pair(
                                new Axis(
                                        "travel",
                                        row -> shifts.get(Collections.binarySearch(times, row.time()))
                                                .dotProduct(way)),
                                new Axis(
                                        "force",
                                        row -> IntStream.range(0, forces.size())
                                                .mapToDouble(axis ->
                                                        forces.get(axis).value.applyAsDouble(row) * way.getEntry(axis))
                                                .sum()))));
    }

    private double size(Pair pair) {
        return largest(values(pair.travel, rows)) * largest(values(pair.force, rows));
    }

    private static double work(Plot plot) {
        return largest(plot.travels) * largest(plot.forces);
    }

    /** It is NaN if a value is. */
    private static double largest(List<Double> values) {
        return values.stream().mapToDouble(Math::abs).max().orElse(0);
    }

    private static List<Double> values(Axis axis, List<ProbeRow> some) {
        return some.stream().map(axis.value::applyAsDouble).toList();
    }

    private static Vector middleOf(Points faces) {
        return Vector.of(IntStream.range(0, faces.dimensions())
                .mapToDouble(
                        axis -> Arrays.stream(faces.coordinates(axis)).average().orElse(0))
                .toArray());
    }
}
