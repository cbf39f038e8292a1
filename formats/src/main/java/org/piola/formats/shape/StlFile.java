package org.piola.formats.shape;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;

/** Reads the triangles of an STL file, binary or ASCII. Normals are ignored, since so many files have them wrong. */
final class StlFile {
    private static final long MAX_BYTES = 600_000_000;
    private static final int TITLE_BYTES = 80;
    private static final int HEADER_BYTES = TITLE_BYTES + Integer.BYTES;
    private static final int RECORD_BYTES = 50;
    private static final int NORMAL_BYTES = 12;
    private static final int BYTES_SNIFFED = 512;

    private StlFile() {}

    static Stl read(Path file) throws ShapeException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            long size = Files.size(file);
            if (size > MAX_BYTES) {
                throw new ShapeException(
                        "is larger than the limit of " + Numbers.bytes((double) MAX_BYTES),
                        "Export it as binary STL, or more coarsely.");
            }
            in.mark(BYTES_SNIFFED);
            byte[] head = in.readNBytes(BYTES_SNIFFED);
            in.reset();
            Optional<Charset> charset = charsetOfText(head, size);
            return charset.isPresent() ? AsciiStl.read(new InputStreamReader(in, charset.get())) : binary(in, size);
        } catch (IOException e) {
            throw ShapeException.unreadable(e);
        }
    }

    /** The word "solid" begins many binary files too, but those always have control bytes from their count onwards. */
    private static Optional<Charset> charsetOfText(byte[] head, long size) {
        if (head.length < HEADER_BYTES) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (HEADER_BYTES + RECORD_BYTES * declaredCount(head) == size) {
            return Optional.empty();
        }
        boolean marked = (head[0] == -1 && head[1] == -2) || (head[0] == -2 && head[1] == -1);
        Charset charset = marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        String text = new String(head, charset);
        // Some programs pad the name of an ASCII solid with zero bytes, so a keyword settles it.
        boolean plain = text.chars().skip(TITLE_BYTES).allMatch(c -> c >= ' ' || Character.isWhitespace(c));
        return plain || AsciiStl.hasFacet(text) ? Optional.of(charset) : Optional.empty();
    }

    private static long declaredCount(byte[] head) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(TITLE_BYTES));
    }

    /**
     * The count may be wrong and bytes may follow the triangles. What lies past the count is taken if it is whole
     * triangles that hang together with others, which padding and trailers do not.
     */
    private static Stl binary(InputStream in, long size) throws IOException, ShapeException {
        long declared = declaredCount(in.readNBytes(HEADER_BYTES));
        long room = (size - HEADER_BYTES) / RECORD_BYTES;
        boolean ragged = (size - HEADER_BYTES) % RECORD_BYTES != 0;
        if (declared > room && ragged) {
            throw declared > MAX_BYTES / RECORD_BYTES
                    ? notStl()
                    : new ShapeException(
                            "is cut short, or is not an STL file: it should have " + declared
                                    + " triangles, but ends in number " + (room + 1),
                            "Copy or export it again.");
        }
        Facets.checkCount(room);
        Facets facets = new Facets();
        ByteBuffer record = ByteBuffer.allocate(RECORD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (long index = 0; index < room; index++) {
            in.readNBytes(record.array(), 0, RECORD_BYTES);
            Vertex[] corners = {corner(record, 0), corner(record, 1), corner(record, 2)};
            if (Arrays.stream(corners).allMatch(StlFile::isFinite)) {
                facets.add(corners);
            } else if (index < declared) {
                throw new ShapeException(
                        "has a coordinate that is not finite in triangle " + (index + 1),
                        "Export the part again as STL.");
            }
            if (index + 1 == declared) {
                facets.endCounted();
            }
        }
        return facets.contents(
                declared > room
                        ? Optional.of(
                                mayBeCutShort("says that it has " + declared + " triangles, but ends after " + room))
                        : Optional.empty());
    }

    static Remark mayBeCutShort(String sign) {
        return new Remark(
                sign + ", so it may be cut short and lack some bodies",
                "Look at it with 'piola check', or copy or export it again.");
    }

    static ShapeException tooLargeForMemory() {
        return new ShapeException(
                "does not fit in memory",
                "Export it with fewer triangles, or raise the limit with -Xmx in PIOLA_JAVA_OPTS.");
    }

    static ShapeException notStl() {
        return new ShapeException("is not an STL file", "Export the part as STL, binary or ASCII.");
    }

    private static Vertex corner(ByteBuffer record, int corner) {
        int at = NORMAL_BYTES + 3 * Float.BYTES * corner;
        return new Vertex(
                record.getFloat(at), record.getFloat(at + Float.BYTES), record.getFloat(at + 2 * Float.BYTES));
    }

    private static boolean isFinite(Vertex corner) {
        return IntStream.range(0, 3).allMatch(axis -> Facets.isCoordinate(corner.get(axis)));
    }
}
