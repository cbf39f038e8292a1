package org.piola.tools.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.kernel.material.Material;

/**
 * A material's nominal stress against its nominal strain, to both sides of rest.
 *
 * @param points in the order of their strains
 * @param onsets at most one on each side
 */
record StressCurve(Loading loading, List<Point> points, List<Onset> onsets) {
    private static final double MOST_COMPRESSION = 0.7;
    private static final double MOST_STRAIN = 2;
    private static final double STEP = 0.025;
    private static final double RESOLUTION = 1e-5;

    /** In moduli at rest. A law that locks or stiffens exponentially would otherwise flatten the rest of its plot. */
    private static final double MOST_STRESS = 20;

    record Point(double strain, double stress) {}

    static StressCurve of(Material material, Loading loading) {
        StressCurve curve = new StressCurve(loading, new ArrayList<>(List.of(new Point(0, 0))), new ArrayList<>());
        Balance rest = Balance.atRest(material, loading);
        curve.follow(rest, loading.isShear() ? -MOST_STRAIN : -MOST_COMPRESSION);
        curve.follow(rest, MOST_STRAIN);
        curve.points.sort(Comparator.comparingDouble(Point::strain));
        return new StressCurve(loading, List.copyOf(curve.points), List.copyOf(curve.onsets));
    }

    /** Steps to the next multiple of the step, and closes in on any change of behaviour on the way by halving. */
    private void follow(Balance rest, double end) {
        double sign = Math.signum(end);
        // Fibres that are slack at rest count as soon as they are stretched.
        double mostStress =
                MOST_STRESS * rest.at(sign * RESOLUTION).orElse(rest).slope();
        Balance last = rest;
        boolean isStable = true;
        for (int station = 1; station <= Math.round(Math.abs(end) / STEP); station++) {
            for (double step = STEP; station * STEP - Math.abs(last.strain()) > RESOLUTION / 10; ) {
                Optional<Balance> next = last.at(sign * Math.min(station * STEP, Math.abs(last.strain()) + step));
                boolean ends = next.isEmpty() || Math.abs(next.get().stress()) > mostStress;
                Optional<Onset.Cause> cause = isStable ? faultOf(next) : Optional.empty();
                if ((ends || cause.isPresent()) && step > RESOLUTION) {
                    step /= 2;
                    continue;
                }
                Point point = new Point(last.strain(), last.stress());
                cause.ifPresent(found -> onsets.add(new Onset(loading, point, found)));
                if (ends) {
                    return;
                }
                isStable &= cause.isEmpty();
                last = next.get();
                points.add(new Point(last.strain(), last.stress()));
                step *= 2;
            }
        }
    }

    private static Optional<Onset.Cause> faultOf(Optional<Balance> state) {
        return state.map(Balance::instability).orElse(Optional.of(Onset.Cause.NO_BALANCE));
    }

    /** The part in tension for a sign of 1, or in compression for -1. */
    StressCurve side(int sign) {
        return new StressCurve(
                loading,
                points.stream().filter(point -> sign * point.strain >= 0).toList(),
                onsets.stream()
                        .filter(onset -> sign * onset.point().strain >= 0)
                        .toList());
    }

    /** Whether another curve shows nothing new, as along a second axis of an isotropic material. */
    boolean repeats(StressCurve other) {
        List<Point> mine = stations();
        List<Point> theirs = other.stations();
        return loading.isShear() == other.loading.isShear()
                && onsets.stream().allMatch(other::turnsUnstableNear)
                && mine.size() == theirs.size()
                && IntStream.range(0, mine.size())
                        .allMatch(i -> Math.abs(mine.get(i).stress - theirs.get(i).stress)
                                <= 1e-6 * Math.abs(mine.get(i).stress));
    }

    /** The directions that are tried do not treat the axes quite alike. */
    private boolean turnsUnstableNear(Onset onset) {
        return onsets.stream().anyMatch(own -> Math.abs(own.point().strain - onset.point().strain) < STEP);
    }

    private List<Point> stations() {
        return points.stream()
                .filter(point -> Math.abs(Math.IEEEremainder(point.strain, STEP)) < RESOLUTION / 10)
                .toList();
    }
}
