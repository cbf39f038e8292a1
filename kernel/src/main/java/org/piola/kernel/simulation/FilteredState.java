package org.piola.kernel.simulation;

import java.nio.DoubleBuffer;
import org.piola.kernel.internal.lattice.Integrals;
import org.piola.kernel.internal.lattice.Lattice;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.store.Planes;
import org.piola.kernel.internal.store.RowState;

/**
 * Reads the rows that release 0.1.0 saved with its filter on, into the paper's lattice. Such a row has the
 * planes of the paper's lattice, and then the filter's means, which are dropped.
 */
final class FilteredState {
    private static final long FILTER_FLAG = 4;
    private static final int DIMENSIONS = 2;
    private static final int COMPONENTS = 6;
    private static final int MEANS = 18;

    private final Lattice lattice;
    private final Integrals saved;

    FilteredState(Lattice lattice) {
        this.lattice = lattice;
        saved = new Integrals(
                DIMENSIONS,
                !lattice.media().model().loads().isEmpty(),
                lattice.media().damping().rate() > 0);
    }

    long flags() {
        return saved.flags() | FILTER_FLAG;
    }

    Planes planes() {
        return new Planes(DIMENSIONS, COMPONENTS, saved.count() + MEANS, 0, 0, 0);
    }

    DoubleBuffer convert(RowPlan row, DoubleBuffer in) {
        int kept = lattice.planes().count() * row.solidCells();
        int faces = planes().count() * row.solidCells();
        return DoubleBuffer.allocate(RowState.length(row, lattice.planes()))
                .put(0, in, 0, kept)
                .put(kept, in, faces, in.limit() - faces);
    }
}
