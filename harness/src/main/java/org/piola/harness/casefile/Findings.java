package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.piola.formats.input.Place;
import org.piola.formats.input.Problem;

/** Collects the mistakes and warnings of one file, so that the user sees them all at once, and the files that it names. */
record Findings(Path file, List<Problem> errors, List<Problem> warnings, Set<Path> inputFiles, Set<String> images) {
    Findings(Path file) {
        this(file, new ArrayList<>(), new ArrayList<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    }

    /** Records a mistake, and returns the nothing that stands for the value at fault. */
    <T> Optional<T> error(Place place, String cause, String cure) {
        errors.add(new Problem(file, place, cause, cure));
        return Optional.empty();
    }

    void warn(Place place, String cause, String cure) {
        warnings.add(new Problem(file, place, cause, cure));
    }
}
