package org.piola.formats.shape;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The pieces of a surface that hang together by edges of just two triangles, each wound one way throughout. */
final class Patches {
    private final int[] patchOfTriangle;
    private final boolean[] turned;
    private int count;

    Patches(Surface surface, Edges edges) {
        patchOfTriangle = new int[surface.triangles()];
        turned = new boolean[surface.triangles()];
        Arrays.fill(patchOfTriangle, -1);
        int[] reached = new int[surface.triangles()];
        for (int seed = 0; seed < surface.triangles(); seed++) {
            if (patchOfTriangle[seed] < 0) {
                reached[0] = seed;
                patchOfTriangle[seed] = count++;
                windAsMostOfItWas(surface, reached, spread(surface, edges, reached));
            }
        }
    }

    /** Lists the patch of the first triangle in {@code reached}, and returns its size. */
    private int spread(Surface surface, Edges edges, int[] reached) {
        int size = 1;
        for (int i = 0; i < size; i++) {
            int triangle = reached[i];
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int other = edges.partner(side);
                if (other >= 0 && patchOfTriangle[other / 3] < 0) {
                    patchOfTriangle[other / 3] = patchOfTriangle[triangle];
                    turned[other / 3] = turned[triangle] ^ (surface.rises(side) == surface.rises(other));
                    reached[size++] = other / 3;
                }
            }
        }
        return size;
    }

    private void windAsMostOfItWas(Surface surface, int[] triangles, int size) {
        double agreeing = 0;
        for (int i = 0; i < size; i++) {
            agreeing += sense(triangles[i]) * surface.area(triangles[i]);
        }
        for (int i = 0; i < size; i++) {
            turned[triangles[i]] ^= agreeing < 0;
        }
    }

    int count() {
        return count;
    }

    int of(int triangle) {
        return patchOfTriangle[triangle];
    }

    /** For each patch, whether it ends at one of some edges. It does where it has an odd number of triangles. */
    boolean[] ending(Edges edges, IntPredicate chosen) {
        boolean[] ending = new boolean[count];
        boolean[] odd = new boolean[count];
        IntStream.range(0, edges.count()).filter(chosen).forEach(edge -> {
            int[] sides = edges.sidesOn(edge);
            for (int side : sides) {
                odd[of(side / 3)] ^= true;
            }
            for (int side : sides) {
                ending[of(side / 3)] |= odd[of(side / 3)];
                odd[of(side / 3)] = false;
            }
        });
        return ending;
    }

    /** 1 if a triangle is wound as its patch is, and otherwise -1. */
    int sense(int triangle) {
        return turned[triangle] ? -1 : 1;
    }
}
