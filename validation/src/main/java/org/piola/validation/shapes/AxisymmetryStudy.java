package org.piola.validation.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Modes;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Bodies of revolution, at rest and in motion. */
final class AxisymmetryStudy implements Study {
    private static final double INNER = 0.5;
    private static final double PRESSURE = 1e-6;
    private static final double LAMBDA = 2;

    /** The first zero of the slope of Bessel's J1. */
    private static final double BESSEL = 1.8411838;

    private static final List<String> NOTES = List.of(
            "The hollow sphere has radii of 0.5 and 1, mu = 1 and lambda = 2, and a small pressure inside. Its error is the root mean square of that of the displacement over the section, with no weight for the radius, so the cells at the axis count in full.",
            "The balloon is the same sphere, incompressible and neo-Hookean, under the pressure that makes its cavity 1.4 times as wide.",
            "The disc is twice as wide as it is high, has K = 50 mu, and is bonded to plates that squeeze it by 10%.",
            "The cylinder is solid, has nu = 0, and lies between rollers. The ball is swung between stretch and squeeze, with no damping, for about 50 periods.");

    @Override
    public String name() {
        return "axisymmetry";
    }

    @Override
    public String title() {
        return "A thick sphere, a bonded disc, a cylinder and a ball as bodies of revolution";
    }

    @Override
    public Findings run(Effort effort) {
        int cells = 24;
        double error = sphereError(cells, effort);
        List<Check> checks = new ArrayList<>(List.of(
                new Check("sphere: error, n = " + cells, error, 0, "Lame", new Check.Near(0.005)),
                new Check(
                        "cylinder: lowest frequency, n = " + cells,
                        frequency(cells, effort),
                        BESSEL * Math.sqrt(2) / (2 * Math.PI),
                        "closed form",
                        new Check.Within(0.001))));
        if (!effort.coarse()) {
            checks.add(new Check(
                    "sphere: order from n = 24 to 96",
                    Math.log(error / sphereError(4 * cells, effort)) / Math.log(4),
                    2,
                    "theory",
                    new Check.AtLeast(0.9)));
            checks.add(new Check(
                    "balloon: travel of the cavity's pole",
                    balloon(48, effort),
                    0.4 * INNER,
                    "closed form",
                    new Check.Within(0.01)));
            checks.add(new Check(
                    "disc: force, n = 20",
                    squeeze(2, 20, effort),
                    4 * squeeze(3, 20, effort),
                    "a quarter in 3D",
                    new Check.Within(0.01)));
            checks.add(new Check(
                    "ball: energy at the end", keptEnergy(effort), 1, "conservation", new Check.Within(1e-3)));
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Material rubber(double lambda) {
        return Material.of(Laws.neoHookean(Moduli.lame(lambda, 1)), 1);
    }

    private static Model.Builder sphere(int cells, Material material, Field pressure) {
        return Model.on(Grid.of(1.03 / cells, cells, cells))
                .axisymmetric(true)
                .material(material, Region.where(at -> at.length() > INNER && at.length() < 1))
                .boundary(Boundary.pressure(pressure).within(Region.where(at -> at.length() < 0.75)))
                .boundary(Boundary.roller().on(Side.BOTTOM));
    }

    private static double sphereError(int cells, Effort effort) {
        effort.progress().accept("sphere, n = " + cells);
        double scale = PRESSURE / (Math.pow(INNER, -3) - 1);
        return Rest.read(
                sphere(cells, rubber(LAMBDA), Field.constant(PRESSURE)).build(), effort.execution(), simulation -> {
                    double[] sums = new double[2];
                    simulation.forEachRow(row -> {
                        for (int i = 0; i < row.materials().length; i++) {
                            Vector at = Vector.of(
                                    row.points().coordinates(0)[i], row.points().coordinates(1)[i]);
                            double perRadius = scale * (1 / (3 * LAMBDA + 2) + Math.pow(at.length(), -3) / 4);
                            for (int axis = 0; row.materials()[i] >= 0 && axis < 2; axis++) {
                                sums[0] += Math.pow(row.displacement(axis)[i] - perRadius * at.get(axis), 2);
                                sums[1] += Math.pow(perRadius * at.get(axis), 2);
                            }
                        }
                    });
                    return Math.sqrt(sums[0] / sums[1]);
                });
    }

    private static double balloon(int cells, Effort effort) {
        double inside = 1.4;
        double outside = Math.cbrt(1 + Math.pow(INNER, 3) * (Math.pow(inside, 3) - 1));
        DoubleUnaryOperator part = stretch -> 2 / stretch + 0.5 / Math.pow(stretch, 4);
        Field pressure = Rest.growing(Field.constant(part.applyAsDouble(outside) - part.applyAsDouble(inside)));
        Model model = sphere(cells, rubber(LAMBDA).incompressible(), pressure)
                .probe(Vector.of(0, INNER + 1e-3))
                .build();
        return lastStage(model, effort).probe(0).displacement().y();
    }

    private static double squeeze(int dimensions, int cells, Effort effort) {
        effort.progress().accept("disc in " + dimensions + "D");
        boolean isPlane = dimensions == 2;
        Model.Builder disc = Model.on(
                        isPlane ? Grid.of(1.0 / cells, cells, cells) : Grid.of(1.0 / cells, cells, cells, cells))
                .axisymmetric(isPlane)
                .material(rubber(50 - 2.0 / 3), Region.where(at -> Math.hypot(at.x(), at.z()) < 1))
                .boundary(Boundary.displacement(
                                Rest.growing(isPlane ? Field.constant(0, -0.1) : Field.constant(0, -0.1, 0)))
                        .onBox(BoxSide.TOP)
                        .reportingForce())
                .boundary(Boundary.clamped().onBox(BoxSide.BOTTOM));
        if (!isPlane) {
            disc.boundary(Boundary.roller().onBox(BoxSide.LEFT, BoxSide.BACK));
        }
        return -lastStage(disc.build(), effort).force(0).y();
    }

    private static Sample lastStage(Model model, Effort effort) {
        try (Simulation simulation = Simulation.start(model, Scheme.defaults().inStages(0.5, 1), effort.execution())) {
            simulation.advance(2);
            return simulation.sample();
        }
    }

    private static double frequency(int cells, Effort effort) {
        Model slice = Model.on(Grid.of(1.0 / cells, cells, 2))
                .axisymmetric(true)
                .material(rubber(0))
                .boundary(Boundary.roller().on(Side.BOTTOM, Side.TOP))
                .build();
        try (Modes modes = Modes.find(
                Setup.of(slice, effort.execution()), Scheme.Edges.SMOOTH, 1, OptionalDouble.empty(), round -> {})) {
            return modes.frequencies().get(0);
        }
    }

    private static double keptEnergy(Effort effort) {
        Model ball = Model.on(Grid.of(1.03 / 24, 24, 48).withOrigin(Vector.of(0, -1.02)))
                .axisymmetric(true)
                .material(rubber(LAMBDA), Region.where(at -> at.length() < 1))
                .initialVelocity(Field.of((at, time) -> Vector.of(-0.25 * at.x(), 0.5 * at.y())))
                .build();
        try (Simulation simulation = Simulation.start(ball, Scheme.defaults(), effort.execution())) {
            DoubleSupplier total = () -> simulation
                    .sample()
                    .energy()
                    .map(all -> all.kinetic() + all.strain() + all.lattice())
                    .orElseThrow();
            double first = total.getAsDouble();
            simulation.advance((long) (120 / simulation.timeStep()));
            return total.getAsDouble() / first;
        }
    }
}
