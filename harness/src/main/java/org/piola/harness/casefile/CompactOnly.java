package org.piola.harness.casefile;

import java.util.LinkedHashMap;
import java.util.Map;
import org.piola.formats.input.Place;

/** The keys of a case that ask for what the paper's lattice cannot do. */
final class CompactOnly {
    private record Option(Value value, String name) {}

    private final Map<Place, Option> byPlace = new LinkedHashMap<>();

    void add(Value value, String name) {
        byPlace.put(value.place(), new Option(value, name));
    }

    void refuseAll() {
        byPlace.values()
                .forEach(option -> option.value()
                        .reject(
                                "needs the compact lattice: the paper's has no " + option.name(),
                                "Use lattice = \"compact\" under [scheme], with no filter and no omega below 2."));
    }
}
