package org.piola.formats.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;

class RangeTest {
    private static final List<String> LEAVES = List.of("x", "y", "z", "x", "y", "t", "0", "1", "2", "3", "-1", "0.5");
    private static final List<String> FORMS = List.of(
            "#+#;#-#;#*#;#/#;-#;#^#;#^2;#^3;#^-2;#<#;#<=#;#==#;# and #;# or #;not #;if(#,#,#);sin(#);cos(#);tan(#);exp(#);log(#);sqrt(#);abs(#);min(#,#);max(#,#);atan2(#,#);hypot(#,#);tanh(#)"
                    .split(";", -1));

    @Test
    void aKnownRangeHoldsEveryValueInItsBox() throws FormulaException {
        SplittableRandom random = new SplittableRandom(1);
        int known = 0;
        for (int trial = 0; trial < 4000; trial++) {
            String text = text(random, 1 + trial % 3);
            Formula formula;
            try {
                formula = Formula.parse(text, new Scope(3));
            } catch (FormulaException undefinedConstant) {
                continue;
            }
            double[][] points = new double[3][27];
            for (int axis = 0, period = 1; axis < 3; axis++, period *= 3) {
                double least = random.nextInt(-6, 6) / 2.0;
                double most = least + random.nextInt(5) / 2.0;
                for (int i = 0; i < 27; i++) {
                    double share = i / period % 3 == 1 ? random.nextInt(8) / 8.0 : i / period % 3 / 2.0;
                    points[axis][i] = least + share * (most - least);
                }
            }
            Points box = Points.of(points);
            Range range = formula.rangeIn(box.get(0), box.get(26));
            double[] values = formula.valuesAt(box);
            known += range.isKnown() ? 1 : 0;
            for (int i = 0; i < values.length; i++) {
                assertThat(Double.compare(values[i], formula.valueAt(points[0][i], points[1][i], points[2][i], 0)))
                        .as(text)
                        .isZero();
                assertThat(!range.isKnown() || (range.low() <= values[i] && values[i] <= range.high()))
                        .as("%s is %s at %s, outside %s", text, values[i], box.get(i), range)
                        .isTrue();
            }
        }
        assertThat(known).isGreaterThan(2000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "hypot(x - 3, y) < 1; true",
                "sqrt((x - 3)^2 + y^2 + z^2) < 1; true",
                "abs(x - 3)^4 + y^4 < 1; true",
                "2 < x < 3 and sqrt(y) < 1; true",
                "sin(x / 4) > 0.5; true",
                "hypot(x - 1.5, y) < 1; false",
                "sqrt(y) > 2; false"
            })
    void theUsualShapesAreSeenToMissABox(String text, boolean misses) throws FormulaException {
        Range range = Formula.parse(text, new Scope(3)).rangeIn(Vector.of(-1, -1, -1), Vector.of(1, 1, 1));
        assertThat(range.isZero()).isEqualTo(misses);
    }

    private static String text(SplittableRandom random, int depth) {
        if (depth == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        StringBuilder text = new StringBuilder();
        for (char part : FORMS.get(random.nextInt(FORMS.size())).toCharArray()) {
            text.append(part == '#' ? "(" + text(random, random.nextInt(depth)) + ")" : String.valueOf(part));
        }
        return text.toString();
    }
}
