package org.piola.kernel.internal.lattice;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.ranks.Team;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Extremes;
import org.piola.kernel.simulation.Recorder;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;

/** The loop that plans a block of steps, has the strips take it, and judges what they saw. */
public final class Lattice implements AutoCloseable {
    private final Blueprint blueprint;
    private final Block block;
    private final GhostExchange ghosts;
    private final Strips strips;
    private final Tally total;
    private final Watch watch;
    private long step;
    private @Nullable Sample latest;

    /** Allocates and initialises a lattice. */
    public static Lattice start(Layout layout, InitialCheck.Result initial, Scheme scheme, Execution execution) {
        if (execution.ranks().isEmpty()) {
            LocalStrips local = LocalStrips.start(layout, scheme, execution);
            return new Lattice(local, local, initial);
        }
        SharedStrips shared = Following.lead(
                layout, scheme, execution, (Team) execution.ranks().get());
        return new Lattice(shared.local, shared, initial);
    }

    private Lattice(LocalStrips local, Strips strips, InitialCheck.Result initial) {
        blueprint = local.blueprint;
        block = local.block;
        ghosts = local.ghosts;
        this.strips = strips;
        total = new Tally(blueprint);
        watch = new Watch(blueprint.scheme, initial.energyNoise());
    }

    public void advance(long steps, Recorder recorder) {
        strips.expect(steps);
        int sampleLooks = Block.PROBES | (recorder.needsEnergy() ? Block.ENERGY : 0);
        for (long end = Math.addExact(step, steps); step < end && !recorder.wantsPause(); step += block.steps) {
            openBlock(evenShare((int) Math.min(Watch.stepsToPlan(step), end - step)));
            for (int level = 0; level < block.steps; level++) {
                block.looks[level] = (recorder.isDue(step + level) ? sampleLooks : 0)
                        | (watch.inspects(step + level) ? Block.HEALTH : 0);
            }
            strips.advance();
            for (int level = 0; level < block.steps; level++) {
                judge(level);
                if ((block.looks[level] & Block.PROBES) != 0) {
                    recorder.record(Measured.of(blueprint, step + level, total, recorder.needsEnergy()));
                }
            }
        }
    }

    /** Fills the ghost rows that a block of steps needs, and no more, for a benchmark. */
    public void exchangeGhosts(int steps) {
        openBlock(steps);
        ghosts.exchange();
    }

    public void awaitWarmUp() {
        strips.awaitWarmUp();
    }

    public Sample sample() {
        Sample sample = latest;
        if (sample == null || sample.step() != step) {
            openBlock(1);
            block.looks[0] = Block.PROBES | Block.HEALTH;
            strips.look();
            judge(0);
            sample = Measured.of(blueprint, step, total, true);
            latest = sample;
        }
        return sample;
    }

    public void forEachRow(IntPredicate wanted, Consumer<Row> visitor) {
        RowView view = new RowView(blueprint.layout);
        for (int y = 0; y < blueprint.layout.height(); y++) {
            if (wanted.test(y)) {
                visitor.accept(strips.read(y, step, view));
            }
        }
    }

    public <T> List<T> mapRows(Function<Row, T> function) {
        return strips.mapRows(step, function);
    }

    public void save(OutputStream out) throws IOException {
        SavedState state = new SavedState(blueprint, watch);
        state.writeHeader(step, out);
        for (int y = 0; y < blueprint.layout.height(); y++) {
            int row = y;
            state.writeRow(row, values -> strips.save(row, step, values), out);
        }
    }

    public void restore(InputStream in) throws IOException {
        SavedState state = new SavedState(blueprint, watch);
        step = state.readHeader(in);
        latest = null;
        for (int y = 0; y < blueprint.layout.height(); y++) {
            strips.load(y, step, state.readRow(y, in));
        }
    }

    public long step() {
        return step;
    }

    public double timeStep() {
        return blueprint.timeStep;
    }

    public Extremes extremes() {
        return watch.extremes();
    }

    public Execution execution() {
        return blueprint.tuning.asExecution();
    }

    public Vector position(Fault fault) {
        return blueprint.layout.nodes().position(fault.x(), fault.y());
    }

    @Override
    public void close() {
        strips.close();
    }

    private void openBlock(int steps) {
        block.firstStep = step;
        block.steps = steps;
    }

    /** Returns the length of the first of the fewest blocks, of nearly equal lengths, that take these steps. */
    private int evenShare(int steps) {
        int blocks = (steps + blueprint.tuning.depth() - 1) / blueprint.tuning.depth();
        return (steps + blocks - 1) / blocks;
    }

    private void judge(int level) {
        if (strips.gather(level, total)) {
            watch.judge(block.step(level), total, (block.looks[level] & Block.HEALTH) != 0);
        }
    }
}
