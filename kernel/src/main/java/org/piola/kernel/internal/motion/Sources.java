package org.piola.kernel.internal.motion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.contact.ContactSolver;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.touch.SkinExchange;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** Makes what the layers of one strip are given, and shares it among them where it is the same everywhere. */
final class Sources {
    final Solid solid;
    final Layout layout;
    final Impedances impedances;
    final Poses poses;
    final SkinExchange exchange;

    /** Room for a load along one row. */
    final double[][] row;

    private final int depth;
    private final Map<Integer, Prescribed> boundaries = new HashMap<>();
    private final Map<Integer, Prescribed> loads = new HashMap<>();
    private ContactSolver solver;

    Sources(Solid solid, Layout layout, Poses poses, SkinExchange exchange, int depth) {
        this.exchange = exchange;
        this.poses = poses;
        this.solid = solid;
        this.layout = layout;
        this.depth = depth;
        impedances = new Impedances(solid, layout);
        row = new double[solid.dimensions()][solid.hasLoads() ? layout.width() : 0];
        solver = new ContactSolver(solid.model(), Clock.start(solid.units().time())::caseTime, poses);
    }

    Prescribed boundary(int index, List<Place> places) {
        Field value = solid.model().boundaries().get(index).value();
        Nodes nodes = layout.nodes();
        return value.isUniform()
                ? boundaries.computeIfAbsent(
                        index,
                        fresh -> new Prescribed(value, Points.of(layout.grid().origin()), depth))
                : new Prescribed(
                        value, nodes.points(places.stream().map(nodes::position).toList()), 1);
    }

    /** For a load that has one value. */
    Prescribed load(int index) {
        Load load = solid.model().loads().get(index);
        return loads.computeIfAbsent(
                index,
                fresh -> new Prescribed(
                        load.value(),
                        Points.of(load.position().orElse(layout.grid().origin())),
                        depth));
    }

    ContactSolver solver() {
        return solver;
    }

    void pace(Clock clock) {
        solver = new ContactSolver(solid.model(), clock::caseTime, poses);
    }
}
