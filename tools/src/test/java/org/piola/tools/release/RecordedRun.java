package org.piola.tools.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The tables that a release wrote, for comparing a run with. A later version may add columns.
 *
 * @param searchesForRest if so the way there is not the body's true motion, and another scheme need only end alike
 */
public record RecordedRun(Path folder, boolean searchesForRest) {
    public static final List<String> TABLES = List.of("probes.csv", "energy.csv");

    private static final String TIME = "t";

    /** This energy is a scheme's own, and no property of the solid. */
    private static final String LATTICE = "lattice";

    public void assertMatchedBy(Path out, Tolerance tolerance) throws IOException {
        for (String table : TABLES) {
            Map<String, double[]> recorded = columns(folder.resolve(table));
            Map<String, double[]> actual = columns(out.resolve(table));
            assertThat(actual).containsKeys(recorded.keySet().toArray(String[]::new));
            switch (tolerance) {
                case SAME_BITS ->
                    recorded.forEach((column, values) ->
                            assertThat(actual.get(column)).as(column).isEqualTo(values));
                case ROUNDING ->
                    recorded.forEach((column, values) -> assertThat(actual.get(column))
                            .as(column)
                            .containsExactly(values, within(tolerance.margin(kind(column), 1))));
                case FILTER_REPLACED ->
                    assertSameMotion(recorded, actual, column -> kind(column).equals("u"), tolerance);
                case ANOTHER_SCHEME, KNOWN_MISS_IN_VELOCITY ->
                    assertSameMotion(recorded, actual, column -> !column.equals(LATTICE), tolerance);
            }
        }
    }

    /** Another scheme may take another step, so the rows need not fall at the recorded times. */
    private void assertSameMotion(
            Map<String, double[]> recorded,
            Map<String, double[]> actual,
            Predicate<String> isCompared,
            Tolerance tolerance) {
        double[] recordedTimes = recorded.get(TIME);
        double[] times = actual.get(TIME);
        if (!searchesForRest) {
            // A run that is extended stops at the first step past its end, and those of 0.1.0 divide it.
            double slack = tolerance == Tolerance.FILTER_REPLACED ? 1e-12 : 0.01 * last(recordedTimes);
            assertThat(last(times)).as("the end").isCloseTo(last(recordedTimes), within(slack));
        }
        recorded.forEach((column, values) -> {
            if (column.equals(TIME) || !isCompared.test(column)) {
                return;
            }
            double margin = tolerance.margin(kind(column), largestOfKind(recorded, kind(column)));
            if (searchesForRest) {
                assertThat(last(actual.get(column))).as(column).isCloseTo(last(values), within(margin));
            } else {
                double[] atRecordedTimes = Arrays.stream(recordedTimes)
                        .map(time -> interpolate(times, actual.get(column), time))
                        .toArray();
                assertThat(atRecordedTimes).as(column).containsExactly(values, within(margin));
            }
        });
    }

    /** Columns of one kind have the same unit: "u" for {@code tip.ux}, and likewise "v", "s" and "f". */
    private static String kind(String column) {
        int dot = column.lastIndexOf('.');
        return dot >= 0 ? column.substring(dot + 1, dot + 2) : column.equals(TIME) ? TIME : "energy";
    }

    private static double largestOfKind(Map<String, double[]> columns, String kind) {
        return columns.entrySet().stream()
                .filter(column -> kind(column.getKey()).equals(kind))
                .flatMapToDouble(column -> Arrays.stream(column.getValue()))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }

    private static double interpolate(double[] times, double[] values, double time) {
        int next = 1;
        while (next < times.length - 1 && times[next] < time) {
            next++;
        }
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }

    private static Map<String, double[]> columns(Path table) throws IOException {
        List<String[]> rows = Files.readAllLines(table).stream()
                .map(line -> line.split(",", -1))
                .toList();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (int i = 0; i < rows.get(0).length; i++) {
            int column = i;
            columns.put(
                    rows.get(0)[column],
                    rows.stream()
                            .skip(1)
                            .mapToDouble(row -> Double.parseDouble(row[column]))
                            .toArray());
        }
        return columns;
    }
}
