package org.piola.formats.shape;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What an STL file holds.
 *
 * @param solids the triangles under each name of a text file, in the order of the file
 * @param remark a sign that some of the file is missing
 */
record Stl(Surface whole, Map<String, Surface> solids, Optional<Remark> remark) {
    private static final int NAMES_LISTED = 12;

    /** The triangles of the solids with these names, or all of them if none is given. */
    Surface pick(List<String> names) throws ShapeException {
        Surface picked = names.isEmpty() ? whole : whole.only(IntStream.empty());
        for (String name : new LinkedHashSet<>(names)) {
            picked = picked.with(whole.vertices(), named(name).corners());
        }
        return picked;
    }

    private Surface named(String name) throws ShapeException {
        List<String> alike =
                solids.keySet().stream().filter(name::equalsIgnoreCase).toList();
        Surface found = solids.get(alike.size() == 1 ? alike.get(0) : name);
        if (found != null) {
            return found;
        }
        throw new ShapeException(
                "has no solid named '" + name + "'",
                solids.isEmpty()
                        ? "Only a text file has names: export it as ASCII STL, or give each part a file of its own."
                        : "Use one that it has: "
                                + solids.keySet().stream()
                                        .limit(NAMES_LISTED)
                                        .map(known -> "'" + known + "'")
                                        .collect(Collectors.joining(", "))
                                + (solids.size() > NAMES_LISTED ? " and more." : "."));
    }
}
