package org.piola.kernel.simulation;

import java.util.Collections;
import org.piola.kernel.internal.motion.SolidStrips;
import org.piola.kernel.internal.motion.Trials;
import org.piola.kernel.internal.motion.Trials.Copy;
import org.piola.kernel.internal.ranks.Errands.Errand;

/** A state that a run can go back to, on every rank. */
record Trial(Stepping stepping, Copy copy, Stepping.Memory memory) {
    /** Keeps the present state, in place of any earlier one in the same copy. */
    static Trial keep(Stepping stepping, Copy copy) {
        stepping.station.errands.askAll(new Keep(copy));
        return new Trial(stepping, copy, stepping.memory());
    }

    void revert() {
        stepping.station.errands.askAll(new Revert(copy));
        stepping.recall(memory);
    }

    /** Returns how far, in cells, any face is from there. */
    double distance() {
        return Collections.max(stepping.station.errands.askAll(new Distance(copy)));
    }

    static void nudge(Station station, double speed, long seed) {
        station.errands.askAll(new Nudge(speed, seed));
    }

    static void wake(Station station) {
        station.errands.askAll(new Wake());
    }

    private static Trials trials(Station station) {
        return ((SolidStrips) station.local()).trials();
    }

    private record Keep(Copy copy) implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            trials(station).keep(copy);
            return true;
        }
    }

    private record Revert(Copy copy) implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            trials(station).revert(copy);
            return true;
        }
    }

    private record Distance(Copy copy) implements Errand<Station, Double> {
        @Override
        public Double run(Station station) {
            return trials(station).distanceFrom(copy);
        }
    }

    private record Nudge(double speed, long seed) implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            trials(station).nudge(speed, seed);
            return true;
        }
    }

    private record Wake() implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            trials(station).wake();
            return true;
        }
    }
}
