package org.piola.kernel.internal.legacy;

import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Scheme;

/** Runs whose states release 0.2.0 has saved. A saved stream fits only its own model, so these must not change. */
public enum OldRun {
    /** These two are stretched and sheared by a side, and were saved after 40 and 640 steps. */
    PLANE,
    SPACE,
    /** A nearly incompressible ring under pressure, with cut cells. */
    RING,
    /** A rubber sleeve, bonded to a round pin that is moved and turned, and round outside too. */
    SLEEVE,
    /** A periodic strip of two densities with a wavy top, which starts stretched and is pulled there. */
    STRIP,
    /** A nearly incompressible disc that a plate presses, in a search for rest. */
    DISC;

    private static final Material SOFT = Material.of(Laws.neoHookean(Moduli.lame(2, 1)), 1);
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.lame(1000, 1)), 1);

    public InputStream state(int step) {
        return Objects.requireNonNull(
                OldRun.class.getResourceAsStream(name().toLowerCase(Locale.ROOT) + "-" + step + ".state"));
    }

    public double timeStep() {
        return switch (this) {
            case PLANE, SPACE, STRIP -> 0.1;
            case RING, SLEEVE, DISC -> 0.01;
        };
    }

    public Scheme scheme() {
        Scheme scheme = Scheme.defaults().withTimeStep(timeStep());
        return this == DISC ? scheme.withAutomaticDamping() : scheme;
    }

    public Model model() {
        return switch (this) {
            case PLANE -> bar(Grid.of(1, 8, 5), 8).build();
            case SPACE -> bar(Grid.of(1, 4, 3, 3), 4).build();
            case RING ->
                Model.on(Grid.of(1, 13, 13))
                        .material(RUBBER, Region.where(at -> at.length() > 5.3 && at.length() < 12.2))
                        .boundary(Boundary.pressure(pressure()).within(Region.where(at -> at.length() < 7)))
                        .boundary(Boundary.roller().onBox(BoxSide.LEFT, BoxSide.BOTTOM))
                        .probe(Vector.of(6, 6))
                        .build();
            case SLEEVE ->
                Model.on(Grid.of(1, 18, 18).withOrigin(Vector.of(-9, -9)))
                        .material(RUBBER, Region.where(at -> at.length() > 3.2 && at.length() < 8.6))
                        .boundary(Boundary.velocity(Field.of((at, time) -> Vector.of(
                                        0.01 * ramp(time, 40) * (2 - at.y()), 0.01 * ramp(time, 40) * at.x())))
                                .within(Region.where(at -> at.length() < 5)))
                        .probe(Vector.of(4, 4))
                        .build();
            case STRIP ->
                Model.on(Grid.of(1, 16, 12).periodicAlong(0))
                        .material(SOFT, Region.where(at -> at.y() < 10 + wave(at)))
                        .material(
                                Material.of(Laws.neoHookean(Moduli.lame(4, 2)), 3),
                                Region.where(at -> at.y() < 4 - wave(at)))
                        .boundary(Boundary.traction(Field.of((at, time) -> Vector.of(0, 0.1 * ramp(time, 80))))
                                .within(Region.where(at -> at.y() > 7)))
                        .boundary(Boundary.roller().onBox(BoxSide.BOTTOM))
                        .initialDisplacement(Field.of((at, time) -> Vector.of(0.002 * at.x(), 0)))
                        .probe(Vector.of(1, 7))
                        .build();
            case DISC ->
                Model.on(Grid.of(1, 11, 11))
                        .material(RUBBER, Region.where(at -> at.length() < 10.3))
                        .boundary(Boundary.roller().onBox(BoxSide.LEFT, BoxSide.BOTTOM))
                        .obstacle(Obstacle.of((x, y, z, time) -> 10.4 - 2 * ramp(time, 30) - y)
                                .reportingForce())
                        .probe(Vector.of(7, 2))
                        .build();
        };
    }

    private static Model.Builder bar(Grid grid, double length) {
        int size = grid.dimensions();
        Field pull = Field.of(size, (at, time) -> {
            double[] travel = {
                0.6 * length * ramp(time, 50), 0.2 * length * ramp(time, 30), 0.1 * at.y() * ramp(time, 20)
            };
            return Vector.of(Arrays.copyOf(travel, size));
        });
        return Model.on(grid)
                .material(SOFT)
                .boundary(Boundary.clamped().onBox(BoxSide.LEFT))
                .boundary(Boundary.displacement(pull).onBox(BoxSide.RIGHT));
    }

    private static Field pressure() {
        return new Field() {
            @Override
            public Sampler at(Points points) {
                return (time, from, to, out) -> Arrays.fill(out[0], from, to, 0.2 * ramp(time, 60));
            }

            @Override
            public int components() {
                return 1;
            }
        };
    }

    private static double wave(Vector at) {
        return StrictMath.sin(Math.PI * at.x() / 8);
    }

    private static double ramp(double time, double duration) {
        double share = Math.min(1, time / duration);
        return share * share * (3 - 2 * share);
    }
}
