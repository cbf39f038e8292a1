package org.piola.kernel.internal.lattice;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Extremes;
import org.piola.kernel.simulation.Recorder;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;

/** The strips of a simulation, and the loop that advances them a block at a time. */
public final class Lattice implements AutoCloseable {
    private final Blueprint blueprint;
    private final Crew crew;
    private final Block block;
    private final List<Strip> strips;
    private final GhostExchange ghosts;
    private final IntConsumer advanceStrip;
    private final Tally total;
    private final Watch watch;
    private long step;
    private @Nullable Sample latest;

    /** Allocates and initialises a lattice. */
    public static Lattice start(Layout layout, InitialCheck.Result initial, Scheme scheme, Execution execution) {
        Planes planes = Planes.of(layout.model(), scheme);
        Tuning tuning = Tuning.choose(layout.grid(), planes, execution);
        Crew crew = new Crew(tuning.threads());
        try {
            Tuning fitted =
                    execution.tileWidth().isPresent() ? tuning : tuning.fittedToCache(layout.grid(), planes, crew);
            return new Lattice(
                    new Blueprint(layout, scheme, fitted, execution.lanes().isPresent()), initial, crew);
        } catch (RuntimeException | Error failure) {
            crew.close();
            throw failure;
        }
    }

    private Lattice(Blueprint blueprint, InitialCheck.Result initial, Crew crew) {
        this.blueprint = blueprint;
        this.crew = crew;
        block = new Block(blueprint.tuning.depth());
        // A large grid's loops can be compiled while it is being set up.
        blueprint.expect(Watch.INTERVAL);
        List<Strip> allocated = allocate(blueprint, block, crew);
        strips = allocated;
        ghosts = new ThreadExchange(blueprint, strips, block, crew);
        advanceStrip = worker -> allocated.get(worker).advance();
        total = new Tally(blueprint);
        watch = new Watch(blueprint.scheme, initial.energyNoise());
    }

    private static List<Strip> allocate(Blueprint blueprint, Block block, Crew crew) {
        List<Band> bands = new Band(0, blueprint.layout.height()).split(blueprint.layout.rows(), crew.size());
        return crew.map(crew.size(), () -> worker -> {
            Strip strip = new Strip(blueprint, bands.get(worker), block);
            strip.initialise();
            return strip;
        });
    }

    public void advance(long steps, Recorder recorder) {
        blueprint.expect(steps);
        int sampleLooks = Block.PROBES | (recorder.needsEnergy() ? Block.ENERGY : 0);
        for (long end = Math.addExact(step, steps); step < end && !recorder.wantsPause(); step += block.steps) {
            exchangeGhosts(evenShare((int) Math.min(Watch.stepsToPlan(step), end - step)));
            for (int level = 0; level < block.steps; level++) {
                block.looks[level] = (recorder.isDue(step + level) ? sampleLooks : 0)
                        | (watch.inspects(step + level) ? Block.HEALTH : 0);
            }
            crew.run(advanceStrip);
            for (int level = 0; level < block.steps; level++) {
                judge(level);
                if ((block.looks[level] & Block.PROBES) != 0) {
                    recorder.record(Measured.of(blueprint, step + level, total, recorder.needsEnergy()));
                }
            }
        }
    }

    /** Opens a block of steps, and fills the ghost rows that it needs. */
    public void exchangeGhosts(int steps) {
        block.firstStep = step;
        block.steps = steps;
        ghosts.exchange();
    }

    public void awaitWarmUp() {
        blueprint.awaitWarmUp();
    }

    public Sample sample() {
        Sample sample = latest;
        if (sample == null || sample.step() != step) {
            block.firstStep = step;
            block.looks[0] = Block.PROBES | Block.HEALTH;
            crew.run(worker -> strips.get(worker).look());
            judge(0);
            sample = Measured.of(blueprint, step, total, true);
            latest = sample;
        }
        return sample;
    }

    public void forEachRow(IntPredicate wanted, Consumer<Row> visitor) {
        RowView view = new RowView(blueprint.layout);
        for (Strip strip : strips) {
            for (int y = strip.owned.from(); y < strip.owned.to(); y++) {
                if (wanted.test(y)) {
                    visitor.accept(strip.read(y, step, view));
                }
            }
        }
    }

    public <T> List<T> mapRows(Function<Row, T> function) {
        return crew
                .map(strips.size(), () -> worker -> {
                    Strip strip = strips.get(worker);
                    RowView view = new RowView(blueprint.layout);
                    return IntStream.range(strip.owned.from(), strip.owned.to())
                            .mapToObj(y -> function.apply(strip.read(y, step, view)))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    public void save(OutputStream out) throws IOException {
        SavedState state = new SavedState(blueprint, watch);
        state.writeHeader(step, out);
        for (Strip strip : strips) {
            for (int y = strip.owned.from(); y < strip.owned.to(); y++) {
                LiveRow row = strip.row(y);
                state.writeRow(y, values -> RowState.save(row, step, blueprint.planes, values), out);
            }
        }
    }

    public void restore(InputStream in) throws IOException {
        SavedState state = new SavedState(blueprint, watch);
        step = state.readHeader(in);
        latest = null;
        for (Strip strip : strips) {
            for (int y = strip.owned.from(); y < strip.owned.to(); y++) {
                RowState.load(strip.row(y), step, blueprint.planes, state.readRow(y, in));
            }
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
        crew.close();
    }

    /** Returns the length of the first of the fewest blocks, of nearly equal lengths, that take these steps. */
    private int evenShare(int steps) {
        int blocks = (steps + blueprint.tuning.depth() - 1) / blueprint.tuning.depth();
        return (steps + blocks - 1) / blocks;
    }

    /** Gathers a level's tallies into the total, if there is anything in them, and lets the watch judge it. */
    private void judge(int level) {
        boolean needed = block.looks[level] != 0;
        for (int i = 0; i < strips.size(); i++) {
            needed |= strips.get(i).tally(level).hasFailure();
        }
        if (needed) {
            total.clear();
            for (int i = 0; i < strips.size(); i++) {
                total.add(strips.get(i).tally(level));
            }
            watch.judge(block.step(level), total, (block.looks[level] & Block.HEALTH) != 0);
        }
    }
}
