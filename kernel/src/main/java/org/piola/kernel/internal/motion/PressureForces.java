package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.rigid.Resultant;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.internal.solid.PressedSurface;
import org.piola.kernel.internal.solid.Pressures;

/** The pressures on the facets of one layer's cells, and the forces that those of four layers put on the faces in its slots. */
final class PressureForces extends SurfaceForces {
    private final LiveLayer layer;
    private final PressedSurface surface;
    private final Group[] groups;
    private final Units units;
    private final Poses poses;
    private final Resultant total = new Resultant();
    private final double[] arm = new double[3];
    private final double[] pull = new double[3];

    /** By facet and axis: where its centre is with no stored displacement. */
    private final double[] homes;

    /** By level, from the one below. */
    private final PressedSurface.Ties[] incoming;

    /** The facets of one boundary. */
    @SuppressWarnings("ArrayRecordComponent") // The hot loop reads it, and groups are never compared.
    private record Group(int boundary, boolean isReported, int[] facets, Prescribed pressure) {}

    private PressureForces(
            LiveLayer layer, Pressures plan, Sources sources, List<List<Pressures.Tie>> ties, List<Integer> faces) {
        super(
                layer.state,
                sources.solid.dimensions(),
                faces.stream().mapToInt(Integer::intValue).toArray());
        this.layer = layer;
        units = sources.solid.units();
        poses = sources.poses;
        surface = new PressedSurface(plan, layer.index, layer.state, dimensions, sources.solid.revolution());
        Map<Integer, Integer> numbers = new HashMap<>();
        faces.forEach(face -> numbers.put(face, numbers.size()));
        incoming = ties.stream()
                .map(level ->
                        new PressedSurface.Ties(level, tie -> Objects.requireNonNull(numbers.get(placeOf(layer, tie)))))
                .toArray(PressedSurface.Ties[]::new);
        List<Pressures.Facet> facets = surface.facets();
        homes = new double[facets.size() * dimensions];
        Arrays.setAll(homes, entry -> {
            Place centre = facets.get(entry / dimensions).centre();
            return centre.get(entry % dimensions) + sources.solid.unstored(entry % dimensions, centre::get);
        });
        groups = IntStream.range(0, facets.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> facets.get(i).boundary(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Group(
                        group.getKey(),
                        sources.solid.model().boundaries().get(group.getKey()).reportsForce(),
                        group.getValue().stream().mapToInt(Integer::intValue).toArray(),
                        sources.boundary(
                                group.getKey(),
                                group.getValue().stream()
                                        .map(i -> facets.get(i).centre())
                                        .toList())))
                .toArray(Group[]::new);
    }

    static PressureForces of(LiveLayer layer, Pressures plan, Sources sources) {
        List<List<Pressures.Tie>> ties = IntStream.rangeClosed(layer.index - 1, layer.index + 1)
                .mapToObj(level -> plan.ties(level, layer.index))
                .toList();
        List<Integer> faces = ties.stream()
                .flatMap(List::stream)
                .map(tie -> placeOf(layer, tie))
                .distinct()
                .sorted(Comparator.comparingInt(layer.state::slotOf))
                .toList();
        return new PressureForces(layer, plan, sources, ties, faces);
    }

    /** Finds the points of the level below the layer's cells. */
    void place() {
        surface.place(layer.below.state, state, layer.above.state);
    }

    /** Presses on the facets, whose two levels must have been placed. Their forces are reported to a tally, if there is one. */
    void press(Instant now, @Nullable Tally tally) {
        for (Group group : groups) {
            double[] pressures = group.pressure.at(now.level, now.time)[0];
            boolean reports = tally != null && group.isReported;
            if (reports) {
                total.clear();
            }
            for (int i = 0; i < group.facets.length; i++) {
                double pressure = now.share * pressures[group.pressure.indexOf(i)] / units.stress();
                surface.press(group.facets[i], pressure, surfaceOf(layer.above));
                if (reports) {
                    for (int k = 0; k < dimensions; k++) {
                        arm[k] = homes[group.facets[i] * dimensions + k] - poses.of(group.boundary).centre[k];
                    }
                    surface.addLast(pressure, arm, pull, total);
                }
            }
            if (tally != null && reports) {
                tally.report(group.boundary, total.force, units.force(), units.length());
            }
        }
    }

    @Override
    void prepare(Instant now) {
        Arrays.fill(forces, 0);
        surfaceOf(layer.below).share(incoming[0], forces);
        surface.share(incoming[1], forces);
        surfaceOf(layer.above).share(incoming[2], forces);
    }

    private static PressedSurface surfaceOf(LiveLayer other) {
        return Objects.requireNonNull(other.pressure).surface;
    }

    private static int placeOf(LiveLayer layer, Pressures.Tie tie) {
        return layer.state.place(tie.slot(), tie.axis());
    }
}
