package org.piola.kernel.simulation;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.piola.kernel.internal.ranks.Transport;

/** Ranks as threads of one process, so that what they say can be tested without MPI. */
final class QueueTransport implements Transport {
    private record Route(int from, int to, String kind) {}

    int exchanges;
    private final int rank;
    private final int size;
    private final Map<Route, BlockingQueue<byte[]>> queues;

    private QueueTransport(int rank, int size, Map<Route, BlockingQueue<byte[]>> queues) {
        this.rank = rank;
        this.size = size;
        this.queues = queues;
    }

    static List<QueueTransport> connect(int size) {
        Map<Route, BlockingQueue<byte[]>> queues = new ConcurrentHashMap<>();
        return IntStream.range(0, size)
                .mapToObj(rank -> new QueueTransport(rank, size, queues))
                .toList();
    }

    @Override
    public int rank() {
        return rank;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void broadcast(ByteBuffer message) {
        if (rank == 0) {
            IntStream.range(1, size).forEach(to -> put(to, "order", message));
        } else {
            take(0, "order", message);
        }
    }

    @Override
    public void send(int to, ByteBuffer message) {
        put(to, "direct", message);
    }

    @Override
    public void receive(int from, ByteBuffer message) {
        take(from, "direct", message);
    }

    @Override
    public void exchange(Neighbour below, Neighbour above) {
        exchanges++;
        put(below.rank(), "down", below.outgoing());
        put(above.rank(), "up", above.outgoing());
        take(below.rank(), "up", below.incoming());
        take(above.rank(), "down", above.incoming());
    }

    private void put(int to, String kind, ByteBuffer message) {
        byte[] bytes = new byte[message.limit()];
        message.get(0, bytes);
        queue(rank, to, kind).add(bytes);
    }

    private void take(int from, String kind, ByteBuffer message) {
        try {
            if (from != NOBODY) {
                message.put(
                        0,
                        Objects.requireNonNull(queue(from, rank, kind).poll(1, TimeUnit.MINUTES), "no message came"));
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private BlockingQueue<byte[]> queue(int from, int to, String kind) {
        return queues.computeIfAbsent(new Route(from, to, kind), route -> new LinkedBlockingQueue<>());
    }
}
