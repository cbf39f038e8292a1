package org.piola.tools.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.piola.harness.casefile.Body;
import org.piola.harness.casefile.Case;
import org.piola.harness.output.Columns;
import org.piola.harness.output.Quantity;
import org.piola.kernel.simulation.Sample;

/** One number that is compared between levels. */
record Reading(String label, Kind kind, ToDoubleFunction<Sample> value) {
    /** Readings of one kind have the same units. */
    enum Kind {
        DISPLACEMENT,
        VELOCITY,
        STRESS,
        FORCE,
        MOMENT,
        ROTATION
    }

    /** The readings of one probe, boundary or obstacle. */
    record Subject(String title, List<Reading> readings) {}

    /** A static case has no velocities to compare. */
    static List<Subject> allOf(Case definition, boolean isStatic) {
        Columns columns = Columns.of(definition, false);
        List<Subject> subjects = new ArrayList<>();
        for (int index = 0; index < columns.probes().size(); index++) {
            int probe = index;
            subjects.add(new Subject(
                    "Probe '" + columns.probes().get(probe) + "'",
                    columns.quantities().stream()
                            .map(quantity -> new Reading(
                                    quantity.label(), kindOf(quantity), sample -> quantity.of(sample.probe(probe))))
                            .filter(reading -> !isStatic || reading.kind != Kind.VELOCITY)
                            .toList()));
        }
        for (Body.NamedForce force : columns.parts()) {
            subjects.add(new Subject(
                    (force.ofObstacle() ? "Obstacle '" : "Boundary '") + force.name() + "'",
                    columns.ofParts().stream()
                            .filter(column -> column.part().equals(force))
                            .map(column -> new Reading(
                                    column.label(), Kind.valueOf(column.kind().name()), column::in))
                            .toList()));
        }
        return subjects;
    }

    private static Kind kindOf(Quantity quantity) {
        return switch (quantity) {
            case UX, UY, UZ -> Kind.DISPLACEMENT;
            case VX, VY, VZ -> Kind.VELOCITY;
            case SXX, SYY, SZZ, SXY, SYZ, SXZ -> Kind.STRESS;
        };
    }
}
