package org.piola.kernel.internal.step;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.lattice.Inputs;
import org.piola.kernel.internal.lattice.Media;
import org.piola.kernel.internal.lattice.When;
import org.piola.kernel.internal.layout.Forcing;
import org.piola.kernel.internal.layout.Grading;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.store.Scratch;
import org.piola.kernel.internal.store.StreamIds;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** Gives a span its acceleration, its graded values, its fills or blends and what its skin carries, at a step. A load with one value is evaluated once per step, and once ever if steady. */
final class BodyForces {
    private final double timeStep;
    private final Field.@Nullable Sampler[] singleSamplers;

    /** By level, load and component. */
    private final double[][][] singleValues;

    private final double[][] sampled;
    private final double[][] single;
    private final boolean hasAutomaticDamping;
    private double damping;
    private final Inputs inputs;
    private final Scratch force;

    BodyForces(Layout layout, Media media, int depth, Streams streams) {
        timeStep = media.timeStep();
        List<Load> loads = layout.model().loads();
        int width = layout.width();
        sampled = new double[layout.dimensions()][width];
        inputs = new Inputs(layout.dimensions());
        force = new Scratch(media.rowFormat(), inputs.graded(Grading.valuesPerNode(layout.model())));
        force.attach(streams, StreamIds.FORCE);
        hasAutomaticDamping = media.damping().isAutomatic();
        damp(media.damping().rate() * timeStep);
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

    /** Sets the automatic damping, per step. */
    void damp(double rate) {
        if (hasAutomaticDamping && rate != damping) {
            damping = rate;
            force.fill(inputs.damping(), 0, sampled[0].length, rate);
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
        if (span.isPlain) {
            return;
        }
        applyFills(span, from, to);
        for (int x = from; x < to && span.skin.length > 0; x++) {
            applySkin(span, level, x);
        }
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

    void applyFills(LiveRow.Span span, int from, int to) {
        if (span.isPlain) {
            return;
        }
        for (int k = 0; k < span.graded.length; k++) {
            force.values.setAll(span.graded[k], from - span.from, force.start(inputs.graded(k)) + from, to - from);
        }
        if (span.layer.length > 0) {
            force.values.setAll(span.layer, from - span.from, force.start(inputs.layer()) + from, to - from);
        }
        if (span.fills.length > 0) {
            force.values.setAll(span.fills, from - span.from, force.start(inputs.fill()) + from, to - from);
        }
        for (int x = from; x < to && span.blends.length > 0; x++) {
            RowPlan.Blend blend = span.blends[x - span.from];
            force.set(inputs.ownShare(), x, blend.share());
            for (int axis = 0; axis < sampled.length; axis++) {
                force.set(inputs.interfaceNormal(axis), x, blend.normal().get(axis));
            }
        }
    }

    private void applySkin(LiveRow.Span span, int level, int x) {
        SkinLoads.Carried carried = span.skin[x - span.from];
        for (int i = 0; i < When.ALL.size(); i++) {
            When when = When.ALL.get(i);
            force.set(inputs.pressure(when), x, carried.pressure.get(level, when, 0));
            for (int row = 0; span.isPulled && row < sampled.length; row++) {
                for (int column = 0; column < sampled.length; column++) {
                    force.set(inputs.pull(when, row, column), x, carried.pull(level, when, row, column));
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
