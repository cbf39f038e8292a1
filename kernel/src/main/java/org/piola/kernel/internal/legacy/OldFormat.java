package org.piola.kernel.internal.legacy;

import java.io.IOException;
import java.util.List;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.runtime.SavedState;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Model;

/**
 * Where an old state has a node's values. They begin with the populations that have arrived. Those of release 0.1.0 hold the
 * velocity and H, and those of 0.2.0 the velocity alone.
 *
 * @param isFiltered true for release 0.1.0, whose nodes end with the filter's means
 * @param hasCuts whether some cells are cut, or blend two materials
 * @param remembered the most planes that a material had for its memory, and then for a graded density
 */
record OldFormat(
        int dimensions,
        boolean isFiltered,
        boolean hasWork,
        boolean hasDissipation,
        boolean hasCuts,
        boolean hasNotes,
        int remembered) {
    private static final long WORK = 1;
    private static final long DISSIPATION = 2;
    private static final long FILTER = 4;
    private static final long COMPACT = 8;
    private static final long CUTS = 32;
    private static final int FILTER_MEANS = 18;

    /** @throws IOException if a solid cannot be the one that was saved with these flags */
    static OldFormat of(long flags, Solid solid) throws IOException {
        Model model = solid.model();
        int size = solid.dimensions();
        List<Constitution> materials =
                model.materials().stream().map(Material::expressions).toList();
        int remembered = materials.stream()
                .mapToInt(material ->
                        material.memoryPlanes(size) + (material.density().isConstant() ? 0 : size))
                .max()
                .orElseThrow();
        boolean dissipates = solid.hasDrag() || materials.stream().anyMatch(Constitution::dissipates);
        boolean isFiltered = size == 2 && (flags & FILTER) != 0;
        long expected = (isFiltered ? FILTER : COMPACT | (flags & CUTS))
                | (solid.hasLoads() ? WORK : flags & WORK)
                | (dissipates ? DISSIPATION : 0)
                | (solid.precision() == Precision.SINGLE && !isFiltered ? 16 : 0)
                | (solid.damping().seeksRest() ? 64 : 0)
                | (solid.damping().isAutomatic() ? 128 : 0)
                | ((long) remembered << 16)
                | ((long) model.obstacles().size() << 32);
        if (flags != expected) {
            throw SavedState.misfit();
        }
        return new OldFormat(
                size,
                isFiltered,
                (flags & WORK) != 0,
                dissipates,
                (flags & CUTS) != 0,
                solid.damping().seeksRest(),
                remembered);
    }

    int population(Direction direction, int component) {
        return direction.index() * components() + component;
    }

    /** This and the next two are integrals, which are half a step behind. */
    int displacement(int component) {
        return 2 * dimensions * components() + component;
    }

    int work() {
        return displacement(dimensions);
    }

    int dissipation() {
        return work() + (hasWork ? 1 : 0);
    }

    /** A search for rest has noted a velocity, and then this. */
    int notedDisplacement(int component) {
        return notes() + dimensions + component;
    }

    int notedForce(int component) {
        return notedDisplacement(component) + dimensions;
    }

    /** The population at rest. */
    int rest(int row, int column) {
        return notes() + (hasNotes ? 3 * dimensions : 0) + dimensions * row + column;
    }

    int hinge() {
        return rest(dimensions, 0);
    }

    /** Twice the work that has gone into stiffening the hinges. */
    int raising() {
        return hinge() + 1;
    }

    int memory(int value) {
        return raising() + 1 + value;
    }

    int count() {
        return isFiltered ? notes() + FILTER_MEANS : memory(remembered);
    }

    private int notes() {
        return dissipation() + (hasDissipation ? 1 : 0);
    }

    private int components() {
        return isFiltered ? dimensions + dimensions * dimensions : dimensions;
    }
}
