package org.piola.harness.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;
import org.piola.formats.shape.Scan;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;

/** Reads {@code [domain]}: a box that a whole number of square or cubic cells must fill. */
final class DomainReader {
    private static final int MAX_CELLS_PER_AXIS = 100_000_000;

    /** Lengths that differ by this share are taken as equal. It passes a spacing written to 12 digits. */
    private static final double ROUNDING = 1e-11;

    /** In cells. The headers of scans hold few digits. */
    private static final double SCAN_ROUNDING = 1e-3;

    private static final int MAX_COUNTS_SEARCHED = 100_000;

    private enum AxisName {
        X,
        Y,
        Z
    }

    private final double[] size;
    private final double width;

    private DomainReader(List<Double> lengths) {
        size = toArray(lengths);
        width = size[0];
    }

    static Optional<Located<Grid>> read(Section section, int dimensions, Scans scans) {
        section.takes(List.of("size", "origin", "spacing", "cells", "periodic", "edges", "plane"));
        Optional<Scan.Extent> scanned = scans.extent(dimensions);
        Optional<Vector> origin = section.optional("origin")
                .map(value -> value.vector(dimensions))
                .orElse(Optional.of(scanned.map(Scan.Extent::least).orElse(Vector.of(new double[dimensions]))));
        int[] periodic =
                section.optional("periodic").flatMap(value -> axes(value, dimensions)).orElse(List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray();
        Optional<Located<Grid>> cells = scans.areNamed() && !section.has("size")
                ? scanned.flatMap(extent -> origin.flatMap(corner -> around(section, corner, extent)))
                : resolution(
                        section,
                        section.required("size", "size = " + Dimensions.list(dimensions, "1", "0.5", "0.5"))
                                .flatMap(value -> value.perAxis(dimensions, Value::positive))
                                .map(DomainReader::new),
                        dimensions);
        return cells.flatMap(grid -> origin.map(
                corner -> new Located<>(grid.value().withOrigin(corner).periodicAlong(periodic), grid.place())));
    }

    /** The numbers of a list of axes, such as ["x", "z"]. */
    static Optional<List<Integer>> axes(Value value, int dimensions) {
        List<AxisName> axes = List.of(AxisName.values());
        return value.list(Choices.alongAxes(axes, axes::indexOf, dimensions).andThen(axis -> axis.map(axes::indexOf)));
    }

    /** The cells from a corner to the far side of the scans. They are as small as the voxels, unless the case says otherwise. */
    private static Optional<Located<Grid>> around(Section section, Vector corner, Scan.Extent scanned) {
        int dimensions = corner.dimensions();
        List<Double> lengths = IntStream.range(0, dimensions)
                .mapToObj(axis -> Math.max(scanned.finest(), scanned.most().get(axis) - corner.get(axis)))
                .toList();
        if (section.has("cells")) {
            return resolution(section, Optional.of(new DomainReader(lengths)), dimensions);
        }
        Optional<Value> given = section.optional("spacing");
        return given.map(Value::positive).orElse(Optional.of(scanned.finest())).flatMap(spacing -> {
            double[] counts = lengths.stream()
                    .mapToDouble(length -> Math.max(1, Math.ceil(length / spacing - SCAN_ROUNDING)))
                    .toArray();
            return Arrays.stream(counts).allMatch(count -> count <= MAX_CELLS_PER_AXIS) && spacing >= Double.MIN_NORMAL
                    ? Optional.of(new Located<>(
                            Grid.of(
                                    spacing,
                                    Arrays.stream(counts)
                                            .mapToInt(count -> (int) count)
                                            .toArray()),
                            given.map(Value::place).orElse(section.place())))
                    : section.reject(
                            "needs more than " + MAX_CELLS_PER_AXIS + " cells along an axis to hold the scan",
                            "Give a larger spacing.");
        });
    }

    static Plane plane(Section section, int dimensions, CompactOnly compactOnly) {
        Optional<Value> value = section.optional("plane");
        Plane plane = value.flatMap(given -> dimensions == 2
                        ? Choices.of(Plane.class).read(given)
                        : given.<Plane>reject("is for 2D cases only", "Remove it. " + Dimensions.reason(dimensions)))
                .orElse(Plane.STRAIN);
        if (plane != Plane.STRAIN) {
            compactOnly.add(value.orElseThrow(), plane == Plane.STRESS ? "plane stress" : "axisymmetry");
        }
        return plane;
    }

    private static Optional<Located<Grid>> resolution(Section section, Optional<DomainReader> box, int dimensions) {
        if (!section.has("spacing") && !section.has("cells")) {
            return section.lacks(List.of("spacing", "cells"), "'spacing' or 'cells'", "Add one, as in spacing = 0.01.");
        }
        Optional<Located<Grid>> bySpacing = section.optional("spacing")
                .flatMap(value -> value.positive()
                        .flatMap(spacing -> box.flatMap(reader -> reader.fromSpacing(value, spacing)))
                        .map(value::locate));
        Optional<Located<Grid>> byCells = section.optional("cells")
                .flatMap(value -> value.perAxis(dimensions, DomainReader::count)
                        .flatMap(cells -> box.flatMap(reader -> reader.fromCells(value, toArray(cells))))
                        .map(value::locate));
        if (bySpacing.isPresent()
                && byCells.isPresent()
                && bySpacing.get().value().cellCount() != byCells.get().value().cellCount()) {
            return section.reject("has a 'spacing' and 'cells' that disagree", "Keep one of them.");
        }
        return bySpacing.or(() -> byCells);
    }

    private static Optional<Double> count(Value value) {
        return value.number(
                count -> count >= 1 && count <= MAX_CELLS_PER_AXIS && count == Math.rint(count),
                "whole numbers from 1 to " + MAX_CELLS_PER_AXIS,
                "Give the number of cells along each axis.");
    }

    private Optional<Grid> fromSpacing(Value value, double spacing) {
        double[] counts = Arrays.stream(size).map(length -> length / spacing).toArray();
        if (Arrays.stream(counts).anyMatch(count -> count > MAX_CELLS_PER_AXIS)) {
            return value.reject(
                    "gives more than " + MAX_CELLS_PER_AXIS + " cells along an axis", "Use a larger spacing.");
        }
        if (!areWhole(counts)) {
            return value.reject(
                    "does not divide the size: it gives " + joined(counts, count -> Numbers.rounded(count, 12), " x ")
                            + " cells",
                    nearestFits(counts[0]));
        }
        return Optional.of(grid(counts));
    }

    private Optional<Grid> fromCells(Value value, double[] counts) {
        double columns = counts[0];
        if (width / columns < Double.MIN_NORMAL) {
            return value.reject("makes cells too small to compute with", "Use other units.");
        }
        double[] fitting = countsFor(columns);
        if (IntStream.range(1, size.length)
                .anyMatch(axis -> Math.abs(fitting[axis] - counts[axis]) > ROUNDING * counts[axis])) {
            double[] sides = IntStream.range(0, size.length)
                    .mapToDouble(axis -> size[axis] / counts[axis])
                    .toArray();
            return value.reject(
                    "gives cells of " + joined(sides, Numbers::brief, " by ") + ", which are not "
                            + (size.length == 2 ? "square" : "cubes"),
                    nearestFits(columns));
        }
        return Optional.of(grid(counts));
    }

    /** The spacing comes from the count, so that both ways of giving a grid give the same bits. */
    private Grid grid(double[] counts) {
        return Grid.of(
                width / Math.rint(counts[0]),
                Arrays.stream(counts).mapToInt(count -> (int) Math.rint(count)).toArray());
    }

    private String nearestFits(double columns) {
        String fits = Stream.of(firstFit((long) columns, -1), firstFit((long) columns + 1, 1))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" or "));
        return fits.isEmpty()
                ? "Make " + (size.length == 2 ? "both" : "all three") + " sides of the size multiples of one spacing."
                : "Use " + fits + ".";
    }

    private Optional<String> firstFit(long start, int direction) {
        return LongStream.iterate(start, columns -> columns >= 1, columns -> columns + direction)
                .limit(MAX_COUNTS_SEARCHED)
                .asDoubleStream()
                .filter(columns -> areWhole(countsFor(columns)))
                .mapToObj(columns -> "spacing = " + Numbers.rounded(width / columns, 13) + " ("
                        + joined(countsFor(columns), count -> Long.toString(Math.round(count)), " x ") + " cells)")
                .findFirst();
    }

    private double[] countsFor(double columns) {
        return Arrays.stream(size).map(length -> length / width * columns).toArray();
    }

    private static String joined(double[] values, DoubleFunction<String> text, String separator) {
        return Arrays.stream(values).mapToObj(text).collect(Collectors.joining(separator));
    }

    private static double[] toArray(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static boolean areWhole(double[] counts) {
        return Arrays.stream(counts)
                .allMatch(count -> count > 0 && Math.abs(count - Math.rint(count)) <= ROUNDING * count);
    }
}
