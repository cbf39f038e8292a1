package org.piola.harness.casefile;

import java.util.List;
import java.util.regex.Pattern;

/** Says how to mend a line that is not valid TOML. The parser's own message names only the character that it met. */
final class TomlAdvice {
    /** For a path in double quotes, where a backslash starts an escape. */
    static final String BACKSLASH =
            "Put a path with backslashes in single quotes, as in 'C:\\Users\\me\\part.png', or write it with /.";

    private static final String GENERAL =
            "Write each key once, as key = value, with text and formulas in double quotes and numbers like 0.5 or 2e3.";

    private record Slip(Pattern sign, String cure) {
        Slip(String sign, String cure) {
            this(Pattern.compile(sign), cure);
        }
    }

    private static final Pattern QUOTED_OR_COMMENT = Pattern.compile("\"[^\"]*+\"|'[^']*+'|#.*+");
    private static final Pattern ESCAPED = Pattern.compile("\"[^\"]*\\\\");

    /** Each is looked for outside quotes and comments. */
    private static final List<Slip> SLIPS = List.of(
            new Slip("\\\\", BACKSLASH),
            new Slip("^\\s*+```", "Remove this line: it is the fence round a block of code, and not part of the case."),
            new Slip("[\u2018-\u201f]", "Replace the curly quotes of a word processor with straight ones: \"."),
            new Slip(
                    "[\\p{Z}\\p{Cf}&&[^ ]]",
                    "The line has a no-break or invisible space, as text from a web page may. Type its spaces again."),
            new Slip("[\u2212\u2013]", "Replace the dash with the minus sign of the keyboard: -."),
            new Slip("=\\s*+[-+]?\\d++,\\d++\\s*+$", "Write a decimal point, and no commas between thousands."));

    private TomlAdvice() {}

    static String cureFor(String line) {
        if (QUOTED_OR_COMMENT
                .matcher(line)
                .results()
                .anyMatch(part -> ESCAPED.matcher(part.group()).lookingAt())) {
            return BACKSLASH;
        }
        String bare = QUOTED_OR_COMMENT.matcher(line).replaceAll("");
        return SLIPS.stream()
                .filter(slip -> slip.sign.matcher(bare).find())
                .map(Slip::cure)
                .findFirst()
                .orElse(GENERAL);
    }
}
