package org.piola.kernel.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.piola.kernel.internal.legacy.Accounts;
import org.piola.kernel.internal.legacy.Migration;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.motion.SelfContact;
import org.piola.kernel.internal.motion.SolidStrips;
import org.piola.kernel.internal.paper.FilteredState;
import org.piola.kernel.internal.paper.PaperStrips;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.runtime.SavedState;
import org.piola.kernel.internal.runtime.SavedValues;

/** Writes and reads all of a saved state that comes before its rows, and converts the states of earlier releases. */
record SavedHead(Driver driver, Stepping stepping, LocalStrips local) {
    /** No sound memory of the pace or of the instabilities is longer. */
    private static final int LONGEST = 1 << 16;

    /** The most that contact remembers of a face. */
    private static final int PER_FACE = 16;

    SavedHead(Driver driver) {
        this(driver, driver.stepping, driver.local);
    }

    void save(OutputStream out) throws IOException {
        Stepping.Memory memory = stepping.memory();
        boolean isSolid = SolidStrips.wrote(local.flags());
        savedState()
                .writeHeader(
                        isSolid ? SavedState.VERSION : SavedState.OF_POPULATIONS,
                        local.flags(),
                        memory.step(),
                        memory.watch(),
                        out);
        if (isSolid) {
            write(out, memory.rest());
            write(out, memory.pace());
            write(out, memory.bodies());
        }
        if (stepping.touch != null) {
            write(out, memory.touch().length);
            write(out, memory.touch());
        }
        if (driver.stages != null) {
            write(out, driver.stages.memory());
        }
        if (driver.settler != null) {
            double[] known = driver.settler.memory();
            write(out, known.length);
            write(out, known);
        }
    }

    /** Returns the header if the state is of an earlier release's lattice. It must then go on to {@link #migrate}. */
    Optional<SavedState.Header> restore(InputStream in) throws IOException {
        Stepping.Memory shape = stepping.memory();
        double[] watch = shape.watch();
        SavedState.Header header = savedState().readHeader(watch, in);
        stepping.step = header.step();
        stepping.watch.recall(watch);
        driver.forgetState(true);
        if (local instanceof SolidStrips && header.version() < SavedState.VERSION) {
            return Optional.of(header);
        }
        boolean isFiltered =
                local instanceof PaperStrips paper && header.flags() == new FilteredState(paper.lattice).flags();
        if ((!isFiltered && (header.flags() | (local.flags() & SolidStrips.TOUCHING)) != local.flags())
                || !savedState().hasTheCellsOf(header)) {
            throw SavedState.misfit();
        }
        if (SolidStrips.wrote(header.flags())) {
            double[] rest = read(shape.rest().length, in);
            double[] pace = readCounted(in);
            if ((pace.length > 1) != (stepping.pacer != null)) {
                throw SavedState.misfit();
            }
            double[] bodies = read(shape.bodies().length, in);
            double[] touch = (header.flags() & SolidStrips.TOUCHING) == 0
                    ? SelfContact.blankMemory()
                    : read(
                            readCount(
                                    LONGEST + PER_FACE * local.layout().census().faces(), in),
                            in);
            stepping.recall(new Stepping.Memory(header.step(), shape.ramp(), watch, pace, rest, bodies, touch));
        }
        if (driver.stages != null) {
            driver.stages.recall(DoubleBuffer.wrap(read(driver.stages.memory().length, in)));
        }
        if (driver.settler != null) {
            driver.settler.recall(DoubleBuffer.wrap(readCounted(in)).position(1));
        }
        return Optional.of(header).filter(unused -> isFiltered);
    }

    /** An old state goes on with its own time step, which has never changed. */
    void migrate(SavedState.Header header, InputStream in) throws IOException {
        StateRelay relay = new StateRelay(stepping.station, stepping.step);
        if (!(local instanceof SolidStrips solid)) {
            relay.restore(true, in);
            return;
        }
        if (stepping.rest != null) {
            stepping.rest.recallAtFirstStep(new SavedValues().read(RestSearch.MEMORY_AT_FIRST_STEP, in));
            stepping.passOnDamping();
        }
        if (stepping.pacer != null) {
            stepping.pacer.forget();
            stepping.follow(Optional.empty());
        }
        Migration migration = Migration.read(
                solid.solid(),
                local.layout().census().hasFittedCells(),
                header,
                in,
                local.tuning().threads());
        relay.adopt(migration);
        stepping.lookAfresh();
        Accounts accounts = migration.accounts();
        solid.book(accounts.work(), accounts.dissipated(), accounts.contactLoss(), accounts.stiffening());
        measureEnergies();
        stepping.station.errands.askAll(new StateRelay.CountOnce());
        // The two lattices hold a little more or less in the same motion, and that is neither work nor loss.
        measureEnergies();
        double gain = stepping.step == 0
                ? 0
                : stepping.watch.gainSinceInspection(stepping.total)
                        / solid.solid().units().energy();
        solid.book(0, 0, 0, Double.isFinite(gain) ? gain : 0);
    }

    private void measureEnergies() {
        stepping.strips.gather(stepping.look(Block.ENERGY), 0, stepping.total);
    }

    private SavedState savedState() {
        return new SavedState(local.layout(), stepping.clock.unit());
    }

    private static void write(OutputStream out, double... values) throws IOException {
        new SavedValues().write(values.length, buffer -> buffer.put(values), out);
    }

    private static double[] read(int count, InputStream in) throws IOException {
        return new SavedValues().read(count, in).array();
    }

    /** Returns a count, and then so many values. */
    private static double[] readCounted(InputStream in) throws IOException {
        int count = readCount(LONGEST, in);
        return DoubleStream.concat(DoubleStream.of(count), Arrays.stream(read(count, in)))
                .toArray();
    }

    private static int readCount(long limit, InputStream in) throws IOException {
        double count = read(1, in)[0];
        if (!(count >= 0 && count < limit)) {
            throw SavedState.misfit();
        }
        return (int) count;
    }
}
