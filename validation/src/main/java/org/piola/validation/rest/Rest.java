package org.piola.validation.rest;

import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Settling;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/** Finds static states, with no damping and no end time chosen for them. */
public final class Rest {
    /** Far more than any case takes. */
    private static final long MOST_STEPS = 1_000_000;

    private Rest() {}

    /** Returns a load that rises smoothly from zero to a steady one. */
    public static Field raising(Field full, double riseTime) {
        return scaled(full, time -> (1 - StrictMath.cos(Math.PI * Math.min(1, time / riseTime))) / 2);
    }

    private static Field scaled(Field full, DoubleUnaryOperator shareAt) {
        return new Field() {
            @Override
            public int components() {
                return full.components();
            }

            @Override
            public boolean isUniform() {
                return full.isUniform();
            }

            @Override
            public Sampler at(Points points) {
                double[][] values = new double[components()][points.count()];
                full.at(points).sample(0, 0, points.count(), values);
                return (time, from, to, out) -> {
                    double share = shareAt.applyAsDouble(time);
                    for (int component = 0; component < values.length; component++) {
                        for (int i = from; i < to; i++) {
                            out[component][i] = share * values[component][i];
                        }
                    }
                };
            }
        };
    }

    /** Returns a load that is the time times a steady one. */
    public static Field growing(Field full) {
        return scaled(full, time -> time);
    }

    /** Finds the state of rest at the time 1 in one stage, and takes a reading. */
    public static <T> T stage(Model model, Execution execution, Function<Simulation, T> reading) {
        try (Simulation simulation = Simulation.start(model, Scheme.defaults().inStages(1), execution)) {
            simulation.advance(1);
            return reading.apply(simulation);
        }
    }

    /** Settles a model with the default scheme, and takes a reading. */
    public static <T> T read(Model model, Execution execution, Function<Simulation, T> reading) {
        return read(Setup.of(model, execution), Scheme.defaults(), reading);
    }

    /** The same with a scheme, whose own damping is not used. */
    public static <T> T read(Setup setup, Scheme scheme, Function<Simulation, T> reading) {
        return follow(setup, scheme, (simulation, steps) -> {
            // A step that shrinks ends the call early.
            while (simulation.step() < steps
                    && !simulation.settling().orElseThrow().isAtRest()) {
                simulation.advance(steps - simulation.step());
            }
            return reading.apply(simulation);
        });
    }

    /** Hands over a simulation at time zero, with the most steps that it may take. It must be left at rest. */
    public static <T> T follow(Setup setup, Scheme scheme, BiFunction<Simulation, Long, T> run) {
        double end = MOST_STEPS * setup.firstTimeStep(scheme);
        try (Simulation simulation = setup.start(scheme.withAutomaticDamping().untilRest(end))) {
            T result = run.apply(simulation, MOST_STEPS);
            Settling settling = simulation.settling().orElseThrow();
            if (!settling.isAtRest()) {
                throw new IllegalStateException("the body is not at rest after " + simulation.step()
                        + " steps: its imbalance is " + settling.imbalance());
            }
            return result;
        }
    }
}
