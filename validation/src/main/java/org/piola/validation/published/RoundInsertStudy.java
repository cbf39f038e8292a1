package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.piola.kernel.simulation.Scheme;
import org.piola.validation.shapes.Convergence;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** The stress in a stiff round insert, with fitted cells and with a staircase, and the order of its displacement. */
final class RoundInsertStudy implements Study {
    private static final double CONTRAST = 10;

    private static final List<String> NOTES = List.of(
            "A round insert, 10 times as stiff as its coat, lies in a square 3 radii wide whose sides are given the exact displacement. Damping brings it to rest.",
            "The exact stress in the insert is uniform. An error is the norm of the difference from it, over its own norm.",
            "The nodes are all those in the insert. There are 24 probes just inside its edge. Fitted cells must cut the errors of a staircase to a tenth, or to a fifth in shear, where they gain less.",
            "The coated disc is an insert 100 times as stiff, with n cells in its radius, in a ring twice as wide that is pressed from outside.",
            Convergence.ERROR_NOTE,
            Convergence.SHIFT_NOTE,
            Convergence.STL_NOTE);

    @Override
    public String name() {
        return "round-insert";
    }

    @Override
    public String title() {
        return "The stress in a stiff round insert, with fitted cells and with a staircase";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        List<Table.Row> rows = new ArrayList<>();
        for (RoundInsert.Loading loading : RoundInsert.Loading.values()) {
            RoundInsert insert = new RoundInsert(CONTRAST, loading);
            Check.Target target = new Check.AtMost(loading == RoundInsert.Loading.RADIAL ? 0.1 : 0.2);
            for (int cells : effort.coarse() ? List.of(8) : List.of(8, 16, 32)) {
                String label = loading.name().toLowerCase(Locale.ROOT) + ", radius " + cells;
                effort.progress().accept(label);
                RoundInsert.Errors stairs = insert.errors(cells, Scheme.Edges.STAIRS, effort.execution());
                RoundInsert.Errors smooth = insert.errors(cells, Scheme.Edges.SMOOTH, effort.execution());
                checks.add(new Check(label + ": nodes", smooth.nodes(), stairs.nodes(), "staircase", target));
                checks.add(
                        new Check(label + ": worst node", smooth.worstNode(), stairs.worstNode(), "staircase", target));
                checks.add(new Check(
                        label + ": worst probe", smooth.worstProbe(), stairs.worstProbe(), "staircase", target));
                rows.add(row(label + ", staircase", stairs));
                rows.add(row(label + ", fitted", smooth));
            }
        }
        checks.addAll(Convergence.INSERT.aligned(8, List.of(0.0015, 0.00037, 0.00009), effort));
        if (!effort.coarse()) {
            checks.addAll(Convergence.INSERT.shifted(8, new Check.Near(0.0004), effort));
            checks.addAll(Convergence.INSERT.fromStl(8, new Check.Near(0.0004), effort));
        }
        Table table = new Table("errors", List.of("case", "nodes", "worst node", "centre", "worst probe"), rows);
        return new Findings(NOTES, checks, List.of(table), List.of());
    }

    private static Table.Row row(String label, RoundInsert.Errors errors) {
        return new Table.Row(label, List.of(errors.nodes(), errors.worstNode(), errors.centre(), errors.worstProbe()));
    }
}
