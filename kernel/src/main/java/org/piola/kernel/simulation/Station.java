package org.piola.kernel.simulation;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.contact.Overlaps;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.initial.InitialCheck;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Census;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Omissions;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.ranks.Errands;
import org.piola.kernel.internal.ranks.Errands.Errand;
import org.piola.kernel.internal.ranks.Order;
import org.piola.kernel.internal.ranks.SharedStrips;
import org.piola.kernel.internal.ranks.Team;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.runtime.Strips;
import org.piola.kernel.internal.runtime.Tuning;
import org.piola.kernel.internal.runtime.Wishes;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;

/**
 * What one process has of a model: its band of the layout, and its rows of a running simulation. The leader changes
 * every rank's, its own included, by the errands here.
 */
final class Station {
    final Model model;
    final Execution execution;
    final Errands<Station> errands;

    private final Scheme scheme;
    private List<Band> bands = List.of();
    private @Nullable Layout stairs;
    private Fits fits = new Fits();
    private @Nullable Layout adapted;
    private @Nullable Fit fit;
    private @Nullable LocalStrips local;
    private @Nullable SharedStrips shared;

    /** The smooth fit of a band, which every simulation of a layout shares. */
    private static final class Fits {
        /** Enough for the ghosts of any execution that is not asked to be deep. */
        private static final int USUAL_MARGIN = 18;

        private @Nullable Fit fit;
        private int margin;

        synchronized Fit within(int needed, Layout stairs, Crew crew) {
            if (fit == null
                    || (needed > margin
                            && stairs.band().count() < stairs.order().layers())) {
                margin = Math.max(needed, USUAL_MARGIN);
                fit = Fit.smooth(stairs, stairs.band().widened(margin), crew);
            }
            return fit;
        }
    }

    Station(Model model, Execution execution, Scheme scheme) {
        this.model = model;
        this.execution = execution;
        this.scheme = scheme;
        errands = new Errands<>(execution.team(), this);
    }

    /** Returns a station for one more simulation of the same layout. */
    Station forRun(Scheme other) {
        Station run = new Station(model, execution, other);
        run.bands = bands;
        run.stairs = stairs;
        run.fits = fits;
        return run;
    }

    /** On a follower, carries out the leader's orders until it has no more. */
    void follow() {
        Team team = execution.team().orElseThrow();
        try {
            for (Order order = team.awaitOrder(); order != Order.DISMISS; order = team.awaitOrder()) {
                if (order == Order.ERRAND) {
                    errands.serve();
                } else {
                    Objects.requireNonNull(shared).obey(order);
                }
            }
        } finally {
            release();
        }
    }

    /** Returns the band with whole cells, and with its own census. */
    Layout stairs() {
        return Objects.requireNonNull(stairs);
    }

    LocalStrips local() {
        return Objects.requireNonNull(local);
    }

    Strips strips() {
        return shared == null ? local() : shared;
    }

    List<Band> bands() {
        return bands;
    }

    OwnShare share(long step) {
        return new OwnShare(local(), bands, execution.team().map(Team::transport), step);
    }

    void close() {
        release();
        if (execution.team().filter(team -> !team.isMidway()).isPresent()) {
            errands.askAll(new Close());
        }
    }

    private void release() {
        if (local != null) {
            local.close();
        }
        adapted = null;
        fit = null;
        local = null;
        shared = null;
    }

    <T> T withCrew(Function<Crew, T> work) {
        try (Crew crew = new Crew(Tuning.threads(RowOrder.of(model.grid()), execution.wishes()))) {
            return work.apply(crew);
        }
    }

    /** What a band has, once it is laid out. */
    record Survey(Census census, Omissions.Usage usage) implements Serializable {}

    record LayOut(long fingerprint, List<Band> bands) implements Errand<Station, Survey> {
        @Override
        public Survey run(Station station) {
            Optional<Team> team = station.execution.team();
            if (team.isPresent() && team.get().fingerprint() != fingerprint) {
                throw new ModelException(List.of(new ModelException.Problem(
                        ModelException.Part.GRID,
                        0,
                        "on rank " + team.get().index()
                                + " belongs to a case that differs from the one that rank 0 has read",
                        "give every machine the same case file, tables and pictures")));
            }
            station.bands = bands;
            Layout layout = station.withCrew(crew ->
                    Layout.of(station.model, bands.get(team.map(Team::index).orElse(0)), crew));
            station.stairs = layout;
            station.fits = new Fits();
            return new Survey(layout.census(), Omissions.Usage.of(layout));
        }
    }

    record CheckStart() implements Errand<Station, InitialCheck.Result> {
        @Override
        public InitialCheck.Result run(Station station) {
            return station.withCrew(crew -> {
                InitialCheck.Result initial = Lattices.check(station.stairs(), Damping.Aim.MOTION, crew);
                Overlaps.refuse(station.stairs(), crew);
                return initial;
            });
        }
    }

    /** Does the same for the materials that a static run steps. */
    record CheckStatics(Damping.Aim aim) implements Errand<Station, InitialCheck.Result> {
        @Override
        public InitialCheck.Result run(Station station) {
            return station.withCrew(crew -> Lattices.check(station.stairs(), aim, crew));
        }
    }

    record FindFaces(int boundary) implements Errand<Station, double[][]> {
        @Override
        public double[][] run(Station station) {
            return station.stairs().facesOf(boundary);
        }
    }

    /** Returns the band's cells, fitted to smooth edges as far as some layers beyond it. */
    Fit smoothFit(int margin) {
        return withCrew(crew -> fits.within(margin, stairs(), crew));
    }

    record HasMovedCells() implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            return station.smoothFit(0).hasMovedIn(station.stairs().band());
        }
    }

    /** Lays out some layers on each side of the band, and gives them all their edges. */
    record Adapt(Scheme.Edges edges, int margin) implements Errand<Station, Census> {
        @Override
        public Census run(Station station) {
            if (station.local != null) {
                throw new IllegalStateException("ranks can share only one simulation at a time");
            }
            Layout layout = station.withCrew(crew -> station.stairs().widened(margin, crew));
            Fit fit = edges == Scheme.Edges.SMOOTH ? station.smoothFit(margin) : Fit.stairs(layout);
            station.adapted = layout;
            station.fit = fit;
            return fit.census(layout);
        }
    }

    /** Allocates the rows and sets them to time zero. Several ranks must all take the same depth. */
    record Start(Census whole, InitialCheck.Result initial, double timeStep, int depth, boolean isStatic)
            implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            Layout layout = Objects.requireNonNull(station.adapted).with(whole);
            Wishes wishes = station.execution.wishes();
            LocalStrips local = Lattices.start(
                    layout,
                    Objects.requireNonNull(station.fit),
                    initial,
                    isStatic ? station.scheme : station.scheme.withTrueInertia(),
                    timeStep,
                    station.bands.size() > 1 ? wishes.withDepth(depth) : wishes);
            station.local = local;
            station.shared = station.execution
                    .team()
                    .map(team -> new SharedStrips(local, station.bands, team))
                    .orElse(null);
            return true;
        }
    }

    private record Close() implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            station.release();
            return true;
        }
    }

    record RunJob<A extends Serializable>(Share.Job<A> job, long step) implements Errand<Station, A> {
        @Override
        public A run(Station station) throws IOException {
            return job.run(station.share(step));
        }
    }
}
