package org.piola.validation.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.ContactPressure;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** Two equal round bodies are pressed together. Each is to the other what a rigid plane would be. */
final class RoundPairStudy implements Study {
    private static final double POISSON = 0.3;
    private static final double RADIUS = 200;
    private static final double GOAL = 0.03;
    private static final int JUDGED = 16;

    /** In cells, at the start. */
    private static final double GAP = 0.01;

    private static final int TOP = 1;

    private static final List<String> NOTES = List.of(
            "Two cylinders or two spheres (mu = 1, nu = 0.3) have a radius of 200. Only the parts near the contact are modelled, between rollers: 8 from the axis and 8 deep in 2D, and 3 in 3D. They are pressed together until the contact's half-width a is about 1, and n is the number of cells across 2a.",
            "The width comes from the second moment of the faces' pressures. It and the largest pressure are compared with Hertz's for the force that the run has found. The goal is 3% at n = 16, and grows with the spacing.");

    private record Pair(String label, int dimensions, int size, double approach) {
        Model model(double spacing) {
            int reach = (int) Math.round(size / spacing);
            Grid grid = Grid.of(spacing, Arrays.copyOf(new int[] {reach, 2 * reach + 1, reach}, dimensions))
                    .withOrigin(Vectors.along(dimensions, 1, -(reach + 0.5) * spacing));
            BoxSide[] sides = Arrays.stream(BoxSide.values())
                    .filter(side -> side.axis() < dimensions)
                    .toArray(BoxSide[]::new);
            Field travel = Field.of(
                    dimensions, (at, time) -> Vectors.along(dimensions, 1, -time * (approach + GAP * spacing)));
            return Model.on(grid)
                    .material(
                            Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, POISSON)), 1),
                            Region.where(at -> Math.abs(at.y())
                                    > GAP * spacing / 2 + Hertz.fromAxis(at) * Hertz.fromAxis(at) / (2 * RADIUS)))
                    .boundary(Boundary.roller().onBox(sides))
                    .boundary(Boundary.displacement(travel).onBox(BoxSide.TOP).reportingForce())
                    .build();
        }

        List<Check> checks(int cellsAcross, Effort effort) {
            effort.progress().accept(label + ", n = " + cellsAcross);
            double spacing = 2.0 / cellsAcross;
            return Rest.stage(model(spacing), effort.execution(), simulation -> {
                double force =
                        -2 * (dimensions - 1) * simulation.sample().force(TOP).y();
                double width =
                        StrictMath.pow(force / new Hertz(dimensions, RADIUS, POISSON).force(1), 1.0 / dimensions);
                double peak = dimensions == 2 ? 2 * force / (Math.PI * width) : 1.5 * force / (Math.PI * width * width);
                List<ContactPressure> faces = simulation.contactPressures();
                double moment = faces.stream()
                                .mapToDouble(face -> face.pressure() * squaredRadius(face))
                                .sum()
                        / faces.stream().mapToDouble(ContactPressure::pressure).sum();
                Check.Target goal = new Check.Within(GOAL * JUDGED / cellsAcross);
                String grid = ", n = " + cellsAcross;
                return List.of(
                        new Check(
                                label + ": width over Hertz's" + grid,
                                spacing * Math.sqrt(moment * (dimensions == 2 ? 4 : 2.5)) / width,
                                1,
                                "Hertz",
                                goal),
                        new Check(
                                label + ": largest pressure over Hertz's" + grid,
                                faces.stream()
                                                .mapToDouble(ContactPressure::pressure)
                                                .max()
                                                .orElse(0)
                                        / peak,
                                1,
                                "Hertz",
                                goal));
            });
        }

        /** In cells. */
        private double squaredRadius(ContactPressure face) {
            return IntStream.range(0, dimensions)
                    .filter(axis -> axis != 1)
                    .mapToDouble(axis -> face.cell().get(axis) + 0.5)
                    .map(offset -> offset * offset)
                    .sum();
        }
    }

    @Override
    public String name() {
        return "round-pair";
    }

    @Override
    public String title() {
        return "Two cylinders and two spheres pressed together, against Hertz's theory";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>(new Pair("cylinders", 2, 8, 0.015).checks(JUDGED, effort));
        checks.addAll(new Pair("spheres", 3, 3, 0.0085).checks(effort.coarse() ? JUDGED / 2 : JUDGED, effort));
        return new Findings(NOTES, checks, List.of(), List.of());
    }
}
