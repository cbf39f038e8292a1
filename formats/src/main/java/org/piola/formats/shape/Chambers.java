package org.piola.formats.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The spaces into which walls divide a part. A mesher writes the wall between two bonded bodies once, so that its surface has
 * no inside of its own. Every space beside the open air is a body, and the walls between bodies are taken out.
 */
final class Chambers {
    /** In radians. Sheets that leave an edge so close together lie on each other, and divide nothing. */
    private static final double COINCIDENT = 1e-5;

    private static final int UNKNOWN = -1;

    private final Surface surface;
    private final Patches patches;

    /** Patches that hang together. Those of an assembly are judged here, and the rest are left as they are. */
    private final Groups pieces;

    private final boolean[] isAssembly;

    /** Patch p has the face 2p in front of it and 2p + 1 behind. Faces that look into one space are joined. */
    private final Groups spaces;

    /** For each edge at which open patches meet, a face of each space round it, in order. */
    private final List<int[]> junctions = new ArrayList<>();

    private final int[] depths;
    private final boolean[] isSolid;
    private @Nullable Vertex doubt;

    /** One triangle at an edge, with the faces that look back and on round it. */
    private record Sheet(double angle, int back, int on) {}

    Chambers(Surface surface, Optional<Mesh.Enclosed> enclosed) {
        this.surface = surface;
        Edges edges = new Edges(surface);
        patches = new Patches(surface, edges);
        pieces = new Groups(patches.count());
        spaces = new Groups(2 * patches.count());
        isAssembly = new boolean[patches.count()];
        depths = new int[2 * patches.count()];
        isSolid = new boolean[depths.length];
        join(edges);
        measureDepths();
        fill(enclosed);
    }

    /** An assembly is closed, has no sheets on each other, and is not wound as the surface of a solid is. */
    private void join(Edges edges) {
        boolean[] open = patches.ending(edges, edge -> edges.uses(edge) > 2);
        BitSet unbalanced = new BitSet();
        BitSet unsound = new BitSet();
        for (int edge = 0; edge < edges.count(); edge++) {
            int[] sides = edges.uses(edge) == 2
                    ? new int[0]
                    : Arrays.stream(edges.sidesOn(edge))
                            .filter(side -> open[patches.of(side / 3)])
                            .toArray();
            if (sides.length > 0) {
                int patch = patches.of(sides[0] / 3);
                Arrays.stream(sides).forEach(side -> pieces.join(patches.of(side / 3), patch));
                if (Arrays.stream(sides).map(this::direction).sum() != 0) {
                    unbalanced.set(patch);
                }
                if (sides.length == 1 || !joinAround(sides)) {
                    unsound.set(patch);
                }
            }
        }
        unbalanced.stream().forEach(patch -> isAssembly[pieces.leader(patch)] = true);
        unsound.stream().forEach(patch -> isAssembly[pieces.leader(patch)] = false);
    }

    /** 1 if a side, wound as its patch is, runs to the higher of its vertices, and otherwise -1. */
    private int direction(int side) {
        return (surface.rises(side) ? 1 : -1) * patches.sense(side / 3);
    }

    private boolean joinAround(int[] sides) {
        Vertex low = surface.rises(sides[0]) ? surface.start(sides[0]) : surface.end(sides[0]);
        Vertex high = surface.rises(sides[0]) ? surface.end(sides[0]) : surface.start(sides[0]);
        Vertex axis = high.minus(low).times(1 / high.distanceTo(low));
        Vertex quarterOn = axis.cross(surface.end(Surface.next(sides[0])).minus(low));
        Vertex zero = quarterOn.cross(axis);
        List<Sheet> sheets = Arrays.stream(sides)
                .mapToObj(side -> {
                    Vertex out = surface.end(Surface.next(side)).minus(low);
                    int on = 2 * patches.of(side / 3) + (direction(side) > 0 ? 0 : 1);
                    return new Sheet(Math.atan2(out.dot(quarterOn), out.dot(zero)), on ^ 1, on);
                })
                .sorted(Comparator.comparingDouble(Sheet::angle))
                .toList();
        boolean apart = true;
        for (int i = 0; i < sides.length; i++) {
            Sheet next = sheets.get((i + 1) % sides.length);
            spaces.join(sheets.get(i).on(), next.back());
            apart &= Math.abs(Math.IEEEremainder(next.angle() - sheets.get(i).angle(), 2 * Math.PI)) > COINCIDENT;
        }
        junctions.add(sheets.stream().mapToInt(Sheet::on).toArray());
        return apart;
    }

    /** The depth of a space is the fewest walls between it and the air, which is the one space with a negative volume. */
    private void measureDepths() {
        double[] volumes = new double[depths.length];
        for (int triangle = 0; triangle < surface.triangles(); triangle++) {
            double volume = patches.sense(triangle) * surface.volumeUnder(triangle);
            volumes[spaces.leader(2 * patches.of(triangle))] -= volume;
            volumes[spaces.leader(2 * patches.of(triangle) + 1)] += volume;
        }
        Arrays.setAll(depths, space -> volumes[space] < 0 ? 0 : UNKNOWN);
        boolean hasGrown = true;
        for (int depth = 0; hasGrown; depth++) {
            hasGrown = false;
            for (int face = 0; face < depths.length; face++) {
                if (depthAt(face) == depth && depthAt(face ^ 1) == UNKNOWN) {
                    depths[spaces.leader(face ^ 1)] = depth + 1;
                    hasGrown = true;
                }
            }
        }
    }

    private int depthAt(int face) {
        return depths[spaces.leader(face)];
    }

    private boolean isSolidAt(int face) {
        return isSolid[spaces.leader(face)];
    }

    private boolean isJudged(int face) {
        return isAssembly[pieces.leader(face / 2)];
    }

    /**
     * Bodies and cavities alternate with depth. But no wall stands between two cavities, and a space that reaches an edge in
     * the air is solid, as where a rod goes through a block: the bodies round it would be joined by that edge alone.
     */
    private void fill(Optional<Mesh.Enclosed> enclosed) {
        for (int face = 0; face < depths.length; face++) {
            isSolid[spaces.leader(face)] |= depthAt(face) > 0
                    && (depthAt(face) % 2 == 1
                            || depthAt(face) == depthAt(face ^ 1)
                            || enclosed.equals(Optional.of(Mesh.Enclosed.SOLID)));
        }
        for (int[] faces : junctions) {
            if (Arrays.stream(faces).anyMatch(face -> depthAt(face) == 0)) {
                Arrays.stream(faces).forEach(face -> isSolid[spaces.leader(face)] |= depthAt(face) > 0);
            }
        }
        for (int triangle = 0; triangle < surface.triangles() && doubt == null; triangle++) {
            int front = 2 * patches.of(triangle);
            if (isJudged(front) && (isCavityAt(front) || isCavityAt(front + 1))) {
                doubt = surface.start(3 * triangle);
            }
        }
    }

    private boolean isCavityAt(int face) {
        return depthAt(face) > 0 && !isSolidAt(face);
    }

    /** The surface without the walls between bodies. What is left of an assembly is wound outwards. */
    Surface outside() {
        IntArrayList corners = new IntArrayList();
        for (int triangle = 0; triangle < surface.triangles(); triangle++) {
            int front = 2 * patches.of(triangle);
            if (!isJudged(front) || isSolidAt(front) != isSolidAt(front + 1)) {
                boolean turns = isJudged(front) && isSolidAt(front) == (patches.sense(triangle) > 0);
                corners.addInt(surface.from(3 * triangle));
                corners.addInt(surface.from(3 * triangle + (turns ? 2 : 1)));
                corners.addInt(surface.from(3 * triangle + (turns ? 1 : 2)));
            }
        }
        return new Surface(surface.vertices(), corners.toIntArray());
    }

    /** A place on a space that was left empty, but may be a body. */
    Optional<Vertex> doubt() {
        return Optional.ofNullable(doubt);
    }
}
