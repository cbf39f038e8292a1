package org.piola.formats.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the valid name that a user most likely meant. */
public final class Spelling {
    private static final int MAX_LISTED = 20;
    private static final int MAX_EDITS = 4;
    private static final int MIN_FRAGMENT = 3;
    private static final DamerauLevenshteinDistance DISTANCE = new DamerauLevenshteinDistance(MAX_EDITS);

    private Spelling() {}

    /** A sentence that offers the nearest valid name, or lists the valid ones if none is near. */
    public static String suggest(String wrong, Collection<String> valid) {
        return nearest(wrong, valid)
                .map(name -> "Did you mean '" + name + "'?")
                .orElseGet(() -> "Use one of: "
                        + String.join(", ", valid.stream().limit(MAX_LISTED).toList())
                        + (valid.size() > MAX_LISTED ? ", ..." : "."));
    }

    /** The valid name a few keystrokes from {@code wrong}, or else the only one that contains it. */
    public static Optional<String> nearest(String wrong, Collection<String> valid) {
        String typed = fold(wrong);
        int allowed = Math.min(MAX_EDITS, typed.length() / 3);
        var containing = valid.stream()
                .filter(name -> typed.length() >= MIN_FRAGMENT && fold(name).contains(typed))
                .toList();
        return valid.stream()
                .filter(name -> edits(typed, name) <= allowed && !isAnotherConstant(typed, name))
                .min(Comparator.comparingInt(name -> edits(typed, name)))
                .or(() -> containing.size() == 1 ? Optional.of(containing.get(0)) : Optional.empty());
    }

    /** A name without its letter case, spaces, hyphens and underscores. */
    public static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_\\p{Pd}]", "");
    }

    /** Names whose digits differ, such as c10 and c01, are different things and not spellings of one. */
    private static boolean isAnotherConstant(String typed, String name) {
        String typedDigits = typed.replaceAll("[^0-9]", "");
        String digits = name.replaceAll("[^0-9]", "");
        return !typedDigits.isEmpty() && !digits.isEmpty() && !typedDigits.equals(digits);
    }

    private static int edits(String typed, String name) {
        int edits = DISTANCE.apply(typed, fold(name));
        return edits < 0 ? Integer.MAX_VALUE : edits;
    }
}
