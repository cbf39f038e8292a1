package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.contact.Translation;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.EnergyIndex;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Attitude;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.Pose;
import org.piola.kernel.internal.rigid.Resultant;
import org.piola.kernel.internal.rigid.RigidMass;
import org.piola.kernel.internal.rigid.Shift;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.internal.solid.Solid;

/**
 * One rigid body, which the leader steps. It has six coordinates: a displacement in cells, and a rotation vector. A step first
 * predicts their rates. When the faces have taken that step and said what it took, it solves for the free rates that balance
 * the forces. No method of a step allocates.
 */
final class RigidBody {
    /** The rounds of Newton's method, for a body that turns freely. Each gains a factor of the angle of one step. */
    private static final int ROUNDS = 3;

    /** It keeps still a freedom that has neither mass nor force, such as the turn of a plate with one face. */
    private static final double RIDGE = 1e-13;

    /** In a static run an obstacle gets this share of the solid's inertia, and of the grid's length as its radius. */
    private static final double SHARE_OF_SOLID = 0.25;

    private static final int WAYS = Resultant.WAYS;

    final int part;
    final int[] free;
    final PointMasses masses;

    private final Solid solid;
    private final Parts parts;
    private final Pose pose;
    private final RigidLoads loads;

    /** A body that is free to turn every way adds up its turns, since a rotation vector has no rate at a whole one. */
    private final boolean tumbles;

    private final boolean isObstacle;

    private final boolean[] isGiven = new boolean[WAYS];
    private final double[] coordinates = new double[WAYS];
    private final Attitude attitude = new Attitude();
    private final double[] lastRates = new double[WAYS];
    private final double[] accelerations = new double[WAYS];

    /**
     * The work that the corrections have done on the faces, and what an obstacle's contacts have booked too little, as work and as
     * loss, by taking its predicted velocity for its last one.
     */
    private final double[] booked = new double[2];

    // The step in hand.
    private final double[] predicted = new double[WAYS];
    private final double[] rates = new double[WAYS];
    private final double[] next = new double[WAYS];
    private final double[] drift = new double[3];
    private final double[] correctionForce = new double[WAYS];
    private final Attitude nextAttitude = new Attitude();
    private final Attitude turn = new Attitude();
    private final double[] spinPerRate = new double[9];
    private final Shift step = new Shift();
    private final Resultant faces = new Resultant();
    private final Resultant needs = new Resultant();

    /** The velocity and the angular velocity that a unit of each rate gives, in columns. */
    private final DMatrixRMaj basis = CommonOps_DDRM.identity(WAYS);

    private final DMatrixRMaj inertia;
    private final DMatrixRMaj imbalance;
    private final DMatrixRMaj change;
    private final LinearSolverDense<DMatrixRMaj> solver;
    private @Nullable Translation formula;

    RigidBody(Solid solid, int part, RigidMass shape, Pose pose, long solidCells) {
        this.solid = solid;
        this.part = part;
        this.pose = pose;
        parts = new Parts(solid.model());
        free = parts.freeOf(part);
        isObstacle = parts.obstacle(part).isPresent();
        parts.freedoms().forEach(way -> isGiven[way] = Arrays.stream(free).noneMatch(own -> own == way));
        tumbles = Arrays.stream(free).filter(way -> way >= 3).count() == 3;
        loads = new RigidLoads(solid, parts, parts.motion(part).orElseThrow(), shape);
        masses = massesOf(shape, solidCells);
        System.arraycopy(parts.inCells(shape.about()), 0, pose.home, 0, 3);
        inertia = new DMatrixRMaj(free.length, free.length);
        imbalance = new DMatrixRMaj(free.length, 1);
        change = new DMatrixRMaj(free.length, 1);
        solver = LinearSolverFactory_DDRM.lu(Math.max(1, free.length));
    }

    /** A static run is quickest with no inertia but that of the faces. An obstacle needs some, for when it touches none. */
    private PointMasses massesOf(RigidMass shape, long solidCells) {
        Units units = solid.units();
        boolean isLoose = isObstacle && free.length > 0;
        if (isLoose && (solid.damping().isStatic() || shape.mass() == 0)) {
            double radius = SHARE_OF_SOLID * RestSearch.longest(solid.model().grid());
            return new PointMasses(
                    Direction.all(solid.dimensions()).stream()
                            .map(side -> IntStream.range(0, 3)
                                    .mapToDouble(axis -> radius * side.along(axis))
                                    .toArray())
                            .toList(),
                    SHARE_OF_SOLID * (double) solidCells);
        }
        return new PointMasses(
                RigidLoads.arms(parts, shape.points(), shape.about()),
                solid.damping().isStatic() ? 0 : shape.mass() / (units.density() * units.volume()));
    }

    /** Returns all that it remembers, as arrays that can be filled. */
    Stream<double[]> memory() {
        return Stream.concat(Stream.of(coordinates, attitude.parts, lastRates, accelerations, booked), masses.memory());
    }

    /** Puts the displacements of its point masses in a vector, and returns the next entry. */
    int readPoints(double[] out, int first) {
        double[] turned = new double[9];
        attitude.toMatrix(turned);
        return masses.read(coordinates, turned, out, first);
    }

    double coordinate(int way) {
        return coordinates[way];
    }

    /** The mass of an obstacle also resists what its formula does. */
    void pace(Clock clock) {
        formula = parts.obstacle(part)
                .filter(obstacle ->
                        !obstacle.surface().isSteady() && !solid.damping().isStatic())
                .map(obstacle -> new Translation(obstacle, solid.model().grid(), clock::caseTime))
                .orElse(null);
    }

    /** Gives a body that is bonded to the solid the rigid motion that is nearest to the initial velocity. */
    void start(RigidMass shape, Instant now) {
        predict(now);
        if (!isObstacle && free.length > 0) {
            List<Vector> points = shape.points();
            double[][] velocity = new Prescribed(
                            solid.model().initialVelocity(), new Nodes(solid.order()).points(points), 1)
                    .at(0, 0);
            List<double[]> arms = RigidLoads.arms(parts, points, shape.about());
            needs.clear();
            for (int point = 0; point < arms.size(); point++) {
                double[] excess = new double[3];
                for (int k = 0; k < velocity.length; k++) {
                    excess[k] = (step.at(arms.get(point), k) / now.after
                                    - velocity[k][point] / solid.units().velocity())
                            / now.kick();
                }
                needs.addForce(arms.get(point), excess);
                needs.addPoint(arms.get(point), 1);
            }
            balance(now);
        }
        System.arraycopy(rates, 0, lastRates, 0, WAYS);
        predict(now);
        masses.start();
    }

    /** Sets the pose for the coming step. */
    void predict(Instant now) {
        Triples.combine(pose.home, 1, coordinates, pose.centre);
        attitude.toMatrix(pose.turned);
        for (int way = 0; way < WAYS; way++) {
            double rate = isGiven[way]
                    ? (loads.target(way, now) - coordinates[way]) / now.after
                    : lastRates[way] + now.kick() * accelerations[way];
            // The data may end with the run.
            predicted[way] = now.advances || Double.isFinite(rate) ? rate : lastRates[way];
            rates[way] = predicted[way];
        }
        if (!tumbles && free.length > 0) {
            Attitude.spinPerRate(coordinates, 3, spinPerRate);
            for (int entry = 0; entry < 9; entry++) {
                basis.set(3 + entry / 3, 3 + entry % 3, spinPerRate[entry]);
            }
        }
        if (formula != null) {
            formula.find(now.step, drift);
        }
        for (int axis = 0; axis < 3; axis++) {
            pose.velocity.travel[axis] = lastRates[axis] + drift[axis] / now.after;
            pose.velocity.turn[3 * axis + (axis + 1) % 3] = -velocity(lastRates, 3 + (axis + 2) % 3);
            pose.velocity.turn[3 * axis + (axis + 2) % 3] = velocity(lastRates, 3 + (axis + 1) % 3);
        }

        tryRates(pose.predicted, now);
        tryRates(step, now);
    }

    /** Finds the true step from what the faces have put in a tally, and adds its own part to that. */
    void solve(Instant now, Tally tally, Block block) {
        int rounds = free.length == 0 ? 0 : free[free.length - 1] < 3 ? 1 : ROUNDS;
        if (rounds > 0) {
            tally.readCoupling(part, faces);
        }
        for (int round = 0; round < rounds; round++) {
            findCorrectionForce(now);
            for (int way = 0; way < WAYS; way++) {
                needs.force[way] = faces.force[way] + correctionForce[way];
            }
            System.arraycopy(faces.inertia, 0, needs.inertia, 0, faces.inertia.length);
            masses.addNeeds(now, needs);
            loads.addTo(needs, -1, pose, now);
            balance(now);
            tryRates(step, now);
        }
        findCorrectionForce(now);
        pose.correction.setDifference(step, pose.predicted);
        measure(now, tally, block);
    }

    /** Takes the step that has been solved for. */
    void finish(Instant now) {
        booked[1] += unbookedNow(now);
        for (int way = 0; way < WAYS; way++) {
            booked[0] += faces.force[way] * (velocity(rates, way) - velocity(predicted, way)) * now.after / 2
                    + correctionForce[way]
                            * (velocity(lastRates, way) * now.before + velocity(rates, way) * now.after)
                            / 2;
        }
        for (int way = 0; way < WAYS; way++) {
            accelerations[way] = (rates[way] - lastRates[way]) / now.kick();
            lastRates[way] = rates[way];
        }
        if (tumbles) {
            System.arraycopy(coordinates, 3, next, 3, 3);
            nextAttitude.follow(next, 3);
        }
        System.arraycopy(next, 0, coordinates, 0, WAYS);
        System.arraycopy(nextAttitude.parts, 0, attitude.parts, 0, attitude.parts.length);
        masses.finish(now, solid.hasDrag());
    }

    private void measure(Instant now, Tally tally, Block block) {
        Units units = solid.units();
        if (block.measures(0, Block.PROBES) && !isObstacle) {
            tally.report(part, correctionForce, units.force(), units.length());
        }
        if (block.measures(0, Block.ENERGY | Block.HEALTH)) {
            double unbooked = booked[1] + unbookedNow(now);
            double work = booked[0] + unbooked;
            for (int way = 0; way < WAYS; way++) {
                work += correctionForce[way] * velocity(lastRates, way) * now.before / 2;
            }
            tally.energy(EnergyIndex.WORK).add(work * units.energy());
            tally.energy(EnergyIndex.DISSIPATED).add(unbooked * units.energy());
            masses.addEnergies(now, tally, units);
        }
        if (block.measures(0, Block.UNREST)) {
            masses.addUnrest(now, coordinates, tally);
        }
    }

    private double unbookedNow(Instant now) {
        double work = 0;
        for (int way = 0; isObstacle && way < WAYS; way++) {
            work += faces.force[way] * (velocity(lastRates, way) - velocity(predicted, way)) * now.before / 2;
        }
        return work;
    }

    /** Finds where the rates lead. */
    private void tryRates(Shift out, Instant now) {
        for (int way = 0; way < WAYS; way++) {
            next[way] = coordinates[way] + now.after * rates[way];
        }
        if (tumbles) {
            turn.setTurn(rates, 3, now.after);
            nextAttitude.setProduct(turn, attitude, 1);
        } else {
            nextAttitude.setTurn(next, 3, 1);
            turn.setProduct(nextAttitude, attitude, -1);
        }
        for (int axis = 0; axis < 3; axis++) {
            out.travel[axis] = now.after * rates[axis];
        }
        turn.toMatrix(out.turn);
        masses.move(pose, out, drift, now);
    }

    /** Finds what it takes to make the faces follow the rates, and not the prediction. */
    private void findCorrectionForce(Instant now) {
        Arrays.fill(correctionForce, 0);
        for (int column = 0; free.length > 0 && column < WAYS; column++) {
            double acceleration = (velocity(rates, column) - velocity(predicted, column)) / now.kick();
            for (int row = 0; row < WAYS; row++) {
                correctionForce[row] += faces.inertia(row, column) * acceleration;
            }
        }
    }

    /** Changes the free rates so that the needs vanish along them. */
    private void balance(Instant now) {
        double largest = 0;
        for (int i = 0; i < free.length; i++) {
            imbalance.set(i, 0);
            for (int j = 0; j < free.length; j++) {
                inertia.set(i, j, 0);
            }
            for (int row = 0; row < WAYS; row++) {
                double weight = basis.get(row, free[i]);
                imbalance.plus(i, -weight * needs.force[row] * now.kick());
                for (int entry = 0; weight != 0 && entry < WAYS * free.length; entry++) {
                    int column = entry % WAYS;
                    inertia.add(
                            i,
                            entry / WAYS,
                            weight * needs.inertia(row, column) * basis.get(column, free[entry / WAYS]));
                }
            }
            largest = Math.max(largest, inertia.get(i, i));
        }
        for (int i = 0; i < free.length; i++) {
            inertia.add(i, i, RIDGE * largest + Float.MIN_NORMAL);
        }
        solver.setA(inertia);
        solver.solve(imbalance, change);
        for (int i = 0; i < free.length; i++) {
            rates[free[i]] += change.get(i);
        }
    }

    private double velocity(double[] ofCoordinates, int way) {
        double sum = 0;
        for (int column = 0; column < WAYS; column++) {
            sum += basis.get(way, column) * ofCoordinates[column];
        }
        return sum;
    }
}
