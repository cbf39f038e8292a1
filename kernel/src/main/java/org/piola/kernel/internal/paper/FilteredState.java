package org.piola.kernel.internal.paper;

import java.nio.DoubleBuffer;
import org.piola.kernel.internal.layout.RowPlan;

/**
 * Reads the rows that release 0.1.0 saved with its filter on, into the paper's lattice. Such a row has the
 * planes of the paper's lattice, and then the filter's means, which are dropped.
 */
public record FilteredState(PaperLattice lattice) {
    private static final long FILTER_FLAG = 4;
    private static final int MEANS = 18;

    public long flags() {
        return lattice.integrals().flags() | FILTER_FLAG;
    }

    /** Returns the doubles that were saved for a row. */
    public int length(RowPlan row) {
        return RowState.length(row, lattice.planes() + MEANS);
    }

    public DoubleBuffer convert(RowPlan row, DoubleBuffer in) {
        int kept = lattice.planes() * row.solidCells();
        int faces = kept + MEANS * row.solidCells();
        return DoubleBuffer.allocate(RowState.length(row, lattice.planes()))
                .put(0, in, 0, kept)
                .put(kept, in, faces, in.limit() - faces);
    }
}
