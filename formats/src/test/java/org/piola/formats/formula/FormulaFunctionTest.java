package org.piola.formats.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.piola.formats.table.Table;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.geometry.Vector;

class FormulaFunctionTest {
    @Test
    void aThreadsCopyHasTheBitsOfTheSharedOneAtTimesInAnyOrder() throws Exception {
        Random random = new Random(1);
        for (String text : List.of("2", "t / 3", "x", "hypot(x, y - travel(t)) - min(z, sin(t)) * travel(x)")) {
            FormulaFunction shared = parse(text);
            SpaceFunction own = shared.forOneThread();
            assertThat(own.forOneThread()).isNotSameAs(own);
            for (int i = 0; i < 100; i++) {
                double[] at = random.doubles(3).toArray();
                double time = random.nextInt(3) / 4.0;
                assertThat(own.at(at[0], at[1], at[2], time)).isEqualTo(shared.at(at[0], at[1], at[2], time));
            }
        }
    }

    @Test
    void aPowerIsThatOfAnyOtherFormulaToRounding() throws Exception {
        SpaceFunction power = parse("x^y").forOneThread();
        for (double base : new double[] {-1.3, 0, 0.02, 1, 7.5}) {
            for (double exponent : new double[] {-3, -0.5, 0, 1, 2.5, 4, 7}) {
                double exact = StrictMath.pow(base, exponent);
                double found = power.at(base, exponent, 0, 0);
                assertThat(found == exact
                                || Math.abs(found / exact - 1) < 1e-14
                                || (Double.isNaN(exact) && Double.isNaN(found)))
                        .as("%s^%s = %s", base, exponent, found)
                        .isTrue();
            }
        }
    }

    @Test
    void aThreadsCopyAllocatesNothing() throws Exception {
        SpaceFunction own = parse("max(hypot(x, y - travel(t)) - 0.01, abs(z)^2.5 - sqrt(x^4 + 1))")
                .forOneThread();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        own.at(1, 1, 1, 1);
        long before = threads.getCurrentThreadAllocatedBytes();
        int calls = 20_000;
        for (int i = 0; i < calls; i++) {
            own.at(i, 0.5, 0.25, i / (double) calls);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(calls);
    }

    private static FormulaFunction parse(String text) throws FormulaException {
        Scope scope = new Scope(3);
        scope.define("travel", Table.of(List.of(Vector.of(0, 0), Vector.of(1, 2))));
        return new FormulaFunction(Formula.parse(text, scope));
    }
}
