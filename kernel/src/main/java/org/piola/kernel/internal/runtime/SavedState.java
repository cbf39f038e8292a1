package org.piola.kernel.internal.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.piola.kernel.internal.layout.Layout;

/** The head of the stream that a simulation is saved to. The memory of any search for rest follows it, and then the rows in order. */
public final class SavedState {
    /** The paper's lattice still writes the second version, and a solid the third. */
    public static final long OF_POPULATIONS = 2;

    public static final long VERSION = 3;

    /** The watch's memory was this long in version 1. */
    private static final int FIRST_MEMORY = 8;

    /** Places in the identity. */
    private static final int CELLS = 2;

    private static final int FACES = 3;
    private static final int FLAGS = 4;

    /** The version, and the identity up to the flags. */
    public static final int PEEKED_BYTES = (FLAGS + 2) * Long.BYTES;

    private final Layout layout;
    private final double timeStep;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    /**
     * The start of a saved state.
     *
     * @param flags tell apart the ways of filling the planes
     * @param cells the solid ones, among which release 0.2.0 counted those that were cut
     * @param faces the exposed ones
     */
    public record Header(long version, long flags, long step, long cells, long faces) {}

    public SavedState(Layout layout, double timeStep) {
        this.layout = layout;
        this.timeStep = timeStep;
    }

    /** Returns the flags of the state that a stream starts with, and leaves the stream where it was. */
    public static long peekFlags(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(PEEKED_BYTES);
        in.unread(start);
        return start.length < PEEKED_BYTES
                ? 0
                : ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getLong(PEEKED_BYTES - Long.BYTES);
    }

    public static IOException misfit() {
        return new IOException("the saved state belongs to another model, scheme or time step");
    }

    public void writeHeader(long version, long flags, long step, double[] memory, OutputStream out) throws IOException {
        long[] identity = identity(layout.census().solidCells(), layout.census().faces(), flags);
        ByteBuffer bytes = sized(identity.length + 2 + memory.length);
        bytes.asLongBuffer().put(version).put(identity).put(step);
        bytes.asDoubleBuffer().put(identity.length + 2, memory);
        flush(out);
    }

    public boolean hasTheCellsOf(Header header) {
        return header.cells == layout.census().solidCells()
                && header.faces == layout.census().faces();
    }

    /** Checks the grid and the time step. It also fills in as much of the watch's memory as the state's version has. */
    public Header readHeader(double[] memory, InputStream in) throws IOException {
        long version = fill(in, 1).getLong();
        if (version < 1 || version > VERSION) {
            throw new IOException(
                    "the saved state has version " + version + ", and this release reads up to " + VERSION);
        }
        long[] found = new long[identity(0, 0, 0).length];
        fill(in, found.length).asLongBuffer().get(found);
        if (!Arrays.equals(found, identity(found[CELLS], found[FACES], found[FLAGS]))) {
            throw misfit();
        }
        long step = fill(in, 1).getLong();
        int length = version == 1 ? FIRST_MEMORY : memory.length;
        Arrays.fill(memory, 0);
        fill(in, length).asDoubleBuffer().get(memory, 0, length);
        return new Header(version, found[FLAGS], step, found[CELLS], found[FACES]);
    }

    private long[] identity(long cells, long faces, long flags) {
        return new long[] {
            layout.width(),
            // A plane has no third count, and this tells apart grids in space that differ only in the other two.
            layout.height()
                    + (layout.dimensions() == 2 ? 0 : (long) layout.order().layers() << 32),
            cells,
            faces,
            flags,
            Double.doubleToLongBits(layout.grid().spacing()),
            Double.doubleToLongBits(timeStep)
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
        SavedValues.fill(bytes.array(), bytes.limit(), in);
        return bytes;
    }
}
