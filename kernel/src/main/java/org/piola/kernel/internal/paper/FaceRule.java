package org.piola.kernel.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.constitutive.Response;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.model.Boundary;

/** Finds the population that enters a node through a face, from the one that leaves through it. */
final class FaceRule {
    private final Medium medium;
    private final List<Expr> outgoing;
    private final int axis;
    private final int sign;

    private FaceRule(Medium medium, Direction direction, int stream) {
        this.medium = medium;
        outgoing = Expr.loads(stream, 0, PaperLattice.COMPONENTS);
        axis = direction.axis();
        sign = direction.sign();
    }

    /** Returns the program for an exposed face with this outward direction. */
    static Program exposed(Medium medium, Boundary.Type type, Direction direction) {
        FaceRule face = new FaceRule(medium, direction, StreamIds.sent(direction));
        List<Expr> velocity = pair(k -> face.velocity(type, k));
        List<Expr> carried = pair(k -> face.carried(velocity.get(k), k));
        List<Expr> implied = face.implied(velocity);
        // Without this pull of the implied traction towards the carried one, inner corners blow up.
        List<Expr> corrected = pair(k -> face.prescribesVelocity(type, k)
                ? velocity.get(k)
                : velocity.get(k).minus(implied.get(k).minus(carried.get(k)).times(2)));
        Expr power = carried.get(0).times(velocity.get(0)).plus(carried.get(1).times(velocity.get(1)));
        return new Program()
                .storeAll(StreamIds.next(direction.opposite()), face.incoming(carried, corrected))
                .storeAll(StreamIds.CARRIED, List.of(carried.get(0), carried.get(1), power));
    }

    /** Returns the program for both sides of a bond. The direction leads from one material into the other. */
    static Program bond(Medium near, Medium beyond, Direction direction) {
        int leaving = StreamIds.sent(direction);
        int entering = StreamIds.next(direction.opposite());
        // The rule is symmetric but for rounding, so both ends of a bond see it in the same way: forwards.
        return direction.sign() > 0
                ? bond(near, beyond, direction, leaving, entering)
                : bond(beyond, near, direction.opposite(), entering, leaving);
    }

    private static Program bond(
            Medium oneMedium, Medium otherMedium, Direction direction, int forwards, int backwards) {
        FaceRule one = new FaceRule(oneMedium, direction, forwards);
        FaceRule other = new FaceRule(otherMedium, direction.opposite(), backwards);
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
                .storeAll(backwards, one.incoming(one.halfwayTo(scaled(shared, 1 / oneDensity), velocity), corrected))
                .storeAll(
                        forwards,
                        other.incoming(other.halfwayTo(scaled(shared, -1 / otherDensity), velocity), corrected));
    }

    private boolean prescribesVelocity(Boundary.Type type, int k) {
        return switch (type) {
            case CLAMPED, VELOCITY, DISPLACEMENT -> true;
            case ROLLER -> k == axis;
            case FREE, ABSORBING, TRACTION, PRESSURE -> false;
            case RIGID -> throw new IllegalArgumentException("the paper's lattice has no rigid bodies");
        };
    }

    private Expr velocity(Boundary.Type type, int k) {
        Expr given = Expr.uniform(StreamIds.GIVEN, k);
        Expr free = outgoing.get(k).times(4);
        return switch (type) {
            case CLAMPED, VELOCITY, DISPLACEMENT -> given;
            case ROLLER -> k == axis ? given : free;
            case FREE -> free;
            case ABSORBING -> free.times(1 / (1 + 2 * Math.sqrt(medium.restModulus(k == axis))));
            case TRACTION -> free.plus(given.times(2));
            case PRESSURE -> free.plus(pressureTraction(k).times(2));
            case RIGID -> throw new IllegalArgumentException("the paper's lattice has no rigid bodies");
        };
    }

    /** {@code T = -p cof(F) N}. It needs only the tangential column of F, which the outgoing population holds. */
    private Expr pressureTraction(int k) {
        Matrix cofactor = outgoingGradient().plusIdentity().cofactor();
        return cofactor.get(k, axis).times(Expr.uniform(StreamIds.GIVEN, 0).times(-sign));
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
                Response.of(medium.law(), gradient).piola(1 / medium.units().stress());
        return pair(k -> stress.get(k, axis).times(sign));
    }

    private List<Expr> incoming(List<Expr> traction, List<Expr> velocity) {
        List<Expr> population = new ArrayList<>(pair(k -> outgoing.get(k).plus(traction.get(k))));
        population.addAll(gradientRows().plus(alongNormal(velocity)).entries());
        return population;
    }

    private Matrix gradientRows() {
        return Matrix.of(PaperLattice.DIMENSIONS, outgoing, PaperLattice.DIMENSIONS);
    }

    private Matrix outgoingGradient() {
        return gradientRows().times(Expr.of(4));
    }

    /** Returns the outer product of a vector with the outward normal. */
    private Matrix alongNormal(List<Expr> vector) {
        return Matrix.of(
                PaperLattice.DIMENSIONS,
                (row, column) -> column == axis ? vector.get(row).times(sign) : Expr.ZERO);
    }

    private static List<Expr> scaled(List<Expr> vector, double factor) {
        return pair(k -> vector.get(k).times(factor));
    }

    private static List<Expr> pair(IntFunction<Expr> component) {
        return List.of(component.apply(0), component.apply(1));
    }
}
