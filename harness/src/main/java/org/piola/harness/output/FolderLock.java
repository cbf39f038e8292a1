package org.piola.harness.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other runs out of a folder. The system releases it however the process ends. */
final class FolderLock implements Closeable {
    /** Closing any channel to a file drops the whole process's lock on it, so a second one must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** The file stays afterwards: were it removed, two later runs could each lock a file of that name. */
    static Path fileIn(Path folder) {
        return folder.resolve(".piola-lock");
    }

    /** Returns nothing if another run has the folder. */
    static Optional<FolderLock> take(Path folder) throws IOException {
        Path file = fileIn(folder.toRealPath());
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FolderLock lock;
        try {
            lock = new FolderLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException e) {
            HELD.remove(file);
            throw e;
        }
        if (lock.isHeldElsewhere()) {
            lock.close();
            return Optional.empty();
        }
        return Optional.of(lock);
    }

    private boolean isHeldElsewhere() {
        try {
            return channel.tryLock() == null;
        } catch (IOException noLocksHere) {
            // Some cluster file systems are mounted without locks, and a run must still be possible there.
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(file);
        }
    }
}
