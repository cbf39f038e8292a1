package org.piola.harness.output;

import java.util.List;

/**
 * A row of {@code probes.csv}.
 *
 * @param values in the order of {@link Columns#header}
 */
public record ProbeRow(List<Double> values) {
    public double time() {
        return values.get(0);
    }
}
