package org.piola.kernel.internal.physics;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.code.Expr;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Scheme;

/**
 * What a node stores: six components for each of four directions, then its own planes. Those are the running integrals
 * (displacement, then work and dissipation if there are any) and the filter's means, if it is on.
 *
 * <p>The components are the velocity and then H by rows. Streams 0 to 3 of a loop hold the populations that arrive in
 * each direction.
 *
 * @param work whether there are body loads
 * @param dissipation whether there is damping
 * @param filtered whether the filter is on
 */
public record Planes(boolean work, boolean dissipation, boolean filtered) {
    public static final Planes BASIC = new Planes(false, false, false);
    public static final int COMPONENTS = 6;

    /** The index of the first component of H. */
    public static final int GRADIENT = 2;

    public static final int POPULATIONS = Direction.COUNT * COMPONENTS;

    /** The stream of a node's own planes. */
    public static final int OWN = 4;

    /** The stream of the body acceleration, in the user's units. */
    public static final int FORCE = 5;

    /** The stream of what a loop other than the collision reads or produces. */
    public static final int SCRATCH = 6;

    /** The non-equilibrium sums to zero over the directions, so the last one needs no mean. */
    static final int FILTERED_DIRECTIONS = Direction.COUNT - 1;

    public static Planes of(Model model, Scheme scheme) {
        return new Planes(!model.loads().isEmpty(), scheme.damping() > 0, scheme.filter() != Filter.NONE);
    }

    public int count() {
        return POPULATIONS + integrals() + (filtered ? FILTERED_DIRECTIONS * COMPONENTS : 0);
    }

    int integrals() {
        return 2 + (work ? 1 : 0) + (dissipation ? 1 : 0);
    }

    int mean(int direction, int component) {
        return integrals() + direction * COMPONENTS + component;
    }

    static List<Expr> loads(int stream, int firstPlane, int count) {
        return IntStream.range(firstPlane, firstPlane + count)
                .mapToObj(plane -> Expr.load(stream, plane))
                .toList();
    }
}
