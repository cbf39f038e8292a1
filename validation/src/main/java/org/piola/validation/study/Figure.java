package org.piola.validation.study;

import java.util.List;

/** A picture for the report. */
public sealed interface Figure {
    String title();

    /** Curves on shared axes, both linear or both logarithmic. */
    record Plot(String title, String xLabel, String yLabel, boolean logLog, List<Series> series) implements Figure {}

    /** A curve. References are drawn as lines, and Piola's results as markers where there are few of them. */
    record Series(String name, boolean reference, List<Double> x, List<Double> y) {}

    /** A scalar on a body, as rows of points from the bottom. Keep it to about 128 points a side. */
    record FieldMap(String title, String quantity, List<List<Point>> rows) implements Figure {}

    /** A point of a map, at its deformed or its undeformed position. */
    record Point(double x, double y, double value) {}
}
