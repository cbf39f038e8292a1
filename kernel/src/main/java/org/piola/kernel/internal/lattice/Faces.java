package org.piola.kernel.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.code.Streams;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.physics.Direction;
import org.piola.kernel.internal.physics.FaceRule;
import org.piola.kernel.internal.physics.Medium;
import org.piola.kernel.internal.physics.NewtonFace;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.physics.Units;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.simulation.Scheme;

/** Completes the links that plain streaming leaves open: exposed faces, bonds between materials, periodic seams. */
final class Faces {
    private final int width;
    private final List<Medium> media;
    private final List<NewtonFace> newtonFaces;

    /** By boundary, shifted by one so that unnamed faces come first. */
    private final BoundaryValues[] values;

    private final Streams streams;
    private final Scratch carried;
    private final Scratch discarded;
    private final double[] given = new double[2];
    private final double[] population = new double[Planes.COMPONENTS];
    private final double[] state = new double[Planes.COMPONENTS];

    Faces(Blueprint blueprint, List<LiveRow> rows) {
        width = blueprint.layout.width();
        media = blueprint.media;
        newtonFaces = blueprint.scheme.tractionRule() == Scheme.TractionRule.NEWTON
                ? media.stream().map(NewtonFace::new).toList()
                : List.of();
        streams = blueprint.newStreams();
        carried = new Scratch(width, FaceRule.POWER + 1);
        discarded = new Scratch(width, Planes.COMPONENTS);
        carried.attach(streams, FaceRule.CARRIED);
        streams.point(FaceRule.GIVEN, given, 0);
        List<Boundary> boundaries = new ArrayList<>(List.of(Boundary.free()));
        boundaries.addAll(blueprint.layout.model().boundaries());
        List<List<Vector>> centres = new ArrayList<>();
        boundaries.forEach(boundary -> centres.add(new ArrayList<>()));
        for (LiveRow row : rows) {
            for (LiveRow.Face face : row.faces) {
                List<Vector> ofBoundary = centres.get(face.plan.boundary() + 1);
                face.dataIndex = ofBoundary.size();
                ofBoundary.add(blueprint.layout.nodes().faceCentre(face.plan.x(), row.plan.y(), face.plan.direction()));
            }
        }
        values = new BoundaryValues[boundaries.size()];
        Arrays.setAll(
                values,
                i -> new BoundaryValues(
                        boundaries.get(i), centres.get(i), blueprint.timeStep, blueprint.tuning.depth()));
    }

    void prepare(long firstStep, int levels) {
        for (BoundaryValues boundary : values) {
            boundary.prepare(firstStep, levels);
        }
    }

    /** Closes the exposed faces of nodes that have just collided, and their bonds to the row below. */
    void close(LiveRow row, int level, long step, int from, int to) {
        for (int i = row.firstFace(from); i < row.faces.length && row.faces[i].plan.x() < to; i++) {
            LiveRow.Face face = row.faces[i];
            int inward = Direction.opposite(face.plan.direction());
            double[] entering = row.stored.arrivals(inward, step + 1);
            solve(row, face, level, step, entering, row.stored.arrivalOffset(inward, step + 1) + face.plan.x());
            face.tractionX = lastCarried(0);
            face.tractionY = lastCarried(1);
            face.work += lastCarried(FaceRule.POWER);
        }
        for (int i = row.firstBondBelow(from); i < row.bondsBelow.length && row.bondsBelow[i].x() < to; i++) {
            LiveRow.Bond bond = row.bondsBelow[i];
            join(bond, row.stored.below(), bond.x(), row.stored, Direction.NORTH, step);
        }
    }

    /**
     * Completes the links {@code from <= x < to} along a row. Link x lies between the nodes x - 1 and x, and both must
     * have collided.
     */
    void link(LiveRow row, long step, int from, int to) {
        if (to > width && row.plan.wraps()) {
            row.stored.readSent(width - 1, Direction.EAST, step, population);
            row.stored.readSent(0, Direction.WEST, step, state);
            row.stored.write(0, Direction.EAST, step + 1, population);
            row.stored.write(width - 1, Direction.WEST, step + 1, state);
        }
        for (int i = row.firstBondLeft(from); i < row.bondsLeft.length && row.bondsLeft[i].x() < to; i++) {
            LiveRow.Bond bond = row.bondsLeft[i];
            join(bond, row.stored, bond.x() - 1, row.stored, Direction.EAST, step);
        }
    }

    /** Applies a face's rule to what its node has just sent, and changes nothing. */
    void rehearse(LiveRow row, LiveRow.Face face, int level, long step) {
        solve(row, face, level, step, discarded.array, discarded.start(0));
    }

    /** Returns a result, numbered as in {@link FaceRule#CARRIED}, of the face that was last closed or rehearsed. */
    double lastCarried(int result) {
        return carried.get(result, 0);
    }

    Boundary.Type typeOf(LiveRow.Face face) {
        return values[face.plan.boundary() + 1].type();
    }

    Units unitsOf(LiveRow.Face face) {
        return media.get(face.plan.material()).units();
    }

    private void solve(LiveRow row, LiveRow.Face face, int level, long step, double[] entering, int offset) {
        RowPlan.Face plan = face.plan;
        BoundaryValues boundary = values[plan.boundary() + 1];
        given[0] = face.scale * boundary.get(level, 0, face.dataIndex);
        given[1] = face.scale * boundary.get(level, 1, face.dataIndex);
        if (!newtonFaces.isEmpty() && (typeOf(face) == Boundary.Type.TRACTION || typeOf(face) == Boundary.Type.FREE)) {
            solveByNewton(row, plan, step, entering, offset);
            return;
        }
        point(FaceRule.OUTGOING, row.stored, plan.x(), Direction.opposite(plan.direction()), step);
        streams.point(FaceRule.INCOMING, entering, offset);
        face.rule.apply(streams);
    }

    private void solveByNewton(LiveRow row, RowPlan.Face face, long step, double[] entering, int offset) {
        Arrays.fill(state, 0);
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            row.stored.readSent(face.x(), direction, step, population);
            for (int k = 0; k < Planes.COMPONENTS; k++) {
                state[k] += population[k];
            }
        }
        row.stored.readSent(face.x(), face.direction(), step, population);
        double power = newtonFaces.get(face.material()).reflect(population, face.direction(), given, state);
        for (int k = 0; k < Planes.COMPONENTS; k++) {
            entering[offset + k * row.stored.stride] = population[k];
        }
        carried.array[carried.start(0)] = given[0];
        carried.array[carried.start(1)] = given[1];
        carried.array[carried.start(FaceRule.POWER)] = power;
    }

    /** Replaces the two populations that have streamed across a bond by those that it sends back. */
    private void join(LiveRow.Bond bond, StoredRow before, int beforeX, StoredRow after, int forward, long step) {
        point(FaceRule.OUTGOING, after, bond.x() == width ? 0 : bond.x(), forward, step + 1);
        point(FaceRule.INCOMING, before, beforeX, Direction.opposite(forward), step + 1);
        bond.rule().apply(streams);
    }

    private void point(int stream, StoredRow row, int x, int direction, long step) {
        streams.point(stream, row.arrivals(direction, step), row.arrivalOffset(direction, step) + x);
    }
}
