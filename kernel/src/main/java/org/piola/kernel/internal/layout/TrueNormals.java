package org.piola.kernel.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Model;

/**
 * Finds the true normal of the edge at the faces of a staircase. Its component along a face's own is the length of
 * surface that the face stands for.
 *
 * <p>The regions only answer "inside or not", so the edge is found by bisection, first between the two cells of the
 * face and then on a small circle about that point, one for each axis that lies in the face.
 */
public final class TrueNormals {
    /** For a face that is exposed, whose surface is that of all the materials together. */
    public static final int ANY_SOLID = -2;

    private static final int BISECTIONS = 24;

    /** In cells. Small enough to follow a formula into its corners. */
    private static final double EXACT_RADIUS = 1e-2;

    /** In radians. Where the edge bends more than this within a circle, the circle has caught a corner. */
    private static final double LARGEST_BEND = 0.05;

    /** Of its radius. On a smaller circle still, the error of the bisections would make a flat edge lean. */
    private static final double SECOND_CIRCLE = 0.125;

    /** In grains. Large enough to see the slope that a picture's pixels stand for. */
    private static final double GRAINY_RADIUS = 4;

    /** In cells. Larger pixels than this are the shape itself. */
    private static final double LARGEST_GRAIN = 2;

    private final Model model;
    private final Grid grid;
    private final Nodes nodes;
    private final double radius;

    /** A face, by its node and its outward direction, and the material whose surface it stands for. */
    public record Site(Place node, Direction direction, int material) {
        Site(Place node, Direction direction) {
            this(node, direction, ANY_SOLID);
        }

        public boolean holds(int found) {
            return material == ANY_SOLID ? found != CellMap.EMPTY : found == material;
        }
    }

    /**
     * Where the surface crosses the line from a site's node to the next.
     *
     * @param depth the share of the way
     * @param slant the normal there, unless it is the face's own
     */
    public record Crossing(double depth, Optional<Vector> slant) {}

    /** Sets the distances of a point from a site's node, along its normal and along a tangent, as a parameter changes. */
    private interface Path {
        void at(int site, double parameter, double[] distances);
    }

    public TrueNormals(Model model, Nodes nodes) {
        this(model, nodes, grain(model));
    }

    /** Takes slopes over a few pixels of a size, in cells. With 0 it sees the flat side of each pixel. */
    public TrueNormals(Model model, Nodes nodes, double grain) {
        this.nodes = nodes;
        this.model = model;
        grid = model.grid();
        radius = Math.max(EXACT_RADIUS, GRAINY_RADIUS * grain);
    }

    /** Returns the size, in cells, of the pixels that stand for a smooth outline, or 0 if there are none. */
    public static double grain(Model model) {
        return pictures(model).stream()
                .mapToDouble(region -> region.grain() / model.grid().spacing())
                .max()
                .orElse(0);
    }

    /** Returns the regions whose pixels stand for a smooth outline. */
    public static List<Region> pictures(Model model) {
        return Stream.concat(
                        IntStream.range(0, model.materials().size()).mapToObj(model::regionOf),
                        Stream.concat(
                                model.holes().stream(),
                                model.boundaries().stream().flatMap(boundary -> boundary.filling().stream())))
                .filter(region ->
                        region.grain() > 0 && region.grain() / model.grid().spacing() <= LARGEST_GRAIN)
                .toList();
    }

    /** Returns the normals at faces between a solid and an empty cell of the grid, where they are not the faces' own. */
    List<Optional<Vector>> of(List<Site> sites) {
        return crossings(sites, radius, new BitSet()).stream()
                .map(Crossing::slant)
                .toList();
    }

    /** Looks again, more closely, where a corner lies so near a crossing that it would lend it some of its normal. */
    public List<Crossing> crossings(List<Site> sites) {
        BitSet bent = new BitSet();
        List<Crossing> found = new ArrayList<>(crossings(sites, radius, bent));
        int[] doubtful = bent.stream().toArray();
        if (doubtful.length > 0) {
            BitSet stillBent = new BitSet();
            List<Crossing> closer =
                    crossings(Arrays.stream(doubtful).mapToObj(sites::get).toList(), SECOND_CIRCLE * radius, stillBent);
            IntStream.range(0, doubtful.length)
                    .filter(i -> !stillBent.get(i))
                    .forEach(i -> found.set(doubtful[i], closer.get(i)));
        }
        return found;
    }

    /** Marks the sites whose circles catch a corner. */
    private List<Crossing> crossings(List<Site> sites, double largest, BitSet bent) {
        double[] depth = depths(sites);
        double[] reach = reaches(sites, depth, largest);
        List<double[]> tilts = IntStream.range(0, grid.dimensions() - 1)
                .mapToObj(tangent -> tilts(sites, depth, reach, tangent, bent))
                .toList();
        return IntStream.range(0, sites.size())
                .mapToObj(
                        i -> new Crossing(depth[i], normal(sites.get(i).direction(), tangent -> tilts.get(tangent)[i])))
                .toList();
    }

    /** Returns the points at which the true edge crosses the lines between those cells. */
    List<Vector> edgePoints(List<Site> sites) {
        Points points = points(sites, 0, (i, along, out) -> out[0] = along, depths(sites));
        return IntStream.range(0, sites.size()).mapToObj(points::get).toList();
    }

    private double[] depths(List<Site> sites) {
        return bisect(sites, 0, (i, along, out) -> out[0] = along);
    }

    /** Returns the angles by which the edge leans out of each face, towards one of its tangents. */
    private double[] tilts(List<Site> sites, double[] depth, double[] reach, int tangent, BitSet bent) {
        double[][] halfTurns = DoubleStream.of(Math.PI, -Math.PI)
                .mapToObj(turn -> bisect(sites, tangent, (i, fraction, out) -> {
                    out[0] = depth[i] - reach[i] * StrictMath.cos(turn * fraction);
                    out[1] = reach[i] * StrictMath.sin(turn * fraction);
                }))
                .toArray(double[][]::new);
        IntStream.range(0, sites.size())
                .filter(i -> Math.PI * Math.abs(halfTurns[0][i] + halfTurns[1][i] - 1) > LARGEST_BEND)
                .forEach(bent::set);
        return IntStream.range(0, sites.size())
                .mapToDouble(i -> tilt(Math.PI * halfTurns[0][i], Math.PI * halfTurns[1][i]))
                .toArray();
    }

    /** The angles are from the inward normal of the face to the edge, on either side. */
    private static double tilt(double ahead, double behind) {
        // An edge that runs straight along the face to one side is flat, whatever corner lies to the other.
        return Math.min(Math.abs(ahead - Math.PI / 2), Math.abs(behind - Math.PI / 2)) < 1e-4
                ? 0
                : (ahead - behind) / 2;
    }

    private static Optional<Vector> normal(Direction face, IntToDoubleFunction tilt) {
        List<Direction> tangents = face.tangents();
        Vector normal = face.vector();
        boolean leans = false;
        for (int i = 0; i < tangents.size(); i++) {
            normal = Vectors.sum(
                    normal, Vectors.times(tangents.get(i).vector(), -StrictMath.tan(tilt.applyAsDouble(i))));
            leans |= tilt.applyAsDouble(i) != 0;
        }
        return leans ? Optional.of(Vectors.times(normal, 1 / normal.length())) : Optional.empty();
    }

    /** Shrinks each circle until it starts inside the body and ends outside, as it may not on a thin part. */
    private double[] reaches(List<Site> sites, double[] depth, double largest) {
        double[] reach = new double[sites.size()];
        Arrays.fill(reach, largest);
        for (double smaller = largest / 2; smaller >= EXACT_RADIUS / 8; smaller /= 2) {
            int[] behind = materials(points(sites, 0, (i, by, out) -> out[0] = depth[i] - by, reach));
            int[] ahead = materials(points(sites, 0, (i, by, out) -> out[0] = depth[i] + by, reach));
            for (int i = 0; i < reach.length; i++) {
                reach[i] = !sites.get(i).holds(behind[i]) || sites.get(i).holds(ahead[i]) ? smaller : reach[i];
            }
        }
        return reach;
    }

    /** Returns where each path, inside at 0 and outside at 1, crosses the surface. */
    private double[] bisect(List<Site> sites, int tangent, Path path) {
        double[] parameters = new double[sites.size()];
        Arrays.fill(parameters, 0.5);
        for (int pass = 0; pass < BISECTIONS; pass++) {
            int[] found = materials(points(sites, tangent, path, parameters));
            for (int i = 0; i < parameters.length; i++) {
                parameters[i] += Math.scalb(sites.get(i).holds(found[i]) ? 0.25 : -0.25, -pass);
            }
        }
        return parameters;
    }

    private int[] materials(Points points) {
        return CellMap.paint(model, points, new BitSet());
    }

    private Points points(List<Site> sites, int tangent, Path path, double[] parameters) {
        double[][] coordinates = new double[grid.dimensions()][parameters.length];
        double[] distances = new double[2];
        for (int i = 0; i < parameters.length; i++) {
            path.at(i, parameters[i], distances);
            Direction normal = sites.get(i).direction();
            int across = tangent < normal.axis() ? tangent : tangent + 1;
            for (int axis = 0; axis < coordinates.length; axis++) {
                double distance = axis == across ? distances[1] : normal.along(axis) * distances[0];
                coordinates[axis][i] =
                        grid.coordinate(axis, inBox(axis, sites.get(i).node().get(axis) + distance));
            }
        }
        return Points.of(coordinates);
    }

    private double inBox(int axis, double index) {
        return grid.isPeriodic(axis)
                ? nodes.wrap(axis, index)
                : Math.max(-0.5 + 1e-6, Math.min(index, grid.cells(axis) - 0.5 - 1e-6));
    }
}
