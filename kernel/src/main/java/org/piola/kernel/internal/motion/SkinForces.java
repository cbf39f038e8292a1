package org.piola.kernel.internal.motion;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.touch.SkinExchange;
import org.piola.kernel.internal.touch.SkinLayer;

/**
 * The forces of the body's own surface on the exposed faces of one layer. A step is taken with those of the step before, and is
 * corrected once {@link SelfContact} has found the true ones. That is the same as having known them.
 */
final class SkinForces extends OnExposedFaces {
    private final SkinExchange exchange;
    private final int layer;

    /** By face and component: the velocity before the step in hand. */
    private final double[] lastVelocities;

    SkinForces(Layer state, int layer, Sources sources) {
        super(state, sources.solid, state.plan.exposed);
        this.layer = layer;
        exchange = sources.exchange;
        lastVelocities = new double[forces.length];
        isIdle = true;
    }

    SkinLayer describe(Layout layout) {
        boolean[] loose = new boolean[faces.length];
        double[] centres = new double[3 * faces.length];
        double[] normals = new double[centres.length];
        for (int face = 0; face < faces.length; face++) {
            loose[face] = layout.isLoose(faces[face].boundary());
            for (int k = 0; k < dimensions; k++) {
                centres[3 * face + k] = faces[face].centre().get(k);
                normals[3 * face + k] = faces[face].normal().get(k);
            }
        }
        return new SkinLayer(
                Arrays.stream(faces)
                        .mapToLong(face -> layout.order().node(face.cell()))
                        .toArray(),
                Arrays.stream(faces).mapToInt(face -> face.side().index()).toArray(),
                centres,
                normals,
                Arrays.stream(faces).mapToDouble(ExposedFace::mass).toArray(),
                loose);
    }

    @Override
    void prepare(Instant now) {
        for (int k = 0; exchange.isEngaged && k < dimensions; k++) {
            for (int face = 0; face < places.length; face++) {
                lastVelocities[face * dimensions + k] = state.velocity(places[face], k);
            }
        }
    }

    @Override
    void enter(Ledger ledger, double time) {
        ledger.pending[Ledger.CONTACT_LOSS] -= power() * time;
    }

    /** Widens a range like that of {@link SkinExchange#speeds}. */
    void offerSpeeds(double[] speeds) {
        for (int k = 0; k < dimensions; k++) {
            for (int place : places) {
                double velocity = state.velocity(place, k);
                speeds[k] = velocity > speeds[k] ? velocity : speeds[k];
                speeds[3 + k] = -velocity > speeds[3 + k] ? -velocity : speeds[3 + k];
            }
        }
    }

    /** Gives the faces' travel over some time, and where they were before it. */
    void give(double time, Ledger ledger) {
        int start = exchange.start(layer);
        for (int k = 0; k < dimensions; k++) {
            for (int face = 0; face < places.length; face++) {
                double travel = time * state.velocity(places[face], k);
                exchange.travels[start + 3 * face + k] = travel;
                exchange.positions[start + 3 * face + k] = position(face, k) - travel;
            }
        }
        exchange.losses[layer] = ledger.booked[Ledger.CONTACT_LOSS];
    }

    /** Takes the exchange's forces. With an instant, the step that has just been taken from it is corrected too. */
    void take(@Nullable Instant now, Ledger ledger) {
        int first = exchange.firstFace(layer);
        int found = Arrays.binarySearch(exchange.faces, 0, exchange.count, first);
        int next = found < 0 ? -found - 1 : found;
        boolean wasIdle = isIdle;
        isIdle = next == exchange.count || exchange.faces[next] >= first + places.length;
        if (wasIdle && isIdle) {
            return;
        }
        for (int face = 0; face < places.length; face++) {
            boolean isListed = next < exchange.count && exchange.faces[next] == first + face;
            for (int k = 0; k < dimensions; k++) {
                double force = isListed ? exchange.forces[3 * next + k] : 0;
                if (now != null && force != forces[face * dimensions + k]) {
                    ledger.booked[Ledger.CONTACT_LOSS] -= correct(face, k, force, now);
                }
                forces[face * dimensions + k] = force;
            }
            next += isListed ? 1 : 0;
        }
        state.wrap();
    }

    /** Returns the work that this adds to what has been booked. */
    private double correct(int face, int k, double force, Instant now) {
        double change = force - forces[face * dimensions + k];
        double distance = change * now.kick() * now.after / inertia(face, now);
        double travel =
                lastVelocities[face * dimensions + k] * now.before + state.velocity(places[face], k) * now.after;
        lengthenStep(face, k, distance, now);
        return (change * travel + force * distance) / 2;
    }
}
