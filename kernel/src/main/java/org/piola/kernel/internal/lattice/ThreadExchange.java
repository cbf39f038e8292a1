package org.piola.kernel.internal.lattice;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.piola.kernel.internal.parallel.Crew;

/** The exchange between the strips of one process. Each copies its ghosts straight from their owners' rows. */
final class ThreadExchange implements GhostExchange {
    private final Crew crew;
    private final IntConsumer fill;

    ThreadExchange(Blueprint blueprint, List<Strip> strips, Block block, Crew crew) {
        this.crew = crew;
        StoredRow[] owners = new StoredRow[blueprint.layout.height()];
        for (Strip strip : strips) {
            IntStream.range(strip.owned.from(), strip.owned.to()).forEach(y -> owners[y] = strip.row(y).stored);
        }
        int planes = blueprint.planes.count();
        fill = worker -> {
            Strip strip = strips.get(worker);
            for (int distance = 1; distance <= block.steps; distance++) {
                for (int side = 0; side < 2; side++) {
                    int y = side == 0 ? strip.owned.from() - distance : strip.owned.to() - 1 + distance;
                    if (strip.held.contains(y)) {
                        strip.row(y).stored.copy(owners[Math.floorMod(y, owners.length)], block.firstStep, planes);
                    }
                }
            }
        };
    }

    @Override
    public void exchange() {
        crew.run(fill);
    }
}
