package org.piola.kernel.internal.paper;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.codegen.Scratch;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.layout.Forcing;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** Gives a span its acceleration at a step. A load with one value is evaluated once per step, and once ever if steady. */
final class BodyForces {
    private final double timeStep;
    private final Field.@Nullable Sampler[] singleSamplers;

    /** By level, load and component. */
    private final double[][][] singleValues;

    private final double[][] sampled;
    private final double[][] single;
    private final Scratch force;

    BodyForces(Layout layout, PaperLattice lattice, int depth, Streams streams) {
        timeStep = lattice.timeStep();
        List<Load> loads = layout.model().loads();
        sampled = new double[PaperLattice.DIMENSIONS][layout.width()];
        force = lattice.format().scratch(PaperLattice.DIMENSIONS);
        force.attach(streams, StreamIds.FORCE);
        single = new double
                [loads.stream()
                        .mapToInt(load -> load.value().components())
                        .max()
                        .orElse(0)][1];
        singleValues = new double[depth][loads.size()][single.length];
        singleSamplers = new Field.Sampler[loads.size()];
        for (int index = 0; index < loads.size(); index++) {
            Load load = loads.get(index);
            if (Layout.hasOneValue(load)) {
                Field.Sampler sampler = load.value()
                        .at(Points.of(load.position().orElse(layout.grid().origin())));
                if (load.value().isSteady()) {
                    evaluate(sampler, index, 0, singleValues.length);
                } else {
                    singleSamplers[index] = sampler;
                }
            }
        }
    }

    /** Evaluates the loads with one value, for some steps from the one given. */
    void prepare(long firstStep, int levels) {
        for (int load = 0; load < singleSamplers.length; load++) {
            Field.Sampler sampler = singleSamplers[load];
            if (sampler != null) {
                evaluate(sampler, load, firstStep, levels);
            }
        }
    }

    /** Fills the force stream for the nodes {@code from <= x < to} of a span. */
    void apply(LiveRow.Span span, int level, long step, int from, int to) {
        if (span.forcing == Forcing.NONE) {
            return;
        }
        for (int axis = 0; axis < sampled.length; axis++) {
            double uniform = 0;
            for (int i = 0; i < span.shares.length; i++) {
                int component = span.shares[i].components().get(axis);
                if (span.samplers[i] == null && component != RowPlan.Share.NO_COMPONENT) {
                    uniform += span.shares[i].factor() * singleValues[level][span.shares[i].load()][component];
                }
            }
            if (span.forcing == Forcing.UNIFORM) {
                force.set(0, axis, uniform);
            } else {
                force.fill(axis, from, to, uniform);
            }
        }
        for (Field.Sampler sampler : span.samplers) {
            if (sampler != null) {
                sampler.sample(step * timeStep, from, to, sampled);
                for (int axis = 0; axis < sampled.length; axis++) {
                    force.values.add(sampled[axis], 1, from, to, force.start(axis));
                }
            }
        }
    }

    private void evaluate(Field.Sampler sampler, int load, long firstStep, int levels) {
        for (int level = 0; level < levels; level++) {
            sampler.sample((firstStep + level) * timeStep, 0, 1, single);
            for (int component = 0; component < single.length; component++) {
                singleValues[level][load][component] = single[component][0];
            }
        }
    }
}
