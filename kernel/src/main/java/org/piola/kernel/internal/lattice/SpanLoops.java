package org.piola.kernel.internal.lattice;

import org.piola.kernel.internal.code.Passes;
import org.piola.kernel.internal.code.RowLoop;
import org.piola.kernel.internal.physics.Collision;
import org.piola.kernel.internal.physics.Forcing;
import org.piola.kernel.internal.physics.Initialisation;
import org.piola.kernel.internal.physics.Medium;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.physics.Readout;

/**
 * The compiled programs for one material under one kind of forcing.
 *
 * @param collision the time step
 * @param initialisation see {@link Initialisation}
 * @param fields see {@link Readout#fields}
 * @param energies see {@link Readout#energies}
 * @param health see {@link Readout#health}
 * @param diagnosis see {@link Readout#diagnosis}
 */
record SpanLoops(
        Passes collision, RowLoop initialisation, RowLoop fields, RowLoop energies, RowLoop health, RowLoop diagnosis) {
    static SpanLoops compile(Medium medium, Forcing forcing, int lanes, int stride) {
        return new SpanLoops(
                Collision.of(medium, forcing).compileInPasses(lanes, stride, Planes.SCRATCH, Readout.FIELDS),
                Initialisation.of(medium, forcing).compileScalar(),
                Readout.fields(medium, forcing).compile(lanes, stride),
                Readout.energies(medium, forcing).compile(lanes, stride),
                Readout.health(medium, forcing).compile(lanes, stride),
                Readout.diagnosis(medium).compileScalar());
    }
}
