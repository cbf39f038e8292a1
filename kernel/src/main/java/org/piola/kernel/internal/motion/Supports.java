package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.model.Boundary;

/** The reactions that give the held components of some faces their prescribed velocities. */
sealed class Supports extends BoundaryForces permits Bonds {
    /** The faces on a roller whose cells have a neighbour on every side along it. A cell at a ledge may turn freely. */
    final ExposedFace[] flanked;

    private final boolean[] isHeld;

    /** By face and component. Only a roller has them. */
    private final double[] normals;

    /** By face and component: the velocity that is prescribed for the coming step. */
    final double[] wanted;

    private final double[] gap;

    Supports(Layer state, List<ExposedFace> faces, Sources sources) {
        super(state, faces, sources);
        boolean isRoller = boundary.type() == Boundary.Type.ROLLER;
        flanked = faces.stream()
                .filter(face -> isRoller
                        && Direction.all(dimensions).stream()
                                .filter(side -> side.axis() != face.axis())
                                .allMatch(side ->
                                        sources.layout.cells().at(face.cell().moved(side, 1)) != CellMap.EMPTY))
                .toArray(ExposedFace[]::new);
        isHeld = new boolean[dimensions];
        IntStream.range(0, dimensions)
                .forEach(k -> isHeld[k] = isRoller || !boundary.freeAxes().contains(k));
        wanted = new double[forces.length];
        gap = new double[forces.length];
        normals = new double[isRoller ? forces.length : 0];
        Arrays.setAll(normals, i -> faces.get(i / dimensions).normal().get(i % dimensions));
    }

    /** A held face starts with its prescribed velocity, so that the first reaction holds no blow. */
    void start(Instant now) {
        prepare(now);
        impose(0);
    }

    @Override
    void find(Bench bench, Instant now, int from, int to) {
        double perKick = 1 / now.kick();
        for (int k = 0; k < dimensions; k++) {
            for (int face = from; isHeld[k] && face < to; face++) {
                int i = face * dimensions + k;
                forces[i] = inertia(face, now) * perKick * (wanted[i] - state.velocity(places[face], k))
                        - netForce(face, k, bench, now);
            }
        }
        keepNormalParts(forces, from, to);
    }

    /** The reactions leave an error of rounding, by which a held face would creep. */
    @Override
    void settle(Instant now) {
        impose(now.after);
    }

    private void impose(double sinceWhen) {
        for (int k = 0; k < dimensions; k++) {
            for (int face = 0; isHeld[k] && face < places.length; face++) {
                gap[face * dimensions + k] = wanted[face * dimensions + k] - state.velocity(places[face], k);
            }
        }
        keepNormalParts(gap, 0, places.length);
        for (int k = 0; k < dimensions; k++) {
            for (int face = 0; isHeld[k] && face < places.length; face++) {
                double change = gap[face * dimensions + k];
                state.setVelocity(places[face], k, state.velocity(places[face], k) + change);
                state.setDisplacement(places[face], k, state.displacement(places[face], k) + sinceWhen * change);
            }
        }
    }

    private void keepNormalParts(double[] vectors, int from, int to) {
        for (int first = from * dimensions; first < Math.min(normals.length, to * dimensions); first += dimensions) {
            double across = 0;
            for (int i = first; i < first + dimensions; i++) {
                across += vectors[i] * normals[i];
            }
            for (int i = first; i < first + dimensions; i++) {
                vectors[i] = across * normals[i];
            }
        }
    }

    @Override
    void prepare(Instant now) {
        boolean isDisplaced = boundary.type() == Boundary.Type.DISPLACEMENT;
        if (!isDisplaced && boundary.type() != Boundary.Type.VELOCITY) {
            return;
        }
        double[][] later = given.at(now.level, isDisplaced ? now.nextTime : (now.time + now.nextTime) / 2);
        double[][] earlier = isDisplaced ? given.alsoAt(now.level, now.time) : later;
        double scale = isDisplaced ? 1 / (units.length() * now.after) : now.timeRate / units.velocity();
        for (int k = 0; k < dimensions; k++) {
            for (int face = 0; face < places.length; face++) {
                int point = given.indexOf(face);
                double velocity = scale * (later[k][point] - (isDisplaced ? earlier[k][point] : 0));
                // The data may end with the run.
                wanted[face * dimensions + k] =
                        now.advances || Double.isFinite(velocity) ? velocity : state.velocity(places[face], k);
            }
        }
    }
}
