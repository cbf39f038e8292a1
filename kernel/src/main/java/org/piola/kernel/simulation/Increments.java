package org.piola.kernel.simulation;

import java.util.List;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.constitutive.PronyTerm;
import org.piola.kernel.internal.measure.LoadHistory;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Model;

/**
 * Cuts a stage into the increments that relaxing materials and friction need. Their Prony terms are exact if the strain changes steadily
 * within each, so an increment is short just after a load has changed its rate.
 *
 * Friction opposes the whole slip of an increment, so that must end where a load turns back.
 *
 * @param shortest the least time of any term
 * @param longest about the longest over which any material creeps, or 0 if none does
 */
record Increments(LoadHistory loads, double end, double shortest, double longest, boolean hasFriction) {
    /** The share of their range by which the loads may bend within an increment, and within two more before it. */
    private static final double BEND = 0.005;

    /** The same for friction, which cuts no increment below some share of the run. */
    private static final double BEND_WITH_FRICTION = 0.02;

    private static final double LEAST_WITH_FRICTION = 1e-3;

    /** Shares of the shortest time: that within which any load is sudden, and that within which a creep is straight. */
    private static final double SUDDEN = 0.01;

    private static final double STRAIGHT = 0.125;

    /** After so many of the longest times, a material has forgotten how it was strained. */
    private static final double FORGOTTEN = 12;

    static Increments of(Model model, LoadHistory loads, double end) {
        List<Constitution> materials =
                model.materials().stream().map(Material::expressions).toList();
        return new Increments(
                loads,
                end,
                materials.stream()
                        .flatMap(material -> material.relaxation().stream())
                        .mapToDouble(PronyTerm::time)
                        .min()
                        .orElse(0),
                materials.stream()
                        .mapToDouble(Constitution::retardationTime)
                        .max()
                        .orElseThrow(),
                model.obstacles().stream().anyMatch(obstacle -> obstacle.friction() > 0));
    }

    /** Returns the end of the next increment on the way from a time to a stage's. */
    double after(double reached, double stage) {
        double length = stage - reached;
        while (hasFriction
                && length > LEAST_WITH_FRICTION * end
                && !loads.isStraight(reached, reached + length, end, BEND_WITH_FRICTION)) {
            length /= 2;
        }
        double last = length == stage - reached ? stage : reached + length;
        while (longest > 0 && !isShortEnough(reached, length)) {
            length /= 2;
        }
        return 2 * length > (1 + SUDDEN) * (last - reached)
                ? last
                : Math.max(reached + length, last - FORGOTTEN * longest);
    }

    private boolean isShortEnough(double reached, double length) {
        double from = length <= STRAIGHT * shortest ? reached : reached - 2 * length;
        return length <= SUDDEN * shortest || (from >= 0 && loads.isStraight(from, reached + length, end, BEND));
    }
}
