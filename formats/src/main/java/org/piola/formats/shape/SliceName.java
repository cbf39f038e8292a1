package org.piola.formats.shape;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of a slice's file, as numbers and the text before each. The last text has no number after it. */
record SliceName(Path file, List<String> texts, List<BigDecimal> numbers) implements Comparable<SliceName> {
    /** In "slice-1" a dash is no sign, and in "scan2.10" a point may only separate two numbers. The whole series tells. */
    static SliceName of(Path file, boolean hasSigns, boolean hasFractions) {
        String name = lowerCase(file);
        Matcher number = Pattern.compile((hasSigns ? "-?" : "(?:(?<![\\p{L}0-9])-)?")
                        + (hasFractions ? "(?:(?<![0-9]\\.)[0-9]++\\.[0-9]++(?!\\.[0-9])|[0-9]+)" : "[0-9]+"))
                .matcher(name);
        List<String> texts = new ArrayList<>();
        List<BigDecimal> numbers = new ArrayList<>();
        int from = 0;
        for (; number.find(); from = number.end()) {
            texts.add(name.substring(from, number.start()));
            numbers.add(new BigDecimal(number.group()));
        }
        texts.add(name.substring(from));
        return new SliceName(file, texts, numbers);
    }

    static String lowerCase(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** The first number in which it differs from another name that is the same up to there, or -1. */
    int firstDifference(SliceName other) {
        for (int i = 0;
                i < Math.min(numbers.size(), other.numbers.size())
                        && texts.get(i).equals(other.texts.get(i));
                i++) {
            if (numbers.get(i).compareTo(other.numbers.get(i)) != 0) {
                return i;
            }
        }
        return -1;
    }

    /** It is 0 for two files that are not of one numbered series. */
    double stepTo(SliceName next) {
        int at = firstDifference(next);
        return at < 0 ? 0 : next.numbers.get(at).subtract(numbers.get(at)).doubleValue();
    }

    /** A number sorts among other characters as a digit does. */
    @Override
    public int compareTo(SliceName other) {
        for (int i = 0; ; i++) {
            int order = upToNumber(i).compareTo(other.upToNumber(i));
            if (order != 0 || i == numbers.size()) {
                return order;
            }
            order = numbers.get(i).compareTo(other.numbers.get(i));
            if (order != 0) {
                return order;
            }
        }
    }

    private String upToNumber(int index) {
        return texts.get(index) + (index < numbers.size() ? "0" : "");
    }
}
