package org.piola.jmh.step;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.piola.kernel.simulation.Scheme;

/** STREAM's scale kernel, in place as a step is. A node update stands for each of a node's planes moved in and out. */
public class Bandwidth extends BenchmarkDefaults {
    /** For the second-level cache, the last-level cache, and memory. */
    @Param({"256", "8192", "1048576"})
    public int kibibytes;

    @Param
    public Scheme.Lattice lattice = Scheme.Lattice.PAPER;

    @Param
    public Scheme.Precision precision = Scheme.Precision.DOUBLE;

    private double[] values = {};
    private int nodes;

    @Setup
    public void start() {
        int planes = switch (lattice) {
            case PAPER -> 26;
            case COMPACT -> precision == Scheme.Precision.SINGLE ? 13 : 9;
        };
        int bytesPerNumber = switch (precision) {
            case DOUBLE -> Double.BYTES;
            case SINGLE -> Float.BYTES;
        };
        // A vector moves as many bytes whatever its lanes hold, so one sweep serves both precisions.
        values = new double[kibibytes * (1024 / Double.BYTES)];
        Arrays.fill(values, 1);
        nodes = (int) (1024L * kibibytes / planes / bytesPerNumber);
    }

    @Benchmark
    public void scale(NodeUpdates work) {
        double[] array = values;
        for (int i = 0; i < array.length; i++) {
            array[i] *= -1.0000000001;
        }
        work.nodeUpdates += nodes;
    }
}
