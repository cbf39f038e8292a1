package org.piola.formats.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;

/** Numbers as messages show them: the same in every locale, and fit to paste into a case file. */
public final class Numbers {
    private static final List<String> BYTE_UNITS = List.of("bytes", "kB", "MB", "GB", "TB", "PB");

    private Numbers() {}

    public static String brief(double value) {
        return rounded(value, 6);
    }

    public static String brief(Vector vector) {
        return IntStream.range(0, vector.dimensions())
                .mapToObj(axis -> brief(vector.get(axis)))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** The value to some significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        return exponent >= -4 && exponent < 7
                ? decimal.toPlainString()
                : decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    public static String duration(double seconds) {
        if (seconds < 100) {
            return String.format(Locale.ROOT, "%.1f s", seconds);
        }
        if (seconds < 6000) {
            return String.format(Locale.ROOT, "%.0f min", seconds / 60);
        }
        return seconds < 100 * 3600
                ? String.format(Locale.ROOT, "%.1f h", seconds / 3600)
                : rounded(seconds / 86400, 3) + " days";
    }

    public static String cells(Grid grid) {
        return IntStream.range(0, grid.dimensions())
                .mapToObj(axis -> Integer.toString(grid.cells(axis)))
                .collect(Collectors.joining(" x "));
    }

    public static String bytes(double count) {
        double scaled = count;
        int unit = 0;
        while (scaled >= 1000 && unit < BYTE_UNITS.size() - 1) {
            scaled /= 1000;
            unit++;
        }
        return rounded(scaled, 3) + " " + BYTE_UNITS.get(unit);
    }
}
