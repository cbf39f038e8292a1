package org.piola.kernel.internal.motion;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.fit.Fit;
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
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Pressures;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.solid.SolidPlanes;
import org.piola.kernel.internal.solid.SolidStreams;
import org.piola.kernel.internal.touch.SkinExchange;
import org.piola.kernel.internal.touch.SkinLayer;

/** The band of a solid's layers that this process holds, cut into a strip for each thread. */
public final class SolidStrips implements LocalStrips {
    /** The bits of {@link #flags}. From the last on, they count the planes of the state, and from twice that the obstacles. */
    private static final long ON_FACES = 256;

    public static final long FITTED = 32;
    public static final long STATIC = 512;
    public static final long TOUCHING = 2048;
    private static final int COUNTS = 16;

    private final Planner planner;
    private final Solid solid;
    private final Layout layout;
    private final Tuning tuning;
    private final Crew crew;
    private final ProbeNodes probes;
    private final int reach;
    private final Band band;
    private final Band held;
    private final Loops loops;
    private final Poses poses;
    private final Trials trials;
    private final SkinExchange exchange = new SkinExchange();
    private final List<SolidStrip> strips;

    /** By held layer: the copy that has its present state. */
    private final LiveLayer[] sources;

    /** Allocates the layers and sets them to time zero. */
    public static SolidStrips start(Solid solid, Layout layout, Fit fit, Wishes wishes) {
        Tuning tuning =
                SolidTuning.choose(solid, wishes).withThreadsUpTo(layout.band().count());
        Crew crew = new Crew(tuning.threads());
        try {
            Planner planner = new Planner(solid, layout, fit, SolidStreams.of(solid, tuning.lanes()));
            return new SolidStrips(planner, tuning, wishes.lanes().isPresent(), crew);
        } catch (RuntimeException | Error failure) {
            crew.close();
            throw failure;
        }
    }

    private SolidStrips(Planner planner, Tuning tuning, boolean vectorsAtOnce, Crew crew) {
        this.tuning = tuning;
        this.crew = crew;
        this.planner = planner;
        solid = planner.solid;
        layout = planner.layout;
        reach = solid.reach();
        probes = new ProbeNodes(layout);
        poses = new Poses(new Parts(solid.model()));
        int ghosts = SolidTuning.ghosts(reach, tuning.depth());
        band = withFarFaces(solid, layout.band());
        held = withGhosts(solid, band, ghosts);
        List<LayerPlan> plans = planner.plan(held, crew);
        int stride = Layer.stride(
                plans.stream().mapToInt(plan -> plan.slots.count()).max().orElseThrow(), solid.precision());
        loops = new Loops(planner, plans, stride, tuning.lanes(), vectorsAtOnce);
        // A large grid's loops can be compiled while it is being set up.
        loops.expect(Watch.INTERVAL);
        SolidStrip.Shared shared = new SolidStrip.Shared(
                planner,
                held,
                plans,
                solid.hasPressure() ? new Pressures(planner) : null,
                loops,
                probes,
                poses,
                exchange,
                stride,
                tuning.depth(),
                Tile.of(solid.order(), tuning.tileWidth()));
        List<Band> bands = layout.band()
                .split(layer -> SolidTuning.work(plans.get(layer - shared.held().from())), crew.size());
        strips = crew.map(crew.size(), () -> worker -> {
            Band owned = withFarFaces(planner.solid, bands.get(worker));
            return new SolidStrip(shared, owned, withGhosts(planner.solid, owned, ghosts));
        });
        // Past the ends lie a periodic grid's own layers, or the ghosts that other ranks fill.
        sources = IntStream.range(held.from(), held.to())
                .map(layer -> band.count() == solid.layers() ? Math.floorMod(layer, solid.layers()) : layer)
                .mapToObj(this::layer)
                .toArray(LiveLayer[]::new);
        trials = new Trials(solid, strips, crew);
    }

    /** Returns whether the flags of a saved state are those of a solid. */
    public static boolean wrote(long flags) {
        return (flags & ON_FACES) != 0;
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
    public Damping damping() {
        return solid.damping();
    }

    @Override
    public Poses poses() {
        return poses;
    }

    /** It needs the whole body in this process. */
    public Freedoms freedoms(@Nullable RigidBodies bodies) {
        return new Freedoms(
                planner,
                strips.stream().flatMap(SolidStrip::ownLayers).toList(),
                bodies == null ? List.of() : bodies.all());
    }

    public Trials trials() {
        return trials;
    }

    @Override
    public void steer(Poses.Use use) {
        if (use != Poses.Use.PREDICT) {
            crew.run(worker -> strips.get(worker).steer(use));
        }
    }

    @Override
    public SkinExchange exchange() {
        return exchange;
    }

    /** A measurement of the {@link Block#FIELDS} must come first. */
    public List<PressedFace> pressed() {
        return strips.stream().flatMap(strip -> strip.pressed().stream()).toList();
    }

    /** Returns the exposed faces of each layer of the band. */
    public List<SkinLayer> describeSkin() {
        return strips.stream()
                .flatMap(SolidStrip::ownLayers)
                .map(layer -> layer.skin.describe(layout))
                .toList();
    }

    @Override
    public void touch(SkinExchange.Use use) {
        crew.run(worker -> strips.get(worker).touch(use));
        Arrays.fill(exchange.speeds, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < strips.size(); i++) {
            exchange.mergeSpeeds(strips.get(i).speeds);
        }
    }

    @Override
    public long flags() {
        return ON_FACES
                | (solid.precision() == Precision.SINGLE ? 16 : 0)
                | (layout.census().hasFittedCells() ? FITTED : 0)
                | (solid.damping().seeksRest() ? 64 : 0)
                | (solid.damping().isAutomatic() ? 128 : 0)
                | (layout.census().faces() > 0 ? TOUCHING : 0)
                | (solid.damping().isStatic() ? STATIC : 0)
                | (solid.damping().isStaged() ? 2 * STATIC : 0)
                | (long) new SolidPlanes(solid).inState() << COUNTS
                | (long) solid.model().obstacles().size() << (2 * COUNTS);
    }

    @Override
    public int layers() {
        return solid.layers();
    }

    @Override
    public Band band() {
        return band;
    }

    @Override
    public Band held() {
        return held;
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public int ghostsToMeasure() {
        return SolidTuning.ghosts(reach, 1);
    }

    @Override
    public String loopSource() {
        return loops.source();
    }

    @Override
    public double vectorShare() {
        return strips.stream()
                .mapToDouble(strip -> (double) strip.bench.vectorUpdates / (double) Math.max(1, strip.bench.updates))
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
    public void pace(Clock clock) {
        loops.pace(clock);
        strips.forEach(strip -> strip.pace(clock));
    }

    @Override
    public void damp(double rate) {
        for (int i = 0; i < strips.size(); i++) {
            strips.get(i).damp(rate);
        }
    }

    @Override
    public void advance(Block block) {
        fillGhosts(block.steps() * reach());
        crew.run(worker -> strips.get(worker).advance(block));
    }

    @Override
    public void measure(Block block) {
        fillGhosts(ghostsToMeasure());
        crew.run(worker -> strips.get(worker).measure(block));
    }

    @Override
    public boolean gather(Block block, int level, Tally total) {
        boolean seen = block.measuresAnything(level);
        for (int i = 0; i < strips.size(); i++) {
            seen |= strips.get(i).tally(level).hasNews();
        }
        if (seen) {
            total.clear();
            for (int i = 0; i < strips.size(); i++) {
                total.add(strips.get(i).tally(level));
            }
        }
        return seen;
    }

    @Override
    public FieldRow read(int row, long step, FieldRow fields) {
        int layer = row / layout.order().rowsPerLayer();
        return holderOf(layer).read(row, layer, fields);
    }

    @Override
    public <T> List<T> mapRows(long step, Function<FieldRow, T> function) {
        int rows = layout.order().rowsPerLayer();
        return crew
                .map(strips.size(), () -> worker -> {
                    SolidStrip strip = strips.get(worker);
                    FieldRow fields = new FieldRow(layout);
                    return IntStream.range(
                                    strip.owned.from() * rows, Math.min(layout.height(), strip.owned.to() * rows))
                            .mapToObj(row -> function.apply(strip.read(row, row / rows, fields)))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public int stateLength(int layer) {
        return layer(layer).savedLength();
    }

    @Override
    public void save(int layer, long step, DoubleBuffer out) {
        layer(layer).save(out);
    }

    @Override
    public void load(int layer, long step, DoubleBuffer in) {
        layer(layer).load(in);
    }

    public Solid solid() {
        return solid;
    }

    /** Takes a layer's planes from an earlier release, and then the last force of each obstacle on it. Its sums start afresh. */
    public void adopt(int layer, DoubleBuffer in) {
        layer(layer).adopt(in);
    }

    /** Adds to the sums of the band, in the solid's units. */
    public void book(double work, double dissipated, double contactLoss, double stiffening) {
        double[] booked = layer(band.from()).ledger.booked;
        booked[Ledger.WORK] += work;
        booked[Ledger.DISSIPATED] += dissipated;
        booked[Ledger.CONTACT_LOSS] += contactLoss;
        booked[Ledger.STIFFENING] += stiffening;
    }

    /** Takes out what a measurement has just found the surface to do in the last half step, which an earlier release had booked. */
    public void countOnce() {
        for (int index = band.from(); index < band.to(); index++) {
            Ledger ledger = layer(index).ledger;
            ledger.booked[Ledger.WORK] -= ledger.pending[Ledger.WORK];
            ledger.booked[Ledger.CONTACT_LOSS] -= ledger.pending[Ledger.CONTACT_LOSS];
        }
    }

    @Override
    public void close() {
        crew.close();
    }

    private void fillGhosts(int count) {
        if (held.count() > band.count() || strips.size() > 1) {
            crew.run(worker -> {
                SolidStrip strip = strips.get(worker);
                fill(strip, Math.max(strip.held.from(), strip.owned.from() - count), strip.owned.from());
                fill(strip, strip.owned.to(), Math.min(strip.held.to(), strip.owned.to() + count));
            });
        }
    }

    private void fill(SolidStrip strip, int from, int to) {
        for (int index = from; index < to; index++) {
            LiveLayer source = sources[index - held.from()];
            if (strip.layer(index) != source) {
                strip.layer(index).copy(source);
            }
        }
    }

    private LiveLayer layer(int index) {
        return holderOf(index).layer(index);
    }

    private SolidStrip holderOf(int layer) {
        int index = 0;
        while (index < strips.size() - 1 && layer >= strips.get(index).owned.to()) {
            index++;
        }
        return strips.get(index);
    }

    private static Band withFarFaces(Solid solid, Band cells) {
        return cells.to() == solid.order().layers() ? new Band(cells.from(), solid.layers()) : cells;
    }

    private static Band withGhosts(Solid solid, Band owned, int ghosts) {
        return solid.model().grid().isPeriodic(solid.order().through())
                ? owned.widened(ghosts)
                : new Band(Math.max(0, owned.from() - ghosts), Math.min(solid.layers(), owned.to() + ghosts));
    }
}
