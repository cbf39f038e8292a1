package org.piola.kernel.internal.runtime;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.function.Consumer;

/** Reads and writes runs of little-endian doubles. A run may have more bytes than an array can hold. */
public final class SavedValues {
    private static final int CHUNK = 1 << 13;

    private final byte[] bytes = new byte[CHUNK * Double.BYTES];
    private final DoubleBuffer chunk =
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    private double[] values = {};

    /** Writes some values, which a callback puts in place. */
    public void write(int count, Consumer<DoubleBuffer> source, OutputStream out) throws IOException {
        source.accept(sized(count));
        for (int done = 0, length; done < count; done += length) {
            length = Math.min(CHUNK, count - done);
            chunk.put(0, values, done, length);
            out.write(bytes, 0, length * Double.BYTES);
        }
    }

    /** The result holds until the next call. */
    public DoubleBuffer read(int count, InputStream in) throws IOException {
        DoubleBuffer result = sized(count);
        for (int done = 0, length; done < count; done += length) {
            length = Math.min(CHUNK, count - done);
            fill(bytes, length * Double.BYTES, in);
            chunk.get(0, values, done, length);
        }
        return result;
    }

    public static void fill(byte[] target, int length, InputStream in) throws IOException {
        if (in.readNBytes(target, 0, length) < length) {
            throw new EOFException("the saved state ends early");
        }
    }

    private DoubleBuffer sized(int count) {
        if (values.length < count) {
            values = new double[count];
        }
        return DoubleBuffer.wrap(values, 0, count);
    }
}
