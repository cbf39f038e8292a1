package org.piola.validation.response;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.laws.Matrix;
import org.piola.validation.laws.PaperLaw;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** Small waves in a deformed body, whose speeds the acoustic tensor gives. */
final class WaveSpeedStudy implements Study {
    private static final Square SQUARE = new Square(80);
    private static final double WAVENUMBER = 2 * Math.PI;
    private static final double SIZE = 1e-4;
    // A wave is slower than the lattice, so it moves less than half a wavelength between readings.
    private static final double READING_INTERVAL = 0.1;
    private static final List<String> BRANCHES = List.of("slow", "fast");
    private static final List<State> STATES = List.of(
            new State("stretch 1.2", new Matrix(1.2, 0, 0, 1 / 1.2)), new State("shear 0.3", new Matrix(1, 0.3, 0, 1)));

    @Override
    public String name() {
        return "wave-speeds";
    }

    @Override
    public String title() {
        return "Speeds of small waves in a deformed body, against the acoustic tensor";
    }

    @Override
    public Findings run(Effort effort) {
        int readings = effort.coarse() ? 2 : 10;
        List<Check> checks = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        for (State state : STATES) {
            List<Figure.Series> series = new ArrayList<>();
            for (int branch = 0; branch < BRANCHES.size(); branch++) {
                effort.progress().accept(state.label() + ", " + BRANCHES.get(branch) + " waves");
                List<Check> speeds = speeds(state, branch, readings, effort.execution());
                List<Double> laws = IntStream.rangeClosed(1, speeds.size())
                        .asDoubleStream()
                        .boxed()
                        .toList();
                series.add(new Figure.Series(
                        BRANCHES.get(branch) + ", acoustic tensor",
                        true,
                        laws,
                        speeds.stream().map(Check::reference).toList()));
                series.add(new Figure.Series(
                        BRANCHES.get(branch),
                        false,
                        laws,
                        speeds.stream().map(Check::value).toList()));
                checks.addAll(speeds);
            }
            figures.add(new Figure.Plot(
                    "Wave speeds after " + state.label(),
                    "law: 1 SVK, 2 NH, 3 log NH, 4 Mooney-Rivlin, 5 Yeoh, 6 Gent",
                    "speed",
                    false,
                    series));
        }
        Table table = new Table(
                "speeds",
                List.of("wave", "measured", "acoustic tensor", "relative difference"),
                checks.stream()
                        .map(check -> new Table.Row(
                                check.quantity(), List.of(check.value(), check.reference(), difference(check))))
                        .toList());
        double largest =
                checks.stream().mapToDouble(WaveSpeedStudy::difference).max().orElseThrow();
        checks.add(new Check("largest relative difference", largest, 2.18e-4, "paper", new Check.Within(0.03)));
        return new Findings(notes(readings), checks, List.of(table), figures);
    }

    private static List<String> notes(int readings) {
        return List.of(
                "A wave of amplitude 1e-4 and wavelength 1 travels along X through a deformed periodic square, with n = 80,"
                        + " c = 5 and omega = 2 on the paper's lattice. The acoustic tensor comes from differences of the paper's stresses.",
                PaperLaw.NOTE,
                "The paper does not say for how long it follows the phase of the velocity. Piola follows it to t = "
                        + readings * READING_INTERVAL + ".");
    }

    private static double difference(Check check) {
        return Math.abs(check.value() / check.reference() - 1);
    }

    private static List<Check> speeds(State state, int branch, int readings, Execution execution) {
        List<Check> checks = new ArrayList<>();
        for (PaperLaw law : PaperLaw.values()) {
            Material.Wave wave = law.waves(state.deformation()).get(branch);
            Model model = Ripple.travelling(SQUARE, law.material(), state.deformation(), wave, SIZE, WAVENUMBER);
            try (Simulation simulation = Simulation.start(model, SQUARE.scheme(), execution)) {
                checks.add(new Check(
                        law.label() + ", " + state.label() + ": " + BRANCHES.get(branch) + " speed",
                        phaseSpeed(simulation, wave.polarization(), readings),
                        wave.speed(),
                        "acoustic tensor",
                        new Check.Within(3e-4)));
            }
        }
        return checks;
    }

    private static double phaseSpeed(Simulation simulation, Vector polarization, int readings) {
        double start = phase(simulation, polarization);
        double unwrapped = start;
        for (int reading = 0; reading < readings; reading++) {
            simulation.advance(SQUARE.steps(READING_INTERVAL));
            unwrapped += StrictMath.IEEEremainder(phase(simulation, polarization) - unwrapped, 2 * Math.PI);
        }
        return (unwrapped - start) / (WAVENUMBER * simulation.time());
    }

    /** Returns the phase of the fundamental Fourier mode of the velocity along the polarization. */
    private static double phase(Simulation simulation, Vector polarization) {
        double[] columns = new double[SQUARE.cells()];
        simulation.forEachRow(row -> {
            for (int i = 0; i < columns.length; i++) {
                columns[i] += polarization.x() * row.velocity(Axis.X)[i] + polarization.y() * row.velocity(Axis.Y)[i];
            }
        });
        double sine = 0;
        double cosine = 0;
        for (int i = 0; i < columns.length; i++) {
            double angle = WAVENUMBER * SQUARE.grid().coordinate(Axis.X, i);
            sine += columns[i] * StrictMath.sin(angle);
            cosine += columns[i] * StrictMath.cos(angle);
        }
        return StrictMath.atan2(sine, cosine);
    }

    private record State(String label, Matrix deformation) {}
}
