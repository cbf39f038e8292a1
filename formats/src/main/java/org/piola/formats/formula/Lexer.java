package org.piola.formats.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into numbers, names and symbols. */
final class Lexer {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, int column) {
        String describe() {
            return kind == Kind.END ? "the end of the formula" : "'" + text + "'";
        }
    }

    private static final Pattern NUMBER = Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|[<>=!]=|[-+*/^<>(),]");

    private Lexer() {}

    static boolean startsName(char c) {
        return Character.isLetter(c) || c == '_';
    }

    static boolean continuesName(char c) {
        return startsName(c) || (c >= '0' && c <= '9');
    }

    /** The tokens of {@code text}, closed by one of kind {@code END}. */
    static List<Token> split(String text) throws FormulaException {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                at++;
            } else {
                Token token = tokenAt(text, at);
                tokens.add(token);
                at += token.text().length();
            }
        }
        tokens.add(new Token(Kind.END, "", text.length() + 1));
        return tokens;
    }

    private static Token tokenAt(String text, int at) throws FormulaException {
        if (startsName(text.charAt(at))) {
            int end = at + 1;
            while (end < text.length() && continuesName(text.charAt(end))) {
                end++;
            }
            return new Token(Kind.NAME, text.substring(at, end), at + 1);
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            return new Token(Kind.NUMBER, number.group(), at + 1);
        }
        Matcher symbol = SYMBOL.matcher(text).region(at, text.length());
        if (symbol.lookingAt()) {
            return new Token(Kind.SYMBOL, symbol.group(), at + 1);
        }
        int stray = text.codePointAt(at);
        String shown =
                stray > ' ' && stray <= '~' ? "'" + (char) stray + "'" : String.format(Locale.ROOT, "U+%04X", stray);
        throw new FormulaException(at + 1, "the character " + shown + " has no meaning here", cureFor(stray));
    }

    private static String cureFor(int stray) {
        return switch (stray) {
            case '&' -> "Write 'and'.";
            case '|' -> "Write 'or', or abs(...) for a magnitude.";
            case '!' -> "Write 'not'.";
            case '=' -> "Write '==' to compare.";
            case '?', ':' -> "Write if(condition, a, b).";
            case '[', ']', '{', '}' -> "Use round brackets.";
            case 0x2212, 0x2013 -> "Write a minus as the plain '-'.";
            default -> "The operators are + - * / ^ < <= > >= == != and or not.";
        };
    }
}
