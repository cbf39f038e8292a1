package org.piola.harness.casefile;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.piola.formats.input.Place;
import org.tomlj.Toml;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Reads a value from the command line. It is TOML, but text needs no quotes, since the shell removes them. */
final class TypedValue {
    private static final int MAX_DEPTH = 16;

    private TypedValue() {}

    static Node parse(String text, Place place) throws EditException {
        if (text.isBlank()) {
            throw new EditException("the value is missing", "Give one after the '=', or remove a key with --unset.");
        }
        if (asToml(text, place).isEmpty() && parts(text).size() > 1) {
            throw new EditException(
                    "one value is needed, not several with commas between them",
                    "Put a list in brackets, as in [1.5, 2], put text with a comma in quotes, as in 'title=\"a, b\"',"
                            + " and write a decimal point in a number.");
        }
        return single(text.strip(), place, 0);
    }

    private static Node single(String text, Place place, int depth) throws EditException {
        Optional<Node> toml = asToml(text, place);
        if (toml.isPresent()) {
            return toml.get();
        }
        if (text.startsWith("[") && text.endsWith("]") && depth < MAX_DEPTH) {
            List<Node> nodes = new ArrayList<>();
            for (String part : parts(text.substring(1, text.length() - 1))) {
                nodes.add(single(part.strip(), place, depth + 1));
            }
            return new Node(new Node.Items(nodes), place);
        }
        if (text.isEmpty() || "[{\"'".indexOf(text.charAt(0)) >= 0) {
            throw new EditException(
                    "the value is not valid TOML",
                    "Write it as in the file, and put the whole argument in single quotes to keep it from the shell.");
        }
        return new Node(text, place);
    }

    /** No key takes a date, so what looks like one is text. */
    private static Optional<Node> asToml(String text, Place place) {
        TomlParseResult toml = Toml.parse("value = " + text, TomlParseOptions.sourceless());
        return toml.hasErrors() || toml.size() != 1
                ? Optional.empty()
                : Optional.ofNullable(toml.get("value"))
                        .filter(value -> !(value instanceof Temporal))
                        .map(value -> Node.of(value, place, position -> place));
    }

    /** Splits at the commas that stand outside all brackets and quotes. */
    private static List<String> parts(String text) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        int quotedUntil = -1;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (at <= quotedUntil) {
                continue;
            }
            if (next == '"' || next == '\'') {
                quotedUntil = text.indexOf(next, at + 1);
            } else if ("([{".indexOf(next) >= 0) {
                depth++;
            } else if (")]}".indexOf(next) >= 0) {
                depth--;
            } else if (next == ',' && depth == 0) {
                parts.add(text.substring(start, at));
                start = at + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }
}
