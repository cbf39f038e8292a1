package org.piola.kernel.internal.lattice;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.piola.kernel.internal.parallel.ExactSum;
import org.piola.kernel.internal.physics.Readout;

/** What was seen before one step, in some rows. Merging tallies in any order gives the same bits. */
final class Tally {
    // Which peak is which. The last three are empty unless a node has failed in that way.
    static final int JACOBIAN = 0;
    static final int NEGATED_JACOBIAN = 1;
    static final int SPEED_RATIO_SQUARED = 2;
    static final int KINETIC = 3;
    static final int NOT_FINITE = 4;
    static final int INVERSION = 5;
    static final int OVERSTRAIN = 6;

    /** In the order of {@link Readout}'s energies. */
    final ExactSum[] energies = sums(Readout.ENERGIES);

    /** By boundary, then axis. */
    final ExactSum[] forces;

    final Peak[] peaks = new Peak[OVERSTRAIN + 1];
    final double[] probeValues;

    Tally(Blueprint blueprint) {
        forces = sums(2 * blueprint.layout.model().boundaries().size());
        probeValues = new double[blueprint.probeNodes.count() * ProbeNodes.VALUES];
        Arrays.setAll(peaks, i -> new Peak());
    }

    boolean hasFailure() {
        return !(peaks[NOT_FINITE].isEmpty() && peaks[INVERSION].isEmpty() && peaks[OVERSTRAIN].isEmpty());
    }

    void clear() {
        for (ExactSum sum : energies) {
            sum.clear();
        }
        for (ExactSum sum : forces) {
            sum.clear();
        }
        for (Peak peak : peaks) {
            peak.clear();
        }
        Arrays.fill(probeValues, 0);
    }

    void add(Tally other) {
        for (int i = 0; i < energies.length; i++) {
            energies[i].add(other.energies[i]);
        }
        for (int i = 0; i < forces.length; i++) {
            forces[i].add(other.forces[i]);
        }
        for (int i = 0; i < peaks.length; i++) {
            peaks[i].offer(other.peaks[i]);
        }
        // Each node has one owner, and the others hold zero for it.
        for (int i = 0; i < probeValues.length; i++) {
            probeValues[i] += other.probeValues[i];
        }
    }

    int bytes() {
        return (energies.length + forces.length) * ExactSum.BYTES
                + peaks.length * (Double.BYTES + 2 * Integer.BYTES)
                + probeValues.length * Double.BYTES;
    }

    void writeTo(ByteBuffer out) {
        for (ExactSum sum : energies) {
            sum.writeTo(out);
        }
        for (ExactSum sum : forces) {
            sum.writeTo(out);
        }
        for (Peak peak : peaks) {
            out.putDouble(peak.value).putInt(peak.x).putInt(peak.y);
        }
        for (double value : probeValues) {
            out.putDouble(value);
        }
    }

    void readFrom(ByteBuffer in) {
        for (ExactSum sum : energies) {
            sum.readFrom(in);
        }
        for (ExactSum sum : forces) {
            sum.readFrom(in);
        }
        for (Peak peak : peaks) {
            peak.clear();
            peak.offer(in.getDouble(), in.getInt(), in.getInt());
        }
        for (int i = 0; i < probeValues.length; i++) {
            probeValues[i] = in.getDouble();
        }
    }

    private static ExactSum[] sums(int count) {
        ExactSum[] sums = new ExactSum[count];
        Arrays.setAll(sums, i -> new ExactSum());
        return sums;
    }
}
