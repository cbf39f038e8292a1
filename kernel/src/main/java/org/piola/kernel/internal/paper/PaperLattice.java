package org.piola.kernel.internal.paper;

import java.util.List;
import org.piola.kernel.internal.codegen.NodeRule;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;

/**
 * A model at one time step, and the programs that step it. They work on the streams of {@link StreamIds}.
 *
 * @param densities by material
 * @param omega the relaxation rate
 * @param secondOrderStart see {@link Start}
 * @param newtonFaces whether free and traction faces take the paper's own rule
 */
public record PaperLattice(
        Model model,
        List<Double> densities,
        double timeStep,
        Damping damping,
        Precision precision,
        double omega,
        boolean secondOrderStart,
        boolean newtonFaces) {
    static final int DIMENSIONS = 2;

    /** Of each population: the velocity, and then H by rows. */
    static final int COMPONENTS = 6;

    static final List<Direction> DIRECTIONS = Direction.all(DIMENSIONS);

    /** The planes that stream. A node's {@link Integrals} follow them. */
    static final int POPULATIONS = 4 * COMPONENTS;

    /** Tells a state that was saved in single precision. */
    private static final long SINGLE_FLAG = 16;

    Integrals integrals() {
        return new Integrals(!model.loads().isEmpty(), damping.rate() > 0);
    }

    int planes() {
        return POPULATIONS + integrals().count();
    }

    /** Returns what tells this way of filling the planes from any other, in a saved state. */
    long flags() {
        return integrals().flags() | (precision == Precision.SINGLE ? SINGLE_FLAG : 0);
    }

    RowFormat format() {
        return RowFormat.of(model.grid().cells(0), precision);
    }

    Medium medium(int material) {
        return new Medium(
                model.materials().get(material).expressions().elastic(),
                new Units(DIMENSIONS, model.grid().spacing(), timeStep, densities.get(material), 1),
                Expr.of(damping.rate() * timeStep),
                precision,
                integrals());
    }

    /** Returns the rule that finds what enters through an exposed face, and what the face carries. For one thread. */
    NodeRule face(int material, Boundary.Type type, Direction outwards) {
        return newtonFaces && (type == Boundary.Type.TRACTION || type == Boundary.Type.FREE)
                ? new NewtonFace(medium(material), outwards)
                : FaceRule.exposed(medium(material), type, outwards).compileForOneNode(format().exact(1));
    }

    /** Returns the rule that replaces the two populations which have just been sent between two materials. */
    NodeRule bond(int material, int beyond, Direction direction) {
        return FaceRule.bond(medium(material), medium(beyond), direction).compileForOneNode(format().exact(1));
    }
}
