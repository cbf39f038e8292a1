package org.piola.formats.shape;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongPredicate;

/** How the pages or the samples of a file run through space, channels and frames. The first axis changes fastest. */
record Interleaving(List<Axis> axes) {
    enum Kind {
        SPACE,
        CHANNEL,
        FRAME
    }

    record Axis(Kind kind, int size) {}

    static Interleaving ofSlices(int count) {
        return new Interleaving(List.of(new Axis(Kind.SPACE, count)));
    }

    /** It is a double, since a header may claim any sizes. */
    double count() {
        return axes.stream().mapToDouble(Axis::size).reduce(1, (product, size) -> product * size);
    }

    int size(Kind kind) {
        return axes.stream()
                .filter(axis -> axis.kind() == kind)
                .mapToInt(Axis::size)
                .reduce(1, (product, size) -> product * size);
    }

    /** Tells whether the page or sample with an index is of the chosen channel and frame. */
    LongPredicate pick(Selection selection) throws ShapeException {
        LongPredicate channel = pick(Kind.CHANNEL, "channel", selection.channel());
        return channel.and(pick(Kind.FRAME, "frame", selection.frame()));
    }

    private LongPredicate pick(Kind kind, String key, OptionalInt wanted) throws ShapeException {
        int size = size(kind);
        if (wanted.isEmpty() ? size > 1 : wanted.getAsInt() > size) {
            throw new ShapeException(
                    size == 1 ? "has only one " + key : "has " + size + " " + key + "s",
                    size == 1
                            ? "Remove '" + key + "'."
                            : "Pick the one that shows the part, from " + key + " = 1 to " + key + " = " + size + ".");
        }
        if (size == 1) {
            return index -> true;
        }
        long stride = (long) new Interleaving(axes.stream()
                        .takeWhile(axis -> axis.kind() != kind || axis.size() == 1)
                        .toList())
                .count();
        int place = wanted.orElseThrow() - 1;
        return index -> index / stride % size == place;
    }
}
