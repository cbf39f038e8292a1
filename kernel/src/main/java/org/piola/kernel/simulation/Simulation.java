package org.piola.kernel.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.piola.kernel.internal.contact.Chatter;
import org.piola.kernel.internal.contact.Translation;
import org.piola.kernel.internal.measure.Fault;
import org.piola.kernel.internal.measure.Watch;
import org.piola.kernel.internal.motion.SelfContact;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.SavedState;
import org.piola.kernel.internal.runtime.Tuning;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;

/** A model in motion. One thread uses it at a time; close it to release its worker threads. */
public final class Simulation implements AutoCloseable {

    private record Ranges(
            double smallestJacobian, double largestJacobian, double smallestSpeedRatio, double largestSpeedRatio)
            implements Extremes {}

    /** Starts the same model again, with another scheme. */
    private final Function<Scheme, Driver> restart;

    private final Scheme scheme;
    private Driver driver;
    private boolean usable = true;
    private boolean closed;

    Simulation(Scheme scheme, Function<Scheme, Driver> restart) {
        this.scheme = scheme;
        this.restart = restart;
        driver = restart.apply(scheme);
    }

    /**
     * Starts a model with an automatic execution.
     *
     * @throws ModelException if the model cannot be run
     */
    public static Simulation start(Model model, Scheme scheme) {
        return start(model, scheme, Execution.automatic());
    }

    /**
     * Starts a model.
     *
     * @throws ModelException if the model cannot be run
     */
    public static Simulation start(Model model, Scheme scheme, Execution execution) {
        return Setup.of(model, execution).start(scheme);
    }

    /**
     * Takes some steps. Many steps in one call are faster than few.
     *
     * @throws DivergenceException if the solution goes wrong
     */
    public void advance(long steps) {
        advance(steps, Stepping.NO_SAMPLES);
    }

    /**
     * Takes some steps at full speed, sampling the state before each one that is due. The state that it ends in is left
     * to the next call, or to {@link #sample}. Under {@link Scheme#untilRest}, it returns early if the body comes to rest, and under {@link Scheme#withShrinkingStep} if the step changes.
     *
     * @throws DivergenceException if the solution goes wrong
     */
    public void advance(long steps, Recorder recorder) {
        if (steps < 0) {
            throw new IllegalArgumentException("cannot take " + steps + " steps");
        }
        checkUsable();
        // A callback that throws may leave a step half done.
        usable = false;
        try {
            driver.advance(steps, recorder);
        } catch (Fault fault) {
            throw driver.diverged(fault);
        }
        usable = true;
    }

    /**
     * Inspects and samples the present state, energies included.
     *
     * @throws DivergenceException if the solution has gone wrong
     */
    public Sample sample() {
        checkUsable();
        try {
            return driver.sample();
        } catch (Fault fault) {
            usable = false;
            throw driver.diverged(fault);
        }
    }

    /**
     * Shows the present fields to a visitor, row by row from the bottom, on the calling thread. In space, that is done for each
     * plane of constant z in turn, from the back.
     *
     * @throws DivergenceException if the solution has gone wrong
     */
    public void forEachRow(Consumer<Row> visitor) {
        sample();
        driver.forEachRow(y -> true, z -> true, visitor);
    }

    /**
     * Shows the rows whose index along y passes a test, at the cost of those rows alone. The state is not inspected
     * first, so the values may be those of a solution that the next step finds to have gone wrong.
     */
    public void previewRows(IntPredicate wanted, Consumer<Row> visitor) {
        previewRows(wanted, z -> true, visitor);
    }

    /** Does the same for the rows whose indices along y and z each pass a test. In a plane, that along z is 0. */
    public void previewRows(IntPredicate wantedY, IntPredicate wantedZ, Consumer<Row> visitor) {
        checkUsable();
        driver.forEachRow(wantedY, wantedZ, visitor);
    }

    /**
     * Applies a function to every row, on several threads at once, and returns the results in row order.
     *
     * @throws DivergenceException if the solution has gone wrong
     */
    public <T> List<T> mapRows(Function<Row, T> function) {
        sample();
        return driver.mapRows(function);
    }

    /**
     * Waits until the JIT has compiled the vector loops, which takes a second or two. Only a benchmark needs to: until
     * then, steps run on the scalar twin, with the same results.
     */
    public void awaitWarmUp() {
        driver.stepping.strips.awaitWarmUp();
    }

    /**
     * Returns the generated loops that every step runs in this process, as source for people to read, with their counts of
     * loads, stores and operations. Its form may change in any release.
     */
    public String loopSource() {
        return driver.local.loopSource();
    }

    /**
     * Writes the present state, a row at a time. The bytes are the same under every execution. They have a version but no
     * checksum, and the stream is left open.
     */
    public void save(OutputStream out) throws IOException {
        checkUsable();
        new SavedHead(driver).save(out);
        driver.saveRows(out);
    }

    /** Writes what {@link #save} begins with. The rest is each {@link Share#saveState}, in order. */
    public void saveHead(OutputStream out) throws IOException {
        checkUsable();
        new SavedHead(driver).save(out);
    }

    /**
     * Has every rank, this one included, do some work on its own share at once. Take a {@link #sample} first if the job reads rows.
     *
     * @return the answers, in the order of the shares
     * @throws IOException that of the first share on which the job failed
     */
    public <A extends Serializable> List<A> onEveryShare(Share.Job<A> job) throws IOException {
        checkUsable();
        return driver.onEveryShare(job);
    }

    /** Returns the whole present state as one share, for ranks that have no disk in common. Its rows all pass through this process. */
    public Share asOneShare() {
        checkUsable();
        return driver.asOneShare();
    }

    /**
     * Takes up a saved state, after which every result has the bits that the saved simulation would have given. The
     * model and scheme must be the saved ones; only their sizes and the time step can be checked. A state that release
     * 0.1.0 saved with a filter, or 0.2.0 on its compact lattice, is converted to the lattice in use, and goes on from the same
     * fields. A state that was saved with stairs goes on with them, whatever the scheme's edges, and likewise one that was
     * saved with its true inertia.
     *
     * @throws IOException if the state is cut short or does not fit; the simulation can then only be closed
     */
    public void restore(InputStream in) throws IOException {
        Optional<SavedState.Header> old = readHead(in);
        if (old.isPresent()) {
            new SavedHead(driver).migrate(old.get(), in);
        } else {
            driver.restoreRows(in);
        }
        usable = true;
    }

    /**
     * Reads what {@link #saveHead} wrote, and no more. Each share must then {@link Share#restoreState} before anything else
     * is done.
     *
     * @throws IOException also if the state needs converting, which only {@link #restore} does
     */
    public void restoreHead(InputStream in) throws IOException {
        if (readHead(in).isPresent()) {
            throw new IOException("the saved state is of an earlier release, and must be restored as a whole");
        }
        usable = true;
    }

    private Optional<SavedState.Header> readHead(InputStream in) throws IOException {
        checkUsable();
        usable = false;
        PushbackInputStream state = new PushbackInputStream(in, SavedState.PEEKED_BYTES);
        long flags = SavedState.peekFlags(state);
        Scheme saved = driver.local.layout().census().hasFittedCells() && !Lattices.hasCuts(flags)
                ? scheme.withEdges(Scheme.Edges.STAIRS)
                : scheme;
        if (scheme.aim() == Damping.Aim.STATICS && !Lattices.isStatic(flags)) {
            saved = saved.withTrueInertia();
        }
        if (!saved.equals(scheme)) {
            driver.close();
            driver = restart.apply(saved);
        }
        return new SavedHead(driver).restore(state);
    }

    /** Returns the number of steps taken. Under {@link Scheme#inStages}, a step is a stage. */
    public long step() {
        return driver.step();
    }

    public double time() {
        return driver.time();
    }

    /** Returns the length of the next step. */
    public double timeStep() {
        return driver.stepping.clock.unit() * driver.stepping.clock.length();
    }

    /** Returns the changes of pace since time zero, in order. A saved state keeps them. */
    public List<StepChange> stepChanges() {
        return driver.changes().stream()
                .map(change -> new StepChange(
                        change.clock().step(),
                        change.clock().userTime(change.clock().step()),
                        change.clock().unit() * change.clock().length(),
                        change.clock().parts(),
                        driver.positionOf(change.node())))
                .toList();
    }

    /** Returns the ranges seen so far. After a divergence they end with the last sound step, or the step limit. */
    public Extremes extremes() {
        Watch.Ranges seen = driver.stepping.watch.ranges();
        return new Ranges(
                seen.smallestJacobian(), seen.largestJacobian(), seen.smallestSpeedRatio(), seen.largestSpeedRatio());
    }

    /**
     * Returns what the run has met so far that its lattice is known to get wrong. Ask at the end of a run on the paper's
     * lattice, which is not to be trusted under held compression, or pressure on a slanted edge at finite strain. It also
     * names an obstacle whose friction needs a velocity that its surface does not show, or may have made the body chatter.
     */
    public List<ModelException.Problem> warnings() {
        List<ModelException.Problem> warnings =
                new ArrayList<>(Lattices.warnings(driver.local.layout(), driver.stepping.watch));
        warnings.addAll(Translation.misfits(
                driver.local.layout().model(),
                time() / (double) Math.max(1, driver.stepping.step),
                driver.stepping.step));
        Skins.warning(driver).ifPresent(warnings::add);
        if (driver.local.damping().rate() == 0) {
            warnings.addAll(Chatter.warnings(driver.local.layout().model(), driver.stepping.watch.contactLoss()));
        }
        return warnings;
    }

    /** Returns the faces that now touch an obstacle or the body itself. Like {@link #previewRows}, it does not judge the state. */
    public List<ContactPressure> contactPressures() {
        checkUsable();
        return driver.contactPressures();
    }

    /** Returns how far the middle of any face has been under the body's own surface. Contact keeps that to a small part of a cell. */
    public double deepestOverlap() {
        SelfContact touch = driver.stepping.touch;
        return touch == null
                ? 0
                : touch.overlap().depth() * driver.local.layout().grid().spacing();
    }

    /** Returns how far the run is from rest, if its scheme has automatic damping or runs until rest. */
    public Optional<Settling> settling() {
        return driver.settling();
    }

    /**
     * Returns whether the present state of rest has withstood a nudge. It is empty unless the scheme runs until rest or in
     * stages, and the body is at rest.
     */
    public Optional<Boolean> isStable() {
        return Optional.ofNullable(driver.settler)
                .filter(settler -> settler.verdict != Settler.Verdict.UNTESTED)
                .map(settler -> settler.verdict == Settler.Verdict.STABLE);
    }

    /** Returns the states that the body has been found unable to stay in, in order. A saved state keeps them. */
    public List<Instability> instabilities() {
        return Stream.ofNullable(driver.settler)
                .flatMap(settler -> settler.events.stream())
                .map(event -> new Instability(event.kind(), event.time(), driver.positionOf(event.node())))
                .toList();
    }

    /** Returns the execution in use, with every setting present, as it is within this process. One lane means the scalar path. */
    public Execution execution() {
        Tuning tuning = driver.local.tuning();
        return Execution.automatic()
                .withThreads(tuning.threads())
                .withDepth(tuning.depth())
                .withTileWidth(tuning.tileWidth())
                .withLanes(tuning.lanes());
    }

    /**
     * Returns the share, from 0 to 1, of this process's node updates so far that ran on vectors. The rest ran on the
     * scalar twin: at the ends of rows, before the JIT was ready, or because the run was too short to repay it.
     */
    public double vectorShare() {
        return driver.local.vectorShare();
    }

    @Override
    public void close() {
        usable = false;
        if (!closed) {
            closed = true;
            driver.close();
        }
    }

    private void checkUsable() {
        if (!usable) {
            throw new IllegalStateException("the simulation is closed, has failed, or is in the middle of advancing");
        }
    }
}
