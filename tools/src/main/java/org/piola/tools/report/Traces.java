package org.piola.tools.report;

import java.util.Comparator;
import java.util.List;
import org.piola.harness.casefile.Body;
import org.piola.harness.output.Columns;
import org.piola.harness.output.EnergyRow;
import org.piola.harness.output.ProbeRow;
import org.piola.harness.output.Quantity;

/** What the report plots from the two tables. */
final class Traces {
    static final int MOST_PROBES = 40;
    static final int MOST_BOUNDARIES = 18;

    final Columns columns;
    final Curves<ProbeRow> probes = new Curves<>();
    final Curves<EnergyRow> energy = new Curves<>();

    Traces(Columns columns) {
        this.columns = columns;
        for (Quantity quantity : columns.quantities()) {
            for (int probe = 0; probe < Math.min(MOST_PROBES, columns.probes().size()); probe++) {
                addColumn("probes", quantity.label(), columns.probes().get(probe), columns.indexOf(probe, quantity));
            }
        }
        List<Body.NamedForce> plotted =
                columns.parts().stream().limit(MOST_BOUNDARIES).toList();
        columns.ofParts().stream()
                .filter(column -> plotted.contains(column.part()))
                .sorted(Comparator.comparing(Columns.OfPart::kind).thenComparingInt(Columns.OfPart::axis))
                .forEach(column -> addColumn(
                        column.kind() == Columns.Kind.FORCE || column.kind() == Columns.Kind.MOMENT
                                ? "forces"
                                : "bodies",
                        column.label(),
                        column.part().name(),
                        columns.indexOf(column)));
        energy.addLine("energy", "energy", "kinetic", EnergyRow::kinetic);
        energy.addLine("energy", "energy", "strain", EnergyRow::strain);
        energy.addLine("energy", "energy", "work", EnergyRow::work);
        energy.addLine("energy", "energy", "dissipated", EnergyRow::dissipated);
        energy.addLine("energy", "energy", "lattice", EnergyRow::lattice);
        energy.addLine("energy", "balance", "balance", EnergyRow::balance);
    }

    private void addColumn(String heading, String plot, String name, int column) {
        probes.addLine(heading, plot, name, row -> row.values().get(column));
    }
}
