package org.piola.harness.casefile;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;

/** Tells whether a case is 2D or 3D, and words the messages that depend on it. */
final class Dimensions {
    private Dimensions() {}

    /** The size decides. If it is faulty, the domain's other lists stand in, so that one mistake gets one message. */
    static int of(Node root, Scans scans) {
        return Stream.of("size", "cells", "origin")
                .flatMap(key -> root.get("domain").flatMap(domain -> domain.get(key)).stream())
                .map(node ->
                        node.content() instanceof Node.Items list ? list.nodes().size() : 0)
                .filter(size -> size == 2 || size == 3)
                .findFirst()
                .orElse(scans.dimensions());
    }

    /** A sentence for input that would suit a case of the other kind. */
    static String reason(int dimensions) {
        return dimensions == 2
                ? "The case is 2D; three lengths in 'size' under [domain] would make it 3D."
                : "The case is 3D, as 'size' under [domain] has three lengths.";
    }

    /** An example of a list, with one of the parts for each axis. */
    static String list(int dimensions, String... parts) {
        return Stream.of(parts).limit(dimensions).collect(Collectors.joining(", ", "[", "]"));
    }

    /** An example of a vector of formulas. */
    static String loadExample(int dimensions) {
        return list(dimensions, "0", "\"0.1 * t\"", "0");
    }

    /** The position that a section must have. */
    static Optional<Located<Vector>> position(Section section, int dimensions) {
        return section.required("at", "at = " + list(dimensions, "0.5", "0.5", "0.5"))
                .flatMap(at -> at.vector(dimensions).map(at::locate));
    }
}
