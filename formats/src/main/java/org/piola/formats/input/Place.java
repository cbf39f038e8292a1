package org.piola.formats.input;

import java.util.List;
import java.util.stream.Stream;

/**
 * Where a part of the input was given.
 *
 * @param line counted from 1, or {@link Problem#NO_LINE}
 * @param arguments those of the command line that gave or changed it
 */
public record Place(int line, List<String> arguments) {
    public static final Place WHOLE_FILE = ofLine(Problem.NO_LINE);

    public static Place ofLine(int line) {
        return new Place(line, List.of());
    }

    public static Place ofArgument(String argument) {
        return new Place(Problem.NO_LINE, List.of(argument));
    }

    /** The same place, as changed by the arguments of another. */
    public Place changedBy(Place other) {
        return new Place(
                line,
                Stream.concat(arguments.stream(), other.arguments.stream())
                        .distinct()
                        .toList());
    }

    /** Its name in a sentence. */
    public String name() {
        return line == Problem.NO_LINE ? String.join(" ", arguments) : "line " + line;
    }

    /** What stands between the file and the cause in a message. */
    String label() {
        String given = String.join(" ", arguments);
        if (line == Problem.NO_LINE) {
            return arguments.isEmpty() ? "" : ": " + given;
        }
        return ":" + line + (arguments.isEmpty() ? "" : ": with " + given);
    }
}
