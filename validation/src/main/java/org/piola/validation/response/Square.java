package org.piola.validation.response;

import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Scheme;

/** The unit square at the paper's lattice speed and without a filter, on which all these studies run. */
record Square(int cells) {
    private static final double LATTICE_SPEED = 5;

    Grid grid() {
        return Grid.of(1.0 / cells, cells, cells);
    }

    Scheme scheme() {
        return Scheme.defaults()
                .withFilter(Filter.NONE)
                .withTimeStep(1 / (LATTICE_SPEED * cells))
                .ignoringStepLimit();
    }

    long steps(double duration) {
        return Math.round(duration * LATTICE_SPEED * cells);
    }
}
