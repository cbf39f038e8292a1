package org.piola.harness.checkpoint;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.piola.formats.input.FileErrors;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;
import org.piola.harness.output.Json;
import org.piola.harness.output.NumberedFiles;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.SharedFile;
import org.piola.harness.output.WholeFile;
import org.piola.kernel.simulation.Simulation;

/** The bytes of a checkpoint. */
public final class CheckpointFile {
    private static final byte[] MAGIC = "PIOLACKP".getBytes(StandardCharsets.US_ASCII);
    private static final int BUFFER_BYTES = 1 << 20;
    private static final int MAX_HEADER_BYTES = 1 << 25;

    /** The first version whose compact lattice is stored as it is now. */
    private static final int ON_FACES = 3;

    private CheckpointFile() {}

    /** Writes a checkpoint, and only then removes all others but the one before it. */
    static void write(NumberedFiles files, Checkpoint header, byte[] report, Simulation simulation) throws IOException {
        Path file = files.at(header.step());
        WholeFile.write(file, channel -> {
            CRC32C checksum = new CRC32C();
            OutputStream out = new CheckedOutputStream(Channels.newOutputStream(channel), checksum);
            out.write(MAGIC);
            writeInt(out, Checkpoint.FORMAT_VERSION);
            writeSection(out, Json.READABLE.toJson(header).getBytes(StandardCharsets.UTF_8));
            writeSection(out, report);
            simulation.saveHead(out);
            // Other machines are about to write just after these bytes.
            channel.force(false);
            StateParts rows = new StateParts(WholeFile.unfinished(file), simulation);
            int whole = rows.write(channel.position(), (int) checksum.getValue());
            SharedFile.writeAt(
                    SharedFile.nameOf(WholeFile.unfinished(file)),
                    true,
                    channel.position() + rows.length(),
                    Integer.BYTES,
                    end -> writeInt(end, whole));
        });
        long before =
                files.steps().stream().filter(step -> step < header.step()).reduce(-1L, Math::max);
        files.remove(step -> step < before);
    }

    /**
     * Returns a file's header, or nothing if it is found to be cut short or corrupt.
     *
     * @param readsAll whether to test its checksum. Otherwise {@link #requireIntact} must.
     * @throws InputException if it cannot be read, or is of a later format
     */
    static Optional<Checkpoint> verify(Path file, boolean readsAll) throws InputException {
        try {
            if (readsAll && !isIntact(file)) {
                return Optional.empty();
            }
            try (InputStream in = open(file)) {
                if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
                    return Optional.empty();
                }
                requireKnown(file, readInt(in));
                int length = readInt(in);
                return length < 0 || length > MAX_HEADER_BYTES
                        ? Optional.empty()
                        : Optional.of(Json.READABLE.fromJson(
                                new String(in.readNBytes(length), StandardCharsets.UTF_8), Checkpoint.class));
            }
        } catch (EOFException cutShort) {
            return Optional.empty();
        } catch (IOException e) {
            throw ResultFolder.unreadable(file, e);
        }
    }

    static void requireKnown(Path file, int version) throws InputException {
        if (version < 1 || version > Checkpoint.FORMAT_VERSION) {
            throw new InputException(new Problem(
                    file,
                    Problem.NO_LINE,
                    "this file has format version " + version + ", and this release reads up to "
                            + Checkpoint.FORMAT_VERSION,
                    "Resume with the release of Piola that wrote it, or a later one."));
        }
    }

    /** Puts the state of a verified file into a simulation, and returns what the report had gathered. */
    public static byte[] restore(Path file, Simulation simulation) throws InputException {
        try (FileChannel channel = FileChannel.open(file)) {
            InputStream in = Channels.newInputStream(channel);
            in.skipNBytes(MAGIC.length);
            boolean mayNeedConverting = readInt(in) < ON_FACES;
            readSection(in);
            byte[] report = readSection(in);
            if (mayNeedConverting) {
                simulation.restore(new BufferedInputStream(in, BUFFER_BYTES));
            } else {
                simulation.restoreHead(in);
                new StateParts(file, simulation).read(channel.position());
            }
            return report;
        } catch (IOException e) {
            throw new InputException(new Problem(
                    file,
                    Problem.NO_LINE,
                    "cannot resume from this file: " + FileErrors.reason(e),
                    "Remove it to use the one before, or start again with --overwrite."));
        }
    }

    /** Has every rank test an equal part of a file against its checksum. */
    public static void requireIntact(Path file, Simulation simulation) throws InputException {
        try {
            long length = Files.size(file) - Integer.BYTES;
            List<Checksums.Part> parts = new SharedFile(file, simulation)
                    .onEveryShare(new Checksums.OfShare(SharedFile.nameOf(file), length));
            if (!endsIn(file, parts.stream().reduce(Checksums.Part::then).orElseThrow())) {
                throw new IOException("it is truncated or corrupt");
            }
        } catch (IOException e) {
            throw ResultFolder.unreadable(file, e);
        }
    }

    private static boolean isIntact(Path file) throws IOException {
        return endsIn(file, Checksums.of(file, 0, Math.max(0, Files.size(file) - Integer.BYTES)));
    }

    private static boolean endsIn(Path file, Checksums.Part before) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return readInt(Channels.newInputStream(channel.position(before.length()))) == before.checksum();
        }
    }

    private static InputStream open(Path file) throws IOException {
        return new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
    }

    private static void writeSection(OutputStream out, byte[] bytes) throws IOException {
        writeInt(out, bytes.length);
        out.write(bytes);
    }

    private static byte[] readSection(InputStream in) throws IOException {
        return in.readNBytes(readInt(in));
    }

    private static void writeInt(OutputStream out, int value) throws IOException {
        new DataOutputStream(out).writeInt(Integer.reverseBytes(value));
    }

    private static int readInt(InputStream in) throws IOException {
        return Integer.reverseBytes(new DataInputStream(in).readInt());
    }
}
