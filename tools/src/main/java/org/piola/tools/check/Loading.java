package org.piola.tools.check;

import java.util.ArrayList;
import java.util.List;

/**
 * A uniform deformation, led by one entry of the displacement gradient: a uniaxial strain if it lies on the diagonal, and
 * otherwise a simple shear.
 */
record Loading(int dimensions, int row, int column) {
    private static final String AXES = "xyz";

    static List<Loading> all(int dimensions) {
        List<Loading> all = new ArrayList<>();
        for (int entry = 0; entry < dimensions * dimensions; entry++) {
            all.add(new Loading(dimensions, entry / dimensions, entry % dimensions));
        }
        return all;
    }

    boolean isShear() {
        return row != column;
    }

    /** Such as "x", or "xy" for layers of constant y that slide along x. */
    String axes() {
        return AXES.charAt(row) + (isShear() ? String.valueOf(AXES.charAt(column)) : "");
    }

    /** The place of the leading entry, counted along the rows. */
    int led() {
        return row * dimensions + column;
    }

    /**
     * The entries that are found from a stress of zero. A bar that is pulled off its material's axes shears, so these
     * include shears: one of each pair, which fixes the rotation, and none that turns the bar's own axis.
     */
    int[] free() {
        List<Integer> free = new ArrayList<>();
        for (int i = 0; i < dimensions && !isShear(); i++) {
            for (int j = 0; j < dimensions; j++) {
                if (j != row && (i == row || i <= j)) {
                    free.add(i * dimensions + j);
                }
            }
        }
        return free.stream().mapToInt(Integer::intValue).toArray();
    }
}
