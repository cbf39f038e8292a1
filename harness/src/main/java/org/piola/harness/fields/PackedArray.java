package org.piola.harness.fields;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.piola.harness.output.Zlib;

/**
 * One share's part of an array, as zlib blocks. Rows bring all the arrays at once and the file wants one after another, so
 * the blocks wait in a scratch file.
 */
final class PackedArray implements Closeable {
    private final OutputStream scratch;
    private final int blockBytes;
    private final Executor packers;
    private final int mostPending;
    private final Deque<CompletableFuture<byte[]>> pending = new ArrayDeque<>();
    private final List<Integer> packedSizes = new ArrayList<>();
    private final List<Byte> firstBytes = new ArrayList<>();
    private ByteBuffer block;

    /**
     * What has been packed.
     *
     * @param firstBytes two, unless there is no block. The share before needs them to finish its last group of base64.
     */
    record Packed(List<Integer> sizes, List<Byte> firstBytes) implements Serializable {
        long length() {
            return sizes.stream().mapToLong(Integer::longValue).sum();
        }
    }

    PackedArray(Path scratchFile, int blockBytes, Executor packers, int mostPending) throws IOException {
        this.blockBytes = blockBytes;
        this.packers = packers;
        this.mostPending = mostPending;
        block = newBlock();
        scratch = Files.newOutputStream(scratchFile, StandardOpenOption.CREATE_NEW);
    }

    /**
     * Returns the text that comes before an array's blocks. It ends with their number, their length, that of the last if it is
     * shorter, and what each is compressed to.
     */
    static String opening(String type, String name, int components, long bytes, int blockBytes, List<Integer> sizes) {
        ByteBuffer table = ByteBuffer.allocate((3 + sizes.size()) * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        table.putLong(sizes.size()).putLong(blockBytes).putLong(bytes % blockBytes);
        sizes.forEach(table::putLong);
        return "        <DataArray type=\"%s\" Name=\"%s\" NumberOfComponents=\"%s\" format=\"binary\">%s"
                .formatted(type, name, components, Base64.getEncoder().encodeToString(table.array()));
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

    /** Packs what is left. */
    Packed finish() throws IOException {
        if (block.position() > 0) {
            pack();
        }
        drainTo(0);
        close();
        return new Packed(packedSizes, firstBytes);
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    private void pack() {
        ByteBuffer full = block.flip();
        try {
            pending.add(CompletableFuture.supplyAsync(() -> Zlib.deflate(full.duplicate()), packers));
        } catch (OutOfMemoryError noMoreThreads) {
            pending.add(CompletableFuture.completedFuture(Zlib.deflate(full.duplicate())));
        }
    }

    private void drainTo(int count) throws IOException {
        while (pending.size() > count) {
            byte[] packed = pending.remove().join();
            scratch.write(packed);
            packedSizes.add(packed.length);
            if (firstBytes.isEmpty()) {
                firstBytes.addAll(List.of(packed[0], packed[1]));
            }
        }
    }

    private ByteBuffer newBlock() {
        return ByteBuffer.allocate(blockBytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
