package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.initial.InitialCheck;
import org.piola.kernel.internal.layout.Census;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Occupancy;
import org.piola.kernel.internal.layout.Omissions;
import org.piola.kernel.internal.layout.Phrases;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.measure.LoadHistory;
import org.piola.kernel.internal.measure.Pacer;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.measure.Watch;
import org.piola.kernel.internal.ranks.Team;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;

/** A model laid out on its grid and checked. It takes little memory, and can start any number of simulations. */
public final class Setup {
    private static final double DEFAULT_SHARE_OF_LIMIT = 2.0 / 3;

    /** A step that can shrink needs less room. */
    private static final double SHRINKING_SHARE_OF_LIMIT = 0.9;

    /** The relative error that a long run can gather. */
    private static final double DOUBLE_ROUNDING = 1e-9;

    private static final double SINGLE_ROUNDING = 1e-4;

    /** The imbalance that counts as rest. Rounding keeps floats from getting much nearer. */
    private static final double DOUBLE_REST = 1e-5;

    private static final double SINGLE_REST = 1e-3;

    /** Below this, the square of a strain is no longer a normal float. */
    private static final double LEAST_SINGLE_STRAIN = 1e-17;

    private final Station station;

    /** Null on a rank that follows, which lays out its band when the leader says. */
    private final @Nullable Whole whole;

    /** The leader's band with the census of the whole body, and what the initial state holds. */
    private record Whole(Layout layout, InitialCheck.Result initial) {}

    private Setup(Station station, @Nullable Whole whole) {
        this.station = station;
        this.whole = whole;
    }

    /**
     * Lays out a model, in time that grows with its cells. Ask {@link #bytesNeeded} first if it may be huge. With ranks, each lays
     * out its own band, and all but the leader can only {@link #follow}.
     *
     * @throws ModelException if the model cannot be run
     */
    public static Setup of(Model model, Execution execution) {
        Station station = new Station(model, execution, Scheme.defaults());
        Optional<Team> team = execution.team();
        if (team.filter(joined -> !joined.leads()).isPresent()) {
            return new Setup(station, null);
        }
        refusePlaneLaws(model);
        int ranks = execution.wishes().ranks();
        Lattices.needs(model, Scheme.defaults(), execution.wishes()).limits().run();
        List<Station.Survey> surveys = station.errands.askAll(
                new Station.LayOut(team.map(Team::fingerprint).orElse(0L), Occupancy.shareOut(model, ranks)));
        Layout layout = station.stairs()
                .with(Census.sum(surveys.stream().map(Station.Survey::census).toList()));
        Omissions.refuse(layout, surveys.stream().map(Station.Survey::usage).toList());
        return new Setup(
                station, new Whole(layout, InitialCheck.Result.of(station.errands.askAll(new Station.CheckStart()))));
    }

    private Whole whole() {
        if (whole == null) {
            throw new IllegalStateException("only the leading rank knows the whole body");
        }
        return whole;
    }

    private static void refusePlaneLaws(Model model) {
        List<ModelException.Problem> problems = new ArrayList<>();
        for (int index = 0; index < model.materials().size() && model.grid().dimensions() > 2; index++) {
            Constitution material = model.materials().get(index).expressions();
            if (material.base().isPlaneOnly()) {
                problems.add(new ModelException.Problem(
                        ModelException.Part.MATERIAL,
                        index,
                        "has an IsotropicLaw, which is 2D only",
                        "write it as an InvariantLaw or a DeformationLaw"));
            } else if (material.isSheet()) {
                problems.add(new ModelException.Problem(
                        ModelException.Part.MATERIAL,
                        index,
                        "is in plane stress, which is 2D only",
                        "use the solid material"));
            }
        }
        if (!problems.isEmpty()) {
            throw new ModelException(problems);
        }
    }

    /** Returns about how much heap a simulation takes in each process, at once and without allocating it. It saturates. In
     * space, memory follows the solid, so this samples the regions to see how much of the box that takes. */
    public static long bytesNeeded(Model model, Scheme scheme, Execution execution) {
        return Lattices.needs(model, scheme, execution.wishes()).bytes().getAsLong();
    }

    public Model model() {
        return station.model;
    }

    /** Returns the number of cells that hold material. */
    public long solidCells() {
        return whole().layout.census().solidCells();
    }

    /** Returns the index of the material in the cell with these indices, one for each axis, or -1 if it is empty. */
    public int materialAt(int... cell) {
        if (cell.length != model().grid().dimensions()) {
            throw new IllegalArgumentException(
                    "a cell has " + model().grid().dimensions() + " indices, not " + cell.length);
        }
        return whole().layout.cells().at(Place.of(cell.length, axis -> cell[axis]));
    }

    /** Returns the centres of the faces that a boundary has ended up with. */
    public Points facesOf(int boundary) {
        Objects.checkIndex(boundary, model().boundaries().size());
        List<double[][]> bands = station.errands.askAll(new Station.FindFaces(boundary));
        return Points.of(IntStream.range(0, model().grid().dimensions())
                .mapToObj(axis -> bands.stream()
                        .flatMapToDouble(band -> Arrays.stream(band[axis]))
                        .toArray())
                .toArray(double[][]::new));
    }

    /**
     * Shows the surface that a scheme with these edges solves on, and the borders between materials. A periodic side is no
     * surface. The order is the same under every execution.
     */
    public void forEachFacet(Scheme.Edges edges, Consumer<Facet> visitor) {
        FindFacets.forEach(station, edges, visitor);
    }

    /** Returns the warnings for the default scheme. */
    public List<ModelException.Problem> warnings() {
        return warnings(Scheme.defaults());
    }

    /**
     * Returns the places where the cells, with a scheme's edges, are too coarse for the shape. The model runs, but is not
     * to be trusted there.
     */
    public List<ModelException.Problem> warnings(Scheme scheme) {
        return ShapeWarnings.of(station, scheme.edges());
    }

    /** Returns the speed of the fastest wave in the initial state. */
    public double largestWaveSpeed() {
        return whole().initial.largestWaveSpeed();
    }

    /** Returns the step in which the fastest wave of the initial state crosses half a cell, or in space a third: the stable limit. Anisotropy, viscosity or a graded density can make it shorter. */
    public double largestTimeStep() {
        return whole().initial
                .stepFor(Watch.speedRatioLimit(model().grid().dimensions())
                        * model().grid().spacing());
    }

    /** Returns two thirds of that step, which leaves room for stiffening. With viscosity it is less, to leave the same room. */
    public double defaultTimeStep() {
        return whole().initial
                .stepFor(DEFAULT_SHARE_OF_LIMIT
                        * Watch.speedRatioLimit(model().grid().dimensions())
                        * model().grid().spacing());
    }

    /**
     * Returns the step with which a scheme starts: its own, or else the default. If it may shrink, that is 0.9 of the stable
     * limit, which fitted cells lower by a quarter.
     */
    public double firstTimeStep(Scheme scheme) {
        if (scheme.timeStep().isPresent() || scheme.shrinkingEnd().isEmpty()) {
            return scheme.timeStep().orElse(defaultTimeStep());
        }
        boolean isFitted = scheme.edges() == Scheme.Edges.SMOOTH
                && station.errands.askAll(new Station.HasMovedCells()).contains(true);
        return whole().initial
                .stepFor(SHRINKING_SHARE_OF_LIMIT
                        * (isFitted ? Fit.SHARE_OF_STEP : 1)
                        * Watch.speedRatioLimit(model().grid().dimensions())
                        * model().grid().spacing());
    }

    /**
     * Allocates a simulation and sets it to time zero.
     *
     * @throws ModelException if the time step is past the stable limit
     */
    public Simulation start(Scheme scheme) {
        check(scheme);
        return new Simulation(drive(scheme), () -> drive(scheme.withEdges(Scheme.Edges.STAIRS)));
    }

    private Driver drive(Scheme scheme) {
        double timeStep = firstTimeStep(scheme);
        int dimensions = model().grid().dimensions();
        boolean isPaced = scheme.lattice() == Scheme.Lattice.COMPACT && scheme.enforcesStepLimit();
        Lattices.Needs needs = Lattices.needs(model(), scheme, station.execution.wishes());
        Station run = station.forRun(scheme);
        try {
            Census census = Census.sum(run.errands.askAll(new Station.Adapt(scheme.edges(), needs.margin())));
            run.errands.askAll(new Station.Start(census, whole().initial, timeStep, needs.depth()));
            return new Driver(
                    run,
                    timeStep,
                    new Watch(dimensions, scheme.enforcesStepLimit() && !isPaced, energyNoise(scheme)),
                    isPaced ? new Pacer(dimensions, timeStep, scheme.shrinkingEnd()) : null,
                    scheme.seeksRest() ? restSearch(scheme, timeStep) : null);
        } catch (RuntimeException failure) {
            run.close();
            throw failure;
        }
    }

    private RestSearch restSearch(Scheme scheme, double timeStep) {
        return new RestSearch(
                new LoadHistory(model(), this::facesOf),
                timeStep,
                Lattices.firstDamping(model().grid(), whole().initial, timeStep),
                scheme.precision() == Scheme.Precision.DOUBLE ? DOUBLE_REST : SINGLE_REST,
                scheme.restHorizon());
    }

    /** Returns the most energy that rounding can make: of a rotation, which has none, and of the least of floats. */
    private double energyNoise(Scheme scheme) {
        if (scheme.precision() == Scheme.Precision.DOUBLE) {
            return DOUBLE_ROUNDING
                    * DOUBLE_ROUNDING
                    * whole().initial.rotationEnergy().doubleValue();
        }
        double density = Collections.max(whole().initial.densities());
        double least = LEAST_SINGLE_STRAIN * largestWaveSpeed();
        double volume = StrictMath.pow(model().grid().spacing(), model().grid().dimensions()) * (double) solidCells();
        return SINGLE_ROUNDING
                        * SINGLE_ROUNDING
                        * whole().initial.rotationEnergy().doubleValue()
                + density * least * least * volume;
    }

    /**
     * Makes the checks of {@link #start}, and allocates nothing.
     *
     * @throws ModelException if the time step is past the stable limit
     */
    public void check(Scheme scheme) {
        if (scheme.tractionRule() == Scheme.TractionRule.NEWTON
                && solidCells() < model().grid().cellCount()) {
            throw new IllegalArgumentException("the Newton rule is unstable at inner corners, so it needs a full grid");
        }
        Lattices.needs(model(), scheme, station.execution.wishes()).limits().run();
        List<ModelException.Problem> objections = Lattices.objections(whole().layout, scheme);
        if (!objections.isEmpty()) {
            throw new ModelException(objections);
        }
        double step = firstTimeStep(scheme);
        if (scheme.enforcesStepLimit()
                && Watch.breaksLimit(
                        model().grid().dimensions(),
                        Watch.speedRatioLimit(model().grid().dimensions()) * step / largestTimeStep())) {
            boolean isTooFast = Watch.breaksLimit(
                    model().grid().dimensions(),
                    step * largestWaveSpeed() / model().grid().spacing());
            throw new ModelException(List.of(new ModelException.Problem(
                    ModelException.Part.TIME_STEP,
                    0,
                    (isTooFast
                                    ? "lets the fastest wave cross more than "
                                            + (model().grid().dimensions() == 2 ? "half" : "a third of") + " a cell"
                                    : "is longer than a material's anisotropy, viscosity or graded density allows")
                            + ", which is unstable",
                    "use a step of at most " + Phrases.roundedDown(largestTimeStep()))));
        }
    }

    /**
     * On a rank other than the leader, does its share of every simulation that the leader starts, at the leader's time
     * step. It returns when the leader has no more.
     */
    public void follow(Scheme scheme) {
        new Station(model(), station.execution, scheme).follow();
    }
}
