package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.List;
import org.piola.kernel.internal.contact.ContactSolver;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;

/** The forces that keep the free and loaded faces of one layer out of the obstacles. */
final class Contacts extends OnExposedFaces {
    /** In cells. A face that is deeper in an obstacle than this has not been held out of it. */
    private static final double DEEPEST = 1.5;

    /**
     * All that it remembers: for each face the step before which it can meet no obstacle, and then the force of each
     * obstacle on the layer at the last step.
     */
    final double[] memory;

    private final Sources sources;

    /** What the memory is to become. */
    private final double[] coming;

    /** By face and axis: where it is with no stored displacement. */
    private final double[] homes;

    private double obstaclesPower;
    private int tooDeep;

    Contacts(Layer state, List<ExposedFace> faces, Sources sources) {
        super(state, sources.solid, faces);
        this.sources = sources;
        memory = new double
                [faces.size() + dimensions * sources.solid.model().obstacles().size()];
        coming = new double[memory.length];
        homes = new double[forces.length];
        Arrays.setAll(homes, entry -> {
            Place centre = faces.get(entry / dimensions).centre();
            return centre.get(entry % dimensions) + sources.solid.unstored(entry % dimensions, centre::get);
        });
    }

    @Override
    void prepare(Instant now) {
        Arrays.fill(forces, 0);
        System.arraycopy(memory, 0, coming, 0, faces.length);
        Arrays.fill(coming, faces.length, coming.length, 0);
        obstaclesPower = 0;
        tooDeep = -1;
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
        for (int k = 0; k < dimensions; k++) {
            solver.position[k] = homes[face * dimensions + k] + state.displacement(places[face], k);
            solver.velocity[k] = now.after * velocityAfter(now.kick(), face, k, bench, now);
        }
        int walls = solver.solve(now.step);
        double stiffness = inertia(face, now) / (now.kick() * now.after);
        for (int wall = 0; wall < walls; wall++) {
            for (int k = 0; k < dimensions; k++) {
                forces[face * dimensions + k] += stiffness * solver.push(wall, k);
                coming[faces.length + dimensions * solver.obstacle(wall) + k] += stiffness * solver.push(wall, k);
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
    void report(Tally tally, double unit) {
        for (int i = faces.length; i < memory.length; i++) {
            int entry = i - faces.length;
            tally.obstacleForce(entry / dimensions, entry % dimensions).add((memory[i] + coming[i]) / 2 * unit);
        }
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
