package org.piola.kernel.internal.fit;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Phrases;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/**
 * Finds walls and gaps that pass between the centres of two neighbouring cells, so that the cells know nothing of them.
 * It tries random points on the lines between the centres, which are the same for any bands.
 */
public final class ThinLayers {
    /** A small grid gets about this many points, and a large one a point for each cell. */
    private static final int POINTS = 1 << 17;

    private static final int MOST_POINTS_IN_A_CELL = 16;

    /** In cells: how far a layer must go on to every side. The tip of a corner does not, nor a surface that is only grazed. */
    private static final int EXTENT = 2;

    /** In a cell. A layer that is much thinner than their spacing is taken for a flaw of the drawing. */
    private static final int LOOKS = 16;

    private final Layout layout;
    private final int perCell;

    /** By material: its first lost wall, and its first welded gap. */
    public record Found(Map<Integer, Problem> walls, Map<Integer, Problem> gaps) implements Serializable {
        /** Returns the first of each kind, from some parts of the grid in their order. */
        public static Found firstOf(List<Found> parts) {
            Found first = new Found(new TreeMap<>(), new TreeMap<>());
            for (Found part : parts) {
                part.walls.forEach(first.walls::putIfAbsent);
                part.gaps.forEach(first.gaps::putIfAbsent);
            }
            return first;
        }

        public List<Problem> problems() {
            return Stream.concat(walls.values().stream(), gaps.values().stream())
                    .toList();
        }
    }

    private ThinLayers(Layout layout) {
        this.layout = layout;
        perCell = (int) Math.max(1, Math.min(POINTS / layout.grid().cellCount(), MOST_POINTS_IN_A_CELL));
    }

    public static Found inBand(Layout layout, Crew crew) {
        ThinLayers layers = new ThinLayers(layout);
        int[] rows = layout.band().rows(layout.order());
        return Found.firstOf(crew.map(rows.length, () -> i -> layers.inRow(rows[i])));
    }

    private Found inRow(int row) {
        int dimensions = layout.dimensions();
        int[] here = layout.cells().row(row);
        int[][] beyond = IntStream.range(0, dimensions)
                .mapToObj(axis -> layout.cells().beyond(row, Direction.of(axis, 1, dimensions)))
                .toArray(int[][]::new);
        Place start = layout.order().place(0, row);
        SplittableRandom random = new SplittableRandom(row);
        int[] axes = new int[here.length * perCell];
        double[] offsets = new double[axes.length];
        Samples samples = new Samples(layout, axes.length);
        for (int i = 0; i < axes.length; i++) {
            axes[i] = random.nextInt(dimensions);
            offsets[i] = random.nextDouble();
            for (int axis = 0; axis < dimensions; axis++) {
                int column = axis == layout.order().along() ? i / perCell : 0;
                samples.set(i, axis, start.get(axis) + column + (axis == axes[i] ? offsets[i] : 0));
            }
        }
        int[] materials = samples.materials();
        Found found = new Found(new TreeMap<>(), new TreeMap<>());
        for (int i = 0; i < axes.length; i++) {
            int x = i / perCell;
            boolean isGap = materials[i] == CellMap.EMPTY;
            int owner = isGap ? here[x] : materials[i];
            Map<Integer, Problem> first = isGap ? found.gaps : found.walls;
            if (materials[i] != here[x] && materials[i] != beyond[axes[i]][x] && !first.containsKey(owner)) {
                Place place = layout.order().place(x, row).moved(axes[i], offsets[i]);
                if (isLayer(place, axes[i], materials[i])) {
                    first.put(owner, problem(owner, isGap, place));
                }
            }
        }
        return found;
    }

    private boolean isLayer(Place place, int across, int material) {
        return IntStream.range(0, layout.dimensions())
                .filter(tangent -> tangent != across)
                .allMatch(tangent -> IntStream.rangeClosed(-EXTENT, EXTENT)
                        .allMatch(aside -> crosses(place.moved(tangent, aside), across, Math.abs(aside), material)));
    }

    /** Returns whether a line meets a material. Short of the layer's extent, where it may join a bulk, it must also leave it. */
    private boolean crosses(Place middle, int across, int aside, int material) {
        int count = (2 * aside + 3) * LOOKS;
        Samples samples = new Samples(layout, count);
        for (int i = 0; i < count; i++) {
            for (int axis = 0; axis < layout.dimensions(); axis++) {
                samples.set(i, axis, middle.get(axis) + (axis == across ? (i + 0.5 - count / 2.0) / LOOKS : 0));
            }
        }
        int[] materials = samples.materials();
        return IntStream.range(0, count)
                .dropWhile(i -> aside < EXTENT && materials[i] == material)
                .dropWhile(i -> materials[i] != material)
                .anyMatch(i -> aside == EXTENT || materials[i] != material);
    }

    private Problem problem(int material, boolean isGap, Place place) {
        String at = Phrases.place(layout.nodes().position(layout.nodes().wrap(place)));
        return new Problem(
                Part.MATERIAL,
                material,
                isGap
                        ? "has a gap at " + at + " that is narrower than a cell, and is welded shut there"
                        : "has a wall at " + at + " that is thinner than a cell, and is lost there",
                "use smaller cells");
    }
}
