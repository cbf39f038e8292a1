package org.piola.harness.run;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Problem;
import org.piola.harness.casefile.Body;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.Grids;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Ranks;
import org.piola.kernel.simulation.Setup;

/** Refuses a grid that does not fit the heap, before any of it is allocated. */
public final class MemoryCheck {
    /** The collector needs room to work in. */
    private static final double USABLE_SHARE = 0.9;

    private static final long RESERVED_BYTES = 16L << 20;

    /** What the JVM takes outside its heap: classes, compiled code, the compiler's work and MPI. The launcher has the same figures. */
    private static final long JVM_BYTES = 192L << 20;

    /** Of the memory that is left after that. The rest holds the collector's tables. */
    private static final double HEAP_SHARE = 0.94;

    /** From this size up, a heap of 85% of the memory leaves the JVM enough. */
    private static final long ROOMY_HEAP = 2L << 30;

    private static final String PERCENTAGE_FLAG = "-XX:MaxRAMPercentage=";

    /** The search for a grid that fits ends within this share of a cell. */
    private static final double CELL_TOLERANCE = 1e-3;

    private MemoryCheck() {}

    /** The same on every run with this heap, unlike what happens to be free at the moment. */
    public static long freeHeap() {
        long heap = Runtime.getRuntime().maxMemory();
        return freeHeap(
                heap, heap < ROOMY_HEAP ? ManagementFactory.getRuntimeMXBean().getInputArguments() : List.of());
    }

    /** A heap that is given in bytes is taken to fit. One that is a share of the memory may leave too little for the JVM itself. */
    static long freeHeap(long heap, List<String> flags) {
        double affordable = (double) heap;
        if (flags.stream().noneMatch(flag -> flag.startsWith("-Xmx") || flag.startsWith("-XX:MaxHeapSize="))) {
            for (String flag : flags) {
                if (flag.startsWith(PERCENTAGE_FLAG)) {
                    double memory = 100.0 * heap / Double.parseDouble(flag.substring(PERCENTAGE_FLAG.length()));
                    affordable = Math.min((double) heap, HEAP_SHARE * (memory - JVM_BYTES));
                }
            }
        }
        return Math.max(0, (long) (USABLE_SHARE * affordable) - RESERVED_BYTES);
    }

    public static void require(Case definition, Execution execution, long limit) throws InputException {
        Grid grid = definition.body().grid().value();
        double need = bytesNeeded(definition, grid, execution);
        if (need <= limit) {
            return;
        }
        double fits = 0;
        double tooLarge = 1;
        int longest = Grids.axes(grid).map(grid::cells).max().orElseThrow();
        while ((tooLarge - fits) * longest > CELL_TOLERANCE) {
            double scale = (fits + tooLarge) / 2;
            if (bytesNeeded(definition, scaled(grid, scale), execution) <= limit) {
                fits = scale;
            } else {
                tooLarge = scale;
            }
        }
        throw new InputException(
                new Problem(
                        definition.file(),
                        definition.body().grid().place(),
                        "a grid of " + Numbers.cells(grid) + " cells needs " + Numbers.bytes(need) + " of memory"
                                + execution
                                        .ranks()
                                        .map(ranks -> " on each of " + ranks.count() + " ranks")
                                        .orElse("") + ", and the limit is " + Numbers.bytes((double) limit),
                        "Use at most " + Numbers.cells(scaled(grid, fits))
                                + " cells, spread it over more machines with mpiexec, or raise the limit with -Xmx in PIOLA_JAVA_OPTS."));
    }

    public static double bytesNeeded(Case definition, Grid grid, Execution execution) {
        Body body = definition.body();
        return (double) Setup.bytesNeeded(body.modelOn(grid), definition.scheme(), execution)
                + (double) grid.cellCount()
                        * body.formulaBytesPerCell()
                        / execution.ranks().map(Ranks::count).orElse(1);
    }

    /** Coarser cells over the same box, which so holds the same share of solid. */
    private static Grid scaled(Grid grid, double scale) {
        int longest = Grids.axes(grid).map(grid::cells).max().orElseThrow();
        double spacing = grid.spacing() * longest / Math.max(1, (int) (scale * longest));
        return Grids.resized(grid, spacing, axis -> Math.max(1, (int) (scale * grid.cells(axis))));
    }
}
