package org.piola.harness.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where a user's file becomes text. */
public final class TextFile {
    private static final int MAX_MEBIBYTES = 4;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFile() {}

    /** The text of a file in UTF-8, UTF-16 or Windows-1252, with no byte-order mark and with {@code \n} line ends. */
    public static String read(Path file) throws InputException {
        return read(file, MAX_MEBIBYTES);
    }

    /** The same, for a kind of file with its own limit on size. */
    public static String read(Path file, int maxMebibytes) throws InputException {
        int maxBytes = maxMebibytes << 20;
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(maxBytes + 1);
        } catch (IOException e) {
            throw refusal(file, "cannot read this file: " + FileErrors.reason(e), "Check the path.");
        }
        if (bytes.length > maxBytes) {
            throw refusal(file, "the file is larger than " + maxMebibytes + " MiB", "Check that it is the right one.");
        }
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw refusal(file, "this is not a text file", "Save it as plain text, in UTF-8.");
        }
        return text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0).replaceAll("\r\n?", "\n");
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            // Without a mark, UTF-16 shows in the zero half of a first character that is ASCII.
            if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static InputException refusal(Path file, String cause, String cure) {
        return new InputException(new Problem(file, Problem.NO_LINE, cause, cure));
    }
}
