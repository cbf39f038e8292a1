package org.piola.kernel.internal.lattice;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.code.Streams;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.physics.Forcing;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;

/** Gives a span its acceleration at a step. A load with one value is evaluated once per step, and once ever if steady. */
final class BodyForces {
    private final Blueprint blueprint;
    private final List<Load> loads;
    private final Field.@Nullable Sampler[] singleSamplers;

    /** By level, load and axis. */
    private final double[][][] singleValues;

    private final double[][] sampled;
    private final Scratch force;

    BodyForces(Blueprint blueprint, Streams streams) {
        this.blueprint = blueprint;
        loads = blueprint.layout.model().loads();
        int width = loads.isEmpty() ? 1 : blueprint.layout.width();
        sampled = new double[2][width];
        force = new Scratch(width, 2);
        force.attach(streams, Planes.FORCE);
        singleValues = new double[blueprint.tuning.depth()][loads.size()][2];
        singleSamplers = new Field.Sampler[loads.size()];
        for (int index = 0; index < loads.size(); index++) {
            Load load = loads.get(index);
            if (Layout.hasOneValue(load)) {
                Field.Sampler sampler = load.value()
                        .at(Points.of(
                                load.position().orElse(blueprint.layout.grid().origin())));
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
        double uniformX = 0;
        double uniformY = 0;
        for (int i = 0; i < span.shares.length; i++) {
            if (span.samplers[i] == null) {
                double[] value = singleValues[level][span.shares[i].load()];
                uniformX += span.shares[i].factor() * value[0];
                uniformY += span.shares[i].factor() * value[1];
            }
        }
        if (span.forcing == Forcing.UNIFORM) {
            force.array[force.start(0)] = uniformX;
            force.array[force.start(0) + 1] = uniformY;
            return;
        }
        Arrays.fill(force.array, force.start(0) + from, force.start(0) + to, uniformX);
        Arrays.fill(force.array, force.start(1) + from, force.start(1) + to, uniformY);
        for (Field.Sampler sampler : span.samplers) {
            if (sampler != null) {
                sampler.sample(step * blueprint.timeStep, from, to, sampled);
                add(sampled[0], force.start(0), from, to);
                add(sampled[1], force.start(1), from, to);
            }
        }
    }

    private void add(double[] values, int start, int from, int to) {
        for (int x = from; x < to; x++) {
            force.array[start + x] += values[x];
        }
    }

    private void evaluate(Field.Sampler sampler, int load, long firstStep, int levels) {
        for (int level = 0; level < levels; level++) {
            sampler.sample((firstStep + level) * blueprint.timeStep, 0, 1, sampled);
            singleValues[level][load][0] = sampled[0][0];
            singleValues[level][load][1] = sampled[1][0];
        }
    }
}
