package org.piola.kernel.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;

/**
 * A moving body of unit cells in space, with no symmetry and every kind of work in it. It is described along its own three
 * axes, which can be laid along any of the grid's.
 *
 * @param cells along its own axes
 * @param periodic those of its own axes that repeat
 * @param hollow whether it has a cavity under pressure
 * @param axes the grid's axis for each of its own
 */
record Part(List<Integer> cells, Set<Integer> periodic, boolean hollow, List<Integer> axes) {
    /** Between them, these take every order of rows, every kind of seam, and rows in several pieces. */
    static final List<Part> ASSORTED = List.of(
            new Part(List.of(23, 13, 14), Set.of(), true),
            new Part(List.of(9, 7, 5), Set.of(0, 1, 2), false),
            new Part(List.of(27, 9, 3), Set.of(2), false),
            new Part(List.of(3, 17, 9), Set.of(1), false),
            new Part(List.of(17, 1, 6), Set.of(1), false));

    Part(List<Integer> cells, Set<Integer> periodic, boolean hollow) {
        this(cells, periodic, hollow, List.of(0, 1, 2));
    }

    Part along(List<Integer> other) {
        return new Part(cells, periodic, hollow, other);
    }

    Model model() {
        Grid grid = Grid.of(
                        1,
                        IntStream.range(0, 3)
                                .map(axis -> cells.get(axes.indexOf(axis)))
                                .toArray())
                .periodicAlong(periodic.stream().mapToInt(axes::get).toArray());
        Moduli moduli = Moduli.lame(0.9, 1.1);
        Model.Builder model = Model.on(grid)
                .material(Material.of(Laws.neoHookean(moduli), 1.3))
                .material(Material.of(Laws.saintVenantKirchhoff(moduli), 2), Region.where(at -> own(at).z() < 2))
                .initialDisplacement(ripple(0.01, 0))
                .initialVelocity(ripple(0.02, 0))
                .load(Load.acceleration(ripple(1e-3, 0.4)))
                .load(Load.point(Field.constant(0.01, 0.01, 0.01), inGrid(1.2, 0.7, 0.9)))
                .probe(inGrid(0.1 * cells.get(0), 0.52 * cells.get(1), 0.4 * cells.get(2)))
                .probe(inGrid(cells.get(0), cells.get(1), cells.get(2)));
        if (hollow) {
            model.hole(Region.where(at -> inCavity(at) < 1))
                    .boundary(Boundary.pressure(Field.constant(0.02))
                            .within(Region.where(at -> inCavity(at) < 1.3))
                            .reportingForce());
        }
        List<Boundary> conditions = List.of(
                Boundary.velocity(ripple(0.01, 0.3)),
                Boundary.traction(ripple(0.015, 0.7)),
                Boundary.roller(),
                Boundary.absorbing(),
                Boundary.clamped(),
                Boundary.pressure(Field.constant(0.01)));
        for (int i = 0; i < conditions.size(); i++) {
            if (!periodic.contains(i / 2)) {
                model.boundary(conditions
                        .get(i)
                        .onBox(side(axes.get(i / 2), i % 2 == 0 ? -1 : 1))
                        .reportingForce());
            }
        }
        return model.build();
    }

    /** Returns a vector of the grid along the part's own axes. */
    Vector own(Vector vector) {
        return Vector.of(axes.stream().mapToDouble(vector::get).toArray());
    }

    private Vector inGrid(double... own) {
        return Vector.of(IntStream.range(0, 3)
                .mapToDouble(axis -> own[axes.indexOf(axis)])
                .toArray());
    }

    private double inCavity(Vector position) {
        Vector at = own(position);
        return Vector.of((at.x() - 11.3) / 7.1, (at.y() - 6.4) / 3.3, (at.z() - 7.7) / 3.6)
                .length();
    }

    private Field ripple(double amplitude, double frequency) {
        return Field.of(3, (position, time) -> {
            double phase = IntStream.range(0, 3)
                            .mapToDouble(axis -> 2 * Math.PI * own(position).get(axis) / cells.get(axis))
                            .sum()
                    + frequency * time;
            return inGrid(
                    amplitude * StrictMath.sin(phase),
                    amplitude * StrictMath.cos(phase),
                    amplitude * StrictMath.sin(phase + 1));
        });
    }

    private static BoxSide side(int axis, int sign) {
        return Arrays.stream(BoxSide.values())
                .filter(side -> side.axis() == axis && side.sign() == sign)
                .findFirst()
                .orElseThrow();
    }
}
