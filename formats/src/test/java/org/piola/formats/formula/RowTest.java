package org.piola.formats.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowTest {
    private static final int COUNT = 600;

    /** A line through the origin that counts how often it is asked. */
    private static final class Doubling implements Curve {
        int calls;

        @Override
        public double valueAt(double argument) {
            calls++;
            return 2 * argument;
        }

        @Override
        public Curve slope() {
            throw new AssertionError("no derivative was asked for");
        }
    }

    private final Doubling twice = new Doubling();

    private Formula parse(String text) throws FormulaException {
        Scope scope = new Scope(3);
        scope.define("twice", twice);
        return Formula.parse(text, scope);
    }

    private static double[] ramp(int count, double start) {
        return IntStream.range(0, count).mapToDouble(i -> start + 0.01 * i).toArray();
    }

    @Provide
    Arbitrary<String> formulas() {
        Arbitrary<String> shapes = Arbitraries.of(
                "(A + B)",
                "(A - B)",
                "(A * B)",
                "(A / B)",
                "(A * A + B)",
                "sin(A)",
                "twice(A)",
                "-A",
                "hypot(A, B)",
                "if(A < 1, B, A)",
                "(A)^2",
                "max(A, B)");
        return Arbitraries.recursive(
                () -> Arbitraries.of("x", "y", "z", "t", "1.5"),
                inner -> Combinators.combine(shapes, inner, inner)
                        .as((shape, a, b) -> shape.replace("A", a).replace("B", b)),
                0,
                4);
    }

    @Property(seed = "2", tries = 400)
    void anyPartOfAnyRowHasTheBitsOfItsSinglePoints(
            @ForAll("formulas") String text,
            @ForAll boolean xVaries,
            @ForAll boolean yVaries,
            @ForAll boolean zVaries,
            @ForAll @IntRange(max = 300) int from,
            @ForAll @IntRange(min = 300, max = COUNT) int to)
            throws FormulaException {
        Formula formula = parse(text);
        double[] x = ramp(xVaries ? COUNT : 1, -1);
        // The second row meets whatever the first one left to be shared.
        for (double start : new double[] {0.3, -2}) {
            double[] y = ramp(yVaries ? COUNT : 1, start);
            double[] z = ramp(zVaries ? COUNT : 1, 2 * start);
            Formula.Row row = formula.bind(COUNT, x, y, z);
            for (double time : new double[] {2, 0.25}) {
                double[] expected = new double[COUNT];
                for (int i = from; i < to; i++) {
                    expected[i] = formula.valueAt(x[i % x.length], y[i % y.length], z[i % z.length], time);
                }
                double[] actual = new double[COUNT];
                row.evaluate(time, from, to, actual);
                assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            twice(3) * x * t; 1; 0
            twice(y) * x * t; 4; 0
            twice(t) * x * y; 20; 0
            twice(x) * y * t; 600; 0
            twice(x * y) * t; 2400; 8
            twice(x - t) + twice(x - t)^3; 12000; 0
            """)
    void fourRowsAtFiveTimesComputeEachPartOnlyAsOftenAsItChanges(String text, int calls, int bytesPerPoint)
            throws FormulaException {
        Formula formula = parse(text);
        double[] x = ramp(COUNT, 0);
        for (int y = 0; y < 4; y++) {
            Formula.Row row = formula.bind(COUNT, x, new double[] {y});
            for (int time = 0; time < 5; time++) {
                row.evaluate(time, 0, COUNT, new double[COUNT]);
            }
        }
        assertThat(twice.calls).isEqualTo(calls);
        assertThat(formula.bytesPerPoint(0)).isEqualTo(bytesPerPoint);
    }

    @ParameterizedTest
    @CsvSource({"twice(x * z) * y * t, 4, 0", "twice(y) * z * t, 600, 0", "twice(y * z) * t, 2400, 8"})
    void rowsAlongYAreAsThrifty(String text, int calls, int bytesPerPoint) throws FormulaException {
        Formula formula = parse(text);
        double[] y = ramp(COUNT, 0);
        for (int z = 0; z < 4; z++) {
            Formula.Row row = formula.bind(COUNT, new double[] {1}, y, new double[] {z});
            for (int time = 0; time < 5; time++) {
                row.evaluate(time, 0, COUNT, new double[COUNT]);
            }
        }

        assertThat(twice.calls).isEqualTo(calls);
        assertThat(formula.bytesPerPoint(1)).isEqualTo(bytesPerPoint);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"sin(x) * y * t + if(x < t, sqrt(x + t), twice(y * t))", "t * y"})
    void aCallAllocatesNothing(String text) throws FormulaException {
        Formula.Row row = parse(text).bind(COUNT, ramp(COUNT, 0), new double[] {1});
        double[] out = new double[COUNT];
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        row.evaluate(0, 0, COUNT, out);
        int calls = 5000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < calls; i++) {
            row.evaluate(i, 0, COUNT, out);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(calls);
    }
}
