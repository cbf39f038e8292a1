package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import org.piola.kernel.internal.measure.Fault;
import org.piola.kernel.internal.measure.Ramp;
import org.piola.kernel.internal.modes.Subspace;
import org.piola.kernel.internal.motion.Freedoms;
import org.piola.kernel.internal.motion.SolidStrips;
import org.piola.kernel.internal.motion.Trials;

/** The lowest natural frequencies of a body, and their shapes. They are found in doubles on the compact lattice, in one process. */
public final class Modes implements AutoCloseable {
    public static final int MOST = 100;

    /** In cells: the largest component of a shape's displacement. */
    private static final double SHOWN_SIZE = 1e-3;

    /** In units of one over the first damping: the time over which the loads rise, and how often that may be made four times as long. */
    private static final double RAMP_TIME = 40;

    private static final int MOST_SLOWINGS = 3;

    /** In first steps. */
    private static final double ENDLESS = 1e12;

    private final Driver driver;
    private final Simulation simulation;
    private final Stepping stepping;
    private final Freedoms freedoms;
    private final Trial start;
    private final List<Double> frequencies = new ArrayList<>();
    private final List<double[]> shapes = new ArrayList<>();

    private Modes(Driver driver, Scheme scheme) {
        this.driver = driver;
        simulation = new Simulation(scheme, same -> driver);
        stepping = driver.stepping;
        freedoms = ((SolidStrips) driver.local).freedoms(stepping.bodies);
        freedoms.launch(freedoms.masses(), 0);
        start = Trial.keep(stepping, Trials.Copy.LAST_REST);
    }

    /**
     * Finds some modes. The initial velocity plays no part.
     *
     * @param loadedAt the time of the loads under which the body first comes to rest, or none for no loads
     * @param afterRound is told the count of the rounds so far. Five to ten are usual.
     * @throws org.piola.kernel.model.ModelException if the model has no modes, since it damps, is incompressible, or is too small
     * @throws DivergenceException if it finds no state of rest
     */
    public static Modes find(
            Setup setup, Scheme.Edges edges, int count, OptionalDouble loadedAt, IntConsumer afterRound) {
        if (count < 1 || count > MOST || setup.isShared()) {
            throw new IllegalArgumentException("from 1 to " + MOST + " modes can be found, and only in one process");
        }
        Scheme scheme = Scheme.defaults()
                .withEdges(edges)
                .withAutomaticDamping()
                .untilRest(Math.max(loadedAt.orElse(0), setup.defaultTimeStep()))
                .withShrinkingStep(ENDLESS * setup.defaultTimeStep());
        ModeLimits.check(setup, Subspace.sizeFor(count));
        setup.check(scheme);
        Driver driver = setup.drive(scheme, false);
        try {
            Modes modes = new Modes(driver, scheme);
            modes.settle(loadedAt);
            modes.ring(count, afterRound);
            return modes;
        } catch (RuntimeException failure) {
            driver.close();
            throw failure instanceof Fault fault ? driver.diverged(fault) : failure;
        }
    }

    /** Returns them in rising order, in cycles per unit of time. A mode that grows has the negative of its rate over 2 pi. */
    public List<Double> frequencies() {
        return List.copyOf(frequencies);
    }

    /**
     * Returns the unloaded body, displaced into a mode by at most a thousandth of a cell. Its step is the mode's number, from 1. It
     * is only to be read, until the next call.
     */
    public Simulation shape(int mode) {
        double[] shape = shapes.get(mode - 1);
        start.revert();
        stepping.restart(Ramp.heldAt(Ramp.UNLOADED));
        freedoms.pose(shape, SHOWN_SIZE / Ringing.largest(shape));
        stepping.step = mode;
        driver.forgetState(false);
        return simulation;
    }

    @Override
    public void close() {
        simulation.close();
    }

    private void settle(OptionalDouble loadedAt) {
        double duration = RAMP_TIME / Objects.requireNonNull(stepping.rest).damping();
        for (int slowings = 0; ; slowings++) {
            try {
                relax(
                        new Ramp(
                                Ramp.UNLOADED,
                                loadedAt.isPresent() ? 0 : Ramp.UNLOADED,
                                loadedAt.isPresent() ? duration : 0,
                                Ramp.Phase.SETTLING),
                        false);
                if (loadedAt.isPresent()) {
                    relax(new Ramp(0, loadedAt.getAsDouble(), duration, Ramp.Phase.SETTLING), true);
                }
                return;
            } catch (Fault fault) {
                if (slowings == MOST_SLOWINGS
                        || fault.kind == Fault.Kind.UNHELD
                        || fault.kind == Fault.Kind.UNSETTLED) {
                    throw fault;
                }
                start.revert();
                duration *= 4;
            }
        }
    }

    private void relax(Ramp ramp, boolean needsTest) {
        stepping.restart(ramp);
        Objects.requireNonNull(driver.settler).settle(Stepping.NO_SAMPLES, () -> true, () -> needsTest);
    }

    private void ring(int count, IntConsumer afterRound) {
        double firstEdge = Objects.requireNonNull(stepping.rest).firstDamping;
        Ringing ringing = new Ringing(stepping, freedoms);
        Subspace subspace = new Subspace(ringing, count);
        boolean hasSettled = subspace.converge(firstEdge, round -> {
            afterRound.accept(round);
            if (ringing.isLopsided()) {
                throw ModeLimits.notLinear();
            }
        });
        if (!hasSettled) {
            throw ModeLimits.notLinear();
        }
        for (int mode = 0; mode < count; mode++) {
            double square = subspace.square(mode);
            frequencies.add(Math.copySign(Math.sqrt(Math.abs(square)), square) / (2 * Math.PI * stepping.clock.unit()));
            shapes.add(subspace.shape(mode));
        }
    }
}
