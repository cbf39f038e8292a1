package org.piola.validation.contact;

import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A hose is pinched until its bore is shut. Its walls then meet where a smooth mirror plane would stop a quarter of it. */
final class PinchedHoseStudy implements Study {
    private static final double BORE = 3;
    private static final double OUTSIDE = 5;
    private static final double TRAVEL = 3.2;

    /** In N/mm, recorded from a quarter of 6 x 24 eight-node elements. */
    private static final double CALCULIX = 5.09;

    private static final List<String> NOTES = List.of(
            "A rubber hose (c10 = 0.5 MPa, d1 = 0.1 / MPa) is 10 mm across, with a bore of 6 mm. Smooth jaws pinch it to 3.6 mm, in plane strain, and n is the number of cells through its wall.",
            "The reference from CalculiX is recorded from one mesh, and has not been refined, so the goal for it is 4%.");

    @Override
    public String name() {
        return "pinched-hose";
    }

    @Override
    public String title() {
        return "A hose that is pinched shut, against its quarter on a mirror plane and CalculiX";
    }

    @Override
    public Findings run(Effort effort) {
        int cells = effort.coarse() ? 6 : 10;
        double spacing = (OUTSIDE - BORE) / cells;
        int reach = (int) Math.round(OUTSIDE / spacing);
        Model quarter = hose(Grid.of(spacing, reach, reach))
                .boundary(Boundary.roller().on(Side.LEFT, Side.BOTTOM))
                .obstacle(Obstacle.of((x, y, z, time) -> y))
                .build();
        Model whole = hose(Grid.of(spacing, 2 * reach, 2 * reach).withOrigin(Vector.of(-OUTSIDE, -OUTSIDE)))
                .obstacle(Obstacle.of((x, y, z, time) -> OUTSIDE - TRAVEL * time + y))
                .build();
        double mirrored = 2 * Rest.stage(quarter, effort.execution(), PinchedHoseStudy::force);
        String grid = ", n = " + cells;
        return new Findings(
                NOTES,
                Rest.stage(
                        whole,
                        effort.execution(),
                        simulation -> List.of(
                                new Check(
                                        "force over the quarter's" + grid,
                                        force(simulation) / mirrored,
                                        1,
                                        "symmetry",
                                        new Check.Within(0.02)),
                                new Check(
                                        "force in N/mm" + grid,
                                        force(simulation),
                                        CALCULIX,
                                        "CalculiX",
                                        new Check.Within(0.04)),
                                new Check(
                                        "travel of the bore's roof in mm" + grid,
                                        -simulation
                                                .sample()
                                                .probe(0)
                                                .displacement()
                                                .y(),
                                        BORE,
                                        "symmetry",
                                        new Check.Within(0.005)))),
                List.of(),
                List.of());
    }

    private static double force(Simulation simulation) {
        return -simulation.sample().obstacleForce(0).y();
    }

    private static Model.Builder hose(Grid grid) {
        return Model.on(grid)
                .material(
                        Material.of(Laws.mooneyRivlinOfConstants(0.5, 0, 0.1), 1),
                        Region.where(at -> at.length() > BORE && at.length() < OUTSIDE))
                .obstacle(Obstacle.of((x, y, z, time) -> OUTSIDE - TRAVEL * time - y)
                        .reportingForce())
                .probe(Vector.of(0, BORE));
    }
}
