package org.piola.kernel.internal.motion;

import java.nio.DoubleBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Solid;

/** What a search for rest does to the layers between steps: it keeps a copy of them, disturbs them, and goes back to the copy. */
public final class Trials {
    /** The copies that can be kept at once. */
    public enum Copy {
        /** The last state of rest, to which a stage that fails goes back. */
        LAST_REST,
        BEFORE_TEST
    }

    private final Solid solid;
    private final List<SolidStrip> strips;
    private final Crew crew;

    /** By strip, and then by owned layer. */
    private final Map<Copy, List<List<double[]>>> copies = new EnumMap<>(Copy.class);

    Trials(Solid solid, List<SolidStrip> strips, Crew crew) {
        this.solid = solid;
        this.strips = strips;
        this.crew = crew;
    }

    public void keep(Copy copy) {
        copies.computeIfAbsent(
                copy,
                fresh -> crew.map(
                        strips.size(),
                        () -> worker -> strips.get(worker)
                                .ownLayers()
                                .map(layer -> new double[layer.savedLength()])
                                .toList()));
        withCopy(copy, (layer, values) -> layer.save(DoubleBuffer.wrap(values)));
    }

    public void revert(Copy copy) {
        withCopy(copy, (layer, values) -> layer.load(DoubleBuffer.wrap(values)));
    }

    /** Returns, in cells, the most that a component of a face's displacement differs from the copy's. */
    public double distanceFrom(Copy copy) {
        DoubleAccumulator largest = new DoubleAccumulator(Math::max, 0);
        withCopy(copy, (layer, values) -> largest.accumulate(layer.state.distanceFrom(values)));
        return largest.get();
    }

    /** Call it when the steps are numbered afresh, or the obstacles take another course. */
    public void wake() {
        strips.stream()
                .flatMap(SolidStrip::ownLayers)
                .flatMap(layer -> Stream.ofNullable(layer.contacts))
                .forEach(Contacts::wake);
    }

    /** Adds a velocity of about some size to the faces. It depends only on the seed and the place, and has a share of every mode. */
    public void nudge(double speed, long seed) {
        RowOrder order = solid.order();
        Nudge nudge = new Nudge(solid.model().grid(), seed);
        crew.run(worker -> strips.get(worker).ownLayers().forEach(layer -> {
            for (LayerPlan.Run run : layer.plan.runs) {
                for (int i = 0; i < run.length(); i++) {
                    Place cell = order.place(run.span().from() + i, run.row());
                    nudge.push(layer.state, run.slot() + i, cell, order.node(cell), speed);
                }
            }
        }));
    }

    private void withCopy(Copy copy, BiConsumer<LiveLayer, double[]> action) {
        List<List<double[]>> kept = Objects.requireNonNull(copies.get(copy));
        crew.run(worker -> {
            SolidStrip strip = strips.get(worker);
            for (int index = strip.owned.from(); index < strip.owned.to(); index++) {
                action.accept(strip.layer(index), kept.get(worker).get(index - strip.owned.from()));
            }
        });
    }
}
