package org.piola.formats.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

/** The solid that the triangles of an STL file enclose. */
public final class Mesh implements Region {
    private final int shellCount;
    private final Bounds bounds;
    private final double size;
    private final Rays rays;
    private final Nesting nesting;
    private final List<Remark> remarks = new ArrayList<>();

    /** What a mesh is for. A hole may well reach out of the box. */
    public enum Use {
        MATERIAL,
        HOLE
    }

    private Mesh(Surface read, OptionalDouble scale, Grid box, Use use) throws ShapeException {
        Gaps gaps = new Gaps(Seams.closed(Repeats.removed(read)));
        Surface closed = gaps.covered().scaled(scale.orElse(1));
        gaps.remark().ifPresent(remarks::add);
        new Placement(Bounds.of(read), scale, box).check(use).ifPresent(remarks::add);
        Shells shells = new Shells(closed);
        shellCount = shells.count();
        bounds = Bounds.of(closed);
        size = Math.max(bounds.size(), Bounds.of(box).size());
        rays = new Rays(closed, shells, size);
        nesting = new Nesting(closed, shells, rays);
        nesting.overlap()
                .ifPresent(
                        place -> remarks.add(
                                new Remark(
                                        "has shells that touch or overlap, as near " + place.brief(),
                                        "They were joined. If one is meant to cut the other, give it a file and a [[hole]] of its own.")));
    }

    /** Reads and mends a mesh, multiplies its coordinates by {@code scale}, and checks that it suits the box. */
    public static Mesh read(Path file, OptionalDouble scale, Grid box, Use use) throws ShapeException {
        try {
            return new Mesh(StlFile.read(file), scale, box, use);
        } catch (OutOfMemoryError exhausted) {
            throw new ShapeException(
                    "does not fit in memory",
                    "Export it with fewer triangles, or raise the limit with -Xmx in PIOLA_JAVA_OPTS.");
        }
    }

    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }

    @Override
    public void select(Points points, boolean[] inside) {
        double[] x = points.coordinates(0);
        double[] y = points.coordinates(1);
        double[] z = points.coordinates(2);
        int[] around = new int[shellCount];
        for (int i = 0; i < points.count(); i++) {
            inside[i] = nesting.isSolid(around, rays.shellsAround(x[i], y[i], z[i], around));
        }
    }

    @Override
    public boolean avoids(Vector least, Vector most) {
        return bounds.isClearOf(least, most, 3, size);
    }

    /** How many triangles are tried for a point. */
    int trials(double x, double y) {
        return rays.trials(x, y);
    }
}
