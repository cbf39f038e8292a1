package org.piola.formats.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The one place where a user's file becomes text.
 *
 * @param text with no byte-order mark, and the file's own line ends
 * @param isGuessed whether it is in no Unicode encoding, and was taken for Windows-1252
 */
public record TextFile(String text, boolean isGuessed) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    public static TextFile read(Path file, int maxMebibytes) throws InputException {
        return read(file, maxMebibytes, "Check that it is the right one.");
    }

    /** With a cure for a file that is too large. */
    public static TextFile read(Path file, int maxMebibytes, String cure) throws InputException {
        int maxBytes = maxMebibytes << 20;

        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so it is read to find out.
            bytes = Files.size(file) > maxBytes ? null : in.readNBytes(maxBytes + 1);
        } catch (IOException e) {
            throw refusal(file, "cannot read this file: " + FileErrors.reason(e), "Check the path.");
        }
        if (bytes == null || bytes.length > maxBytes) {
            throw refusal(file, "the file is larger than " + maxMebibytes + " MiB", cure);
        }
        Charset charset = charsetOf(bytes);
        int mark = startsWith(bytes, markOf(charset)) ? markOf(charset).length : 0;
        String text = new String(bytes, mark, bytes.length - mark, charset);
        if (text.indexOf('\0') >= 0) {
            throw refusal(file, "this is not a text file", "Save it as plain text, in UTF-8.");
        }
        return new TextFile(text, charset.equals(WINDOWS));
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2) {
            // Without a mark, UTF-16 shows in the zero half of a first character that is ASCII.
            if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
                return StandardCharsets.UTF_16LE;
            }
            if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return startsWith(bytes, markOf(StandardCharsets.UTF_8)) || isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS;
    }

    private static boolean isUtf8(byte[] bytes) {
        try (Reader reader =
                new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (IOException malformed) {
            return false;
        }
    }

    private static byte[] markOf(Charset charset) {
        return charset.equals(WINDOWS) ? new byte[0] : "\uFEFF".getBytes(charset);
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return Arrays.equals(bytes, 0, Math.min(bytes.length, start.length), start, 0, start.length);
    }

    private static InputException refusal(Path file, String cause, String cure) {
        return new InputException(new Problem(file, Problem.NO_LINE, cause, cure));
    }
}
