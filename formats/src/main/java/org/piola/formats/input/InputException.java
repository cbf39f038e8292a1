package org.piola.formats.input;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be run. Nothing has been written. The message is for the user, with one problem to a line. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MAX_SHOWN = 50;

    /** Reports all of {@code problems}, in the order of their lines. */
    public InputException(List<Problem> problems) {
        super(describe(problems));
    }

    /** Reports one problem. */
    public InputException(Problem problem) {
        this(List.of(problem));
    }

    private static String describe(List<Problem> problems) {
        String shown = problems.stream()
                .sorted(Comparator.comparingInt(Problem::line))
                .limit(MAX_SHOWN)
                .map(Problem::message)
                .collect(Collectors.joining("\n"));
        return problems.size() > MAX_SHOWN ? shown + "\n... and " + (problems.size() - MAX_SHOWN) + " more." : shown;
    }
}
