package org.piola.tools.check;

import org.piola.formats.input.Numbers;

/** The place on a curve, going out from rest, where a material first turns unstable. */
record Onset(Loading loading, StressCurve.Point point, Cause cause) {
    enum Cause {
        STRESS_FALLS("its nominal stress falls"),
        IMAGINARY_SPEED("a wave speed turns imaginary"),
        NO_BALANCE("it has no state of balance");

        private final String words;

        Cause(String words) {
            this.words = words;
        }
    }

    /** "tension", "compression" or "shear". */
    String kind() {
        if (loading.isShear()) {
            return "shear";
        }
        return point.strain() > 0 ? "tension" : "compression";
    }

    String describe() {
        return "in " + kind() + (loading.isShear() ? " " : " along ") + loading.axes() + " " + cause.words
                + " beyond a strain of " + Numbers.rounded(point.strain(), 3);
    }
}
