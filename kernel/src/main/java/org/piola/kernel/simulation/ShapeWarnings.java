package org.piola.kernel.simulation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.fit.ThinLayers;
import org.piola.kernel.internal.fit.Volumes;
import org.piola.kernel.internal.layout.Phrases;
import org.piola.kernel.internal.layout.WeakSpots;
import org.piola.kernel.internal.ranks.Errands.Errand;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Asks every rank where the cells of its band are too coarse for the shape. */
final class ShapeWarnings {
    private static final double LARGEST_MISS = 0.01;

    private ShapeWarnings() {}

    static List<Problem> of(Station station, Scheme.Edges edges) {
        List<Problem> problems = new ArrayList<>(WeakSpots.firstOf(station.errands.askAll(new FindWeakSpots())));
        problems.addAll(ThinLayers.Found.firstOf(station.errands.askAll(new FindThinLayers()))
                .problems());
        for (int material = 0; material < station.model.materials().size(); material++) {
            missedVolume(station, edges, material).ifPresent(problems::add);
        }
        return List.copyOf(problems);
    }

    private static Optional<Problem> missedVolume(Station station, Scheme.Edges edges, int material) {
        long rim = station.errands.askAll(new CountRim(material)).stream()
                .mapToLong(Long::longValue)
                .sum();
        if (rim == 0) {
            return Optional.empty();
        }
        Volumes.Totals totals = Volumes.Totals.sum(station.errands.askAll(new Measure(edges, material, rim)));
        double miss = (double) totals.cells() / Math.max(1, totals.region()) - 1;
        if (Math.abs(miss) <= LARGEST_MISS) {
            return Optional.empty();
        }
        return station.errands.askAll(new FindStrays(edges, material)).stream()
                .flatMap(band -> band.faces.stream())
                .max(Comparator.comparingDouble(Volumes.Stray::distance))
                .map(stray -> new Problem(
                        Part.MATERIAL,
                        material,
                        String.format(
                                Locale.ROOT,
                                "has %.1f%% %s volume on the grid than its shape has, and strays furthest from it at %s",
                                100 * Math.abs(miss),
                                miss > 0 ? "more" : "less",
                                Phrases.place(station.stairs().nodes().position(stray.face()))),
                        "use smaller cells"));
    }

    private static <T> T ask(Station station, Scheme.Edges edges, int material, Function<Volumes, T> question) {
        Fit fit = edges == Scheme.Edges.SMOOTH ? station.smoothFit(0) : Fit.stairs(station.stairs());
        return station.withCrew(crew -> question.apply(new Volumes(station.stairs(), fit, material, crew)));
    }

    private record FindWeakSpots() implements Errand<Station, WeakSpots.Found> {
        @Override
        public WeakSpots.Found run(Station station) {
            return station.withCrew(crew -> WeakSpots.inBand(station.stairs(), crew));
        }
    }

    private record FindThinLayers() implements Errand<Station, ThinLayers.Found> {
        @Override
        public ThinLayers.Found run(Station station) {
            return station.withCrew(crew -> ThinLayers.inBand(station.stairs(), crew));
        }
    }

    private record CountRim(int material) implements Errand<Station, Long> {
        @Override
        public Long run(Station station) {
            return ask(station, Scheme.Edges.STAIRS, material, Volumes::rimCells);
        }
    }

    private record Measure(Scheme.Edges edges, int material, long rim) implements Errand<Station, Volumes.Totals> {
        @Override
        public Volumes.Totals run(Station station) {
            return ask(station, edges, material, volumes -> volumes.totals(rim));
        }
    }

    private record Strays(List<Volumes.Stray> faces) implements Serializable {}

    private record FindStrays(Scheme.Edges edges, int material) implements Errand<Station, Strays> {
        @Override
        public Strays run(Station station) {
            return new Strays(ask(station, edges, material, Volumes::strays));
        }
    }
}
