package org.piola.formats.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives a JPEG its flat colours back. Compression breaks each into many, which would pass for paints of their own. */
final class Repainting {
    /** In levels of 255, for each channel. */
    private static final int NOISE = 6;

    /** Colours nearer than this are one paint. */
    private static final int SAME_PAINT = 20;

    /** Colour is stored at half the resolution, so an edge is wider than in other pictures. */
    private static final int REACH = 4;

    private static final int UNKNOWN = -1;

    private Repainting() {}

    static int[] of(Pixels pixels, int[] colours) {
        int[] flat = new int[colours.length];
        Arrays.setAll(
                flat,
                i -> pixels.allNear(i, 1, near -> areNear(colours[near], colours[i], NOISE)) ? colours[i] : UNKNOWN);
        int[] paints = paints(flat);
        if (paints.length == 0) {
            return colours;
        }
        Arrays.setAll(flat, i -> flat[i] == UNKNOWN ? UNKNOWN : Picture.nearest(flat[i], paints));
        int[] repainted = new int[colours.length];
        Arrays.setAll(repainted, i -> {
            if (flat[i] != UNKNOWN) {
                return flat[i];
            }
            int[] near = Arrays.stream(pixels.near(i, REACH))
                    .map(other -> flat[other])
                    .filter(paint -> paint != UNKNOWN)
                    .distinct()
                    .toArray();
            return Picture.nearest(colours[i], near.length > 1 ? near : paints);
        });
        return repainted;
    }

    /** The commonest flat colours, each of which stands for the rarer ones near it. */
    private static int[] paints(int[] flat) {
        Map<Integer, Integer> counts = new HashMap<>();
        Arrays.stream(flat)
                .filter(colour -> colour != UNKNOWN)
                .forEach(colour -> counts.merge(colour, 1, Integer::sum));
        List<Integer> paints = new ArrayList<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .forEachOrdered(colour -> {
                    if (paints.stream().noneMatch(paint -> areNear(paint, colour, SAME_PAINT))) {
                        paints.add(colour);
                    }
                });
        return paints.stream().mapToInt(Integer::intValue).toArray();
    }

    private static boolean areNear(int one, int other, int levels) {
        return Picture.distanceSquared(one, other) <= 3 * levels * levels;
    }
}
