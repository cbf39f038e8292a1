package org.piola.formats.shape;

import java.nio.file.Path;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;

/** The centres of the faces of a grid that some triangles of an STL file pass between the two cells of. */
public final class MeshFaces implements Region {
    /** In cells. Lines between centres are moved by this, so that one in the plane of a triangle's rim passes to one side, as {@link Rays} do. */
    private static final Vertex SHIFT = new Vertex(1e-5, 1.618e-5, 2.414e-5);

    /** In cells. A triangle this near to a centre serves the faces on both sides of it. */
    private static final double SLACK = 1e-3;

    private final Surface surface;
    private final Grid grid;

    /** Found when first asked for, since a grid may yet be refused for its size. */
    private @Nullable LongHashSet found;

    private MeshFaces(Surface surface, Grid grid) {
        this.surface = surface;
        this.grid = grid;
    }

    private synchronized LongHashSet faces() {
        if (found == null) {
            found = crossed();
        }
        return found;
    }

    private LongHashSet crossed() {
        LongHashSet faces = new LongHashSet();
        for (int triangle = 0; triangle < surface.triangles(); triangle++) {
            Vertex a = inCells(surface.start(3 * triangle)).minus(SHIFT);
            Vertex b = inCells(surface.start(3 * triangle + 1)).minus(SHIFT);
            Vertex c = inCells(surface.start(3 * triangle + 2)).minus(SHIFT);
            for (int axis = 0; axis < 3; axis++) {
                addCrossings(a, b, c, axis, faces);
            }
        }
        return faces;
    }

    /** Takes the solids that the options name, which need not be closed. */
    public static MeshFaces read(Path file, Mesh.Options options, Grid grid) throws ShapeException {
        try {
            return new MeshFaces(
                    StlFile.read(file)
                            .pick(options.solids())
                            .scaled(options.scale().orElse(1)),
                    grid);
        } catch (OutOfMemoryError exhausted) {
            throw StlFile.tooLargeForMemory();
        }
    }

    /** The faces of the same triangles on another grid. Any other region is unchanged. */
    public static Region on(Grid other, Region region) {
        if (region instanceof Trimmed trimmed) {
            return new Trimmed(on(other, trimmed.shape()), trimmed.where());
        }
        return region instanceof MeshFaces faces && !faces.grid.equals(other)
                ? new MeshFaces(faces.surface, other)
                : region;
    }

    private Vertex inCells(Vertex point) {
        return point.minus(Bounds.of(grid).low()).times(1 / grid.spacing());
    }

    /** Tries each line of centres along an axis that may meet the triangle. */
    private void addCrossings(Vertex a, Vertex b, Vertex c, int axis, LongHashSet faces) {
        int across = (axis + 1) % 3;
        int up = (axis + 2) % 3;
        double area = b.minus(a).cross(c.minus(a)).get(axis);
        int lastAcross = lastCell(a, b, c, across);
        int lastUp = lastCell(a, b, c, up);
        double[] place = new double[3];
        for (int i = firstCell(a, b, c, across); i <= lastAcross && area != 0; i++) {
            for (int j = firstCell(a, b, c, up); j <= lastUp; j++) {
                place[across] = i + 0.5;
                place[up] = j + 0.5;
                Vertex line = new Vertex(place[0], place[1], place[2]);
                double ofA = b.minus(line).cross(c.minus(line)).get(axis) / area;
                double ofB = c.minus(line).cross(a.minus(line)).get(axis) / area;
                double ofC = a.minus(line).cross(b.minus(line)).get(axis) / area;
                if (ofA >= 0 && ofB >= 0 && ofC >= 0) {
                    double crossing = ofA * a.get(axis) + ofB * b.get(axis) + ofC * c.get(axis);
                    for (int side = -1; side <= 1; side += 2) {
                        place[axis] = Math.rint(crossing + side * SLACK);
                        faces.add(numberOf(new Vertex(place[0], place[1], place[2])));
                    }
                }
            }
        }
    }

    private static int firstCell(Vertex a, Vertex b, Vertex c, int axis) {
        return Math.max(0, (int) Math.ceil(Math.min(a.get(axis), Math.min(b.get(axis), c.get(axis))) - 0.5));
    }

    private int lastCell(Vertex a, Vertex b, Vertex c, int axis) {
        return Math.min(grid.cells(axis) - 1, (int)
                Math.floor(Math.max(a.get(axis), Math.max(b.get(axis), c.get(axis))) - 0.5));
    }

    /** Numbers the places at every half cell, and gives -1 outside the box. */
    private long numberOf(Vertex place) {
        long number = 0;
        for (int axis = 0; axis < 3; axis++) {
            long halves = Math.round(2 * place.get(axis));
            if (halves < 0 || halves > 2L * grid.cells(axis)) {
                return -1;
            }
            number = number * (2L * grid.cells(axis) + 1) + halves;
        }
        return number;
    }

    @Override
    public void select(Points points, boolean[] inside) {
        LongHashSet faces = faces();
        for (int i = 0; i < points.count(); i++) {
            long number = numberOf(
                    inCells(new Vertex(points.coordinates(0)[i], points.coordinates(1)[i], points.coordinates(2)[i])));
            inside[i] = number >= 0 && faces.contains(number);
        }
    }
}
