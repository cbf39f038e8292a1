package org.piola.kernel.internal.measure;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.parallel.ExactSum;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.Resultant;

/** What was seen before one step, in some rows. Merging tallies in any order gives the same bits. */
public final class Tally {
    private static final int CONTACT_LOSS = EnergyIndex.COUNT + Unrest.SUMS;
    private static final int STAGGER = CONTACT_LOSS + 1;
    private static final int FORCES = STAGGER + 1;
    private static final int COUPLING = Resultant.WAYS * (Resultant.WAYS + 3) / 2;
    public final Peak jacobian = new Peak();
    public final Peak negatedJacobian = new Peak();
    public final Peak speedRatioSquared = new Peak();
    public final Peak kinetic = new Peak();

    // Only a solid fills these three: see Pacer.
    public final Peak negatedThickness = new Peak();
    public final Peak fastestTravel = new Peak();
    public final Peak jolt = new Peak();

    // In a search for rest: the largest displacement, and its largest change since the last check.
    public final Peak displacement = new Peak();
    public final Peak travel = new Peak();

    // These two are empty but on the paper's lattice.
    public final Peak compression = new Peak();
    public final Peak stretch = new Peak();

    // These four are empty unless a node has failed in that way.
    public final Peak notFinite = new Peak();
    public final Peak inversion = new Peak();
    public final Peak overstrain = new Peak();

    public final Peak penetration = new Peak();

    public final double[] probeValues;
    /** By part: where the sums of its coupling start. */
    private final int[] couplings;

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
        jolt,
        displacement,
        travel
    };

    /** The energies of {@link EnergyIndex}, the sums of {@link Unrest}, the loss in contact, the force and moment of each of the {@link Parts}, and the couplings. */
    private final ExactSum[] sums;

    public Tally(Layout layout, ProbeNodes probes) {
        Parts parts = new Parts(layout.model());
        couplings = new int[parts.count()];
        int count = FORCES + Resultant.WAYS * parts.count();
        for (int part : parts.rigid()) {
            couplings[part] = count;
            count += COUPLING;
        }
        sums = new ExactSum[count];
        Arrays.setAll(sums, i -> new ExactSum());
        probeValues = new double[probes.count() * probes.valuesPerNode()];
    }

    /** Returns one of the energies of {@link EnergyIndex}. */
    public ExactSum energy(int plane) {
        return sums[plane];
    }

    /** Returns what a part reports: its force along an axis, or from 3 on its moment round one. */
    public ExactSum force(int part, int way) {
        return sums[FORCES + Resultant.WAYS * part + way];
    }

    /** Adds a resultant in lattice units to what a part reports. */
    public void report(int part, double[] resultant, double forceUnit, double length) {
        for (int way = 0; way < Resultant.WAYS; way++) {
            force(part, way).add(resultant[way] * (way < 3 ? forceUnit : forceUnit * length));
        }
    }

    /** Adds what a rigid body has put on some faces, and the inertia of those that follow it. */
    public void addCoupling(int part, Resultant faces) {
        for (int row = 0, i = couplings[part]; row < Resultant.WAYS; row++) {
            sums[i++].add(faces.force[row]);
            for (int column = row; column < Resultant.WAYS; column++) {
                sums[i++].add(faces.inertia(row, column));
            }
        }
    }

    public void readCoupling(int part, Resultant out) {
        for (int row = 0, i = couplings[part]; row < Resultant.WAYS; row++) {
            out.force[row] = sums[i++].value();
            for (int column = row; column < Resultant.WAYS; column++) {
                out.inertia[row * Resultant.WAYS + column] = sums[i++].value();
            }
        }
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
