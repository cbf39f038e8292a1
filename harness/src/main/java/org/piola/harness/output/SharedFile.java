package org.piola.harness.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.piola.kernel.simulation.Share;
import org.piola.kernel.simulation.Simulation;

/**
 * A file of which each rank reads or writes its own part. If some rank cannot see it, as where machines have no disk in
 * common, the leader does it all.
 */
public final class SharedFile {
    private static final int BUFFER_BYTES = 1 << 18;

    private final Simulation simulation;
    private final boolean isSeenByAll;

    /** Fills a part of a file. */
    @FunctionalInterface
    public interface Part {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Tells a file from one of the same name that another run has left on a machine's own disk. A checkpoint ends in its checksum. */
    private record Identity(long length, long changedAtSecond, long lastBytes) implements Serializable {
        static final Identity UNSEEN = new Identity(-1, 0, 0);
    }

    private record Look(String file) implements Share.Job<Identity> {
        @Override
        public Identity run(Share share) {
            try (FileChannel channel = FileChannel.open(Path.of(file))) {
                ByteBuffer end = ByteBuffer.allocate(Long.BYTES);
                channel.read(end, Math.max(0, channel.size() - Long.BYTES));
                return new Identity(
                        channel.size(), Files.getLastModifiedTime(Path.of(file)).to(TimeUnit.SECONDS), end.getLong(0));
            } catch (IOException notHere) {
                return Identity.UNSEEN;
            }
        }
    }

    /** The file must exist. */
    public SharedFile(Path file, Simulation simulation) throws IOException {
        this.simulation = simulation;
        List<Identity> seen = simulation.onEveryShare(new Look(nameOf(file)));
        isSeenByAll = seen.stream().distinct().count() == 1 && !seen.contains(Identity.UNSEEN);
    }

    /** Returns the name by which other ranks find a file. */
    public static String nameOf(Path file) {
        return file.toAbsolutePath().toString();
    }

    /** Returns the answers of the shares, in order. */
    public <A extends Serializable> List<A> onEveryShare(Share.Job<A> job) throws IOException {
        return isSeenByAll ? simulation.onEveryShare(job) : List.of(job.run(simulation.asOneShare()));
    }

    /** Writes the bytes from a position, which must be just so many. The leader's own are flushed with the whole file. */
    public static void writeAt(String file, boolean isLeader, long position, long length, Part part)
            throws IOException {
        if (length > 0) {
            try (FileChannel channel = FileChannel.open(Path.of(file), StandardOpenOption.WRITE)) {
                lockIfPossible(channel, position, length);
                OutputStream out =
                        new BufferedOutputStream(Channels.newOutputStream(channel.position(position)), BUFFER_BYTES);
                part.writeTo(out);
                out.flush();
                if (channel.position() != position + length) {
                    throw new IOException("a part of it is not as long as was planned");
                } else if (!isLeader) {
                    channel.force(false);
                }
            }
        }
    }

    /** Without a lock, an NFS client may write whole pages, and with them stale copies of a neighbour's bytes. */
    private static void lockIfPossible(FileChannel channel, long position, long length) {
        try {
            channel.lock(position, length, false);
        } catch (IOException noLocksHere) {
            // Parallel file systems often have none, and keep their clients' writes apart anyway.
        }
    }
}
