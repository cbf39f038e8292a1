package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Phrases;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.motion.PressedFace;
import org.piola.kernel.internal.motion.SelfContact;
import org.piola.kernel.internal.motion.SolidStrips;
import org.piola.kernel.internal.ranks.Errands.Errand;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.touch.SkinLayer;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Shows the leader the exposed faces of every rank, for the body's contact with itself and for the pressures of contact. */
final class Skins {
    /** The cosine above which two faces of a cell lie in one surface. */
    private static final double ALIKE = 0.7;

    /** In cells: a sliver that is pressed alone spreads its force over this much. */
    private static final double LEAST_AREA = 0.1;

    private Skins() {}

    /** Returns null if the station's simulation has no faces that could touch. */
    static @Nullable SelfContact start(Station station) {
        if (!(station.local() instanceof SolidStrips local)
                || local.layout().census().faces() == 0) {
            return null;
        }
        List<SkinLayer> layers = station.errands.askAll(new Describe()).stream()
                .flatMap(List::stream)
                .toList();
        int[] firstFaces = new int[layers.size() + 1];
        for (int layer = 0; layer < layers.size(); layer++) {
            firstFaces[layer + 1] =
                    Math.addExact(firstFaces[layer], layers.get(layer).nodes().length);
        }
        station.errands.askAll(new Numbering(firstFaces));
        return new SelfContact(local, station.strips(), layers);
    }

    /** Returns a warning if the body has gone too far into itself. */
    static Optional<Problem> warning(Driver driver) {
        return Optional.ofNullable(driver.stepping.touch)
                .map(SelfContact::overlap)
                .filter(overlap -> overlap.depth() > SelfContact.TOO_DEEP)
                .map(overlap -> new Problem(
                        Part.SCHEME,
                        0,
                        "overlaps itself by over half a cell at t = " + Phrases.number(overlap.time()) + ", near "
                                + Phrases.place(driver.positionOf(overlap.node()))
                                + ", so the results from then on are not to be trusted",
                        driver.local.layout().model().hasSelfContact()
                                ? "use a finer grid or a gentler load. Only free and loaded faces are kept apart, so see that no held face is in the way"
                                : "turn its contact with itself on"));
    }

    /** The faces of a fitted cell share their force, since one may have shrunk to a sliver. */
    static List<ContactPressure> pressures(Station station) {
        Nodes nodes = station.local().layout().nodes();
        int size = station.local().layout().dimensions();
        Map<Long, List<PressedFace>> byCell = station.errands.askAll(new FindPressed()).stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(PressedFace::node, TreeMap::new, Collectors.toList()));
        List<ContactPressure> pressures = new ArrayList<>();
        byCell.forEach((node, faces) -> {
            Place cell = nodes.place(node);
            Map<Integer, PressedFace> bySide = faces.stream()
                    .collect(Collectors.toMap(PressedFace::side, face -> face, (first, same) -> first, TreeMap::new));
            for (PressedFace face : bySide.values()) {
                Predicate<PressedFace> isAlike = other -> face.cosineWith(other) > ALIKE;
                double force = faces.stream()
                        .filter(isAlike)
                        .mapToDouble(PressedFace::force)
                        .sum();
                double area = bySide.values().stream()
                        .filter(isAlike)
                        .mapToDouble(PressedFace::area)
                        .sum();
                pressures.add(new ContactPressure(
                        IntStream.range(0, size)
                                .mapToObj(axis -> (int) cell.get(axis))
                                .toList(),
                        Facet.sideOf(Direction.all(size).get(face.side())),
                        Math.max(0, force) / Math.max(area, LEAST_AREA)));
            }
        });
        return pressures;
    }

    private record FindPressed() implements Errand<Station, List<PressedFace>> {
        @Override
        public List<PressedFace> run(Station station) {
            return station.local() instanceof SolidStrips local ? local.pressed() : List.of();
        }
    }

    private record Describe() implements Errand<Station, List<SkinLayer>> {
        @Override
        public List<SkinLayer> run(Station station) {
            return ((SolidStrips) station.local()).describeSkin();
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // It is only sent.
    private record Numbering(int[] firstFaces) implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            LocalStrips local = station.local();
            local.exchange().number(firstFaces, local.band().from() == 0 ? new Band(0, local.layers()) : local.band());
            return true;
        }
    }
}
