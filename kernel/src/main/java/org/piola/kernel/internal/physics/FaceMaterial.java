package org.piola.kernel.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.internal.code.Expr;
import org.piola.kernel.internal.code.Program;
import org.piola.kernel.internal.code.RowLoop;
import org.piola.kernel.internal.code.Streams;
import org.piola.kernel.internal.code.Variation;

/** A material as the face rules see it, in its own lattice units. It holds scratch, so each thread has its own. */
public final class FaceMaterial {
    private static final int INPUT = 0;
    private static final int OUTPUT = 1;

    /** The displacement gradient, by rows, that the next evaluation uses. */
    final double[] gradient = new double[4];

    /** The stress by rows; then, after {@link #evaluateWithTangent}, its derivative by each entry of the gradient. */
    final double[] stress = new double[20];

    final Units units;

    /** The factors that turn the user's velocities and stresses into lattice units. */
    public final double perVelocity;

    public final double perStress;

    /** The squared speed of pressure waves at rest. */
    final double longitudinalModulus;

    /** The shares of a free face's velocity that an absorbing face keeps, along its normal and along itself. */
    final double normalYield;

    final double tangentYield;

    private final Streams streams = new Streams(1);
    private final RowLoop stressLoop;
    private final RowLoop tangentLoop;

    public FaceMaterial(Medium medium) {
        units = medium.units();
        perVelocity = 1 / units.velocity();
        perStress = 1 / units.stress();
        List<Expr> entries = Planes.loads(INPUT, 0, 4);
        Response response = new Response(medium.law(), Matrix.of(entries, 0));
        Matrix piola = response.piola(perStress);
        List<Expr> outputs = new ArrayList<>(piola.entries());
        stressLoop = new Program().storeAll(OUTPUT, outputs).compileScalar();
        entries.forEach(entry -> outputs.addAll(
                piola.map(new Variation().seed(entry, Expr.ONE)::of).entries()));
        tangentLoop = new Program()
                .storeAll(OUTPUT, outputs)
                .requirePositive(response.jacobian())
                .requirePositive(response.margin())
                .compileScalar();
        streams.point(INPUT, gradient, 0);
        streams.point(OUTPUT, stress, 0);
        tangentLoop.run(streams, 0, 1);
        longitudinalModulus = tangent(0, 0);
        normalYield = 1 / (1 + 2 * Math.sqrt(longitudinalModulus));
        tangentYield = 1 / (1 + 2 * Math.sqrt(tangent(2, 2)));
    }

    public Units units() {
        return units;
    }

    void evaluate() {
        stressLoop.run(streams, 0, 1);
    }

    /** Returns whether the law holds at the gradient. */
    boolean evaluateWithTangent() {
        return tangentLoop.run(streams, 0, 1);
    }

    double tangent(int stressEntry, int gradientEntry) {
        return stress[4 * (1 + gradientEntry) + stressEntry];
    }
}
