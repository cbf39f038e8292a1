package org.piola.kernel.internal.lattice;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.function.Consumer;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.physics.Planes;

/** The stream that a simulation is saved to: a header, the watch's memory, then the rows from the bottom. */
final class SavedState {
    private static final long VERSION = 1;

    private final Blueprint blueprint;
    private final Watch watch;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    SavedState(Blueprint blueprint, Watch watch) {
        this.blueprint = blueprint;
        this.watch = watch;
    }

    void writeHeader(long step, OutputStream out) throws IOException {
        long[] identity = identity();
        double[] memory = watch.memory();
        ByteBuffer header = sized(identity.length + 1 + memory.length);
        header.asLongBuffer().put(identity).put(step);
        header.asDoubleBuffer().put(identity.length + 1, memory);
        flush(out);
    }

    /** Restores the watch, and returns the step. */
    long readHeader(InputStream in) throws IOException {
        long[] identity = identity();
        double[] memory = watch.memory();
        ByteBuffer header = fill(in, identity.length + 1 + memory.length);
        if (header.getLong(0) != VERSION) {
            throw new IOException(
                    "the saved state has version " + header.getLong(0) + ", and this release reads " + VERSION);
        }
        for (long expected : identity) {
            if (header.getLong() != expected) {
                throw new IOException("the saved state belongs to another model, scheme or time step");
            }
        }
        long step = header.getLong();
        header.asDoubleBuffer().get(memory);
        watch.recall(memory);
        return step;
    }

    /** Writes a row, whose values are put in place by a callback. */
    void writeRow(int y, Consumer<DoubleBuffer> values, OutputStream out) throws IOException {
        values.accept(sized(rowLength(y)).asDoubleBuffer());
        flush(out);
    }

    DoubleBuffer readRow(int y, InputStream in) throws IOException {
        return fill(in, rowLength(y)).asDoubleBuffer();
    }

    private int rowLength(int y) {
        return RowState.length(blueprint.layout.rows().get(y), blueprint.planes);
    }

    private long[] identity() {
        Layout layout = blueprint.layout;
        Planes planes = blueprint.planes;
        return new long[] {
            VERSION,
            layout.width(),
            layout.height(),
            layout.solidCells(),
            layout.rows().stream().mapToLong(row -> row.faces().size()).sum(),
            (planes.work() ? 1 : 0) | (planes.dissipation() ? 2 : 0) | (planes.filtered() ? 4 : 0),
            Double.doubleToLongBits(layout.grid().spacing()),
            Double.doubleToLongBits(blueprint.timeStep)
        };
    }

    private ByteBuffer sized(int words) {
        int bytes = Math.multiplyExact(words, Long.BYTES);
        if (buffer.capacity() < bytes) {
            buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
        }
        return buffer.clear().limit(bytes);
    }

    @SuppressWarnings("ByteBufferBackingArray") // The buffer is our own.
    private void flush(OutputStream out) throws IOException {
        out.write(buffer.array(), 0, buffer.limit());
    }

    @SuppressWarnings("ByteBufferBackingArray")
    private ByteBuffer fill(InputStream in, int words) throws IOException {
        ByteBuffer bytes = sized(words);
        if (in.readNBytes(bytes.array(), 0, bytes.limit()) < bytes.limit()) {
            throw new EOFException("the saved state ends early");
        }
        return bytes;
    }
}
