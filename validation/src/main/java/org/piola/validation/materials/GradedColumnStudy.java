package org.piola.validation.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.refinement.Node;
import org.piola.validation.refinement.RelativeNorm;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** Columns whose moduli and density are powers of the position, for which the equation of motion is Euler's. */
final class GradedColumnStudy implements Study {
    private static final double SIZE = 1e-8;
    private static final double PRESSURE_MODULUS = 4;
    private static final double WAVENUMBER = Math.PI / StrictMath.log(2);
    private static final int COARSEST = 16;
    private static final List<String> QUANTITIES = List.of("u");
    private static final Column BOTH = new Column("both graded", 2, 1, 3);
    private static final List<Column> COLUMNS = List.of(
            new Column("graded moduli", 2, 0, 2),
            new Column("graded density", 2, 1, 0),
            BOTH,
            new Column("both graded, 3D", 3, 2, 1));
    private static final List<String> NOTES = List.of(
            "A neo-Hookean column of n cells reaches from s = 1 to 2, and is periodic across. Its moduli are mu = s^a and lambda = 2 s^a, and its density is s^(a - 2). The power a is 2 (graded moduli, along x), 0 (graded density, along y), 3 (both, along y) or 1 (both, along z in 3D).",
            "Clamped at both ends, it swings in its first modes along and across itself, which go as s^((1 - a) / 2) sin(pi log2 s). The error is the relative L2 norm over eight times, until t = 2.",
            "The column with a = 3 also stands on its base under a small gravity, with a free top, until damping has settled it.");

    private record Column(String label, int dimensions, int axis, double power) {
        Model.Builder model(int cells) {
            Moduli moduli = power == 0
                    ? Moduli.lame(PRESSURE_MODULUS - 2, 1)
                    : Moduli.graded(profile(PRESSURE_MODULUS - 2, power), profile(1, power));
            Material material = Material.of(Laws.neoHookean(moduli), 1);
            return Model.on(Strip.along(dimensions, axis, cells, 1))
                    .material(power == 2 ? material : material.withDensity(profile(1, power - 2)))
                    .boundary(Boundary.clamped().onBox(Strip.end(axis, -1)));
        }

        Vector swing(Vector at, double time) {
            double s = place(at);
            double shape = SIZE * StrictMath.pow(s, (1 - power) / 2) * StrictMath.sin(WAVENUMBER * StrictMath.log(s));
            double across = StrictMath.hypot(WAVENUMBER, (power - 1) / 2);
            double along = across * Math.sqrt(PRESSURE_MODULUS);
            return Vectors.of(dimensions, part -> shape * StrictMath.cos((part == axis ? along : across) * time));
        }

        double place(Vector at) {
            return 1 + at.get(axis);
        }

        private Profile profile(double factor, double exponent) {
            return Profile.of(at -> factor * StrictMath.pow(place(at), exponent));
        }
    }

    @Override
    public String name() {
        return "graded-column";
    }

    @Override
    public String title() {
        return "Columns with graded moduli and density, against exact solutions";
    }

    @Override
    public Findings run(Effort effort) {
        List<ErrorsByGrid> refinements = new ArrayList<>();
        for (Column column : COLUMNS) {
            refinements.add(refine(column.label, cells -> swingError(column, cells, effort), effort));
        }
        refinements.add(refine("own weight", cells -> weightError(cells, effort), effort));
        List<Check> checks = refinements.stream()
                .flatMap(errors -> errors.orderChecks(QUANTITIES, COARSEST, 2, new Check.Near(0.05)).stream())
                .toList();
        return new Findings(
                NOTES,
                checks,
                refinements.stream().map(ErrorsByGrid::table).toList(),
                List.of(ErrorsByGrid.plot("Error of the displacement", QUANTITIES, refinements)));
    }

    private static ErrorsByGrid refine(String name, IntToDoubleFunction error, Effort effort) {

        return ErrorsByGrid.run(
                name,
                QUANTITIES,
                COARSEST,
                4 * COARSEST,
                effort.progress(),
                cells -> List.of(error.applyAsDouble(cells)));
    }

    private static double swingError(Column column, int cells, Effort effort) {
        Model model = column.model(cells)
                .boundary(Boundary.clamped().onBox(Strip.end(column.axis, 1)))
                .initialDisplacement(Field.of(column.dimensions, column::swing))
                .build();
        RelativeNorm norm = new RelativeNorm();
        try (Simulation simulation = Simulation.start(model, scheme(cells), effort.execution())) {
            for (int look = 0; look < 8; look++) {
                simulation.advance(UnitBlock.steps(simulation, 0.25));
                for (Node node : Node.allOf(simulation)) {
                    Vector exact = column.swing(node.position(), simulation.time());
                    for (int axis = 0; axis < column.dimensions; axis++) {
                        norm.compare(node.displacement().get(axis), exact.get(axis));
                    }
                }
            }
        }
        return norm.ratio();
    }

    private static double weightError(int cells, Effort effort) {
        // The weight above s is g (4 - s^2) / 2, and the modulus goes as s^3.
        DoubleUnaryOperator exact = s -> -SIZE / (2 * PRESSURE_MODULUS) * (2 - 2 / (s * s) - StrictMath.log(s));
        Field gravity = Field.of((at, time) -> Vector.of(0, -SIZE * UnitBlock.ramp(time / 4)));
        Model model = BOTH.model(cells).load(Load.acceleration(gravity)).build();
        RelativeNorm norm = new RelativeNorm();
        for (Node node : Rest.read(Setup.of(model, effort.execution()), scheme(cells), Node::allOf)) {
            norm.compare(node.displacement().y(), exact.applyAsDouble(BOTH.place(node.position())));
        }
        return norm.ratio();
    }

    /** The step halves exactly with the spacing, which the default does not, because it follows the values at the nodes. */
    private static Scheme scheme(int cells) {
        return Scheme.defaults().withTimeStep(1.0 / (16 * cells));
    }
}
