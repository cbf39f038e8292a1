package org.piola.kernel.internal.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Phrases;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Refuses a body that starts inside an obstacle. */
public final class Overlaps {
    /** In cells: what a shape that is meant to touch may be off by. */
    private static final double ALLOWED = 0.05;

    private final Layout layout;
    private final List<Surface> surfaces;

    private Overlaps(Layout layout) {
        this.layout = layout;
        surfaces = layout.model().obstacles().stream()
                .map(obstacle -> new Surface(obstacle, layout.grid(), step -> step, null))
                .toList();
    }

    public static void refuse(Layout layout, Crew crew) {
        if (!layout.model().obstacles().isEmpty()) {
            Optional<Problem> first = layout.mapRows(crew, () -> new Overlaps(layout)::inRow).stream()
                    .flatMap(Optional::stream)
                    .findFirst();
            if (first.isPresent()) {
                throw new ModelException(List.of(first.get()));
            }
        }
    }

    private Optional<Problem> inRow(int row) {
        List<Vector> places = new ArrayList<>(layout.looseEdge(row));
        for (RowPlan.Span span : layout.row(row).spans()) {
            IntStream.range(span.from(), span.to())
                    .forEach(x ->
                            places.add(layout.nodes().position(layout.order().place(x, row))));
        }
        if (places.isEmpty()) {
            return Optional.empty();
        }
        double[][] moved = new double[layout.dimensions()][places.size()];
        layout.model().initialDisplacement().at(layout.nodes().points(places)).sample(0, 0, places.size(), moved);
        Grid grid = layout.grid();
        double[] point = new double[3];
        for (int i = 0; i < places.size(); i++) {
            for (int axis = 0; axis < moved.length; axis++) {
                point[axis] = (places.get(i).get(axis) + moved[axis][i] - grid.coordinate(axis, 0)) / grid.spacing();
            }
            for (int obstacle = 0; obstacle < surfaces.size(); obstacle++) {
                Optional<Problem> problem = check(obstacle, point, places.get(i));
                if (problem.isPresent()) {
                    return problem;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Problem> check(int obstacle, double[] point, Vector place) {
        Surface surface = surfaces.get(obstacle);
        double level = surface.level(point, 0);
        if (!Double.isFinite(level)) {
            return Optional.of(new Problem(
                    Part.OBSTACLE,
                    obstacle,
                    "has a surface that is not finite at " + Phrases.place(place),
                    "make its formula hold wherever the body may go"));
        }
        return level >= 0 || surface.distance(point, 0, new double[3]) >= -ALLOWED
                ? Optional.empty()
                : Optional.of(
                        new Problem(
                                Part.OBSTACLE,
                                obstacle,
                                "overlaps the body at the start, at " + Phrases.place(place),
                                "start it clear of the body and move it in with time; its formula must be negative only inside it"));
    }
}
