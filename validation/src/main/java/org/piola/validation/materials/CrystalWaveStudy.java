package org.piola.validation.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;
import org.piola.validation.study.Vectors;

/** Small plane waves in two crystals, against the eigenvalues of the Christoffel matrix. */
final class CrystalWaveStudy implements Study {
    private static final int CELLS_PER_WAVELENGTH = 40;
    private static final double STRAIN = 1e-7;
    private static final int LOOKS_PER_PERIOD = 4;
    private static final double TURN = 25;
    private static final List<Integer> DIRECTIONS =
            IntStream.range(0, 12).mapToObj(i -> 15 * i).toList();
    private static final List<String> NOTES = List.of(
            "A fast and a slow wave of 40 cells per wavelength run together through a periodic box, at the default step. Each speed is the advance of its phase in just over one period of the slow wave.",
            "The directions are 0 to 165 degrees from x, in steps of 15. A box holds one wavelength along each axis, so its whole number of cells moves a direction by up to 0.2 degrees. The reference is taken in the true direction.",
            "The crystals lie along the grid, and are then turned by 25 degrees for every third direction. In 3D they are turned so that none of the 21 constants is zero, and the waves run along x.",
            "The constants are those of the examples of SEISMIC_CPML. In GPa, c11, c22, c12 and c66 are 40, 200, 38 and 20 in Becache's medium I, of density 4000, and 167, 140, 66 and 66.3 in apatite, of density 3200.");

    /** A periodic box that holds one wavelength along each axis on which the wave varies. */
    private record Box(Grid grid, Vector waveVector) {
        static Box facing(int degrees) {
            double angle = Math.toRadians(degrees);
            Vector direction = Vector.of(StrictMath.cos(angle), StrictMath.sin(angle));
            int[] cells = {1, 1};
            double[] waveVector = new double[2];
            for (int axis = 0; axis < 2; axis++) {
                if (Math.abs(direction.get(axis)) > 1e-9) {
                    cells[axis] = (int) Math.round(CELLS_PER_WAVELENGTH / Math.abs(direction.get(axis)));
                    waveVector[axis] = Math.copySign(2 * Math.PI / cells[axis], direction.get(axis));
                }
            }
            return new Box(Grid.of(1, cells).periodicAlong(0, 1), Vector.of(waveVector));
        }

        static Box inSpace() {
            return new Box(
                    Grid.of(1, CELLS_PER_WAVELENGTH, 1, 1).periodicAlong(0, 1, 2),
                    Vector.of(2 * Math.PI / CELLS_PER_WAVELENGTH, 0, 0));
        }

        Vector direction() {
            return Vectors.of(grid.dimensions(), axis -> waveVector.get(axis) / waveVector.length());
        }

        double phase(Vector at) {
            return Vectors.dot(waveVector, at);
        }
    }

    private record Speeds(double fast, double exactFast, double slow, double exactSlow) {
        double worstError() {
            return Math.max(Math.abs(fast / exactFast - 1), Math.abs(slow / exactSlow - 1));
        }
    }

    @Override
    public String name() {
        return "crystal-waves";
    }

    @Override
    public String title() {
        return "Plane waves in two crystals, in 12 directions, against the Christoffel speeds";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        List<Table.Row> rows = new ArrayList<>();

        for (Crystal crystal : List.of(Crystal.BECACHE, Crystal.APATITE)) {
            for (double turn : List.of(0.0, TURN)) {
                String label = crystal.label() + (turn == 0 ? "" : ", turned");
                effort.progress().accept(label);
                TurnedCrystal turned = TurnedCrystal.inPlane(crystal, turn);
                List<Speeds> found = new ArrayList<>();
                for (int degrees : directions(turn, effort)) {
                    Speeds speeds = speeds(turned, Box.facing(degrees), effort);
                    found.add(speeds);
                    rows.add(new Table.Row(
                            label + ", " + degrees + " degrees",
                            List.of(speeds.fast, speeds.exactFast, speeds.slow, speeds.exactSlow)));
                }
                checks.add(check(label, found));
            }
            Speeds inSpace = speeds(TurnedCrystal.inSpace(crystal), Box.inSpace(), effort);
            checks.add(check(crystal.label() + ", in 3D", List.of(inSpace)));
        }
        Table table = new Table(
                "speeds", List.of("direction", "fast, m/s", "exact fast, m/s", "slow, m/s", "exact slow, m/s"), rows);
        return new Findings(NOTES, checks, List.of(table), List.of());
    }

    private static List<Integer> directions(double turn, Effort effort) {
        if (effort.coarse()) {
            return List.of(0, 135);
        }
        return turn == 0 ? DIRECTIONS : List.of(0, 45, 90, 135);
    }

    private static Check check(String label, List<Speeds> found) {
        double worst = found.stream().mapToDouble(Speeds::worstError).max().orElseThrow();
        return new Check(label + ": worst error of a speed", worst, 0, "Christoffel", new Check.Near(0.002));
    }

    private static Speeds speeds(TurnedCrystal crystal, Box box, Effort effort) {
        Crystal.Waves waves = crystal.waves(box.direction());
        double wavenumber = box.waveVector.length();
        Model model = Model.on(box.grid)
                .material(crystal.material())
                .initialDisplacement(Field.of(
                        crystal.dimensions(),
                        (at, time) -> waves.superposed(wave -> STRAIN / wavenumber * StrictMath.sin(box.phase(at)))))
                .initialVelocity(Field.of(
                        crystal.dimensions(),
                        (at, time) -> waves.superposed(wave -> -STRAIN * wave.speed() * StrictMath.cos(box.phase(at)))))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            // The phases are read often enough that no whole turn is missed.
            double interval = 2 * Math.PI / (wavenumber * waves.fast().speed()) / LOOKS_PER_PERIOD;
            double[] travelled = new double[2];
            while (simulation.time() < 2 * Math.PI / (wavenumber * waves.slow().speed())) {
                simulation.advance(UnitBlock.steps(simulation, interval));
                double[] phases = phases(simulation, box, waves.both());
                for (int i = 0; i < phases.length; i++) {
                    travelled[i] += Math.IEEEremainder(phases[i] - travelled[i], 2 * Math.PI);
                }
            }
            double scale = 1 / (wavenumber * simulation.time());
            return new Speeds(
                    scale * travelled[0],
                    waves.fast().speed(),
                    scale * travelled[1],
                    waves.slow().speed());
        }
    }

    /** Returns the phase by which each wave has moved, from -pi to pi. */
    private static double[] phases(Simulation simulation, Box box, List<Crystal.Wave> waves) {
        double[] sines = new double[waves.size()];
        double[] cosines = new double[waves.size()];
        simulation.forEachRow(row -> {
            for (int axis = 0; axis < box.grid.dimensions(); axis++) {
                double[] displacement = row.displacement(axis);
                for (int i = 0; i < displacement.length; i++) {
                    double phase = box.phase(row.points().get(i));
                    double sine = displacement[i] * StrictMath.sin(phase);
                    double cosine = displacement[i] * StrictMath.cos(phase);
                    for (int wave = 0; wave < sines.length; wave++) {
                        sines[wave] += sine * waves.get(wave).polarization().get(axis);
                        cosines[wave] += cosine * waves.get(wave).polarization().get(axis);
                    }
                }
            }
        });
        return IntStream.range(0, sines.length)
                .mapToDouble(wave -> StrictMath.atan2(-cosines[wave], sines[wave]))
                .toArray();
    }
}
