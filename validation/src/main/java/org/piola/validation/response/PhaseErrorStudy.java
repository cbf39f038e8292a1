package org.piola.validation.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** How far the speed of a small wave is off on each lattice, for the cells that it has per wavelength. */
final class PhaseErrorStudy implements Study {
    private static final double STRAIN = 1e-7;
    private static final int PERIODS = 20;
    private static final List<Box> BOXES = List.of(new Box(32, 0), new Box(34, 84), new Box(45, 45));

    private static final List<String> NOTES = List.of(
            "A small wave of about 32 cells per wavelength runs for 20 periods through a periodic box, at Poisson ratio 0.25 and the default step.",
            "The phase error is the relative error of its speed over (k dx)^2. It is positive if the wave is too fast.",
            "The reference is the leading term of the lattice's dispersion relation, from a Fourier analysis of its step. The next term is smaller by (k dx)^2, which is 0.04, so 0.0005 is allowed.");

    private record Box(int columns, int rows) {}

    @Override
    public String name() {
        return "phase-error";
    }

    @Override
    public String title() {
        return "The error in the speed of small waves, by direction, on both lattices";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        for (Scheme.Lattice lattice : Scheme.Lattice.values()) {
            for (PlaneWave.Branch branch : PlaneWave.Branch.values()) {
                BOXES.forEach(box ->
                        checks.add(check(new PlaneWave(branch, box.columns, box.rows, STRAIN), lattice, effort)));
            }
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Check check(PlaneWave wave, Scheme.Lattice lattice, Effort effort) {
        long degrees = Math.round(Math.toDegrees(
                StrictMath.atan2(wave.waveVector().y(), wave.waveVector().x())));
        String label =
                (lattice + " lattice, " + wave.branch() + " wave, " + degrees + " degrees").toLowerCase(Locale.ROOT);
        effort.progress().accept(label);
        try (Simulation simulation =
                Simulation.start(wave.model(), Scheme.defaults().withLattice(lattice), effort.execution())) {
            simulation.advance(Math.round(PERIODS * wave.period() / simulation.timeStep()));
            double angle = 2 * Math.PI * simulation.time() / wave.period();
            return new Check(
                    label + ": phase error",
                    wave.lead(simulation) / angle / (wave.wavenumber() * wave.wavenumber()),
                    Dispersion.phaseError(lattice, wave, simulation.timeStep()),
                    "dispersion relation",
                    new Check.Near(5e-4));
        }
    }
}
