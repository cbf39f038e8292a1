package org.piola.harness.casefile;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.piola.formats.formula.Formula;
import org.piola.formats.formula.Scope;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Place;
import org.piola.formats.input.Problem;
import org.piola.formats.input.TextFile;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.tomlj.Toml;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Reads a case file. */
public final class CaseReader {
    static final List<String> KEYS = List.of(
            "title",
            "constants",
            "table",
            "domain",
            "material",
            "hole",
            "initial",
            "boundary",
            "obstacle",
            "contact",
            "load",
            "time",
            "scheme",
            "probe",
            "output");

    /** A case that is already refused is laid out, to find its other mistakes, only if that is quick. */
    private static final long MAX_CELLS_TO_TRY = 1 << 20;

    private static final int MAX_MEBIBYTES = 4;

    private CaseReader() {}

    /**
     * Reads and checks a case.
     *
     * @throws InputException with every mistake that was found
     */
    public static Case read(Path file) throws InputException {
        return read(file, List.of());
    }

    /** The same, as if these edits had been made in the file, in their order. */
    public static Case read(Path file, List<Edit> edits) throws InputException {
        Findings findings = new Findings(file);
        TextFile source = TextFile.read(file, MAX_MEBIBYTES);
        Node toml = Editor.apply(edits, parse(file, source.text()), file);
        Section root = new Section("the case", new Node.Keys(toml.keys()), Place.WHOLE_FILE, findings).takes(KEYS);
        String title = root.optional("title").flatMap(Value::text).orElse(String.valueOf(file.getFileName()));
        Scans scans = new Scans(toml, findings);
        Scope scope = new Scope(Dimensions.of(toml, scans));
        root.section("table")
                .ifPresent(section -> section.values().stream()
                        .filter(table -> isFreeName(table, "table", scope))
                        .forEach(table -> scope.define(table.key(), TableReader.read(table))));
        root.section("constants").ifPresent(section -> section.values().forEach(value -> define(value, scope)));
        CompactOnly compactOnly = new CompactOnly();
        TimeReader time = new TimeReader(root);
        Optional<Body> body = new BodyReader(scope, time.isStatic(), compactOnly).read(root, scans);
        Optional<Case.Timing> timing = root.required("time", "[time] with end = 1.0")
                .flatMap(Value::section)
                .flatMap(section -> time.read(section, compactOnly));

        Scheme scheme = SchemeReader.withEdges(
                root.section("scheme")
                        .map(section -> SchemeReader.read(section, scope.dimensions(), compactOnly))
                        .orElse(Scheme.defaults()),
                root);
        if (timing.isPresent()) {
            scheme = time.applyTo(
                    scheme,
                    timing.get(),
                    body.stream()
                            .flatMap(known -> known.materials().stream())
                            .anyMatch(material -> material.value().isIncompressible()));
        }
        if (scheme.lattice() == Scheme.Lattice.PAPER) {
            compactOnly.refuseAll();
        }
        Case.Intervals output = output(root.section("output"), !scheme.stages().isEmpty());

        if (!findings.errors().isEmpty()) {
            double end = timing.map(given -> given.end().value()).orElse(1.0);
            body.ifPresent(sound -> addObjections(sound, end, findings));
            throw new InputException(findings.errors());
        }
        CaseSettings settings = SettingsReader.read(root, scheme);
        if (source.isGuessed()) {
            warnOfCodePage(settings, findings);
        }
        return new Case(
                file,
                List.copyOf(edits),
                title,
                body.orElseThrow(),
                timing.orElseThrow(),
                scheme,
                output,
                settings,
                List.copyOf(findings.inputFiles()),
                List.copyOf(findings.images()),
                List.copyOf(findings.warnings()));
    }

    private static Node parse(Path file, String text) throws InputException {
        TomlParseResult toml;
        try {
            toml = Toml.parse(text.replaceAll("\r\n?", "\n"), TomlParseOptions.sourceless());
        } catch (OutOfMemoryError exhausted) {
            // The parser takes some hundred bytes for each character, and all of that is garbage now.
            throw new InputException(new Problem(
                    file,
                    Problem.NO_LINE,
                    "the file is too large to read in the memory allowed",
                    "Move long lists into tables or pictures, or raise the limit with -Xmx in PIOLA_JAVA_OPTS."));
        }
        if (toml.hasErrors()) {
            // The end of the file may be at fault, on a line of its own.
            List<String> lines = (text + "\n\n\n").lines().toList();
            throw new InputException(toml.errors().stream()
                    .map(error -> new Problem(
                            file,
                            error.position().line(),
                            "not valid TOML at column " + error.position().column() + ": " + error.getMessage(),
                            TomlAdvice.cureFor(lines.get(error.position().line() - 1))))
                    .toList());
        }
        return Node.of(toml, Place.WHOLE_FILE, position -> Place.ofLine(position.line()));
    }

    private static boolean isFreeName(Value entry, String kind, Scope scope) {
        if (!Scope.isWellFormed(entry.key())) {
            entry.reject("cannot name a " + kind, "Use letters, digits and '_', and start with a letter.");
            return false;
        }
        if (scope.isTaken(entry.key())) {
            entry.reject("already has a meaning in formulas", "Give the " + kind + " another name.");
            return false;
        }
        return true;
    }

    private static void define(Value constant, Scope scope) {
        if (isFreeName(constant, "constant", scope)) {
            Optional<Formula> formula = constant.formula(scope)
                    .flatMap(parsed -> parsed.isConstant()
                            ? Optional.of(parsed)
                            : constant.reject(
                                    "is a constant, but uses x, y" + (scope.dimensions() > 2 ? ", z" : "") + " or t",
                                    "Write that part where it is used."));
            // A faulty constant still gets a value, so that its uses are not reported as well.
            scope.define(
                    constant.key(),
                    formula.map(parsed -> parsed.valueAt(0, 0, 0)).orElse(Math.E));
        }
    }

    private static Case.Intervals output(Optional<Section> section, boolean isStaged) {
        section.ifPresent(
                given -> given.takes(List.of("probes_every", "energy_every", "fields_every", "checkpoint_every")));
        Stream.of("probes_every", "energy_every")
                .filter(key -> isStaged)
                .flatMap(key -> section.flatMap(given -> given.optional(key)).stream())
                .forEach(value -> value.warn("has no effect, since each stage gives one row", "Remove it."));
        Function<String, Optional<Double>> interval =
                key -> section.flatMap(given -> given.optional(key)).flatMap(Value::positive);
        return new Case.Intervals(
                interval.apply("probes_every"),
                interval.apply("energy_every"),
                interval.apply("fields_every"),
                interval.apply("checkpoint_every"));
    }

    /** Adds what only the kernel can see, such as a probe outside the body, so that one pass shows it all. */
    private static void addObjections(Body body, double end, Findings findings) {
        if (body.grid().value().cellCount() <= MAX_CELLS_TO_TRY) {
            try {
                body.layOut(Execution.automatic(), end);
            } catch (ModelException objections) {
                findings.errors().addAll(body.locate(objections.problems(), findings.file(), Place.WHOLE_FILE));
            }
        }
    }

    /** Nothing in a file tells one code page from another. It matters only outside comments. */
    private static void warnOfCodePage(CaseSettings settings, Findings findings) {
        settings.entries().stream()
                .filter(setting -> setting.line() != Problem.NO_LINE)
                .filter(setting -> !StandardCharsets.US_ASCII.newEncoder().canEncode(setting.shown()))
                .findFirst()
                .ifPresent(setting -> findings.warn(
                        setting.place(),
                        "the file is not Unicode, so it was read as Windows-1252, giving "
                                + Value.quote(setting.shown()),
                        "If that looks wrong, save the file as UTF-8."));
    }
}
