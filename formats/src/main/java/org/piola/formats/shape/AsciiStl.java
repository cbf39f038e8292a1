package org.piola.formats.shape;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the text form of STL. Only the vertices matter, the words that end each loop of them, and the names of solids. */
final class AsciiStl {
    private static final Pattern FACET = Pattern.compile("facet\\s+normal|outer\\s+loop", Pattern.CASE_INSENSITIVE);

    /** Fortran may write D for E, and leaves the letter out of an exponent of three digits. */
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?(?:\\d++[.,]?\\d*|[.,]\\d+))(?:[ed]([+-]?\\d+)|([+-]\\d{3}))?");

    private static final int MAX_QUOTED = 40;
    private static final int MAX_NAME_WORDS = 100;

    private final StreamTokenizer words;
    private final Facets facets = new Facets();
    private final List<Vertex> loop = new ArrayList<>();
    private boolean recognised;
    private boolean inName;

    /** The words of the name of a solid that has begun, until its first facet. */
    private final List<String> name = new ArrayList<>();

    private boolean inSolid;

    /** Whether an "endsolid" stands earlier on the line, with no facet since. */
    private boolean followsEnd;

    private AsciiStl(Reader text) {
        words = new StreamTokenizer(new BufferedReader(text));
        words.resetSyntax();
        words.wordChars('!', 255);
        words.whitespaceChars(0, ' ');
        words.whitespaceChars(0xA0, 0xA0);

        words.eolIsSignificant(true);
    }

    static boolean hasFacet(String text) {
        return FACET.matcher(text).find();
    }

    static Stl read(Reader text) throws IOException, ShapeException {
        return new AsciiStl(text).contents();
    }

    private Stl contents() throws IOException, ShapeException {
        while (words.nextToken() != StreamTokenizer.TT_EOF) {
            if (words.ttype == StreamTokenizer.TT_EOL) {
                endLine();
            } else {
                take(words.sval);
            }
        }
        endLine();
        if (!recognised) {
            throw StlFile.notStl();
        }
        if (!loop.isEmpty()) {
            throw cutShort();
        }
        return facets.contents(
                inSolid ? Optional.of(StlFile.mayBeCutShort("has no 'endsolid' at its end")) : Optional.empty());
    }

    /** After "endsolid", a "solid" with no facet on its line was only a part of the closing name. */
    private void endLine() {
        inSolid &= !(followsEnd && inName);
        endName();
    }

    private void endName() {
        if (inName && inSolid) {
            // In a file of one line, the first facet has begun by now.
            facets.beginSolid(FACET.split(String.join(" ", name), 2)[0].strip());
        }
        inName = false;
        followsEnd = false;
    }

    /** A solid's name may be any words, up to the end of the line or, in a file of one line, the first loop. */
    private void take(String written) throws IOException, ShapeException {
        String word = written.toLowerCase(Locale.ROOT);
        boolean isOwnName = inName && inSolid && !followsEnd;
        if (inName && inSolid && name.size() < MAX_NAME_WORDS) {
            name.add(written);
        }
        switch (word) {
            case "solid", "\uFEFFsolid" -> {
                if (!isOwnName) {
                    name.clear();
                }
                recognised = true;
                inName = true;
                inSolid = true;
            }
            case "endsolid" -> {
                recognised = true;
                inName = true;
                inSolid = false;
                followsEnd = true;
                facets.beginSolid("");
            }
            case "facet", "loop", "endloop", "endfacet" -> {
                recognised = true;
                if (word.equals("loop")) {
                    endName();
                }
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
        var parts = NUMBER.matcher(words.sval.toLowerCase(Locale.ROOT));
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
