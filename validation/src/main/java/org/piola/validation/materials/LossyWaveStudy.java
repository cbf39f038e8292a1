package org.piola.validation.materials;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A shear wave that dies away along a viscoelastic strip, against the dispersion relation. */
final class LossyWaveStudy implements Study {
    private static final Viscoelastic VISCOUS = new Viscoelastic(2e3, 1000, List.of(), 0.5);
    private static final int CELLS_PER_WAVELENGTH = 40;
    private static final int WAVELENGTHS = 4;
    private static final int RISING_PERIODS = 3;
    private static final int PERIODS = 9;
    private static final int NEAR = 10;
    private static final int GAUGE = 15;
    private static final double SPEED_OF_THE_END = 1e-6;
    private static final List<String> NOTES = List.of(
            "The liver phantom of the QIBA digital phantoms has a shear modulus of 10 kPa, which relaxes to 2 kPa in 0.15 ms, and a density of 1000. The Kelvin-Voigt solid has 2 kPa and 0.5 Pa s. Both have an instantaneous Poisson ratio of 0.3, on which a shear wave does not depend.",
            "One end of a strip of 4 wavelengths, at 40 cells each, is shaken for 9 periods. The other absorbs. The step is the default, shortened to divide the period.",
            "The speed and the loss come from the phases and amplitudes of the last period at two nodes, 3/8 of a wavelength apart.");

    @Override
    public String name() {
        return "lossy-waves";
    }

    @Override
    public String title() {
        return "The speed and loss of shear waves in the QIBA liver phantom, and in a viscous solid";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        for (int hertz : effort.coarse() ? List.of(400) : List.of(100, 200, 400)) {
            checks.addAll(checks("QIBA phantom", Viscoelastic.QIBA, hertz, effort));
        }
        checks.addAll(checks("Kelvin-Voigt", VISCOUS, 200, effort));
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static List<Check> checks(String solidName, Viscoelastic solid, int hertz, Effort effort) {
        String label = solidName + ", " + hertz + " Hz";
        effort.progress().accept(label);
        Viscoelastic.Wave exact = solid.wave(2 * Math.PI * hertz);
        Viscoelastic.Wave found = measure(solid.material(), hertz, exact.speed() / hertz, effort);
        Check.Target target = new Check.Within(0.01);
        return List.of(
                new Check(label + ": speed in m/s", found.speed(), exact.speed(), "dispersion relation", target),
                new Check(label + ": loss in Np/m", found.loss(), exact.loss(), "dispersion relation", target));
    }

    private static Viscoelastic.Wave measure(Material material, double hertz, double wavelength, Effort effort) {
        double frequency = 2 * Math.PI * hertz;
        Grid grid = Strip.along(2, 1, WAVELENGTHS * CELLS_PER_WAVELENGTH, WAVELENGTHS * wavelength);
        Field shaking = Field.of((at, time) -> Vector.of(
                SPEED_OF_THE_END * UnitBlock.ramp(time * hertz / RISING_PERIODS) * StrictMath.sin(frequency * time),
                0));
        Model model = Model.on(grid)
                .material(material)
                .boundary(Boundary.velocity(shaking).on(Side.BOTTOM))
                .boundary(Boundary.absorbing().on(Side.TOP))
                .probe(Vector.of(grid.coordinate(0, 0), grid.coordinate(1, NEAR)))
                .probe(Vector.of(grid.coordinate(0, 0), grid.coordinate(1, NEAR + GAUGE)))
                .build();
        Setup setup = Setup.of(model, effort.execution());
        int stepsPerPeriod = (int) Math.ceil(1 / (hertz * setup.defaultTimeStep()));
        try (Simulation simulation = setup.start(Scheme.defaults().withTimeStep(1 / (hertz * stepsPerPeriod)))) {
            simulation.advance((PERIODS - 1L) * stepsPerPeriod);
            List<Sample> samples = UnitBlock.follow(simulation, 1 / hertz, simulation.timeStep(), false);
            List<Sample> period = samples.subList(samples.size() - stepsPerPeriod, samples.size());
            Harmonic near = Harmonic.of(period, 0, frequency);
            Harmonic far = Harmonic.of(period, 1, frequency);
            double distance = GAUGE * grid.spacing();
            return new Viscoelastic.Wave(
                    frequency * distance / Math.IEEEremainder(far.lag - near.lag, 2 * Math.PI),
                    StrictMath.log(near.size / far.size) / distance);
        }
    }

    private record Harmonic(double size, double lag) {
        static Harmonic of(List<Sample> period, int probe, double frequency) {
            double sine = 0;
            double cosine = 0;
            for (Sample sample : period) {
                double velocity = sample.probe(probe).velocity().x();
                sine += velocity * StrictMath.sin(frequency * sample.time());
                cosine += velocity * StrictMath.cos(frequency * sample.time());
            }
            return new Harmonic(StrictMath.hypot(sine, cosine), StrictMath.atan2(sine, cosine));
        }
    }
}
