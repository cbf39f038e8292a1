package org.piola.formats.shape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Knows DICOM files, to say how to convert them. They hold raw scans, in more forms than is worth reading here. */
final class Dicom {
    private static final int PREAMBLE_BYTES = 128;
    private static final int FILES_TRIED = 20;

    private Dicom() {}

    /** Whether it is such a file, or a folder of them. */
    static boolean isOne(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            try (Stream<Path> entries = Files.list(path)) {
                for (Path file :
                        entries.filter(Files::isRegularFile).limit(FILES_TRIED).toList()) {
                    if (isOne(file)) {
                        return true;
                    }
                }
                return false;
            }
        }
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(PREAMBLE_BYTES + 4), StandardCharsets.ISO_8859_1)
                            .startsWith("DICM", PREAMBLE_BYTES)
                    || path.toString().toLowerCase(Locale.ROOT).endsWith(".dcm");
        }
    }

    static ShapeException refusal() {
        return new ShapeException(
                "is DICOM, a scanner's own format, which Piola does not read",
                "Segment it in 3D Slicer or ITK-SNAP, and save the labels as NRRD or NIfTI. The command 'dcm2niix FOLDER' converts a series to NIfTI.");
    }
}
