package org.piola.kernel.internal.ranks;

import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.runtime.Strips;

/** Brings the tallies of a block from every rank to the leader. Rank r merges those of ranks 2r + 1 and 2r + 2. */
final class TallyTree {
    private final Team team;
    private final Tally[] tallies;
    private final boolean[] seen;
    private final Tally received;
    private final ByteBuffer message;

    TallyTree(LocalStrips local, Team team) {
        this.team = team;
        tallies = Stream.generate(() -> new Tally(local.layout(), local.probes()))
                .limit(local.tuning().depth())
                .toArray(Tally[]::new);
        seen = new boolean[tallies.length];
        received = new Tally(local.layout(), local.probes());
        message = Transport.buffer(1 + tallies.length * (1L + received.bytes()));
    }

    void merge(Strips local, Block block) {
        int levels = block.steps();
        for (int level = 0; level < levels; level++) {
            seen[level] = local.gather(block, level, tallies[level]);
        }
        for (int child = 2 * team.index() + 1; child <= 2 * team.index() + 2 && child < team.count(); child++) {
            takeFrom(child, levels);
        }
        if (!team.leads()) {
            message.clear().put(flag(team.isStopRequested()));
            for (int level = 0; level < levels; level++) {
                message.put(flag(seen[level]));
                if (seen[level]) {
                    tallies[level].writeTo(message);
                }
            }
            team.transport().send((team.index() - 1) / 2, message.flip());
        }
    }

    /** See {@link Strips#gather}. */
    boolean gather(int level, Tally total) {
        if (seen[level]) {
            total.clear();
            total.add(tallies[level]);
        }
        return seen[level];
    }

    private void takeFrom(int child, int levels) {
        team.transport().receive(child, message.clear());
        if (message.get() != 0) {
            team.requestStop();
        }
        for (int level = 0; level < levels; level++) {
            if (message.get() != 0) {
                if (!seen[level]) {
                    tallies[level].clear();
                    seen[level] = true;
                }
                received.readFrom(message);
                tallies[level].add(received);
            }
        }
    }

    private static byte flag(boolean value) {
        return (byte) (value ? 1 : 0);
    }
}
