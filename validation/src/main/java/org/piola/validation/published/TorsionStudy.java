package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.validation.recorded.Refinement;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.refinement.Node;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A square bar under opposite torques at its ends, against Saint-Venant's solution. Its sections must warp to meet it. */
final class TorsionStudy implements Study {
    private static final int JUDGED = 16;

    /** The bounds on the error of the stiffness, by the cells across. */
    private static final Map<Integer, Double> RECORDED = Map.of(4, 0.21, 8, 0.058, 16, 0.0155);

    private static final String CAUSE =
            "The lattice's hinges resist the twist. Their share falls with the square of the spacing, so 1% takes about 20 cells.";
    private static final String STIFFNESS = "stiffness";
    private static final String SOURCE = "Saint-Venant";
    private static final int LENGTH = 3;
    private static final double GAUGE = 0.5;
    private static final double TORQUE = 1e-6;
    private static final double TWISTING_RATE = 0.96;
    private static final double RISE_TIME = 6.5;
    private static final List<String> NOTES = List.of(
            "A free bar of 1 x 1 x 3 (mu = 1, nu = 0.3, density 1), with n cells across, is settled under small opposite torques at its ends.",
            "The stiffness is the torque over the twist per unit length in the middle sixth, where the way that the torques are applied no longer matters. Sections that did not warp would give 1/6.",
            "The goal is 1% at n = 16, and grows with the square of the spacing. What extrapolation leaves is of third order or higher.");

    @Override
    public String name() {
        return "torsion";
    }

    @Override
    public String title() {
        return "The torsional stiffness of a square bar in 3D";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        double exact = exactStiffness();
        int finest = effort.coarse() ? JUDGED / 2 : JUDGED;
        List<Double> stiffnesses = new ArrayList<>();
        ErrorsByGrid errors =
                ErrorsByGrid.run("bar", List.of(STIFFNESS), finest / 2, finest, effort.progress(), cells -> {
                    List<Node> nodes = Rest.read(bar(cells), effort.execution(), Node::allOf);
                    double twist = twistPerLength(nodes);
                    stiffnesses.add(TORQUE / twist);
                    checks.add(Node.atRest("n = " + cells, nodes, TWISTING_RATE, twist * LENGTH / 4));
                    checks.add(new Check("stiffness, n = " + cells, TORQUE / twist, exact, SOURCE, target(cells)));
                    return List.of(TORQUE / twist / exact - 1);
                });
        checks.add(new Check(
                "stiffness, extrapolated at second order",
                new Refinement(stiffnesses).extrapolated(2).finest(),
                exact,
                SOURCE,
                new Check.Within(0.002 * StrictMath.pow((double) JUDGED / finest, 3))));
        return new Findings(NOTES, checks, List.of(errors.table()), List.of());
    }

    private static Check.Target target(int cells) {
        return new Check.KnownMiss(
                new Check.Within(0.01 * JUDGED * JUDGED / (cells * cells)),
                new Check.Within(Objects.requireNonNull(RECORDED.get(cells))),
                CAUSE);
    }

    private static Model bar(int cells) {
        Grid grid = Grid.of(1.0 / cells, cells, cells, LENGTH * cells).withOrigin(Vector.of(-0.5, -0.5, -LENGTH / 2.0));
        return Model.on(grid)
                .material(Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, 0.3)), 1))
                .boundary(twisting(BoxSide.FRONT, cells))
                .boundary(twisting(BoxSide.BACK, cells))
                .build();
    }

    private static Boundary twisting(BoxSide end, int cells) {
        // The traction acts at the centres of the faces, so this is their polar moment and not the square's.
        double polarMoment = (1 - 1.0 / (cells * cells)) / 6;
        double scale = end.sign() * TORQUE / polarMoment;
        Field traction = Field.of(3, (at, time) -> Vector.of(-scale * at.y(), scale * at.x(), 0));
        return Boundary.traction(Rest.raising(traction, RISE_TIME)).onBox(end);
    }

    /** Fits a turn that is proportional to z, by least squares. */
    private static double twistPerLength(List<Node> nodes) {
        double projection = 0;
        double norm = 0;
        for (Node node : nodes) {
            Vector at = node.position();
            if (Math.abs(at.z()) < GAUGE / 2) {
                projection += at.z()
                        * (at.x() * node.displacement().y()
                                - at.y() * node.displacement().x());
                norm += at.z() * at.z() * (at.x() * at.x() + at.y() * at.y());
            }
        }
        return projection / norm;
    }

    /** Sums the series for a unit square of unit shear modulus. */
    private static double exactStiffness() {
        double sum = 0;
        for (int n = 1; n < 200; n += 2) {
            sum += StrictMath.tanh(n * Math.PI / 2) / StrictMath.pow(n * Math.PI, 5);
        }
        return 1.0 / 3 - 64 * sum;
    }
}
