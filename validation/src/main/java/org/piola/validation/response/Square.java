package org.piola.validation.response;

import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Scheme;

/** The unit square without a filter, on which all these studies run. */
record Square(int cells, double latticeSpeed) {
    /** Takes the paper's lattice speed. */
    Square(int cells) {
        this(cells, 5);
    }

    Grid grid() {
        return Grid.of(1.0 / cells, cells, cells);
    }

    Scheme scheme() {
        return Scheme.defaults()
                .withFilter(Filter.NONE)
                .withTimeStep(1 / (latticeSpeed * cells))
                .ignoringStepLimit();
    }

    long steps(double duration) {
        return Math.round(duration * latticeSpeed * cells);
    }
}
