package org.piola.kernel.internal.ranks;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.touch.SkinExchange;

/** Carries a {@link SkinExchange} between the leader and the other ranks. */
final class SkinTrade {
    private final SkinExchange exchange;
    private final Team team;
    private final List<Band> bands;
    private final int layers;
    private final double[] speeds = new double[6];
    private ByteBuffer bytes = Transport.buffer(0);
    private DoubleBuffer values = bytes.asDoubleBuffer();

    SkinTrade(SkinExchange exchange, Team team, List<Band> bands, int layers) {
        this.exchange = exchange;
        this.team = team;
        this.bands = bands;
        this.layers = layers;
    }

    void spreadForces() {
        room(1).put(exchange.lengthOfForces());
        team.transport().broadcast(bytes);
        room((int) values.get(0));
        if (team.leads()) {
            exchange.saveForces(values);
        }
        team.transport().broadcast(bytes);
        exchange.loadForces(values.clear());
    }

    void gatherSpeeds() {
        if (!team.leads()) {
            room(speeds.length).put(exchange.speeds);
            team.transport().send(0, bytes);
        }
        for (int rank = 1; team.leads() && rank < team.count(); rank++) {
            room(speeds.length);
            team.transport().receive(rank, bytes);
            values.get(speeds);
            exchange.mergeSpeeds(speeds);
        }
    }

    void gatherFaces() {
        for (int rank = 1; rank < team.count(); rank++) {
            if (team.leads() || rank == team.index()) {
                moveFaces(
                        rank,
                        bands.get(rank).from(),
                        rank == team.count() - 1 ? layers : bands.get(rank).to());
            }
        }
    }

    private void moveFaces(int rank, int from, int to) {
        int start = exchange.start(from);
        int length = exchange.start(to) - start;
        room(2 * length + to - from);
        if (team.leads()) {
            team.transport().receive(rank, bytes);
            values.get(exchange.positions, start, length)
                    .get(exchange.travels, start, length)
                    .get(exchange.losses, from, to - from);
        } else {
            values.put(exchange.positions, start, length)
                    .put(exchange.travels, start, length)
                    .put(exchange.losses, from, to - from);
            team.transport().send(0, bytes);
        }
    }

    /** Sets the message to some doubles. */
    private DoubleBuffer room(int count) {
        if (values.capacity() < count) {
            bytes = Transport.buffer((long) Double.BYTES * (count + count / 4));
            values = bytes.asDoubleBuffer();
        }
        bytes.clear().limit(Double.BYTES * count);
        return values.clear();
    }
}
