package org.piola.formats.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
    private final boolean isFilled;
    private final List<Remark> remarks = new ArrayList<>();

    /** What a mesh is for. A hole may well reach out of the box. */
    public enum Use {
        MATERIAL,
        HOLE
    }

    /** What the spaces that a part shuts in hold. */
    public enum Enclosed {
        EMPTY,
        SOLID
    }

    /**
     * How a case wants a file to be read.
     *
     * @param scale multiplies its coordinates
     * @param solids the names of those to take, or none for all
     */
    public record Options(OptionalDouble scale, List<String> solids, Optional<Enclosed> enclosed) {
        public static Options scaled(OptionalDouble scale) {
            return new Options(scale, List.of(), Optional.empty());
        }
    }

    private Mesh(Stl file, Options options, Grid box, Use use) throws ShapeException {
        file.remark().ifPresent(remarks::add);
        OptionalDouble scale = options.scale();
        Surface read = file.pick(options.solids());
        Surface single = Repeats.removed(read);
        Chambers chambers = new Chambers(Seams.closed(single), options.enclosed());
        Gaps gaps = new Gaps(chambers.outside());
        Surface closed = gaps.covered().scaled(scale.orElse(1));
        gaps.remark().ifPresent(remarks::add);
        new Placement(Bounds.of(read), scale, box).check(use).ifPresent(remarks::add);
        Shells shells = new Shells(closed);
        shellCount = shells.count();
        bounds = Bounds.of(closed);
        size = Math.max(bounds.size(), Bounds.of(box).size());
        rays = new Rays(closed, shells, size);
        nesting = new Nesting(
                closed, shells, rays, single.triangles() < read.triangles() ? Repeats.verticesOf(read) : new BitSet());
        isFilled = options.enclosed().equals(Optional.of(Enclosed.SOLID));
        // One solid among several is one body, so what it shuts in is no part of it.
        boolean isOneBody = options.solids().size() == 1 && file.solids().size() > 1;
        if (options.enclosed().isEmpty() && !isOneBody) {
            chambers.doubt()
                    .map(place -> place.times(scale.orElse(1)))
                    .or(() -> nesting.doubt(closed, shells))
                    .map(Mesh::doubtAt)
                    .ifPresent(remarks::add);
        }
        nesting.overlap()
                .ifPresent(
                        place -> remarks.add(
                                new Remark(
                                        "has shells that touch or overlap, as near " + place.brief(),
                                        "They were joined. If one is meant to cut the other, give it a file and a [[hole]] of its own.")));
    }

    private static Remark doubtAt(Vertex place) {
        return new Remark(
                "shuts in a space at " + place.brief()
                        + " that may be a cavity or a bonded insert, since meshers such as gmsh write both alike",
                "It was left empty. Say which it is, with enclosed = \"empty\" or enclosed = \"solid\".");
    }

    /** Reads and mends a mesh, and checks that it suits the box. */
    public static Mesh read(Path file, Options options, Grid box, Use use) throws ShapeException {
        try {
            return new Mesh(StlFile.read(file), options, box, use);
        } catch (OutOfMemoryError exhausted) {
            throw StlFile.tooLargeForMemory();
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
            int count = rays.shellsAround(x[i], y[i], z[i], around);
            inside[i] = isFilled ? count > 0 : nesting.isSolid(around, count);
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
