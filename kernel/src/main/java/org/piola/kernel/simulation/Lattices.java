package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.initial.InitialCheck;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Phrases;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.measure.Watch;
import org.piola.kernel.internal.motion.SolidStrips;
import org.piola.kernel.internal.motion.SolidTuning;
import org.piola.kernel.internal.paper.PaperLattice;
import org.piola.kernel.internal.paper.PaperStrips;
import org.piola.kernel.internal.paper.PaperTuning;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.GridLimits;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.runtime.Tuning;
import org.piola.kernel.internal.runtime.Wishes;
import org.piola.kernel.internal.solid.Matter;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.solid.SolidPlanes;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** All that depends on which lattice a scheme asks for. */
final class Lattices {
    /** The paper's lattice has been seen to grow a disturbance from 5%. */
    private static final double SAFE_COMPRESSION = 0.03;

    /** The share of a pressure that a staircase loses on the paper's lattice is about a third of the strain. */
    private static final double SMALL_STRAIN = 0.02;

    private Lattices() {}

    /** Allocates a band, whose layout has the census of the whole body, and sets it to time zero. */
    static LocalStrips start(
            Layout layout, Fit fit, InitialCheck.Result initial, Scheme scheme, double timeStep, Wishes wishes) {
        double rate = scheme.hasAutomaticDamping()
                ? firstDamping(layout.grid(), initial, timeStep) / timeStep
                : scheme.damping();
        Damping damping = new Damping(rate, scheme.hasAutomaticDamping(), scheme.aim());
        return switch (scheme.lattice()) {
            case COMPACT ->
                SolidStrips.start(
                        Solid.of(layout.model(), initial.densities().get(0), timeStep, precision(scheme), damping),
                        layout,
                        fit,
                        wishes);
            case PAPER ->
                PaperStrips.start(
                        layout, paper(layout.model(), initial.densities(), scheme, timeStep, damping), wishes);
        };
    }

    /** Returns the rate per step that automatic damping starts with. */
    static double firstDamping(Grid grid, InitialCheck.Result initial, double timeStep) {
        return RestSearch.firstDamping(grid, initial.largestWaveSpeed() * timeStep / grid.spacing());
    }

    /** Returns what a scheme will need of the machine, before the model is laid out. */
    static Needs needs(Model model, Scheme scheme, Wishes wishes) {
        Damping damping = new Damping(
                scheme.hasAutomaticDamping() ? 1 : scheme.damping(), scheme.hasAutomaticDamping(), scheme.aim());
        int dimensions = model.grid().dimensions();
        if (scheme.lattice() == Scheme.Lattice.PAPER && dimensions == 2) {
            PaperLattice lattice =
                    paper(model, Collections.nCopies(model.materials().size(), 1.0), scheme, 1, damping);
            Tuning tuning = PaperTuning.choose(lattice, wishes);
            return new Needs(
                    tuning.depth(),
                    tuning.depth(),
                    () -> PaperTuning.bytes(lattice, tuning),
                    () -> PaperTuning.checkLimits(lattice, wishes.ranks()));
        }
        Solid solid = Solid.unscaled(model, precision(scheme), damping);
        Tuning tuning = SolidTuning.choose(solid, wishes);
        int ghosts = SolidTuning.ghosts(solid.reach(), tuning.depth());
        return new Needs(
                tuning.depth(),
                ghosts + Planner.REACH,
                () -> SolidTuning.bytes(solid, tuning),
                () -> GridLimits.check(
                        solid.order(),
                        wishes.ranks(),
                        SolidTuning.planesPerArray(solid),
                        ghosts * new SolidPlanes(solid).inState()));
    }

    /**
     * What a scheme will need of the machine.
     *
     * @param depth the steps of a block
     * @param margin the layers that must be laid out on each side of a band
     * @param bytes estimates the heap of each process
     * @param limits refuses a grid that no amount of memory can hold
     */
    record Needs(int depth, int margin, LongSupplier bytes, Runnable limits) {}

    /** Checks a layout's initial state. A material that is not isotropic is held to the compact lattice's exact limit. */
    static InitialCheck.Result check(Layout stairs, Damping.Aim aim, Crew crew) {
        return InitialCheck.of(stairs, Solid.materialsOf(stairs.model(), aim), Matter::limitingModulus, crew);
    }

    /** Returns whether the flags of a saved state say that its edges are smooth, and differ from stairs. */
    static boolean hasCuts(long flags) {
        return (flags & SolidStrips.FITTED) != 0;
    }

    static boolean isStatic(long flags) {
        return SolidStrips.wrote(flags) && (flags & SolidStrips.STATIC) != 0;
    }

    /** Returns the reasons why a scheme's lattice cannot run a layout. */
    static List<Problem> objections(Layout stairs, Scheme scheme) {
        return scheme.lattice() == Scheme.Lattice.PAPER ? PaperLimits.objections(stairs, scheme) : List.of();
    }

    private static PaperLattice paper(
            Model model, List<Double> densities, Scheme scheme, double timeStep, Damping damping) {
        return new PaperLattice(
                model,
                densities,
                timeStep,
                damping,
                precision(scheme),
                scheme.omega(),
                scheme.start() == Scheme.Start.SECOND_ORDER,
                scheme.tractionRule() == Scheme.TractionRule.NEWTON);
    }

    private static Precision precision(Scheme scheme) {
        return Precision.valueOf(scheme.precision().name());
    }

    /** Returns what a run has met that its lattice gets wrong. The watch sees strain only on the paper's. */
    static List<Problem> warnings(Layout layout, Watch watch) {
        List<Problem> warnings = new ArrayList<>();
        if (watch.heldCompression() > SAFE_COMPRESSION) {
            warnings.add(new Problem(
                    Part.SCHEME,
                    0,
                    "holds a compression of about " + percent(watch.heldCompression())
                            + " on the paper's lattice, which grows false disturbances under more than "
                            + percent(SAFE_COMPRESSION),
                    PaperLimits.CURE));
        }
        List<Boundary> boundaries = layout.model().boundaries();
        for (int index = 0; index < boundaries.size() && watch.largestStretch() > SMALL_STRAIN; index++) {
            Optional<Vector> slanted = boundaries.get(index).type() == Boundary.Type.PRESSURE
                    ? layout.slantedFace(index)
                    : Optional.empty();
            if (slanted.isPresent()) {
                warnings.add(new Problem(
                        Part.BOUNDARY,
                        index,
                        "puts pressure on a slanted edge, as at " + Phrases.place(slanted.get())
                                + ", with strains up to " + percent(watch.largestStretch())
                                + ", and the paper's lattice then loses part of the load however fine the grid",
                        PaperLimits.CURE));
            }
        }
        return warnings;
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
