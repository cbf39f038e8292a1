package org.piola.kernel.internal.measure;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.parallel.ExactSum;

/** What was seen before one step, in some rows. Merging tallies in any order gives the same bits. */
public final class Tally {
    private static final int CONTACT_LOSS = EnergyIndex.COUNT + Unrest.SUMS;
    private static final int STAGGER = CONTACT_LOSS + 1;
    private static final int FORCES = STAGGER + 1;
    public final Peak jacobian = new Peak();
    public final Peak negatedJacobian = new Peak();
    public final Peak speedRatioSquared = new Peak();
    public final Peak kinetic = new Peak();

    // Only a solid fills these three: see Pacer.
    public final Peak negatedThickness = new Peak();
    public final Peak fastestTravel = new Peak();
    public final Peak jolt = new Peak();

    // These two are empty but on the paper's lattice.
    public final Peak compression = new Peak();
    public final Peak stretch = new Peak();

    // These four are empty unless a node has failed in that way.
    public final Peak notFinite = new Peak();
    public final Peak inversion = new Peak();
    public final Peak overstrain = new Peak();

    public final Peak penetration = new Peak();

    public final double[] probeValues;
    private final int boundaries;

    private final int dimensions;
    private final Peak[] peaks = {
        jacobian,
        negatedJacobian,
        speedRatioSquared,
        kinetic,
        compression,
        stretch,
        notFinite,
        inversion,
        overstrain,
        penetration,
        negatedThickness,
        fastestTravel,
        jolt
    };

    /** The energies of {@link EnergyIndex}, the sums of {@link Unrest}, the loss in contact, and then the forces of the boundaries and the obstacles by axis. */
    private final ExactSum[] sums;

    public Tally(Layout layout, ProbeNodes probes) {
        dimensions = layout.dimensions();
        boundaries = layout.model().boundaries().size();
        sums = new ExactSum
                [FORCES + dimensions * (boundaries + layout.model().obstacles().size())];
        Arrays.setAll(sums, i -> new ExactSum());
        probeValues = new double[probes.count() * probes.valuesPerNode()];
    }

    /** Returns one of the energies of {@link EnergyIndex}. */
    public ExactSum energy(int plane) {
        return sums[plane];
    }

    public ExactSum force(int boundary, int axis) {
        return sums[FORCES + dimensions * boundary + axis];
    }

    /** Returns the part of the dissipated energy that obstacles have taken. */
    public ExactSum contactLoss() {
        return sums[CONTACT_LOSS];
    }

    /**
     * Returns what has been taken off the lattice's energy because velocities lie half a step from displacements. That makes the
     * balance exact, even in a run that has become unstable, so the watch must put it back.
     */
    public ExactSum stagger() {
        return sums[STAGGER];
    }

    public ExactSum obstacleForce(int obstacle, int axis) {
        return force(boundaries + obstacle, axis);
    }

    public ExactSum unrest(int sum) {
        return sums[EnergyIndex.COUNT + sum];
    }

    public boolean hasJolt() {
        return !jolt.isEmpty();
    }

    /** Returns whether it holds anything that nobody asked to have measured. */
    public boolean hasNews() {
        return hasJolt()
                || !(notFinite.isEmpty() && inversion.isEmpty() && overstrain.isEmpty() && penetration.isEmpty());
    }

    public void clear() {
        for (ExactSum sum : sums) {
            sum.clear();
        }
        for (Peak peak : peaks) {
            peak.clear();
        }
        Arrays.fill(probeValues, 0);
    }

    public void add(Tally other) {
        for (int i = 0; i < sums.length; i++) {
            sums[i].add(other.sums[i]);
        }
        for (int i = 0; i < peaks.length; i++) {
            peaks[i].offer(other.peaks[i].value, other.peaks[i].node);
        }
        // Each node has one owner, and the others hold zero for it.
        for (int i = 0; i < probeValues.length; i++) {
            probeValues[i] += other.probeValues[i];
        }
    }

    public int bytes() {
        return sums.length * ExactSum.BYTES
                + peaks.length * (Double.BYTES + Long.BYTES)
                + probeValues.length * Double.BYTES;
    }

    public void writeTo(ByteBuffer out) {
        for (ExactSum sum : sums) {
            sum.writeTo(out);
        }
        for (Peak peak : peaks) {
            out.putDouble(peak.value).putLong(peak.node);
        }
        for (double value : probeValues) {
            out.putDouble(value);
        }
    }

    public void readFrom(ByteBuffer in) {
        for (ExactSum sum : sums) {
            sum.readFrom(in);
        }
        for (Peak peak : peaks) {
            peak.clear();
            peak.offer(in.getDouble(), in.getLong());
        }
        for (int i = 0; i < probeValues.length; i++) {
            probeValues[i] = in.getDouble();
        }
    }
}
