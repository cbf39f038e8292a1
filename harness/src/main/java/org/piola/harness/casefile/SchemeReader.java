package org.piola.harness.casefile;

import java.util.List;
import java.util.Optional;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Scheme;

/** Reads {@code [scheme]}, where {@code filter} and {@code omega} also choose a lattice. */
final class SchemeReader {
    private SchemeReader() {}

    static Scheme read(Section section, int dimensions, CompactOnly compactOnly) {
        section.takes(List.of("lattice", "precision", "omega", "filter", "damping"));
        Scheme defaults = Scheme.defaults();
        double omega = section.optional("omega")
                .flatMap(value -> value.number(rate -> rate > 0 && rate <= 2, "above 0 and at most 2", "Use 2."))
                .orElse(defaults.omega());
        Optional<Filter> filter = section.optional("filter").flatMap(Choices.of(Filter.class)::read);
        Scheme damped = section.optional("damping")
                .flatMap(value -> damped(value, compactOnly))
                .orElse(defaults);
        if (omega < 2 && dimensions == 2) {
            warnOfLowOmega(section, filter);
        }
        Scheme.Precision precision = section.optional("precision")
                .flatMap(Choices.of(Scheme.Precision.class)::read)
                .orElse(defaults.precision());
        Scheme unfiltered = damped.withOmega(omega).withPrecision(precision);
        Scheme implied = filter.map(unfiltered::withFilter).orElse(unfiltered);
        Scheme scheme = section.optional("lattice")
                .flatMap(value -> lattice(value, omega, filter))
                .map(implied::withLattice)
                .orElse(implied);
        if (dimensions > 2 && scheme.lattice() == Scheme.Lattice.PAPER) {
            refusePaper(section, omega, filter);
            return defaults;
        }
        return scheme;
    }

    private static Optional<Scheme> damped(Value value, CompactOnly compactOnly) {
        if (Choices.isWord(value, "auto")) {
            compactOnly.add(value, "automatic damping");
            return Optional.of(Scheme.defaults().withAutomaticDamping());
        }
        if (!(value.content() instanceof Number)) {
            return value.mistyped(
                    "a number or \"auto\"", "Give a rate in 1/time with no quotes, or write damping = \"auto\".");
        }
        return value.number(rate -> rate >= 0, "zero or more", "Give a rate in 1/time, or remove it.")
                .map(Scheme.defaults()::withDamping);
    }

    private static void refusePaper(Section section, double omega, Optional<Filter> filter) {
        String cause = "the paper's lattice, which is 2D only";
        String cure = "Remove it: a 3D case runs on the compact lattice.";
        if (omega < 2) {
            section.optional("omega")
                    .ifPresent(value -> value.reject(
                            "is below 2, and so means " + cause, cure + " To settle a motion, use damping."));
        }
        if (filter.equals(Optional.of(Filter.NONE))) {
            section.optional("filter").ifPresent(value -> value.reject("is \"none\", and so means " + cause, cure));
        }
        section.optional("lattice")
                .filter(value -> Choices.isWord(value, "paper"))
                .ifPresent(value -> value.reject("asks for " + cause, cure));
    }

    /** The edges are a key of {@code [domain]}, whose reader reports it if that is not a section. */
    static Scheme withEdges(Scheme scheme, Section root) {
        return root.optional("domain")
                .filter(domain -> domain.content() instanceof Node.Keys)
                .flatMap(Value::section)
                .flatMap(domain -> domain.optional("edges"))
                .flatMap(value -> Choices.of(Scheme.Edges.class)
                        .read(value)
                        .flatMap(edges -> edges == Scheme.Edges.SMOOTH && scheme.lattice() == Scheme.Lattice.PAPER
                                ? value.reject(
                                        "cannot be smooth on the paper's lattice",
                                        "Remove it, or use lattice = \"compact\" under [scheme].")
                                : Optional.of(scheme.withEdges(edges))))
                .orElse(scheme);
    }

    private static void warnOfLowOmega(Section section, Optional<Filter> filter) {
        section.warn(
                "has omega below 2, so a held load will creep",
                "Use 2 unless the run is short; to settle a motion, use damping.");
        if (filter.orElse(Filter.NONE) != Filter.NONE) {
            section.warn(
                    "has omega below 2, which means the paper's lattice, so the filter is no longer applied",
                    "Remove filter, or remove omega to use the compact lattice.");
        }
    }

    private static Optional<Scheme.Lattice> lattice(Value value, double omega, Optional<Filter> filter) {
        return Choices.of(Scheme.Lattice.class).read(value).flatMap(lattice -> {
            boolean compact = lattice == Scheme.Lattice.COMPACT;
            String chosen = "is \"" + Choices.word(lattice) + "\", but ";
            if (filter.isPresent() && compact == (filter.get() == Filter.NONE)) {
                return value.reject(
                        chosen + "filter = \"" + Choices.word(filter.get()) + "\" means the "
                                + (compact ? "paper's" : "compact") + " lattice",
                        "Remove filter.");
            }
            return compact && omega < 2
                    ? value.reject(
                            chosen + "an omega below 2 means the paper's lattice",
                            "Remove omega; to settle a motion, use damping.")
                    : Optional.of(lattice);
        });
    }
}
