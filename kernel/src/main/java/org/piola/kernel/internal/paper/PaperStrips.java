package org.piola.kernel.internal.paper;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.measure.ProbeNodes;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.measure.Watch;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.runtime.Tuning;
import org.piola.kernel.internal.runtime.Wishes;

/** The band of rows that this process holds, cut into a strip for each thread. */
public final class PaperStrips implements LocalStrips {
    private final Layout layout;
    public final PaperLattice lattice;
    private final TileTrial trial;
    private final ProbeNodes probes;
    private final Band band;

    private final LoopCache loops;
    private final Crew crew;
    private final List<Strip> strips;
    private Tuning tuning;

    /** Allocates the rows and sets them to time zero. */
    public static PaperStrips start(Layout layout, PaperLattice lattice, Wishes wishes) {
        Tuning tuning = PaperTuning.choose(lattice, wishes)
                .withThreadsUpTo(layout.band().count());
        Crew crew = new Crew(tuning.threads());
        try {
            Tuning fitted = wishes.tileWidth().isPresent() ? tuning : PaperTuning.fittedToCache(tuning, lattice, crew);
            return new PaperStrips(layout, lattice, fitted, wishes, crew);
        } catch (RuntimeException | Error failure) {
            crew.close();
            throw failure;
        }
    }

    private PaperStrips(Layout layout, PaperLattice lattice, Tuning tuning, Wishes wishes, Crew crew) {
        this.layout = layout;
        this.lattice = lattice;
        this.tuning = tuning;
        this.crew = crew;
        trial = PaperTuning.trial(tuning, lattice, wishes.tileWidth().isPresent());
        ProbeNodes probeNodes = new ProbeNodes(layout);
        probes = probeNodes;
        LoopCache cache =
                new LoopCache(layout, lattice, tuning.lanes(), wishes.lanes().isPresent());
        loops = cache;
        // A large grid's loops can be compiled while it is being set up.
        loops.expect(Watch.INTERVAL);
        band = layout.band();
        List<Band> bands = band.split(layout, crew.size());
        strips = crew.map(
                crew.size(), () -> worker -> new Strip(layout, lattice, tuning, cache, probeNodes, bands.get(worker)));
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Tuning tuning() {
        return tuning;
    }

    @Override
    public ProbeNodes probes() {
        return probes;
    }

    @Override
    public Poses poses() {
        return new Poses(new Parts(layout().model()));
    }

    @Override
    public Damping damping() {
        return lattice.damping();
    }

    @Override
    public long flags() {
        return lattice.flags();
    }

    @Override
    public int layers() {
        return layout.order().layers();
    }

    @Override
    public Band band() {
        return band;
    }

    @Override
    public int reach() {
        return 1;
    }

    @Override
    public int ghostsToMeasure() {
        return 0;
    }

    @Override
    public void pace(Clock clock) {
        throw new IllegalStateException("the paper's lattice keeps its step");
    }

    @Override
    public int stateLength(int layer) {
        return RowState.length(state(layer).plan, lattice.planes());
    }

    @Override
    public Band held() {
        return new Band(
                strips.get(0).held.from(), strips.get(strips.size() - 1).held.to());
    }

    /** Fills the ghosts within some cells of every strip. Those beyond the band must have been filled by their ranks. */
    public void exchangeGhosts(long step, int rows) {
        crew.run(worker -> {
            Strip strip = strips.get(worker);
            copyGhosts(strip, Math.max(strip.held.from(), strip.owned.from() - rows), strip.owned.from(), step);
            copyGhosts(strip, strip.owned.to(), Math.min(strip.held.to(), strip.owned.to() + rows), step);
        });
    }

    /** Past the ends of the band lie a periodic grid's own rows, or the ghosts that other ranks have filled. */
    private void copyGhosts(Strip strip, int from, int to, long step) {
        for (int y = from; y < to; y++) {
            RowState ghost = strip.row(y).state;
            RowState source = state(band.count() == layers() ? Math.floorMod(y, layers()) : y);
            if (ghost != source) {
                ghost.copy(source, step);
            }
        }
    }

    @Override
    public String loopSource() {
        return loops.source();
    }

    @Override
    public double vectorShare() {
        return strips.stream()
                .mapToDouble(strip -> strip.stepper.vectorShare())
                .average()
                .orElseThrow();
    }

    @Override
    public void expect(long steps) {
        loops.expect(steps);
    }

    @Override
    public void awaitWarmUp() {
        loops.awaitWarmUp();
    }

    @Override
    public void damp(double rate) {
        throw new IllegalStateException("the paper's lattice keeps its damping");
    }

    @Override
    public void advance(Block block) {
        exchangeGhosts(block.step(0), block.steps());
        boolean isOrdinary = loops.areOnVectors() && 2 * block.steps() > tuning.depth();
        for (int level = 0; level < block.steps(); level++) {
            isOrdinary &= !block.measures(level, Block.HEALTH);
        }
        long start = System.nanoTime();
        crew.run(worker -> strips.get(worker).advance(block, trial.width()));
        if (isOrdinary) {
            trial.note((double) (System.nanoTime() - start) / block.steps());
        }
        if (trial.chosen() != tuning.tileWidth()) {
            tuning = new Tuning(tuning.ranks(), tuning.threads(), tuning.depth(), trial.chosen(), tuning.lanes());
        }
    }

    @Override
    public void measure(Block block) {
        crew.run(worker -> strips.get(worker).stepper.measure(block));
    }

    @Override
    public boolean gather(Block block, int level, Tally total) {
        boolean seen = block.measuresAnything(level);
        for (int i = 0; i < strips.size(); i++) {
            seen |= strips.get(i).stepper.observer.tally(level).hasNews();
        }
        if (seen) {
            total.clear();
            for (int i = 0; i < strips.size(); i++) {
                total.add(strips.get(i).stepper.observer.tally(level));
            }
        }
        return seen;
    }

    @Override
    public FieldRow read(int y, long step, FieldRow fields) {
        return holderOf(y).read(y, step, fields);
    }

    @Override
    public <T> List<T> mapRows(long step, Function<FieldRow, T> function) {
        return crew
                .map(strips.size(), () -> worker -> {
                    Strip strip = strips.get(worker);
                    FieldRow fields = new FieldRow(layout);
                    return IntStream.range(strip.owned.from(), strip.owned.to())
                            .mapToObj(y -> function.apply(strip.read(y, step, fields)))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void save(int y, long step, DoubleBuffer out) {
        state(y).save(step, out);
    }

    @Override
    public void load(int y, long step, DoubleBuffer in) {
        state(y).load(step, in);
    }

    @Override
    public void close() {
        crew.close();
    }

    /** Returns the state of a row of the band, or of a ghost beyond it. */
    private RowState state(int y) {
        return holderOf(y).row(y).state;
    }

    private Strip holderOf(int y) {
        int index = 0;
        while (index < strips.size() - 1 && y >= strips.get(index).owned.to()) {
            index++;
        }
        return strips.get(index);
    }
}
