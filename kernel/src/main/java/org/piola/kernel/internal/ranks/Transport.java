package org.piola.kernel.internal.ranks;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Messages between processes. Buffers are direct, and are used from their start to their limit. One thread makes all the
 * calls, and each returns when its buffers may be used again.
 */
public interface Transport {
    /** Stands for a neighbour that is not there. */
    int NOBODY = -1;

    int rank();

    int size();

    /** Copies rank 0's buffer to all the others, which may have to wait for long. */
    void broadcast(ByteBuffer message);

    void send(int rank, ByteBuffer message);

    /** Receives a message that is no longer than the buffer. */
    void receive(int rank, ByteBuffer message);

    /** Trades one message with each neighbour, all at once. The two may be the same rank. */
    void exchange(Neighbour below, Neighbour above);

    record Neighbour(int rank, ByteBuffer outgoing, ByteBuffer incoming) {}

    static ByteBuffer buffer(long bytes) {
        return ByteBuffer.allocateDirect(Math.toIntExact(bytes)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
