package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.measure.ProbeNodes;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Pressures;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.touch.SkinExchange;

/**
 * A band of layers with its ghosts, which one thread works on. It takes all the steps of a block in one pass: each stage runs
 * a layer behind the one that it needs, so a layer takes its steps while it is in cache.
 */
final class SolidStrip {
    /** The slots that a level takes in one turn, so that its work stays in the nearest caches. */
    private static final int SLOTS_PER_TURN = 4096;

    final Band owned;
    final Band held;
    final Bench bench;

    /** As {@link SkinExchange#speeds}, for the layers that it owns. */
    final double[] speeds = new double[6];

    private final LiveLayer[] layers;
    private final Sources sources;
    private final NodeFields fields;
    private final Gauge gauge;
    private final Stepper stepper;
    private final Instant[] instants;
    private final List<Tile> tiles;
    private final int reach;
    private final int layersPerTurn;
    private Clock clock;
    private double damping;

    /** What the strips of a process have in common. The plans are those of the layers that it holds. */
    record Shared(
            Planner planner,
            Band held,
            List<LayerPlan> plans,
            @Nullable Pressures pressures,
            Loops loops,
            ProbeNodes probes,
            Poses poses,
            SkinExchange exchange,
            int stride,
            int depth,
            List<Tile> tiles) {}

    /** Allocates the strip and sets it to time zero. Call it on the thread that will advance it. */
    SolidStrip(Shared shared, Band owned, Band held) {
        this.owned = owned;
        this.held = held;
        Planner planner = shared.planner;
        Solid solid = planner.solid;
        reach = solid.reach();
        tiles = shared.tiles;
        layersPerTurn = Math.max(1, Math.min(8, SLOTS_PER_TURN / shared.stride));
        clock = Clock.start(solid.units().time());
        damping = solid.damping().rate() * solid.units().time();
        instants = IntStream.range(0, shared.depth).mapToObj(Instant::new).toArray(Instant[]::new);
        sources = new Sources(solid, planner.layout, shared.poses, shared.exchange, shared.depth);
        bench = new Bench(solid, planner.streams.chunk(), shared.stride, shared.depth);
        List<Layer> states = Layer.allocate(
                solid,
                shared.plans.subList(held.from() - shared.held.from(), held.to() - shared.held.from()),
                shared.stride);
        layers = new LiveLayer[held.count()];
        for (int i = 0; i < layers.length; i++) {
            int index = held.from() + i;
            layers[i] = new LiveLayer(
                    index,
                    owned.contains(index),
                    states.get(i),
                    new Handover(bench, states.get(i).plan.slots, tiles),
                    shared.loops,
                    planner.fit,
                    shared.pressures,
                    sources,
                    shared.depth);
            if (i > 0) {
                layers[i].below = layers[i - 1];
                layers[i - 1].above = layers[i];
            }
        }
        fields = new NodeFields(bench, planner, shared.probes, ownLayers().toList());
        gauge = new Gauge(bench, fields, planner.layout, shared.probes, shared.depth);
        stepper = new Stepper(bench, shared.loops, gauge);
        start(planner);
    }

    LiveLayer layer(int index) {
        return layers[index - held.from()];
    }

    List<PressedFace> pressed() {
        return gauge.pressed;
    }

    Tally tally(int level) {
        return gauge.tally(level);
    }

    void pace(Clock next) {
        clock = next;
        sources.pace(next);
    }

    void damp(double rate) {
        damping = rate;
    }

    /** Has the faces of the rigid bodies start with their velocities, or correct the step that they have just taken. */
    void steer(Poses.Use use) {
        for (int index = owned.from(); index < owned.to(); index++) {
            for (SurfaceForces forces : layer(index).forces) {
                if (use == Poses.Use.CORRECT) {
                    forces.correct(instants[0], layer(index).ledger);
                } else if (forces instanceof Bonds bonds) {
                    bonds.start(instants[0]);
                }
            }
            layer(index).state.wrap();
        }
    }

    void touch(SkinExchange.Use use) {
        Arrays.fill(speeds, Double.NEGATIVE_INFINITY);
        for (LiveLayer layer : layers) {
            if (use == SkinExchange.Use.PREDICT || use == SkinExchange.Use.CORRECT) {
                layer.skin.take(use == SkinExchange.Use.CORRECT && layer.isOwned ? instants[0] : null, layer.ledger);
            } else if (layer.isOwned && use == SkinExchange.Use.SPEEDS) {
                layer.skin.offerSpeeds(speeds);
            } else if (layer.isOwned) {
                layer.skin.give(use == SkinExchange.Use.STEP ? instants[0].after : 0, layer.ledger);
            }
        }
    }

    void advance(Block block) {
        prepare(block, true);
        if (tiles.size() == 1) {
            sweep(block.steps(), 0, block.steps(), Tile.WHOLE);
            return;
        }
        for (int level = 0; level < block.steps(); level++) {
            // The rare step that is measured, or changes its length, needs sums over whole layers.
            boolean isWhole = block.measuresAnything(level) || instants[level].before != instants[level].after;
            for (int i = 0; i < (isWhole ? 1 : tiles.size()); i++) {
                sweep(block.steps(), level, level + 1, isWhole ? Tile.WHOLE : tiles.get(i));
            }
        }
    }

    /** Takes some levels of a block in one pass. A ghost is stepped only while its result can still reach a layer that the strip owns. */
    private void sweep(int steps, int firstLevel, int endLevel, Tile tile) {
        int end = held.to() + steps * reach;
        for (int front = held.from() - reach - 1; front < end; front += layersPerTurn) {
            for (int level = firstLevel; level < endLevel; level++) {
                int ghosts = (steps - 1 - level) * reach;
                int first = Math.max(held.from(), owned.from() - ghosts);
                int last = Math.min(held.to(), owned.to() + ghosts);
                for (int index = front - level * reach;
                        index < Math.min(last, front - level * reach + layersPerTurn);
                        index++) {
                    if (findForces(index, first, instants[level], tile)) {
                        stepper.move(layer(index), instants[level], tile);
                    }
                }
            }
        }
    }

    /** Measures the block's first level without taking a step. */
    void measure(Block block) {
        prepare(block, false);
        Instant now = instants[0];
        if (block.measures(0, Block.PACE)) {
            for (int index = owned.from(); index < owned.to(); index++) {
                stepper.strain(layer(index), now, Tile.WHOLE);
            }
            return;
        }
        boolean keeps = block.measures(0, Block.FIELDS);
        for (int index = owned.from() - reach - 1; index < Math.min(held.to(), owned.to() + (keeps ? 1 : 0)); index++) {
            if (findForces(index, owned.from(), now, Tile.WHOLE) && keeps) {
                fields.keepFaces(layer(index));
                if (index > owned.from()) {
                    fields.keepNodes(layer(index - 1), now);
                }
            }
        }
    }

    /** Reads an owned row, by its number in the grid, as the last measurement of the fields has found it. */
    FieldRow read(int row, int layer, FieldRow out) {
        fields.read(layer(layer), row, instants[0], out);
        return out;
    }

    /**
     * Takes each stage one layer on, on the way to the forces on the layers from the first. Returns whether that has given
     * those on the layer with an index.
     */
    private boolean findForces(int index, int first, Instant now, Tile tile) {
        PressureForces ahead = index + 2 >= first - 2 && held.contains(index + 2) ? layer(index + 2).pressure : null;
        if (ahead != null && tile.isFirst()) {
            ahead.place();
        }
        if (index + 1 >= first - 2 && held.contains(index + 1)) {
            LiveLayer next = layer(index + 1);
            stepper.strain(next, now, tile);
            if (next.pressure != null && tile.isFirst()) {
                next.pressure.press(now, gauge.forForces(next, now));
            }
        }
        if (index >= first - 1 && held.contains(index)) {
            stepper.pull(layer(index), now, tile);
        }
        if (index >= first) {
            stepper.load(layer(index), now, tile);
        }
        return index >= first;
    }

    private void prepare(Block block, boolean advances) {
        gauge.prepare(block);
        for (int level = 0; level < block.steps(); level++) {
            instants[level].set(clock, block.step(level), damping, advances);
        }
    }

    private void start(Planner planner) {
        instants[0].set(clock, 0, damping, false);
        InitialFaces initial = new InitialFaces(planner);
        Arrays.stream(layers).forEach(layer -> initial.set(layer.state, layer.index));
        if (!planner.solid.model().initialDisplacement().isUniform()) {
            new InitialSags(bench, stepper, planner.layout, instants[0]).balance(List.of(layers));
        }
        ownLayers().forEach(layer -> {
            stepper.begin(layer, instants[0]);
            for (SurfaceForces forces : layer.forces) {
                if (forces instanceof Supports supports) {
                    supports.start(instants[0]);
                }
            }
        });
    }

    Stream<LiveLayer> ownLayers() {
        return IntStream.range(owned.from(), owned.to()).mapToObj(this::layer);
    }
}
