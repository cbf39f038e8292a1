package org.piola.tools.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.harness.casefile.Grids;
import org.piola.harness.run.MemoryCheck;
import org.piola.harness.run.RunPlan;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/** Estimates how fast a case will run, by timing a small uniform block of its main material at rest. */
final class Calibration {
    private static final int LONGEST_SIDE_IN_PLANE = 768;
    private static final int LONGEST_SIDE_IN_SPACE = 96;
    private static final int SAMPLED_CELLS = 1000;
    private static final double TIMED_SECONDS = 0.3;

    private Calibration() {}

    /** Node updates per second. */
    static double rate(RunPlan plan, Execution execution) {
        Model model = blockThatFits(plan, execution);
        try (Simulation simulation = Simulation.start(model, schemeOf(plan), execution)) {
            simulation.awaitWarmUp();
            for (long steps = 16; ; steps *= 2) {
                double seconds = secondsFor(simulation, steps);
                if (seconds >= TIMED_SECONDS) {
                    // The first steps may be slow only because the JIT is still at work.
                    return (double) (steps * model.grid().cellCount())
                            / Math.min(seconds, secondsFor(simulation, steps));
                }
            }
        }
    }

    /** A stage of a block at rest would take no steps to speak of. */
    private static Scheme schemeOf(RunPlan plan) {
        Scheme scheme = plan.definition().scheme();
        return scheme.isStatic()
                ? Scheme.defaults().withPrecision(scheme.precision()).forStatics()
                : scheme;
    }

    private static double secondsFor(Simulation simulation, long steps) {
        long start = System.nanoTime();
        // The block is at rest, so a scheme that stops there returns early.
        for (long end = simulation.step() + steps; simulation.step() < end; ) {
            simulation.advance(end - simulation.step());
        }
        return (double) (System.nanoTime() - start) / 1e9;
    }

    /** The block is solid, so it can need more memory than a hollow case in a larger box. */
    private static Model blockThatFits(RunPlan plan, Execution execution) {
        Grid grid = plan.setup().model().grid();
        Material material = mainMaterial(plan);
        for (int side = grid.dimensions() == 2 ? LONGEST_SIDE_IN_PLANE : LONGEST_SIDE_IN_SPACE; ; side /= 2) {
            int longest = side;
            Model block = Model.on(Grids.resized(grid, grid.spacing(), axis -> Math.min(longest, grid.cells(axis))))
                    .material(material)
                    .build();
            if (side == 1
                    || Setup.bytesNeeded(block, plan.definition().scheme(), execution) <= MemoryCheck.freeHeap()) {
                return block;
            }
        }
    }

    private static Material mainMaterial(RunPlan plan) {
        Setup setup = plan.setup();
        Grid grid = setup.model().grid();
        List<Material> materials =
                Specimen.allOf(plan).stream().map(Specimen::material).toList();
        SplittableRandom random = new SplittableRandom(0);
        List<Integer> found = Stream.generate(() -> setup.materialAt(Grids.axes(grid)
                        .map(axis -> random.nextInt(grid.cells(axis)))
                        .toArray()))
                .limit(SAMPLED_CELLS)
                .toList();
        return materials.get(IntStream.range(0, materials.size())
                .boxed()
                .max(Comparator.comparingInt(index -> Collections.frequency(found, index)))
                .orElseThrow());
    }
}
