package org.piola.harness.fields;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.agrona.collections.LongArrayList;
import org.piola.harness.output.Zlib;

/**
 * One array in VTK's compressed form: a table of block sizes, then zlib blocks. Rows bring all the arrays at once and the
 * file wants one after another, so the blocks wait in a scratch file.
 */
final class PackedArray implements Closeable {
    /** A multiple of every array's bytes per node. */
    private static final int BLOCK_BYTES = 48 << 12;

    private final FileChannel scratch;
    private final Executor packers;
    private final int mostPending;
    private final Deque<CompletableFuture<byte[]>> pending = new ArrayDeque<>();
    private final LongArrayList packedSizes = new LongArrayList();
    private ByteBuffer block = newBlock();
    private int lastBlockBytes;

    PackedArray(Path scratchFile, Executor packers, int mostPending) throws IOException {
        this.packers = packers;
        this.mostPending = mostPending;
        scratch = FileChannel.open(
                scratchFile,
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** The buffer for the next node's values. */
    ByteBuffer next() throws IOException {
        if (!block.hasRemaining()) {
            pack();
            block = newBlock();
            drainTo(mostPending);
        }
        return block;
    }

    /** Packs what is left, and returns the bytes that {@link #copyTo} will write. */
    long finish() throws IOException {
        lastBlockBytes = block.position() % BLOCK_BYTES;
        pack();
        drainTo(0);
        return (3L + packedSizes.size()) * Long.BYTES + scratch.size();
    }

    void copyTo(FileChannel file) throws IOException {
        ByteBuffer table =
                ByteBuffer.allocate((3 + packedSizes.size()) * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        table.putLong(packedSizes.size()).putLong(BLOCK_BYTES).putLong(lastBlockBytes);
        packedSizes.forEach(table::putLong);
        for (table.flip(); table.hasRemaining(); ) {
            file.write(table);
        }
        for (long done = 0; done < scratch.size(); ) {
            done += scratch.transferTo(done, scratch.size() - done, file);
        }
        close();
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private void pack() {
        ByteBuffer full = block.flip();
        pending.add(CompletableFuture.supplyAsync(() -> Zlib.deflate(full), packers));
    }

    private void drainTo(int count) throws IOException {
        while (pending.size() > count) {
            byte[] packed = pending.remove().join();
            Channels.newOutputStream(scratch).write(packed);
            packedSizes.addLong(packed.length);
        }
    }

    private static ByteBuffer newBlock() {
        return ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
}
