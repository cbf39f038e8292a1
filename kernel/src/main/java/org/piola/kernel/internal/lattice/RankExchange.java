package org.piola.kernel.internal.lattice;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.ranks.Transport;

/**
 * The exchange between processes. One message from each neighbour fills the outer ghost rows of the lowest and highest
 * strips, and the threads go on from there.
 */
final class RankExchange implements GhostExchange {
    private final Planes planes;
    private final Block block;
    private final Transport transport;
    private final GhostExchange betweenThreads;
    private final Edge below;
    private final Edge above;

    /** One end of the band: the strip there, its outermost row, and the way out of it. */
    private final class Edge {
        final Transport.Neighbour neighbour;
        private final Strip strip;
        private final int row;
        private final int outward;
        private final LiveRow[] inner;
        private final DoubleBuffer outgoing;
        private final DoubleBuffer incoming;

        Edge(Blueprint blueprint, List<Strip> strips, int outward, Transport transport) {
            this.outward = outward;
            strip = strips.get(outward < 0 ? 0 : strips.size() - 1);
            int outermost = outward < 0 ? strip.owned.from() : strip.owned.to() - 1;
            row = outermost;
            int depth = strip.held.contains(outermost + outward) ? blueprint.tuning.depth() : 0;
            inner = IntStream.range(0, depth)
                    .map(distance -> outermost - outward * distance)
                    .mapToObj(y -> strips.stream()
                            .filter(owner -> owner.owned.contains(y))
                            .findFirst()
                            .orElseThrow()
                            .row(y))
                    .toArray(LiveRow[]::new);
            Strip end = strip;
            neighbour = new Transport.Neighbour(
                    depth == 0 ? Transport.NOBODY : Math.floorMod(transport.rank() + outward, transport.size()),
                    bufferFor(Stream.of(inner), blueprint.planes),
                    bufferFor(
                            IntStream.rangeClosed(1, depth)
                                    .mapToObj(distance -> end.row(outermost + outward * distance)),
                            blueprint.planes));
            outgoing = neighbour.outgoing().asDoubleBuffer();
            incoming = neighbour.incoming().asDoubleBuffer();
        }

        void pack() {
            outgoing.clear();
            for (int i = 0; i < Math.min(block.steps, inner.length); i++) {
                RowState.save(inner[i], block.firstStep, planes, outgoing);
            }
            neighbour.outgoing().limit(Double.BYTES * outgoing.position());
        }

        void unpack() {
            incoming.clear();
            for (int distance = 1; distance <= Math.min(block.steps, inner.length); distance++) {
                RowState.load(strip.row(row + outward * distance), block.firstStep, planes, incoming);
            }
        }
    }

    RankExchange(
            Blueprint blueprint, List<Strip> strips, Block block, Transport transport, GhostExchange betweenThreads) {
        planes = blueprint.planes;
        this.block = block;
        this.transport = transport;
        this.betweenThreads = betweenThreads;
        below = new Edge(blueprint, strips, -1, transport);
        above = new Edge(blueprint, strips, 1, transport);
    }

    @Override
    public void exchange() {
        below.pack();
        above.pack();
        transport.exchange(below.neighbour, above.neighbour);
        below.unpack();
        above.unpack();
        betweenThreads.exchange();
    }

    private static ByteBuffer bufferFor(Stream<LiveRow> rows, Planes planes) {
        return Transport.buffer(Double.BYTES
                * rows.mapToLong(row -> RowState.length(row.plan, planes)).sum());
    }
}
