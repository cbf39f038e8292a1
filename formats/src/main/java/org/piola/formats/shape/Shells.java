package org.piola.formats.shape;

import java.util.Arrays;

/** The parts of a closed surface that are closed by themselves. */
final class Shells {
    private final Patches patches;
    private final int[] shellOfPatch;
    private final boolean[] oneWay;

    Shells(Surface closed) {
        Edges edges = new Edges(closed);
        patches = new Patches(closed, edges);
        Groups groups = joinOpenPatches(edges);
        int[] numbers = new int[patches.count()];
        int count = 0;
        for (int patch = 0; patch < numbers.length; patch++) {
            numbers[patch] = groups.leader(patch) == patch ? count++ : -1;
        }
        shellOfPatch = new int[patches.count()];
        Arrays.setAll(shellOfPatch, patch -> numbers[groups.leader(patch)]);
        oneWay = new boolean[count];
        Arrays.fill(oneWay, true);
        int[] balance = new int[count];
        for (int edge = 0; edge < edges.count(); edge++) {
            int[] sides = edges.sidesOn(edge);
            for (int side : sides) {
                balance[of(side / 3)] += closed.rises(side) ? sense(side / 3) : -sense(side / 3);
            }
            for (int side : sides) {
                oneWay[of(side / 3)] &= balance[of(side / 3)] == 0;
                balance[of(side / 3)] = 0;
            }
        }
    }

    private Groups joinOpenPatches(Edges edges) {
        boolean[] open = patches.ending(edges, edge -> edges.uses(edge) > 2);
        Groups groups = new Groups(patches.count());
        for (int edge = 0; edge < edges.count(); edge++) {
            int previous = -1;
            for (int side : edges.sidesOn(edge)) {
                int patch = patches.of(side / 3);
                if (open[patch]) {
                    groups.join(patch, previous < 0 ? patch : previous);
                    previous = patch;
                }
            }
        }
        return groups;
    }

    int count() {
        return oneWay.length;
    }

    int of(int triangle) {
        return shellOfPatch[patches.of(triangle)];
    }

    /** 1, or -1 for a triangle that is wound against its neighbours. */
    int sense(int triangle) {
        return patches.sense(triangle);
    }

    /**
     * Whether a shell holds a point, given the signed count of its triangles on a ray from there. Where a shell passes
     * through itself that count is 2, which means something only if the shell is wound one way throughout.
     */
    boolean holds(int shell, int crossings) {
        return oneWay[shell] ? crossings != 0 : (crossings & 1) != 0;
    }
}
