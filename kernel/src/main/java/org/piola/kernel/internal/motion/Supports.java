package org.piola.kernel.internal.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.model.Boundary;

/** The reactions that give the held components of some faces their prescribed velocities. */
final class Supports extends BoundaryForces {
    /** The faces on a roller whose cells have a neighbour on every side along it. A cell at a ledge may turn freely. */
    final ExposedFace[] flanked;

    private final boolean isRoller;
    private final boolean[] isHeld;

    /** By face and component: the velocity that is prescribed for the coming step. */
    private final double[] wanted;

    private final double[] gap;

    Supports(Layer state, List<ExposedFace> faces, Sources sources) {
        super(state, faces, sources);
        isRoller = boundary.type() == Boundary.Type.ROLLER;
        flanked = faces.stream()
                .filter(face -> isRoller
                        && Direction.all(dimensions).stream()
                                .filter(side -> side.axis() != face.axis())
                                .allMatch(side ->
                                        sources.layout.cells().at(face.cell().moved(side, 1)) != CellMap.EMPTY))
                .toArray(ExposedFace[]::new);
        isHeld = new boolean[dimensions];
        IntStream.range(0, dimensions)
                .forEach(k -> isHeld[k] = !boundary.freeAxes().contains(k));
        wanted = new double[forces.length];
        gap = new double[dimensions];
    }

    /** A held face starts with its prescribed velocity, so that the first reaction holds no blow. */
    void start(Instant now) {
        prescribe(now);
        impose(0);
    }

    @Override
    void find(Bench bench, Instant now) {
        prescribe(now);
        for (int face = 0; face < faces.length; face++) {
            for (int k = 0; k < dimensions; k++) {
                gap[k] = wanted[face * dimensions + k] - velocityAfter(now.kick(), faces[face], k, bench, now);
            }
            keepHeldPart(faces[face]);
            double stiffness = inertia(faces[face], now) / now.kick();
            for (int k = 0; k < dimensions; k++) {
                forces[face * dimensions + k] = stiffness * gap[k];
            }
        }
    }

    /** The reactions leave an error of rounding, by which a held face would creep. */
    @Override
    void settle(Instant now) {
        impose(now.after);
    }

    private void impose(double sinceWhen) {
        for (int face = 0; face < faces.length; face++) {
            for (int k = 0; k < dimensions; k++) {
                gap[k] = wanted[face * dimensions + k] - state.velocity(slots[face], axes[face], k);
            }
            keepHeldPart(faces[face]);
            for (int k = 0; k < dimensions; k++) {
                if (gap[k] != 0) {
                    state.setVelocity(slots[face], axes[face], k, state.velocity(slots[face], axes[face], k) + gap[k]);
                    state.setDisplacement(
                            slots[face],
                            axes[face],
                            k,
                            state.displacement(slots[face], axes[face], k) + sinceWhen * gap[k]);
                }
            }
        }
    }

    private void keepHeldPart(ExposedFace face) {
        double across = 0;
        for (int k = 0; isRoller && k < dimensions; k++) {
            across += gap[k] * face.normal().get(k);
        }
        for (int k = 0; k < dimensions; k++) {
            gap[k] = isRoller ? across * face.normal().get(k) : isHeld[k] ? gap[k] : 0;
        }
    }

    private void prescribe(Instant now) {
        boolean isDisplaced = boundary.type() == Boundary.Type.DISPLACEMENT;
        if (!isDisplaced && boundary.type() != Boundary.Type.VELOCITY) {
            return;
        }
        double[][] later = given.at(now.level, isDisplaced ? now.nextTime : (now.time + now.nextTime) / 2);
        double[][] earlier = isDisplaced ? given.alsoAt(now.level, now.time) : later;
        double scale = 1 / (isDisplaced ? units.length() * now.after : units.velocity());
        for (int face = 0; face < faces.length; face++) {
            int point = given.indexOf(face);
            for (int k = 0; k < dimensions; k++) {
                double velocity = scale * (later[k][point] - (isDisplaced ? earlier[k][point] : 0));
                // The data may end with the run.
                wanted[face * dimensions + k] = now.advances || Double.isFinite(velocity)
                        ? velocity
                        : state.velocity(slots[face], axes[face], k);
            }
        }
    }
}
