package org.piola.kernel.internal.lattice;

import java.nio.ByteBuffer;
import java.util.List;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.ranks.Order;
import org.piola.kernel.internal.ranks.Team;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;

/** How ranks begin a simulation together. The leader settles what all must agree on. */
public final class Following {
    private Following() {}

    static SharedStrips lead(Layout layout, Scheme scheme, Execution execution, Team team) {
        int depth = Tuning.choose(layout.grid(), Planes.of(layout.model(), scheme), execution)
                .depth();
        team.draft(Order.START)
                .putLong(team.fingerprint())
                .putDouble(scheme.timeStep().orElseThrow())
                .putInt(depth);
        team.issue();
        team.done();
        return new SharedStrips(LocalStrips.start(layout, scheme, execution.withDepth(depth)), team);
    }

    /** Serves each simulation that the leader starts, until it has no more. */
    public static void follow(Layout layout, Scheme scheme, Execution execution, Team team) {
        while (team.awaitOrder() == Order.START) {
            ByteBuffer arguments = team.arguments();
            if (arguments.getLong() != team.fingerprint()) {
                throw new ModelException(List.of(new ModelException.Problem(
                        ModelException.Part.GRID,
                        0,
                        "belongs to a case that differs from the one that rank 0 has read",
                        "give every machine the same case file, tables and pictures")));
            }
            serve(layout, scheme.withTimeStep(arguments.getDouble()), execution.withDepth(arguments.getInt()), team);
        }
    }

    /** A method of its own, so that one simulation's rows are garbage before the next one's are allocated. */
    private static void serve(Layout layout, Scheme scheme, Execution execution, Team team) {
        try (LocalStrips local = LocalStrips.start(layout, scheme, execution)) {
            new SharedStrips(local, team).follow();
        }
    }
}
