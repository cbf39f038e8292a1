package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The steps from the top of a case to one of its values, such as {@code boundary.2.value}. */
record KeyPath(List<String> steps) {
    /** The step to the position after the last of a list. */
    static final String NEXT = "+";

    private static final int MAX_STEPS = 16;

    /** A word or quoted text after a dot, or a position in brackets. */
    private static final Pattern STEP =
            Pattern.compile("\\G(?:\\.\\s*+(?:\"([^\"]++)\"|'([^']++)'|([^.\\[\\]\"'=]++))|\\[(\\d++)])\\s*+");

    static KeyPath parse(String text) throws EditException {
        List<String> steps = new ArrayList<>();
        Matcher step = STEP.matcher("." + text);
        int end = 0;
        while (steps.size() < MAX_STEPS && step.find()) {
            steps.add(Stream.of(step.group(1), step.group(2), step.group(3), step.group(4))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow()
                    .strip());
            end = step.end();
        }
        if (end <= text.length()) {
            throw new EditException(
                    Value.quote(text) + " is neither a constant nor the path of a key",
                    "Write one such as wall, domain.spacing or material.2.density.");
        }
        return new KeyPath(List.copyOf(steps));
    }

    static boolean isPosition(String step) {
        return step.equals(NEXT) || step.matches("\\d{1,9}");
    }
}
