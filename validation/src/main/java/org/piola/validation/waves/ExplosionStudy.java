package org.piola.validation.waves;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** An explosion in rock must send the same exact wave along the grid and at a slant to it. */
final class ExplosionStudy implements Study {
    private static final double DENSITY = 2000;
    private static final double SHEAR_SPEED = 1732;
    private static final double MODULUS = DENSITY * SHEAR_SPEED * SHEAR_SPEED;
    private static final double MOMENT = 1e9;
    private static final double RATE = 10 * Math.PI;
    private static final double DELAY = 0.15;
    private static final double END = 0.5;
    private static final double HALF_SIDE = 1000;
    private static final double DISTANCE = 400;
    private static final int FINE = 5;
    private static final List<Double> DEGREES = List.of(0.0, 22.5);
    private static final String NOTE =
            "A line of explosions of 1e9 N, with a Ricker wavelet of 10 Hz, acts in a square of rock 2 km wide with absorbing sides. The rock has a density of 2000, a shear speed of 1732 m/s and a Poisson ratio of 0.25. The peak is that of the radial displacement 400 m away. The goal is 1% with 5 m cells, and the error is of second order.";

    @Override
    public String name() {
        return "explosion";
    }

    @Override
    public String title() {
        return "The peak of the wave from an explosion in rock, against the exact one";
    }

    @Override
    public Findings run(Effort effort) {
        int spacing = effort.coarse() ? 2 * FINE : FINE;
        // The error is of second order, so the tests' grid may have four times as much.
        Check.Target target = new Check.Within(effort.coarse() ? 0.04 : 0.01);
        double exact = exactPeak();
        try (Simulation simulation = Simulation.start(model(spacing), Scheme.defaults(), effort.execution())) {
            List<Sample> samples = UnitBlock.follow(simulation, END, 0, false);
            List<Check> checks = IntStream.range(0, DEGREES.size())
                    .mapToObj(probe -> new Check(
                            "peak in m at " + DEGREES.get(probe) + " degrees, " + spacing + " m cells",
                            peak(samples, probe),
                            exact,
                            "exact",
                            target))
                    .toList();
            return new Findings(List.of(NOTE), checks, List.of(), List.of());
        }
    }

    private static Model model(int spacing) {
        int cells = (int) (2 * HALF_SIDE / spacing);
        Model.Builder model = Model.on(Grid.of(spacing, cells, cells).withOrigin(Vector.of(-HALF_SIDE, -HALF_SIDE)))
                .material(Material.of(Laws.neoHookean(Moduli.lame(MODULUS, MODULUS)), DENSITY))
                .load(Load.moment(
                        new Signal(List.of(MOMENT), time -> Signal.ricker(RATE * (time - DELAY))), Vector.of(0, 0)))
                .boundary(Boundary.absorbing().on(Side.values()));
        IntStream.range(0, DEGREES.size()).forEach(probe -> model.probe(place(probe)));
        return model.build();
    }

    private static Vector place(int probe) {
        double angle = Math.toRadians(DEGREES.get(probe));
        return Vector.of(DISTANCE * StrictMath.cos(angle), DISTANCE * StrictMath.sin(angle));
    }

    private static double peak(List<Sample> samples, int probe) {
        return samples.stream()
                .mapToDouble(
                        sample -> Math.abs(Vectors.dot(sample.probe(probe).displacement(), place(probe))) / DISTANCE)
                .max()
                .orElseThrow();
    }

    /** Scales the solution for a unit solid, whose unit of length is what a shear wave travels in the wavelet's unit of time. */
    private static double exactPeak() {
        double length = SHEAR_SPEED / RATE;
        PointMoment unit = new PointMoment(Tensor.ofRows(Vector.of(1, 0, 0), Vector.of(0, 1, 0), Vector.of(0, 0, 1)));
        Vector at = Vector.of(DISTANCE / length, 0);
        double peak = DoubleStream.iterate(0, time -> time < RATE * (END - DELAY), time -> time + 0.01)
                .map(time -> Math.abs(unit.displacement(at, time).x()))
                .max()
                .orElseThrow();
        return MOMENT / (MODULUS * length) * peak;
    }
}
