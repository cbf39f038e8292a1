package org.piola.kernel.internal.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.piola.kernel.internal.code.Expr;
import org.piola.kernel.internal.code.Program;
import org.piola.kernel.model.Boundary;

/** Finds the population that enters a node through a face, from the one that leaves through it. */
public final class FaceRule {
    /** The streams of the populations that leave and enter. Across a bond, the two change places. */
    public static final int OUTGOING = 0;

    public static final int INCOMING = 1;

    /** The stream of the prescribed velocity, traction or pressure at the middle of the step, in lattice units. */
    public static final int GIVEN = 2;

    /** The stream of the results: the traction that the face has carried, by axis, and then its power. */
    public static final int CARRIED = 3;

    public static final int POWER = 2;

    private final Medium medium;
    private final List<Expr> outgoing;
    private final int axis;
    private final int sign;

    private FaceRule(Medium medium, int direction, int stream) {
        this.medium = medium;
        outgoing = Planes.loads(stream, 0, Planes.COMPONENTS);
        axis = Direction.axis(direction);
        sign = Direction.sign(direction);
    }

    /** Returns the program for an exposed face with this outward direction. */
    public static Program exposed(Medium medium, Boundary.Type type, int direction) {
        FaceRule face = new FaceRule(medium, direction, OUTGOING);
        List<Expr> velocity = pair(k -> face.velocity(type, k));
        List<Expr> carried = pair(k -> face.carried(velocity.get(k), k));
        List<Expr> implied = face.implied(velocity);
        // Without this pull of the implied traction towards the carried one, inner corners blow up.
        List<Expr> corrected = pair(k -> face.prescribesVelocity(type, k)
                ? velocity.get(k)
                : velocity.get(k).minus(implied.get(k).minus(carried.get(k)).times(2)));
        Expr power = carried.get(0).times(velocity.get(0)).plus(carried.get(1).times(velocity.get(1)));
        return new Program()
                .storeAll(INCOMING, face.incoming(carried, corrected))
                .storeAll(CARRIED, List.of(carried.get(0), carried.get(1), power));
    }

    /** Returns the program for both sides of a bond. The direction leads from one material into the other. */
    public static Program bond(Medium oneMedium, Medium otherMedium, int direction) {
        FaceRule one = new FaceRule(oneMedium, direction, OUTGOING);
        FaceRule other = new FaceRule(otherMedium, Direction.opposite(direction), INCOMING);
        double oneDensity = oneMedium.units().density();
        double otherDensity = otherMedium.units().density();
        double oneModulus = oneDensity * oneMedium.restModulus(true);
        double otherModulus = otherDensity * otherMedium.restModulus(true);
        double moduli = oneModulus + otherModulus;

        List<Expr> velocity = pair(k -> one.outgoing
                .get(k)
                .times(oneDensity)
                .plus(other.outgoing.get(k).times(otherDensity))
                .times(4 / (oneDensity + otherDensity)));
        List<Expr> oneImplied = scaled(one.implied(velocity), oneDensity);
        List<Expr> otherImplied = scaled(other.implied(velocity), otherDensity);
        List<Expr> shared = pair(k -> oneImplied
                .get(k)
                .times(otherModulus / moduli)
                .minus(otherImplied.get(k).times(oneModulus / moduli)));
        List<Expr> corrected = pair(k -> velocity.get(k)
                .minus(oneImplied.get(k).plus(otherImplied.get(k)).times(0.25 / moduli)));
        return new Program()
                .storeAll(INCOMING, one.incoming(one.halfwayTo(scaled(shared, 1 / oneDensity), velocity), corrected))
                .storeAll(
                        OUTGOING,
                        other.incoming(other.halfwayTo(scaled(shared, -1 / otherDensity), velocity), corrected));
    }

    private boolean prescribesVelocity(Boundary.Type type, int k) {
        return switch (type) {
            case CLAMPED, VELOCITY, DISPLACEMENT -> true;
            case ROLLER -> k == axis;
            case FREE, ABSORBING, TRACTION, PRESSURE -> false;
        };
    }

    private Expr velocity(Boundary.Type type, int k) {
        Expr given = Expr.uniform(GIVEN, k);
        Expr free = outgoing.get(k).times(4);
        return switch (type) {
            case CLAMPED, VELOCITY, DISPLACEMENT -> given;
            case ROLLER -> k == axis ? given : free;
            case FREE -> free;
            case ABSORBING -> free.times(1 / (1 + 2 * Math.sqrt(medium.restModulus(k == axis))));
            case TRACTION -> free.plus(given.times(2));
            case PRESSURE -> free.plus(pressureTraction(k).times(2));
        };
    }

    /** {@code T = -p cof(F) N}. It needs only the tangential column of F, which the outgoing population holds. */
    private Expr pressureTraction(int k) {
        Matrix cofactor = outgoingGradient().plus(Matrix.IDENTITY).cofactor();
        return cofactor.entries().get(2 * k + axis).times(Expr.uniform(GIVEN, 0).times(-sign));
    }

    /** Returns the traction that a face carries when it moves at a velocity. */
    private Expr carried(Expr velocity, int k) {
        return velocity.times(0.5).minus(outgoing.get(k).times(2));
    }

    private List<Expr> halfwayTo(List<Expr> traction, List<Expr> velocity) {
        return pair(k -> carried(velocity.get(k), k).plus(traction.get(k)).times(0.5));
    }

    /** Returns the traction that the rows of H imply, if the face moves at a velocity. */
    private List<Expr> implied(List<Expr> velocity) {
        Matrix gradient = outgoingGradient().plus(alongNormal(velocity).times(Expr.of(2)));
        Matrix stress =
                new Response(medium.law(), gradient).piola(1 / medium.units().stress());
        return pair(k -> stress.entries().get(2 * k + axis).times(sign));
    }

    private List<Expr> incoming(List<Expr> traction, List<Expr> velocity) {
        List<Expr> population = new ArrayList<>(pair(k -> outgoing.get(k).plus(traction.get(k))));
        population.addAll(
                Matrix.of(outgoing, Planes.GRADIENT).plus(alongNormal(velocity)).entries());
        return population;
    }

    private Matrix outgoingGradient() {
        return Matrix.of(outgoing, Planes.GRADIENT).times(Expr.of(4));
    }

    /** Returns the outer product of a vector with the outward normal. */
    private Matrix alongNormal(List<Expr> vector) {
        return Matrix.of(
                IntStream.range(0, 4)
                        .mapToObj(entry ->
                                entry % 2 == axis ? vector.get(entry / 2).times(sign) : Expr.ZERO)
                        .toList(),
                0);
    }

    private static List<Expr> scaled(List<Expr> vector, double factor) {
        return pair(k -> vector.get(k).times(factor));
    }

    private static List<Expr> pair(IntFunction<Expr> component) {
        return List.of(component.apply(0), component.apply(1));
    }
}
