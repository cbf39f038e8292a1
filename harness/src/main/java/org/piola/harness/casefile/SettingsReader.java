package org.piola.harness.casefile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.piola.formats.input.FileErrors;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Place;
import org.piola.formats.input.Problem;
import org.piola.formats.shape.Scan;
import org.piola.formats.shape.ShapeException;
import org.piola.formats.shape.Slices;
import org.piola.harness.casefile.CaseSettings.Setting;
import org.piola.kernel.simulation.Scheme;

/** Lists the keys of a case that has been read without a mistake. Checkpoints hold the identities, so they must not change. */
final class SettingsReader {
    private static final Set<String> WORDS = Set.of(
            "law",
            "side",
            "type",
            "periodic",
            "color",
            "edges",
            "plane",
            "until",
            "convention",
            "flip",
            "enclosed",
            "quantity");
    private static final Set<String> FILES = Set.of("file", "image", "mesh");
    private static final Set<String> TEXTS = Set.of("name", "solid", "label");
    private static final int LONGEST = 200;

    private final List<Setting> entries = new ArrayList<>();

    private SettingsReader() {}

    static CaseSettings read(Section root, Scheme scheme) throws InputException {
        SettingsReader reader = new SettingsReader();
        for (Value value : root.values()) {
            if (!value.key().equals("scheme")) {
                reader.addTopLevel(value);
            }
        }
        // Their defaults count too, so that writing one out is no change.
        reader.addScheme(root, Choices.word(scheme.lattice()), "lattice", "filter", "omega");
        reader.addScheme(root, exact(scheme.omega()), "omega");
        reader.addScheme(root, scheme.hasAutomaticDamping() ? "auto" : exact(scheme.damping()), "damping");
        if (scheme.precision() != Scheme.Precision.DOUBLE) {
            // Runs of release 0.1.0 record none, and were all in doubles.
            reader.addScheme(root, Choices.word(scheme.precision()), "precision");
        }
        return new CaseSettings(List.copyOf(reader.entries));
    }

    private void addTopLevel(Value value) throws InputException {
        if (value.key().equals("table")) {
            for (Value table : value.section().orElseThrow().values()) {
                addSection("[table." + table.key() + "]", table.section().orElseThrow());
            }
        } else if (value.content() instanceof Node.Keys) {
            addSection("[" + value.key() + "]", value.section().orElseThrow());
        } else if (value.content() instanceof Node.Items) {
            List<Section> sections = value.sections();
            for (int index = 0; index < sections.size(); index++) {
                addSection(CaseSettings.numbered(value.key(), index), sections.get(index));
            }
        } else {
            entries.add(new Setting("", value.key(), cut(written(value)), "", value.place()));
        }
    }

    private void addSection(String name, Section section) throws InputException {
        boolean usersKeys = name.equals("[constants]");
        for (Value value : section.values()) {
            String text = written(value);
            String identity = usersKeys ? withoutSpaces(text) : identity(value, text);
            entries.add(new Setting(
                    name,
                    value.key(),
                    cut(text),
                    identity.length() > LONGEST ? hash(identity.getBytes(StandardCharsets.UTF_8)) : identity,
                    value.place()));
        }
    }

    /** The setting has the name of the first key, and the line of the first that is there. */
    private void addScheme(Section root, String text, String... keys) {
        Place place = root.section("scheme")
                .flatMap(section -> Stream.of(keys)
                        .flatMap(key -> section.optional(key).stream())
                        .findFirst())
                .map(Value::place)
                .orElse(Place.WHOLE_FILE);
        entries.add(new Setting(CaseSettings.SCHEME, keys[0], text, text, place));
    }

    private static String identity(Value value, String text) throws InputException {
        if (FILES.contains(value.key())) {
            Path file = value.file().orElseThrow();
            try {
                return hashOfFiles(filesOf(file));
            } catch (IOException e) {
                throw new InputException(new Problem(
                        file,
                        Problem.NO_LINE,
                        "cannot read this file: " + FileErrors.reason(e),
                        "Check that it is there."));
            }
        }
        if (WORDS.contains(value.key())) {
            return text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
        }
        return TEXTS.contains(value.key()) ? text : withoutSpaces(text);
    }

    /** The slices of a folder, or a file and any other that holds its voxels. */
    private static List<Path> filesOf(Path file) throws IOException {
        try {
            return Stream.concat(Slices.filesOf(file).stream(), Scan.open(file).map(Scan::dataFile).stream())
                    .distinct()
                    .toList();
        } catch (ShapeException notAScan) {
            return List.of(file);
        }
    }

    private static String written(Value value) {
        if (value.content() instanceof Node.Items) {
            return value.elements().stream().map(SettingsReader::written).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.content() instanceof Node.Keys) {
            return value.section().orElseThrow().values().stream()
                    .map(entry -> entry.key() + " = " + written(entry))
                    .sorted()
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value.content() instanceof Number number
                ? exact(number.doubleValue())
                : value.content().toString();
    }

    private static String exact(double number) {
        String brief = Numbers.rounded(number, 15);
        return Double.parseDouble(brief) == number ? brief : Numbers.rounded(number, 17);
    }

    private static String withoutSpaces(String text) {
        return text.replaceAll("\\s", "");
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) > LONGEST
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "..."
                : text;
    }

    private static String hash(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    private static String hashOfFiles(List<Path> files) throws IOException {
        MessageDigest digest = sha256();
        for (Path file : files) {
            Files.copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
