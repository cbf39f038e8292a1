package org.piola.harness.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.ContactPressure;
import org.piola.kernel.simulation.Facet;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;

/** The exposed facets of a body, joined at their corners. */
final class SurfaceMesh {
    /** Of a cell's face. A facet that has shrunk to nothing must still hold its corners. */
    private static final double LEAST_AREA = 1e-9;

    final Grid grid;
    final int cornersPerFacet;

    /** The cells that have facets, in rising order. They are numbered with x changing fastest. */
    final long[] cells;

    /** By facet: the place of its cell among those. */
    final int[] cellOf;

    final double[] areas;
    final IntArrayList materials = new IntArrayList(0, Integer.MIN_VALUE);
    final IntArrayList boundaries = new IntArrayList(0, Integer.MIN_VALUE);
    private final List<BoxSide> sides = new ArrayList<>();

    /** The points of each facet in turn. */
    final IntArrayList connectivity = new IntArrayList();

    /** Three for each point, in a plane too. */
    final double[] coordinates;

    SurfaceMesh(Setup setup, Scheme.Edges edges) {
        grid = setup.model().grid();
        cornersPerFacet = 1 << (grid.dimensions() - 1);
        double leastArea = LEAST_AREA * StrictMath.pow(grid.spacing(), grid.dimensions() - 1);
        Long2LongHashMap points = new Long2LongHashMap(-1);
        LongArrayList cellNumbers = new LongArrayList();
        DoubleStream.Builder places = DoubleStream.builder();
        DoubleStream.Builder sizes = DoubleStream.builder();
        setup.forEachFacet(edges, facet -> {
            if (facet.materialBeyond() < 0) {
                cellNumbers.addLong(number(facet::cell, 0));
                sizes.add(facet.area().length() + leastArea);
                materials.addInt(facet.material());
                sides.add(facet.side());
                boundaries.addInt(facet.boundary());
                for (int corner = 0; corner < cornersPerFacet; corner++) {
                    connectivity.addInt(pointOf(facet, corner, points, places));
                }
            }
        });
        coordinates = places.build().toArray();
        areas = sizes.build().toArray();
        long[] numbers = cellNumbers.toLongArray();
        long[] sorted = Arrays.stream(numbers).sorted().distinct().toArray();
        cellOf = Arrays.stream(numbers)
                .mapToInt(number -> Arrays.binarySearch(sorted, number))
                .toArray();
        cells = sorted;
    }

    int facets() {
        return areas.length;
    }

    int points() {
        return coordinates.length / 3;
    }

    /** Returns the pressure of contact on each facet. */
    double[] pressures(List<ContactPressure> pressed) {
        Map<Long, List<ContactPressure>> byCell =
                pressed.stream().collect(Collectors.groupingBy(face -> number(face.cell()::get, 0)));
        return IntStream.range(0, facets())
                .mapToDouble(facet -> byCell.getOrDefault(cells[cellOf[facet]], List.of()).stream()
                        .filter(face -> face.side() == sides.get(facet))
                        .mapToDouble(ContactPressure::pressure)
                        .sum())
                .toArray();
    }

    /** Returns a coordinate of a point, measured from the node of a facet's cell. */
    double offset(int point, int facet, int axis) {
        long rest = cells[cellOf[facet]];
        for (int earlier = 0; earlier < axis; earlier++) {
            rest /= grid.cells(earlier);
        }
        return coordinates[3 * point + axis] - grid.coordinate(axis, (int) (rest % grid.cells(axis)));
    }

    private int pointOf(Facet facet, int corner, Long2LongHashMap points, DoubleStream.Builder places) {
        long number = number(axis -> facet.cornerIndex(corner, axis), 1);
        if (!points.containsKey(number)) {
            points.put(number, points.size());
            Vector place = facet.corner(corner);
            places.add(place.x()).add(place.y()).add(grid.dimensions() > 2 ? place.z() : 0);
        }
        return (int) points.get(number);
    }

    /** Numbers the cells, or with one more along each axis their corners. */
    private long number(IntUnaryOperator index, int more) {
        long number = 0;
        for (int axis = grid.dimensions() - 1; axis >= 0; axis--) {
            number = number * (grid.cells(axis) + (long) more) + index.applyAsInt(axis);
        }
        return number;
    }
}
