package org.piola.kernel.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.codegen.NodeRule;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.contact.ContactSolver;
import org.piola.kernel.internal.lattice.Inputs;
import org.piola.kernel.internal.lattice.Media;
import org.piola.kernel.internal.lattice.Readout;
import org.piola.kernel.internal.lattice.Units;
import org.piola.kernel.internal.layout.Bisection;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.store.Planes;
import org.piola.kernel.internal.store.Scratch;

/**
 * The faces of one strip that obstacles can touch. Each remembers the step before which it can meet none, the work and
 * the loss of its contacts, how far its ball is squeezed, and then the last and the mean force of each obstacle.
 */
final class Contacts {
    private static final int WAKING = 0;
    private static final int WORK = 1;
    private static final int LOSS = 2;
    private static final int SQUEEZE = 3;
    private static final int FORCES = 4;

    /** In cells. A face that is deeper in an obstacle than this has not been held out of it. */
    private static final double DEEPEST = 1.5;

    private final Layout layout;
    private final int dimensions;

    private final ContactSolver solver;
    private final Streams streams;
    private final Scratch carried;
    private final double[] given;
    private final int firstPush;
    private final int valuesPerSite;
    private final double[] coming;
    private Tally[] tallies = {};

    /**
     * A face that can be touched.
     *
     * @param memory the index of its first value in {@link RowState#touches}
     * @param centre in cells
     * @param compliance how far the solid between the face and the true edge gives way for a unit push
     * @param approach see {@link Lattice#approach}
     * @param units those of the mass behind the face, on both its sides
     */
    record Site(int x, int memory, Place centre, double radius, double compliance, NodeRule approach, Units units) {}

    Contacts(Layout layout, Media media, Streams streams, Scratch carried, double[] given) {
        this.layout = layout;
        this.streams = streams;
        this.carried = carried;
        this.given = given;
        dimensions = layout.dimensions();

        solver = new ContactSolver(layout.model(), 0, media.timeStep());
        firstPush = new Inputs(dimensions).push(0);
        coming = new double[layout.model().obstacles().size() * dimensions];
        valuesPerSite = Planes.valuesPerTouch(layout.model());
    }

    /** Gives the tally of each level, for a face that is found deep inside an obstacle. */
    void reportTo(Tally[] byLevel) {
        tallies = byLevel;
    }

    /** Returns the site on a face or a bond, if it is one. The modulus is that of the solid there against a squeeze, in the user's units. */
    @Nullable
    Site find(
            RowPlan row, int x, Direction direction, Units units, DoubleSupplier modulus, Supplier<NodeRule> approach) {
        List<RowPlan.Touch> touches = row.touches();
        for (int i = Bisection.first(touches.size(), k -> touches.get(k).x() >= x);
                i < touches.size() && touches.get(i).x() == x;
                i++) {
            if (touches.get(i).direction().equals(direction)) {
                double radius = touches.get(i).radius();
                return new Site(
                        x,
                        i * valuesPerSite,
                        layout.order().place(x, row.index()).moved(direction, 0.5),
                        radius,
                        radius > 0 ? radius * units.stress() / (dimensions * modulus.getAsDouble()) : 0,
                        approach.get(),
                        units);
            }
        }
        return null;
    }

    /** Gives a face's rule the change that obstacles make to its velocity. All else must have been given already. */
    void push(LiveRow row, Site site, Block block, int level) {
        giveNoPush();
        double[] memory = row.state.touches;
        long step = block.step(level);
        if ((double) step < memory[site.memory + WAKING]) {
            return;
        }
        site.approach.apply(streams, site.x);
        for (int axis = 0; axis < dimensions; axis++) {
            solver.position[axis] = site.centre.get(axis) + carried.get(axis, site.x);
            solver.velocity[axis] = carried.get(dimensions + axis, site.x);
        }
        solver.squeeze = memory[site.memory + SQUEEZE];
        int walls = solver.solve(site.radius, site.compliance, step);
        memory[site.memory + SQUEEZE] = solver.squeeze;
        Arrays.fill(coming, 0);
        for (int wall = 0; wall < walls; wall++) {
            for (int axis = 0; axis < dimensions; axis++) {
                given[firstPush + axis] += solver.push(wall, axis);
                coming[dimensions * solver.obstacle(wall) + axis] += solver.push(wall, axis);
            }
            memory[site.memory + WORK] += solver.work(wall);
            memory[site.memory + LOSS] += solver.loss(wall);
        }
        if (!remember(memory, site.memory + FORCES) && walls == 0) {
            memory[site.memory + WAKING] = (double) (step + 1 + solver.safeSteps(site.radius, step));
        }
        if (row.owned && !(solver.clearance() > -DEEPEST) && Double.isFinite(solver.position[0] + solver.velocity[0])) {
            tallies[level].penetration.offer(0, row.firstNode + site.x);
        }
    }

    void giveNoPush() {
        Arrays.fill(given, firstPush, firstPush + dimensions, 0);
    }

    /** A push on a face is its velocity's change, which takes a force of {@code 1/D} of that. */
    void measure(LiveRow row, Site site, Tally tally) {
        double[] memory = row.state.touches;
        if (memory[site.memory + WORK] != 0 || memory[site.memory + LOSS] != 0) {
            tally.energy(Readout.WORK).add(memory[site.memory + WORK] * site.units.energy() / dimensions);
            double squeeze = memory[site.memory + SQUEEZE];
            double stored = squeeze == 0 ? 0 : squeeze * squeeze / (2 * site.compliance);
            tally.energy(Readout.STRAIN).add(stored * site.units.energy() / dimensions);
            double lost = (memory[site.memory + LOSS] - stored) * site.units.energy() / dimensions;
            tally.energy(Readout.DISSIPATED).add(lost);
            tally.contactLoss().add(lost);
        }
        for (int k = 0; k < coming.length; k++) {
            double push = memory[site.memory + FORCES + coming.length + k];
            if (push != 0) {
                tally.obstacleForce(k / dimensions, k % dimensions).add(push * site.units.force() / dimensions);
            }
        }
    }

    /** Takes the mean of two half steps, which leaves out what only alternates. Returns whether any force is left. */
    private boolean remember(double[] memory, int first) {
        boolean any = false;
        for (int k = 0; k < coming.length; k++) {
            any |= memory[first + k] != 0;
            memory[first + coming.length + k] = (memory[first + k] + coming[k]) / 2;
            memory[first + k] = coming[k];
        }
        return any;
    }
}
