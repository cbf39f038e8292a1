package org.piola.tools.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.formats.table.Column;
import org.piola.harness.casefile.Law;

/** Fits one law or all of them to some tests, and says how well. */
public final class Fit {
    /** The terms of Ogden's law, unless they are given, and the most. */
    public static final int USUAL_TERMS = 3;

    public static final int MOST_TERMS = 6;

    /** The tests are taken to keep their volume, which is wrong by over 1% below this bulk modulus, in shear moduli. */
    private static final double STIFF_ENOUGH = 100;

    /**
     * What the command line asks for.
     *
     * @param law none to rank them all
     * @param columns none if each table has only two
     */
    public record Request(
            Optional<Law> law,
            int terms,
            Map<Pull, Path> tests,
            Optional<Path> volumetric,
            List<Column> columns,
            Optional<FirstColumn> firstColumn) {}

    /**
     * The best fit.
     *
     * @param material the lines of its section of a case file
     * @param remarks its errors and its range, and the warnings
     * @param plot an SVG document
     */
    public record Result(List<String> material, List<String> remarks, String plot) {}

    private record Ranked(Candidate law, double error) {
        /** Each constant must earn its place by cutting the error by a twentieth. No test is better than 0.01%. */
        double score() {
            return (error + 1e-4) * Math.pow(1.05, law.constants().length);
        }
    }

    private final List<String> remarks = new ArrayList<>();
    private final List<Readings> tests = new ArrayList<>();

    private Fit() {}

    public static Result of(Request request) throws InputException {
        return new Fit().run(request);
    }

    private Result run(Request request) throws InputException {
        for (Map.Entry<Pull, Path> test : new TreeMap<>(request.tests()).entrySet()) {
            Readings readings = Readings.read(test.getKey(), test.getValue(), request, this::warn);
            remarks.add(readings.file() + ": the first column is taken as "
                    + readings.reading().words() + ", and the second as the nominal stress.");
            tests.add(readings);
        }
        Optional<Squeeze> squeeze = Optional.empty();
        if (request.volumetric().isPresent()) {
            squeeze = Optional.of(Squeeze.read(request.volumetric().get(), request.columns(), this::warn));
            remarks.add(squeeze.get().file() + ": the first column is taken as the "
                    + (squeeze.get().isOfRatios() ? "volume ratio" : "strain of the volume")
                    + ", and the second as the pressure.");
        }
        Candidate best = rank(request);
        describe(best, squeeze);
        OptionalDouble bulk = squeeze.stream()
                .mapToDouble(test -> test.bulkModulus(best.form()))
                .findFirst();
        List<String> material =
                new ArrayList<>(List.of("[[material]]", "law = \"" + best.form().law() + "\""));
        material.addAll(best.form().keys(best.constants(), bulk));
        if (bulk.isEmpty()) {
            remarks.add(
                    "With no volumetric test the material is incompressible, which only a static answer allows. For a motion, or a part that is confined, give its bulk modulus.");
        } else if (bulk.getAsDouble() < STIFF_ENOUGH * best.shearModulus()) {
            warn(new Problem(
                    squeeze.orElseThrow().file(),
                    Problem.NO_LINE,
                    "the bulk modulus is under 100 times the shear modulus, but the other tests are fitted as if they kept their volume",
                    "Check the units, and compare the curves of piola check with the tests."));
        }
        if (tests.size() == 1) {
            warn(
                    new Problem(
                            tests.get(0).file(),
                            Problem.NO_LINE,
                            "only a " + tests.get(0).pull()
                                    + " test was given, so the fit may be far off in other kinds of strain",
                            "Add a test of another kind, or use a law with few constants, such as neo-hookean or arruda-boyce."));
        }
        return new Result(material, remarks, FitPlot.of(best, tests));
    }

    private Candidate rank(Request request) throws InputException {
        int rows = tests.stream().mapToInt(test -> test.points().size()).sum();
        Stream<Form> forms = request.law().isPresent()
                ? Stream.of(new Form(request.law().get(), request.terms()))
                : Stream.of(Law.values())
                        .flatMap(law -> IntStream.rangeClosed(1, law == Law.OGDEN ? request.terms() : 1)
                                .mapToObj(terms -> new Form(law, terms)));
        List<Ranked> ranked = forms.filter(form -> form.moduli() + form.shapes() <= rows)
                .map(form -> {
                    Search search = new Search(form, tests);
                    Candidate law = search.best();
                    return new Ranked(law, search.error(law));
                })
                .filter(fit -> fit.law.shearModulus() > 0)
                .sorted(Comparator.comparingDouble(Ranked::score))
                .toList();
        if (ranked.isEmpty()) {
            throw Readings.refusal(
                    tests.get(0).file(),
                    "the tests have fewer rows than the law has constants, or its best fit is unstable at rest",
                    "Give more rows or more kinds of test, or take a law with fewer constants.");
        }
        if (request.law().isEmpty()) {
            remarks.add("The laws, by the root mean square of their relative errors:");
            ranked.forEach(fit -> remarks.add(
                    String.format(Locale.ROOT, "  %-24s %s", fit.law.form().name(), percent(fit.error))));
        }
        return ranked.get(0).law;
    }

    private void describe(Candidate law, Optional<Squeeze> squeeze) {
        remarks.add("The fit of " + law.form().name() + " has a shear modulus of "
                + Numbers.rounded(law.shearModulus(), 4) + ".");
        tests.forEach(test ->
                remarks.add(errors(test.pull().toString(), test.errors(law).toArray())));
        squeeze.ifPresent(
                test -> remarks.add(errors("volumetric", test.errors(law.form()).toArray())));
        remarks.add("Of the stretches from 0.1 to 10, it is stable within these:");
        for (Pull pull : Pull.values()) {
            remarks.add(String.format(
                    Locale.ROOT, "  %-10s %.2f to %.2f", pull, law.stableUpTo(pull, -1), law.stableUpTo(pull, 1)));
        }
        tests.stream()
                .filter(test -> law.stableUpTo(test.pull(), -1) > 1.01 * test.leastStretch()
                        || 1.01 * law.stableUpTo(test.pull(), 1) < Math.min(Candidate.FURTHEST, test.greatestStretch()))
                .forEach(test -> warn(new Problem(
                        test.file(),
                        Problem.NO_LINE,
                        "the fit turns unstable within the stretches of this test",
                        "Take another law, or fewer terms.")));
    }

    private static String errors(String test, double[] errors) {
        return String.format(
                Locale.ROOT,
                "  %-10s error %s, and at most %s",
                test,
                percent(Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElseThrow())),
                percent(Arrays.stream(errors).map(Math::abs).max().orElseThrow()));
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }

    private void warn(Problem warning) {
        remarks.add("Warning: " + warning.message());
    }
}
