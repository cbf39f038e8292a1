package org.piola.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Moves the outer corners of the cells that a picture draws in space onto the true surface, by dual contouring. A corner
 * lies among eight nodes. It goes to where the tangent planes meet that the surface has between them, so an edge stays sharp.
 */
final class Surface {
    private static final int AXES = 3;
    private static final int BISECTIONS_OF_PLACE = 16;
    private static final int BISECTIONS_OF_ANGLE = 9;
    private static final int RELAXATIONS = 40;

    /** The radius within which the surface counts as flat, as a share of the way between nodes. */
    private static final double FLAT = 1.0 / 128;

    /** The surface between a solid node and the empty one that is a step of 1 or -1 from it along an axis. */
    private static final class Crossing {
        final int[] node;
        final int axis;
        final int step;
        final double[] place = new double[AXES];
        final double[] normal = new double[AXES];
        final double gap;

        Crossing(DrawnNodes nodes, int[] node, int axis, int step) {
            this.node = node;
            this.axis = axis;
            this.step = step;
            Arrays.setAll(place, along -> nodes.coordinate(along, node[along]));
            gap = nodes.coordinate(axis, node[axis] + step) - place[axis];
            normal[axis] = step;
        }
    }

    /** A path near a crossing, which leads from solid at a share of 0 to empty space at 1. */
    private interface Path {
        double offset(Crossing crossing, double share, int axis);
    }

    private final DrawnNodes nodes;
    private final TrueShape shape;
    private final List<Crossing> crossings = new ArrayList<>();

    private Surface(DrawnNodes nodes, TrueShape shape) {
        this.nodes = nodes;
        this.shape = shape;
    }

    /** Returns bytes like those of {@link DrawnNodes#staircase}. */
    static byte[] corners(DrawnNodes nodes, TrueShape shape) {
        Surface surface = new Surface(nodes, shape);
        IntStream.range(0, nodes.points())
                .filter(point -> nodes.materialOf(point) >= 0)
                .forEach(surface::addCrossings);
        surface.findPlaces();
        surface.tiltNormals(1);
        surface.tiltNormals(2);
        return surface.placeCorners();
    }

    private void addCrossings(int point) {
        int[] node = nodes.drawnIndices(point);
        for (int axis = 0; axis < AXES; axis++) {
            for (int step = -1; step <= 1; step += 2) {
                int[] beyond = node.clone();
                beyond[axis] += step;
                if (nodes.material(beyond) < 0) {
                    crossings.add(new Crossing(nodes, node, axis, step));
                }
            }
        }
    }

    private void findPlaces() {
        double[] shares = bisect(
                (crossing, share, axis) -> axis == crossing.axis ? share * crossing.gap : 0, BISECTIONS_OF_PLACE);
        for (int i = 0; i < shares.length; i++) {
            Crossing crossing = crossings.get(i);
            crossing.place[crossing.axis] += shares[i] * crossing.gap;
        }
    }

    /** A small half circle about a crossing, which bulges along another axis, meets the surface on a tangent. */
    private void tiltNormals(int turn) {
        double[] shares = bisect(
                (crossing, share, axis) -> axis == crossing.axis
                        ? -FLAT * crossing.gap * Math.cos(Math.PI * share)
                        : axis == (crossing.axis + turn) % AXES
                                ? FLAT * Math.abs(crossing.gap) * Math.sin(Math.PI * share)
                                : 0,
                BISECTIONS_OF_ANGLE);
        for (int i = 0; i < shares.length; i++) {
            Crossing crossing = crossings.get(i);
            crossing.normal[(crossing.axis + turn) % AXES] = 1 / Math.tan(Math.PI * shares[i]);
        }
    }

    private double[] bisect(Path path, int passes) {
        double[] shares = new double[crossings.size()];
        Arrays.fill(shares, 0.5);
        for (int pass = 0; pass < passes && shares.length > 0; pass++) {
            double[][] coordinates = new double[AXES][shares.length];
            for (int axis = 0; axis < AXES; axis++) {
                for (int i = 0; i < shares.length; i++) {
                    coordinates[axis][i] =
                            crossings.get(i).place[axis] + path.offset(crossings.get(i), shares[i], axis);
                }
            }
            boolean[] solid = shape.areSolid(coordinates);
            for (int i = 0; i < shares.length; i++) {
                shares[i] += Math.scalb(solid[i] ? 0.25 : -0.25, -pass);
            }
        }
        return shares;
    }

    private byte[] placeCorners() {
        Map<List<Integer>, List<Crossing>> around = new HashMap<>();
        for (Crossing crossing : crossings) {
            for (int bits = 0; bits < 4; bits++) {
                int[] corner = crossing.node.clone();
                corner[crossing.axis] += Math.max(0, crossing.step);
                corner[(crossing.axis + 1) % AXES] += bits % 2;
                corner[(crossing.axis + 2) % AXES] += bits / 2;
                around.computeIfAbsent(List.of(corner[0], corner[1], corner[2]), key -> new ArrayList<>())
                        .add(crossing);
            }
        }
        byte[] places = nodes.staircase();
        around.forEach((corner, near) -> {
            double[] place = meetingPlace(near);
            int first = nodes.placeOfCorner(corner.get(0), corner.get(1), corner.get(2));
            for (int axis = 0; axis < AXES; axis++) {
                Range between =
                        new Range(nodes.before(axis, corner.get(axis), 0), nodes.before(axis, corner.get(axis), 1));
                places[first + axis] = (byte) between.level(place[axis], DrawnNodes.STEPS);
            }
        });
        return places;
    }

    /** Relaxes from the crossings' mean towards their planes. Planes that are nearly parallel thus cannot lead it far away. */
    private static double[] meetingPlace(List<Crossing> near) {
        double[] place = new double[AXES];
        Arrays.setAll(
                place,
                axis -> near.stream()
                                .mapToDouble(crossing -> crossing.place[axis])
                                .sum()
                        / near.size());
        double[] pull = new double[AXES];
        for (int pass = 0; pass < RELAXATIONS; pass++) {
            Arrays.fill(pull, 0);
            for (Crossing crossing : near) {
                double depth = 0;
                double square = 0;
                for (int axis = 0; axis < AXES; axis++) {
                    depth += crossing.normal[axis] * (crossing.place[axis] - place[axis]);
                    square += crossing.normal[axis] * crossing.normal[axis];
                }
                for (int axis = 0; axis < AXES; axis++) {
                    pull[axis] += crossing.normal[axis] * depth / square;
                }
            }
            for (int axis = 0; axis < AXES; axis++) {
                place[axis] += pull[axis] / near.size();
            }
        }
        return place;
    }
}
