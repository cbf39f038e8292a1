package org.piola.formats.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static Formula parse(String text) throws FormulaException {
        Scope scope = new Scope();
        scope.define("peak", 10);
        return Formula.parse(text, scope);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 + x * y - t / 10; 6.5
            -x^2; -4
            x^y^2; 512
            x**-1; 0.5
            -x^-2 * 4; -1
            12 / x / y; 2
            t - y - x; 0
            (1 + x) * +y; 9
            .5 + 1. + 2E1 + 5e-1; 22
            peak * (t >= 5) + (t > 5); 10
            (x == 2) + 2 * (x != 2) + 4 * (x <= 2) + 8 * (x < 2); 5
            0 < y < 2; 0
            1 < x < y <= 3; 1
            x > 1 or y > 9 and t > 9; 1
            not x > 3 and y > 4; 0
            if(x > y, sqrt(-x), 7); 7
            x < 0 and log(-x) < 1; 0
            x > 0 or log(-x) < 1; 1
            min(t, x, y) + 10 * max(x, t, y); 52
            sin(pi / 6) + cos(pi / y) + tan(pi / 4); 2
            exp(log(x) * y) + sqrt(abs(-9)); 11
            atan2(x, 0) / pi + hypot(y, 4); 5.5
            tanh(log(x)); 0.6
            """)
    void evaluatesAsOnPaper(String text, double expected) throws FormulaException {
        assertThat(parse(text).valueAt(2, 3, 5)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqrt(x) > 0", "if(sqrt(x), 1, 2)", "not sqrt(x)", "max(sqrt(x), 0)", "0 * sqrt(x)"})
    void anUndefinedValueIsNotHidden(String text) throws FormulaException {
        assertThat(parse(text).valueAt(-1, 0, 0)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            ""; 1; expected a value
            1 +; 4; the end of the formula
            2x; 2; write '*'
            1d; 2; expected an operator
            0,5 * t; 2; decimals with a point
            2 * (x + 1; 5; never closed
            x + 1); 6; found ')'
            1 + paek; 5; Did you mean 'peak'?
            X; 1; Did you mean 'x'?
            z; 1; x, y, t, peak, pi
            sinn(x); 1; Did you mean 'sin'?
            sin x; 1; is a function
            peak(2); 1; is not a function
            hypot(x); 1; takes 2 arguments, not 1
            sin(0,5); 1; takes 1 argument, not 2
            x && y; 3; Write 'and'
            x = 1; 3; Write '=='
            1e999; 1; too large
            """)
    void aMistakeHasAColumnAndACure(String text, int column, String words) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOfSatisfying(
                        FormulaException.class, e -> assertThat(e.column()).isEqualTo(column))
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "+", "not ", "x^", "sin("})
    void nestingIsBounded(String opener) {
        assertThatThrownBy(() -> parse(opener.repeat(4000) + "x")).hasMessageContaining("nested more than 100");
    }

    @Test
    void theLongestFormulaWorksAndALongerOneIsRefused() throws FormulaException {
        String product = "x" + "*x".repeat(9999);
        double[] out = new double[2];
        parse(product)
                .derivative(Variable.X)
                .bind(2, new double[] {1, -1}, new double[1])
                .evaluate(0, 0, 2, out);
        assertThat(out).containsExactly(10_000, -10_000);
        assertThatThrownBy(() -> parse(product + "*x")).hasMessageContaining("longer than 20000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x * y - x / y + t",
                "-x^3 + y^2",
                "x^y",
                "2^(x * y)",
                "sin(x * y) * cos(x - y)",
                "tan(x / y)",
                "exp(-x * y) + log(x + y)",
                "sqrt(x + y^2)",
                "abs(x - y) + abs(x * y)",
                "min(x, y) + 3 * max(x^2, y)",
                "atan2(y, x^2)",
                "hypot(x, 2 * y)",
                "tanh(x - y)",
                "if(x < y, x^2, y) + if(x > y, x, y^3) + x * (y > 0)"
            })
    void derivativesMatchDifferences(String text) throws FormulaException {
        Formula f = parse(text);
        double x = 0.7;
        double y = 1.3;
        double h = 1e-5;
        assertThat(f.derivative(Variable.X).valueAt(x, y, 2))
                .isCloseTo((f.valueAt(x + h, y, 2) - f.valueAt(x - h, y, 2)) / (2 * h), within(1e-8));
        assertThat(f.derivative(Variable.Y).valueAt(x, y, 2))
                .isCloseTo((f.valueAt(x, y + h, 2) - f.valueAt(x, y - h, 2)) / (2 * h), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exp(-hypot(x, y)^2)", "cos(sqrt(x^2 + y^2))", "x^3", "sqrt(max(x - 1, 0))", "abs(x)^3"})
    void aSmoothPeakHasZeroSlopeThoughItsPartsAreSingular(String text) throws FormulaException {
        assertThat(Math.abs(parse(text).derivative(Variable.X).valueAt(0, 0, 0)))
                .isZero();
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "x", "t", "1", "2.", "e", ".", "(", ")", ",", "-", "*", "^", "<", "=", " ", "if", "min", "sin",
                        " not ", " and ", "\u00e9", "\ud83d", "\n")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 3000)
    void anyTextParsesOrIsRefusedAtOneOfItsColumns(@ForAll("scraps") String text) {
        try {
            Formula formula = parse(text);
            assertThat(formula.derivative(Variable.Y).valueAt(1, 1, 1)).isZero();
        } catch (FormulaException e) {
            assertThat(e.column()).isBetween(1, text.length() + 1);
        }
    }
}
