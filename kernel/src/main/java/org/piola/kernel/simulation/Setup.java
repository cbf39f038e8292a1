package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
import org.piola.kernel.internal.layout.Revolution;
import org.piola.kernel.internal.measure.LoadHistory;
import org.piola.kernel.internal.measure.Pacer;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.measure.Watch;
import org.piola.kernel.internal.ranks.Team;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.RigidMass;
import org.piola.kernel.internal.runtime.Damping;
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

    /** In first steps: an end that no stage reaches, so that a step may shrink to any length. */
    private static final double ENDLESS = 1e12;

    /** Below this, the square of a strain is no longer a normal float. */
    private static final double LEAST_SINGLE_STRAIN = 1e-17;

    private final Station station;
    private final Map<Damping.Aim, InitialCheck.Result> statics = new ConcurrentHashMap<>();

    /** Null on a rank that follows, which lays out its band when the leader says. */
    private final @Nullable Whole whole;

    /** The leader's band with the census of the whole body, and what the initial state holds. */
    private record Whole(Layout layout, InitialCheck.Result initial, Map<Integer, RigidMass> masses) {}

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
        Parts parts = new Parts(model);
        Map<Integer, RigidMass> masses = Arrays.stream(parts.rigid())
                .boxed()
                .collect(Collectors.toUnmodifiableMap(
                        part -> part, part -> RigidMass.of(parts, part, boundary -> facesOf(station, boundary))));
        Omissions.refuse(
                layout,
                surveys.stream().map(Station.Survey::usage).toList(),
                load -> masses.values().stream().anyMatch(mass -> mass.massUnder(load) > 0));
        return new Setup(
                station,
                new Whole(layout, InitialCheck.Result.of(station.errands.askAll(new Station.CheckStart())), masses));
    }

    private Whole whole() {
        if (whole == null) {
            throw new IllegalStateException("only the leading rank knows the whole body");
        }
        return whole;
    }

    private static void refusePlaneLaws(Model model) {
        List<ModelException.Problem> problems =
                model.isAxisymmetric() ? Revolution.objections(model) : new ArrayList<>();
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
        return facesOf(
                station, Objects.checkIndex(boundary, model().boundaries().size()));
    }

    /** Returns whether any face is free, or is only loaded. */
    boolean hasLooseFaces() {
        Layout layout = whole().layout;
        return IntStream.range(0, model().boundaries().size())
                        .filter(index -> !layout.isLoose(index))
                        .mapToLong(index -> facesOf(index).count())
                        .sum()
                < layout.census().faces();
    }

    private static Points facesOf(Station station, int boundary) {
        List<double[][]> bands = station.errands.askAll(new Station.FindFaces(boundary));
        return Points.of(IntStream.range(0, station.model.grid().dimensions())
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
        return stepFor(1, whole().initial);
    }

    private double stepFor(double share, InitialCheck.Result initial) {
        return initial.stepFor(share
                * Watch.speedRatioLimit(model().grid().dimensions())
                * model().grid().spacing());
    }

    /** Returns what the initial state holds for the materials that a scheme steps. */
    private InitialCheck.Result initial(Scheme scheme) {
        return scheme.isStatic()
                ? statics.computeIfAbsent(
                        scheme.aim(),
                        aim -> InitialCheck.Result.of(station.errands.askAll(new Station.CheckStatics(aim))))
                : whole().initial;
    }

    /** Returns two thirds of that step, which leaves room for stiffening. With viscosity it is less, to leave the same room. */
    public double defaultTimeStep() {
        return stepFor(DEFAULT_SHARE_OF_LIMIT, whole().initial);
    }

    /**
     * Returns the step with which a scheme starts: its own, or else the default. If it may shrink, that is 0.9 of the stable
     * limit, which fitted cells lower by a quarter.
     */
    public double firstTimeStep(Scheme scheme) {
        if (scheme.stages().isEmpty()
                && (scheme.timeStep().isPresent() || scheme.shrinkingEnd().isEmpty())) {
            return scheme.timeStep().orElseGet(() -> stepFor(DEFAULT_SHARE_OF_LIMIT, initial(scheme)));
        }
        boolean isFitted = scheme.edges() == Scheme.Edges.SMOOTH
                && station.errands.askAll(new Station.HasMovedCells()).contains(true);
        return stepFor(SHRINKING_SHARE_OF_LIMIT * (isFitted ? Fit.SHARE_OF_STEP : 1), initial(scheme));
    }

    /**
     * Allocates a simulation and sets it to time zero.
     *
     * @throws ModelException if the time step is past the stable limit
     */
    public Simulation start(Scheme scheme) {
        check(scheme);
        return new Simulation(scheme, this::drive);
    }

    Map<Integer, RigidMass> rigidMasses() {
        return whole().masses;
    }

    boolean isShared() {
        return station.execution.team().isPresent();
    }

    private Driver drive(Scheme scheme) {
        return drive(scheme, scheme.stages().isEmpty());
    }

    /** A run whose steps are no true motion has no balance of energy to judge. */
    Driver drive(Scheme scheme, boolean judgesEnergy) {
        double timeStep = firstTimeStep(scheme);
        int dimensions = model().grid().dimensions();
        boolean isPaced = scheme.lattice() == Scheme.Lattice.COMPACT && scheme.enforcesStepLimit();
        Lattices.Needs needs = Lattices.needs(model(), scheme, station.execution.wishes());
        Station run = station.forRun(scheme);
        try {
            Census census = Census.sum(run.errands.askAll(new Station.Adapt(scheme.edges(), needs.margin())));
            run.errands.askAll(new Station.Start(census, initial(scheme), timeStep, needs.depth(), scheme.isStatic()));
            boolean isStaged = !scheme.stages().isEmpty();
            Stepping stepping = new Stepping(
                    run,
                    timeStep,
                    new Watch(
                            dimensions,
                            scheme.enforcesStepLimit() && !isPaced,
                            judgesEnergy ? energyNoise(scheme) : Double.POSITIVE_INFINITY),
                    isPaced
                            ? new Pacer(
                                    dimensions,
                                    timeStep,
                                    isStaged ? OptionalDouble.of(ENDLESS * timeStep) : scheme.shrinkingEnd())
                            : null,
                    scheme.aim() == Damping.Aim.MOTION ? null : restSearch(scheme, timeStep),
                    whole().masses);
            return new Driver(stepping, scheme.stages(), savedSteps(scheme, timeStep));
        } catch (RuntimeException failure) {
            run.close();
            throw failure;
        }
    }

    /** Returns how many more steps than a static run the true materials would have taken to its end. */
    private long savedSteps(Scheme scheme, double timeStep) {
        double end = scheme.restHorizon().orElse(0);
        double share = stepFor(1, initial(scheme)) / largestTimeStep();
        return model().materials().size() > 1 || model().materials().get(0).isGraded()
                ? (long) (end / timeStep * (share - 1))
                : 0;
    }

    private RestSearch restSearch(Scheme scheme, double timeStep) {
        return new RestSearch(
                new LoadHistory(model(), this::facesOf),
                model().grid(),
                timeStep,
                Lattices.firstDamping(model().grid(), initial(scheme), timeStep),
                scheme.precision() == Scheme.Precision.DOUBLE
                        ? RestSearch.Tolerances.DOUBLE
                        : RestSearch.Tolerances.SINGLE,
                scheme.stages().isEmpty() ? scheme.restHorizon() : OptionalDouble.empty());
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
        if (objections.isEmpty()) {
            objections = new Misuses(this, scheme, whole().masses).find();
        }
        if (!objections.isEmpty()) {
            throw new ModelException(objections);
        }
        double step = firstTimeStep(scheme);
        if (scheme.enforcesStepLimit()
                && Watch.breaksLimit(
                        model().grid().dimensions(),
                        Watch.speedRatioLimit(model().grid().dimensions()) * step / stepFor(1, initial(scheme)))) {
            boolean isTooFast = Watch.breaksLimit(
                    model().grid().dimensions(),
                    step * initial(scheme).largestWaveSpeed() / model().grid().spacing());
            throw new ModelException(List.of(new ModelException.Problem(
                    ModelException.Part.TIME_STEP,
                    0,
                    (isTooFast
                                    ? "lets the fastest wave cross more than "
                                            + (model().grid().dimensions() == 2 ? "half" : "a third of") + " a cell"
                                    : "is longer than a material's anisotropy, viscosity or graded density allows")
                            + ", which is unstable",
                    "use a step of at most " + Phrases.roundedDown(stepFor(1, initial(scheme))))));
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
