package org.piola.validation.response;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.validation.laws.PaperLaw;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A shear wave of finite amplitude, which keeps its shape exactly. */
final class ShearWaveStudy implements Study {
    private static final int PAPER_CELLS = 80;
    private static final List<ShearWave> WAVES = Stream.of(PaperLaw.NEO_HOOKEAN, PaperLaw.LOG_NEO_HOOKEAN)
            .flatMap(law -> Stream.of(new ShearWave(law, 0.2), new ShearWave(law, 0.5)))
            .toList();
    private static final List<String> NOTES = List.of(
            "Two wavelengths of a shear wave travel through a periodic unit square, on the paper's lattice, with mu = 2, c = 5 and omega = 2.",
            "The paper gives no end time. Piola uses t = 0.1, that of the periodic manufactured solution, and did not fit"
                    + " it.",
            "The paper gives no lambda either. Piola uses 4/3, a Poisson ratio of 0.2; the exact wave does not depend on it.");

    @Override
    public String name() {
        return "shear-wave";
    }

    @Override
    public String title() {
        return "Shear waves of finite amplitude, against the exact travelling wave";
    }

    @Override
    public Findings run(Effort effort) {
        int finest = effort.coarse() ? 2 * PAPER_CELLS : 4 * PAPER_CELLS;
        List<ErrorsByGrid> refinements = WAVES.stream()
                .map(wave -> ErrorsByGrid.run(
                        wave.label(),
                        ShearWave.QUANTITIES,
                        PAPER_CELLS / 2,
                        finest,
                        effort.progress(),
                        cells -> wave.errors(cells, effort.execution())))
                .toList();
        List<Check> checks = new ArrayList<>();
        refinements.forEach(refinement ->
                checks.addAll(refinement.orderChecks(ShearWave.QUANTITIES, finest / 2, 2, new Check.Near(0.05))));
        double largest = refinements.stream()
                .flatMapToDouble(refinement ->
                        ShearWave.QUANTITIES.stream().mapToDouble(quantity -> refinement.error(PAPER_CELLS, quantity)))
                .max()
                .orElseThrow();
        checks.add(new Check(
                "largest error, n = " + PAPER_CELLS,
                largest,
                7.36e-4,
                "paper",
                new Check.KnownMiss(
                        new Check.AtMost(1.05),
                        new Check.AtMost(1.75),
                        "The error grows with time, and the paper does not say when it read its own.")));

        List<List<ShearWave.Node>> profiles = WAVES.stream()
                .map(wave -> wave.run(PAPER_CELLS, effort.execution()).get(0))
                .toList();
        List<Figure> figures = new ArrayList<>();
        IntStream.range(0, ShearWave.QUANTITIES.size()).forEach(quantity -> figures.add(plot(profiles, quantity)));
        figures.add(ErrorsByGrid.plot("Convergence of the shear stress", List.of("P21"), refinements));
        return new Findings(
                NOTES, checks, refinements.stream().map(ErrorsByGrid::table).toList(), figures);
    }

    private static Figure plot(List<List<ShearWave.Node>> profiles, int quantity) {
        List<Figure.Series> series = new ArrayList<>();
        for (int i = 0; i < WAVES.size(); i++) {
            ShearWave wave = WAVES.get(i);
            List<ShearWave.Node> nodes = profiles.get(i);
            List<Double> x = nodes.stream().map(ShearWave.Node::x).toList();
            if (wave.law() == PaperLaw.NEO_HOOKEAN) {
                series.add(new Figure.Series(
                        "exact, shear " + wave.shear(),
                        true,
                        x,
                        nodes.stream().map(node -> node.exact().get(quantity)).toList()));
            }
            series.add(new Figure.Series(
                    wave.label(),
                    false,
                    x,
                    nodes.stream().map(node -> node.computed().get(quantity)).toList()));
        }
        String name = ShearWave.QUANTITIES.get(quantity);
        return new Figure.Plot(name + " at t = 0.1, n = " + PAPER_CELLS, "X", name, false, series);
    }
}
