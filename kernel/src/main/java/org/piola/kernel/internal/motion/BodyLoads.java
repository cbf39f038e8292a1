package org.piola.kernel.internal.motion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** Gives the cells of one layer their accelerations, in the first scratch planes. */
final class BodyLoads {
    private final Part[] parts;
    private final double[][] sampled;

    /** One load on one run of cells. It has one value, or else a sampler of its row. */
    private record Part(
            LayerPlan.Run run,
            RowPlan.Share share,
            double factor,
            @Nullable Prescribed value,
            Field.@Nullable Sampler sampler) {}

    BodyLoads(LayerPlan plan, Fit fit, Sources sources) {
        Layout layout = sources.layout;
        sampled = sources.row;
        List<Part> found = new ArrayList<>();
        Map<List<Integer>, Field.Sampler> samplers = new HashMap<>();
        for (LayerPlan.Run run : plan.runs) {
            for (RowPlan.Share share : run.span().shares()) {
                Load load = layout.model().loads().get(share.load());
                // A force at a point has a run of one cell, and its share is that of a plain one.
                double volume = load.position().isEmpty()
                        ? 1
                        : volumeOf(layout.order().place(run.span().from(), run.row()), fit, sources.solid);
                double factor = share.factor() / (volume * sources.solid.units().acceleration());
                found.add(
                        Layout.hasOneValue(load)
                                ? new Part(run, share, factor, sources.load(share.load()), null)
                                : new Part(
                                        run,
                                        share,
                                        factor,
                                        null,
                                        samplers.computeIfAbsent(
                                                List.of(share.load(), run.row()),
                                                fresh -> load.value()
                                                        .at(layout.nodes().row(run.row())))));
            }
        }
        parts = found.toArray(Part[]::new);
    }

    private static double volumeOf(Place cell, Fit fit, Solid solid) {
        CellShape shape = fit.shape(cell);
        return shape.volume() * solid.weight(cell, shape) * solid.revolution().girth();
    }

    void give(Bench bench, Instant now) {
        bench.clear(0, bench.dimensions);
        int done = 0;
        for (Part part : parts) {
            int slot = part.run.slot();
            if (!bench.has(slot)) {
                continue;
            }
            RowPlan.Span span = part.run.span();
            if (part.sampler != null) {
                part.sampler.sample(now.time, span.from(), span.to(), sampled);
                for (int axis = 0; axis < bench.dimensions; axis++) {
                    bench.scratch.add(
                            sampled[axis],
                            part.factor * now.share,
                            span.from(),
                            span.to(),
                            bench.start(axis) + slot - span.from());
                }
            } else if (part.value != null) {
                add(bench, part, part.value.at(now.level, now.time), now.share, slot >= done);
            }
            done = slot + 1;
        }
    }

    /** Most runs have one load, which can simply fill them. */
    private static void add(Bench bench, Part part, double[][] value, double share, boolean isFirst) {
        for (int axis = 0; axis < bench.dimensions; axis++) {
            int component = part.share.components().get(axis);
            if (component != RowPlan.Share.NO_COMPONENT) {
                int start = bench.start(axis) + part.run.slot();
                double acceleration = part.factor * share * value[component][0];
                if (isFirst) {
                    bench.scratch.fill(start, start + part.run.length(), acceleration);
                }
                for (int i = start; !isFirst && i < start + part.run.length(); i++) {
                    bench.scratch.set(i, bench.scratch.get(i) + acceleration);
                }
            }
        }
    }
}
