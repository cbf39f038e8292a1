package org.piola.kernel.internal.motion;

import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.measure.Unrest;
import org.piola.kernel.internal.solid.Given;
import org.piola.kernel.internal.solid.Masses;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.solid.SolidPlanes;
import org.piola.kernel.internal.solid.SolidStreams;

/**
 * The programs on faces. A face has its displacement now, and the velocity v of the step before. With the damping centred
 * in time, its acceleration is {@code a = force / mass - damping (v + a before / 2)}. Then {@code v += a (before + after) / 2},
 * and {@code u += v after}.
 */
record Leapfrog(Solid solid, SolidPlanes planes, SolidStreams streams, Masses masses) {

    /** Scratch planes: the work of the loads, what the damping has taken, and twice the kinetic energy. */
    static final int WORK = 0;

    static final int LOSS = 1;
    static final int KINETIC = 2;

    /** Mass times the square of the acceleration. */
    static final int ACCELERATION = 3;

    /** The sums of {@link Unrest} that the faces give. */
    static final int UNREST_SUMS = Unrest.STRAIN;

    /** The last stage of a step, for one loop's components. It adds to the scratch planes. */
    Program move() {
        Program program = new Program();
        Expr work = solid.hasLoads() ? Expr.load(SolidStreams.SCRATCH, WORK) : Expr.ZERO;
        boolean loses = solid.hasDrag() && (solid.damping().acts() || masses.inLayer());
        Expr loss = loses ? Expr.load(SolidStreams.SCRATCH, LOSS) : Expr.ZERO;
        for (int axis = 0; axis < solid.dimensions(); axis++) {
            for (int k = 0; k < planes.componentsPerLoop; k++) {
                Face face = new Face(this, axis, k);
                Expr velocity = solid.flushed(face.velocityAfter(Given.of(Given.KICK)));
                Expr travel = face.last()
                        .times(Given.of(Given.HALF_BEFORE))
                        .plusProduct(velocity, Given.of(Given.HALF_AFTER));
                work = work.plusProduct(face.load(), travel);
                loss = loses ? loss.plusProduct(face.drag(), travel) : loss;
                program.compute(work).compute(loss).store(SolidStreams.STATE, planes.velocity(axis, k), velocity);
                drift(program, axis, k, velocity);
            }
        }
        return withWork(program, work, loss);
    }

    /** Gives the kinetic energy, and what the present forces add to the work and the loss up to now. */
    Program energies() {
        Expr half = Given.of(Given.HALF_BEFORE);
        return withWork(
                        new Program(),
                        sum(face -> face.load().times(face.last().times(half))),
                        sum(face -> face.drag().times(face.last().times(half))))
                .store(
                        SolidStreams.SCRATCH,
                        KINETIC,
                        byMass(face -> solid.squarable(face.velocity()).squared()))
                .store(
                        SolidStreams.SCRATCH,
                        ACCELERATION,
                        byMass(face -> solid.squarable(face.acceleration()).squared()));
    }

    /** Gives the present velocities, in the order of the planes of the displacements. */
    Program velocities() {
        return new Program()
                .storeAll(SolidStreams.SCRATCH, faces().map(Face::velocity).toList());
    }

    /** Compares each face with what it noted at the last check of a search for rest, and notes it afresh. */
    Program unrest() {
        Function<Face, Expr> travel = face ->
                face.displacement().minus(SolidStreams.state(planes.notedDisplacement(face.axis, face.component)));
        Function<Face, Expr> fall = face ->
                SolidStreams.state(planes.notedForce(face.axis, face.component)).minus(face.forcePerMass());
        Program program = new Program()
                .store(
                        SolidStreams.SCRATCH,
                        Unrest.VELOCITY,
                        byMass(face -> face.velocity().squared()))
                .store(
                        SolidStreams.SCRATCH,
                        Unrest.FORCE,
                        byMass(face -> face.forcePerMass().squared()))
                .store(
                        SolidStreams.SCRATCH,
                        Unrest.DISPLACEMENT,
                        byMass(face -> face.displacement().squared()))
                .store(
                        SolidStreams.SCRATCH,
                        Unrest.TRAVEL,
                        byMass(face -> travel.apply(face).squared()))
                .store(
                        SolidStreams.SCRATCH,
                        Unrest.RESISTANCE,
                        byMass(face -> travel.apply(face).times(fall.apply(face))));
        for (int k = 0; k < solid.dimensions(); k++) {
            int component = k;
            program.store(
                    SolidStreams.SCRATCH,
                    Unrest.NET_FORCE + k,
                    byMass(face -> face.component == component ? face.forcePerMass() : Expr.ZERO));
        }
        faces().forEach(face -> program.store(
                        SolidStreams.STATE, planes.notedDisplacement(face.axis, face.component), face.displacement())
                .store(SolidStreams.STATE, planes.notedForce(face.axis, face.component), face.forcePerMass()));
        return program;
    }

    private void drift(Program program, int axis, int k, Expr velocity) {
        Expr old = SolidStreams.state(planes.displacement(axis, k));
        Expr owed = SolidStreams.state(planes.remainder(axis, k)).plusProduct(velocity, Given.of(Given.AFTER));
        Expr moved = planes.hasRemainder ? old.plus(owed) : old.plusProduct(velocity, Given.of(Given.AFTER));
        program.store(SolidStreams.STATE, planes.displacement(axis, k), moved);
        if (planes.hasRemainder) {
            program.store(SolidStreams.STATE, planes.remainder(axis, k), owed.minus(moved.minus(old)));
        }
    }

    /** The scratch planes start at zero. */
    private static Program withWork(Program program, Expr work, Expr loss) {
        if (!work.is(0)) {
            program.store(SolidStreams.SCRATCH, WORK, work);
        }
        return loss.is(0) ? program : program.store(SolidStreams.SCRATCH, LOSS, loss);
    }

    private Stream<Face> faces() {
        int size = solid.dimensions();
        return IntStream.range(0, size * size).mapToObj(entry -> new Face(this, entry / size, entry % size));
    }

    private Expr sum(Function<Face, Expr> term) {
        return faces().map(term).reduce(Expr.ZERO, Expr::plus);
    }

    private Expr byMass(Function<Face, Expr> term) {
        return sum(face -> term.apply(face).times(masses.mass(face.axis)));
    }

    /** One component of the face behind a cell. */
    private record Face(Leapfrog of, int axis, int component) {
        Expr last() {
            return SolidStreams.state(of.planes.velocity(axis, component));
        }

        Expr velocity() {
            return velocityAfter(Given.of(Given.HALF_BEFORE));
        }

        Expr velocityAfter(Expr time) {
            return last().plusProduct(braking(), time.times(inverseInertia()).negate());
        }

        Expr displacement() {
            return SolidStreams.state(of.planes.displacement(axis, component));
        }

        Expr load() {
            int plane = of.planes.load(component);
            return of.solid.hasLoads() ? SolidStreams.work(plane).plus(behind(plane)) : Expr.ZERO;
        }

        Expr forcePerMass() {
            return pullPerMass().negate();
        }

        Expr acceleration() {
            return braking().times(inverseInertia()).negate();
        }

        private Expr pullPerMass() {
            return SolidStreams.work(of.planes.pullBehind(component, axis))
                    .plus(behind(of.planes.pullAhead(component, axis)))
                    .minus(load())
                    .times(of.masses.inverse(axis));
        }

        /** Everything here has the sign of a pull, so that no instruction is spent on changing one. */
        private Expr braking() {
            return pullPerMass().plusProduct(last(), damping());
        }

        private Expr inverseInertia() {
            return Expr.ONE.dividedBy(
                    damping().times(Given.of(Given.HALF_BEFORE)).plus(1));
        }

        /** Returns the force that the damping takes. */
        Expr drag() {
            return velocity().times(damping()).times(of.masses.mass(axis));
        }

        private Expr damping() {
            return of.masses.drag(axis).plus(of.solid.damping().acts() ? Given.of(Given.DAMPING) : Expr.ZERO);
        }

        private Expr behind(int plane) {
            return of.streams.workBeyond(Direction.of(axis, -1, of.solid.dimensions()), plane);
        }
    }
}
