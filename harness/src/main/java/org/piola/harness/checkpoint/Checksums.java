package org.piola.harness.checkpoint;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.piola.kernel.simulation.Share;

/** The CRC-32C of the parts of a file, which different ranks write and read, and that of the whole. */
final class Checksums {
    /** With the lowest power of x in the highest bit. */
    private static final int POLYNOMIAL = 0x82F63B78;

    private static final int X_TO_THE_EIGHTH = 1 << 23;

    private static final int BUFFER_BYTES = 1 << 20;

    private Checksums() {}

    record Part(int checksum, long length) implements Serializable {
        Part then(Part next) {
            return new Part(joined(checksum, next.checksum, next.length), length + next.length);
        }
    }

    /** Reads one share's part of the first bytes of a file. */
    record OfShare(String file, long length) implements Share.Job<Part> {
        @Override
        public Part run(Share share) throws IOException {
            long from = length * share.index() / share.count();
            return of(Path.of(file), from, length * (share.index() + 1) / share.count() - from);
        }
    }

    static Part of(Path file, long from, long length) throws IOException {
        CRC32C checksum = new CRC32C();
        try (FileChannel channel = FileChannel.open(file)) {
            InputStream in = Channels.newInputStream(channel.position(from));
            byte[] buffer = new byte[BUFFER_BYTES];
            for (long left = length; left > 0; left -= buffer.length) {
                checksum.update(buffer, 0, in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length)));
            }
        }
        return new Part((int) checksum.getValue(), length);
    }

    /** Appending bytes multiplies what came before by x to the power of their bits. */
    static int joined(int first, int second, long secondLength) {
        int shifted = first;
        int power = X_TO_THE_EIGHTH;
        for (long left = secondLength; left > 0; left >>= 1) {
            shifted = (left & 1) == 0 ? shifted : times(shifted, power);
            power = times(power, power);
        }
        return shifted ^ second;
    }

    private static int times(int a, int b) {
        int product = 0;
        int term = b;
        for (int bits = a; bits != 0; bits <<= 1) {
            product ^= bits < 0 ? term : 0;
            term = (term >>> 1) ^ ((term & 1) == 0 ? 0 : POLYNOMIAL);
        }
        return product;
    }
}
