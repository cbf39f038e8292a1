package org.piola.jmh.step;

import java.util.List;
import java.util.OptionalInt;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.piola.harness.casefile.Law;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.paper.PaperLattice;
import org.piola.kernel.internal.paper.PaperStrips;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.Wishes;

/** The exchange alone. It is credited with the block of steps that it serves, so the rate is the limit that it sets. */
public class GhostRows extends BenchmarkDefaults {
    private static final int SIZE = 2048;

    @Param({"1", "8", "24"})
    public int depth;

    private PaperStrips strips;

    @Setup
    public void start() {
        try (Crew crew = new Crew(1)) {
            Layout layout = Layout.of(Squares.periodic(SIZE, Law.NEO_HOOKEAN), new Band(0, SIZE), crew);
            PaperLattice lattice = new PaperLattice(
                    layout.model(), List.of(1.0), 0.2 / SIZE, Damping.NONE, Precision.DOUBLE, 2, true, false);
            OptionalInt any = OptionalInt.empty();
            strips = PaperStrips.start(
                    layout, lattice, new Wishes(OptionalInt.of(2), OptionalInt.of(depth), any, any, 1, 2));
        }
    }

    @Benchmark
    public void exchange(NodeUpdates work) {
        strips.exchangeGhosts(0, depth);
        work.nodeUpdates += (long) depth * SIZE * SIZE;
    }

    @TearDown
    public void stop() {
        strips.close();
    }
}
