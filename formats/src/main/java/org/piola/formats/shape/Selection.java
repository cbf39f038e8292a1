package org.piola.formats.shape;

import java.util.OptionalInt;

/** Which of a file's channels and frames a case wants, counted from 1. */
public record Selection(OptionalInt channel, OptionalInt frame) {
    public static final Selection NONE = new Selection(OptionalInt.empty(), OptionalInt.empty());
}
