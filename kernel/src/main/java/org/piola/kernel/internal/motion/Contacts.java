package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.contact.Bearing;
import org.piola.kernel.internal.contact.ContactSolver;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.Resultant;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Given;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;

/** The forces that keep the free and loaded faces of one layer out of the obstacles. */
final class Contacts extends OnExposedFaces {
    /** In cells. A face that is deeper in an obstacle than this has not been held out of it. */
    private static final double DEEPEST = 1.5;

    /**
     * All that it remembers: for each face the step before which it can meet no obstacle, in stages how far each has slid
     * and its {@link Bearing}, and then what each obstacle put on the layer at the last step: the moments, if any are reported, and the forces.
     */
    final double[] memory;

    private final Sources sources;

    /** What the memory is to become. */
    private final double[] coming;

    /** Where the moments and the forces start in the memory. */
    private final int firstMoment;

    private final int firstForce;

    private final int obstacles;
    private final int firstPart;
    private final @Nullable Followers followers;

    private double obstaclesPower;
    private int tooDeep;

    Contacts(Layer state, List<ExposedFace> faces, Sources sources) {
        super(state, sources.solid, faces);
        this.sources = sources;
        Model model = sources.solid.model();
        obstacles = model.obstacles().size();
        firstPart = new Parts(model).ofObstacle(0);
        boolean slides = sources.solid.damping().isStaged()
                && model.obstacles().stream().anyMatch(obstacle -> obstacle.friction() > 0);
        firstMoment = faces.size() * (slides ? 2 + dimensions : 1);
        firstForce = firstMoment + (model.obstacles().stream().anyMatch(Obstacle::reportsForce) ? 3 * obstacles : 0);
        memory = new double[firstForce + dimensions * obstacles];
        coming = new double[memory.length];
        followers = Followers.of(this, sources);
    }

    @Override
    void prepare(Instant now) {
        Arrays.fill(forces, 0);
        System.arraycopy(memory, 0, coming, 0, faces.length);
        Arrays.fill(coming, faces.length, coming.length, 0);
        obstaclesPower = 0;
        tooDeep = -1;
        if (followers != null) {
            followers.clear();
        }
    }

    @Override
    void find(Bench bench, Instant now, int from, int to) {
        for (int face = from; face < to; face++) {
            if ((double) now.step >= memory[face]) {
                push(face, bench, now);
            }
        }
    }

    /** The solver's velocities are in cells per step. */
    private void push(int face, Bench bench, Instant now) {
        ContactSolver solver = sources.solver();
        double stiffness = inertia(face, now) / (now.kick() * now.after);
        boolean slides = firstMoment > faces.length;
        int slip = faces.length + face * (dimensions + 1);
        solver.bearing = slides ? memory[slip + dimensions] / stiffness : Double.NaN;
        for (int k = 0; k < dimensions; k++) {
            solver.position[k] = position(face, k);
            solver.slid[k] = slides ? memory[slip + k] : 0;
            solver.velocity[k] = now.after * velocityAfter(now.kick(), face, k, bench, now);
        }
        int walls = solver.solve(now.step, bench.facet.of(faces[face]));
        if (slides && walls > 0) {
            System.arraycopy(solver.slid, 0, coming, slip, now.given[Given.COMMITS] == 0 ? dimensions : 0);
            coming[slip + dimensions] =
                    Bearing.next(memory[slip + dimensions], stiffness * solver.pressing(0), now.damping * now.after);
        }
        for (int wall = 0; wall < walls; wall++) {
            int obstacle = solver.obstacle(wall);
            for (int k = 0; k < dimensions; k++) {
                pull[k] = stiffness * solver.push(wall, k);
                forces[face * dimensions + k] += pull[k];
                coming[firstForce + dimensions * obstacle + k] += pull[k];
            }
            findArm(face, sources.poses.of(firstPart + obstacle));
            if (firstForce > firstMoment) {
                Triples.addCross(arm, pull, 1, coming, firstMoment + 3 * obstacle);
            }
            if (followers != null) {
                followers.add(face, solver, wall, walls == 1, inertia(face, now));
            }
            obstaclesPower += stiffness * solver.work(wall) / now.after;
        }
        if (walls == 0) {
            coming[face] = (double) (now.step + 1 + solver.safeSteps(now.step));
        }
        if (tooDeep < 0 && !(solver.depth() < DEEPEST) && Double.isFinite(solver.position[0] + solver.velocity[0])) {
            tooDeep = face;
        }
    }

    /** Tells a tally of any face that was found deep inside an obstacle. */
    void check(Tally tally) {
        if (tooDeep >= 0) {
            tally.penetration.offer(0, sources.layout.order().node(faces[tooDeep].cell()));
        }
    }

    /** The mean over two steps leaves out what only alternates. */
    @Override
    void report(Tally tally, Units units) {
        for (int obstacle = 0; firstForce > firstMoment && obstacle < obstacles; obstacle++) {
            for (int way = 0; way < Resultant.WAYS; way++) {
                int i = way < 3 ? firstForce + dimensions * obstacle + way : firstMoment + 3 * obstacle + way - 3;
                resultant.force[way] = way >= dimensions && way < 3 ? 0 : (memory[i] + coming[i]) / 2;
            }
            tally.report(firstPart + obstacle, resultant.force, units.force(), units.length());
        }
    }

    @Override
    void couple(Tally tally, Instant now) {
        if (followers != null) {
            followers.couple(tally);
        }
    }

    @Override
    void correct(Instant now, Ledger ledger) {
        if (followers != null) {
            ledger.booked[Ledger.CONTACT_LOSS] += followers.correct(now);
        }
    }

    /** Has every face looked at in the next step, whatever its number and wherever the obstacles go. */
    void wake() {
        Arrays.fill(memory, 0, faces.length, 0);
    }

    @Override
    void settle(Instant now) {
        System.arraycopy(coming, 0, memory, 0, memory.length);
    }

    @Override
    void enter(Ledger ledger, double time) {
        ledger.pending[Ledger.WORK] += obstaclesPower * time;
        ledger.pending[Ledger.CONTACT_LOSS] += (obstaclesPower - power()) * time;
    }
}
