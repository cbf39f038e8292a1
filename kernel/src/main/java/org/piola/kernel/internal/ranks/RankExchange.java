package org.piola.kernel.internal.ranks;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.runtime.LocalStrips;

/** The exchange between processes. One message from each neighbour fills the ghost layers beyond this rank's band. */
final class RankExchange {
    private final Transport transport;
    private final int leastBand;
    private final Edge below;
    private final Edge above;

    /** One end of the band: the layers inside it and the ghosts outside, each in order of their distance from it. */
    private static final class Edge {
        final Transport.Neighbour neighbour;
        private final LocalStrips local;
        private final int[] inner;
        private final int[] ghosts;
        private final DoubleBuffer outgoing;
        private final DoubleBuffer incoming;

        Edge(LocalStrips local, int outward, Transport transport) {
            this.local = local;
            int outermost = outward < 0 ? local.band().from() : local.band().to() - 1;
            int layers = local.held().contains(outermost + outward)
                    ? Math.max(local.tuning().depth() * local.reach(), local.ghostsToMeasure())
                    : 0;
            inner = layersFrom(local, outermost, -outward, layers);
            ghosts = layersFrom(local, outermost + outward, outward, layers);
            neighbour = new Transport.Neighbour(
                    layers == 0 ? Transport.NOBODY : Math.floorMod(transport.rank() + outward, transport.size()),
                    bufferFor(inner, local),
                    bufferFor(ghosts, local));
            outgoing = neighbour.outgoing().asDoubleBuffer();
            incoming = neighbour.incoming().asDoubleBuffer();
        }

        private static int[] layersFrom(LocalStrips local, int first, int step, int count) {
            return IntStream.iterate(first, local.held()::contains, y -> y + step)
                    .limit(count)
                    .toArray();
        }

        void pack(long step, int layers) {
            outgoing.clear();
            for (int i = 0; i < Math.min(layers, inner.length); i++) {
                local.save(inner[i], step, outgoing);
            }
            neighbour.outgoing().limit(Double.BYTES * outgoing.position());
        }

        void unpack(long step, int layers) {
            incoming.clear();
            for (int i = 0; i < Math.min(layers, ghosts.length); i++) {
                local.load(ghosts[i], step, incoming);
            }
        }
    }

    RankExchange(LocalStrips local, List<Band> bands, Transport transport) {
        this.transport = transport;
        leastBand = bands.stream().mapToInt(Band::count).min().orElseThrow();
        below = new Edge(local, -1, transport);
        above = new Edge(local, 1, transport);
    }

    /** Fills some layers beyond each end of the band, as they are before a step. */
    void exchange(long step, int layers) {
        // A band that is thinner than the ghosts passes on, in a further round, what it has just received.
        for (int filled = 0; filled < layers; filled += leastBand) {
            below.pack(step, layers);
            above.pack(step, layers);
            transport.exchange(below.neighbour, above.neighbour);
            below.unpack(step, layers);
            above.unpack(step, layers);
        }
    }

    private static ByteBuffer bufferFor(int[] layers, LocalStrips local) {
        return Transport.buffer(Double.BYTES
                * Arrays.stream(layers).mapToLong(local::stateLength).sum());
    }
}
