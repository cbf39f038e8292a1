package org.piola.formats.shape;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the text form of STL. Only the vertices matter, and the words that end each loop of them. */
final class AsciiStl {
    private static final Pattern FACET = Pattern.compile("facet\\s+normal|outer\\s+loop", Pattern.CASE_INSENSITIVE);

    /** Fortran may write D for E, and leaves the letter out of an exponent of three digits. */
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d++[.,]?\\d*|[.,]\\d+))(?:[ed]([+-]?\\d+)|([+-]\\d{3}))?");

    private static final int MAX_QUOTED = 40;

    private final StreamTokenizer words;
    private final Facets facets = new Facets();
    private final List<Vertex> loop = new ArrayList<>();
    private boolean recognised;
    private boolean inName;

    private AsciiStl(Reader text) {
        words = new StreamTokenizer(new BufferedReader(text));
        words.resetSyntax();
        words.wordChars('!', 255);
        words.whitespaceChars(0, ' ');
        words.whitespaceChars(0xA0, 0xA0);
        words.lowerCaseMode(true);
        words.eolIsSignificant(true);
    }

    static boolean hasFacet(String text) {
        return FACET.matcher(text).find();
    }

    static Surface read(Reader text) throws IOException, ShapeException {
        return new AsciiStl(text).surface();
    }

    private Surface surface() throws IOException, ShapeException {
        while (words.nextToken() != StreamTokenizer.TT_EOF) {
            if (words.ttype == StreamTokenizer.TT_EOL) {
                inName = false;
            } else {
                take(words.sval);
            }
        }
        if (!recognised) {
            throw StlFile.notStl();
        }
        if (!loop.isEmpty()) {
            throw cutShort();
        }
        return facets.surface();
    }

    /** A solid's name may be any words, up to the end of the line or, in a file of one line, the first loop. */
    private void take(String word) throws IOException, ShapeException {
        switch (word) {
            case "solid", "\uFEFFsolid", "endsolid" -> {
                recognised = true;
                inName = true;
            }
            case "facet", "loop", "endloop", "endfacet" -> {
                recognised = true;
                inName &= !word.equals("loop");
                endLoop();
            }
            case "vertex" -> {
                if (recognised && !inName) {
                    loop.add(new Vertex(coordinate(), coordinate(), coordinate()));
                }
            }
            default -> {
                if (!loop.isEmpty() && NUMBER.matcher(word).matches()) {
                    throw mistake("a vertex of more than 3 numbers");
                }
            }
        }
    }

    /** A few programs write flat facets of four corners, which are cut in two. */
    private void endLoop() throws ShapeException {
        if (loop.isEmpty()) {
            return;
        }
        if (loop.size() < 3 || loop.size() > 4) {
            throw mistake("a facet of " + loop.size() + " vertices");
        }
        for (int i = 2; i < loop.size(); i++) {
            facets.add(loop.get(0), loop.get(i - 1), loop.get(i));
        }
        loop.clear();
    }

    /** STL has no separator of thousands, so a comma is the decimal mark of its writer's language. */
    private double coordinate() throws IOException, ShapeException {
        int kind;
        do {
            kind = words.nextToken();
        } while (kind == StreamTokenizer.TT_EOL);
        if (kind == StreamTokenizer.TT_EOF) {
            throw cutShort();
        }
        var parts = NUMBER.matcher(words.sval);
        if (parts.matches()) {
            String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
            double number =
                    Double.parseDouble(parts.group(1).replace(',', '.') + (exponent == null ? "" : "e" + exponent));
            if (Facets.isCoordinate(number)) {
                return number;
            }
        }
        throw mistake("'" + words.sval.substring(0, Math.min(MAX_QUOTED, words.sval.length())) + "' for a coordinate");
    }

    private ShapeException cutShort() {
        return new ShapeException("is cut short in the facet at line " + words.lineno(), "Copy or export it again.");
    }

    private ShapeException mistake(String found) {
        return new ShapeException(
                "has " + found + " at line " + words.lineno(),
                "Give each facet three lines such as 'vertex 0 1.5 2e-3', or export the part again.");
    }
}
