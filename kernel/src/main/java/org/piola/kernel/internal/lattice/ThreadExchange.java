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
        Strip lowest = strips.get(0);
        Strip highest = strips.get(strips.size() - 1);
        int first = lowest.held.from();
        int height = blueprint.layout.height();
        StoredRow[] sources = new StoredRow[highest.held.to() - first];
        for (Strip strip : strips) {
            IntStream.range(strip.owned.from(), strip.owned.to())
                    .forEach(y -> sources[y - first] = strip.row(y).stored);
        }
        // Past the ends lie a periodic grid's own rows, or the ghosts that other ranks have filled.
        Band band = new Band(lowest.owned.from(), highest.owned.to());
        for (int y = first; y < highest.held.to(); y++) {
            if (band.count() == height) {
                sources[y - first] = sources[Math.floorMod(y, height) - first];
            } else if (!band.contains(y)) {
                sources[y - first] = (y < band.from() ? lowest : highest).row(y).stored;
            }
        }
        int planes = blueprint.planes.count();
        fill = worker -> {
            Strip strip = strips.get(worker);
            for (int distance = 1; distance <= block.steps; distance++) {
                for (int side = 0; side < 2; side++) {
                    int y = side == 0 ? strip.owned.from() - distance : strip.owned.to() - 1 + distance;
                    if (strip.held.contains(y) && strip.row(y).stored != sources[y - first]) {
                        strip.row(y).stored.copy(sources[y - first], block.firstStep, planes);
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
