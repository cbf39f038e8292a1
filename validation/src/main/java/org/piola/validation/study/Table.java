package org.piola.validation.study;

import java.util.List;

/**
 * Numbers in labelled rows.
 *
 * @param name part of a file name, in lower case with hyphens
 * @param columns the headings: that of the labels, then one for each number
 * @param rows NaN stands for an empty cell
 */
public record Table(String name, List<String> columns, List<Row> rows) {
    public record Row(String label, List<Double> values) {}
}
