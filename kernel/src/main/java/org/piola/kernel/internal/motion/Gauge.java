package org.piola.kernel.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.EnergyIndex;
import org.piola.kernel.internal.measure.Peak;
import org.piola.kernel.internal.measure.ProbeNodes;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.measure.Unrest;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Matter;

/** Takes a strip's measurements between the stages of a step, on the layer in hand. It changes no face's motion. */
final class Gauge {
    /** The scratch plane of the springs' energy, after those of the law's. */
    static final int SPRINGS = Matter.CREEP + 1;

    /** A cell that shows a roller a little under no area may only have turned sideways, under a steep stress. */
    private static final double TURNED_OVER = -0.3;

    /** In cells: a sliver beside an axis spreads its force as if it lay this far out. */
    private static final double LEAST_RADIUS = 0.1;

    private static final int ENERGIES = Block.ENERGY | Block.HEALTH | Block.UNREST;

    private final Bench bench;
    private final NodeFields fields;
    private final Units units;
    private final RowOrder order;
    private final Tally[] tallies;
    /** What the last measurement of the fields has found. */
    final List<PressedFace> pressed = new ArrayList<>();

    private final double[] deformation = new double[9];
    private final double[] cofactors = new double[9];
    private final double[] direction = new double[3];

    private Block block = new Block(0, new byte[1]);

    Gauge(Bench bench, NodeFields fields, Layout layout, ProbeNodes probes, int depth) {
        this.bench = bench;
        this.fields = fields;
        units = bench.solid.units();
        order = layout.order();
        tallies = new Tally[depth];
        Arrays.setAll(tallies, level -> new Tally(layout, probes));
    }

    Tally tally(int level) {
        return tallies[level];
    }

    /** Clears what the last block has left. */
    void prepare(Block next) {
        for (int level = 0; level < tallies.length; level++) {
            if (tallies[level].hasNews() || (level < block.steps() && block.measuresAnything(level))) {
                tallies[level].clear();
            }
        }
        if (next.measures(0, Block.FIELDS)) {
            pressed.clear();
        }
        block = next;
    }

    /** Returns the tally for the forces of a layer's boundaries, if they are wanted. */
    @Nullable
    Tally forForces(LiveLayer layer, Instant now) {
        return layer.isOwned && block.measures(now.level, Block.PROBES) ? tallies[now.level] : null;
    }

    void afterStrain(LiveLayer layer, Instant now, boolean sound) {
        if (!sound) {
            diagnose(layer, now);
        } else if (block.measures(now.level, Block.HEALTH | Block.PACE)) {
            inspect(layer, now);
        }
        if (block.measures(now.level, Block.PROBES)) {
            fields.probeCells(layer, now, tallies[now.level]);
        }
    }

    void beforePull(LiveLayer layer, Instant now) {
        if (!block.measures(now.level, ENERGIES)) {
            return;
        }
        Tally tally = tallies[now.level];
        bench.clear(0, SPRINGS + 1);
        for (int i = 0; i < layer.matter.length; i++) {
            bench.run(layer.matter[i].at(now).energy(), layer.plan.matter[i]);
        }
        for (int i = 0; i < layer.shapes.length; i++) {
            bench.run(layer.loops.springEnergy, layer.plan.shapes[i]);
        }
        double strain = bench.sum(Matter.STRAIN_ENERGY);
        add(tally, EnergyIndex.STRAIN, strain);
        add(tally, EnergyIndex.LATTICE, bench.sum(SPRINGS) / 2 - layer.ledger.booked[Ledger.STIFFENING]);
        if (block.measures(now.level, Block.UNREST)) {
            tally.unrest(Unrest.STRAIN).add(2 * strain);
            tally.unrest(Unrest.CREEP).add(bench.sum(Matter.CREEP) / now.before);
            if (bench.planes.iteratesPressure) {
                addPressureUnrest(layer, now, tally);
            }
        }
    }

    private void addPressureUnrest(LiveLayer layer, Instant now, Tally tally) {
        bench.clear(0, Matter.PRESSURE_CHANGE + 1);
        for (int i = 0; i < layer.matter.length; i++) {
            bench.run(layer.matter[i].at(now).pressureUnrest(), layer.plan.matter[i]);
        }
        tally.unrest(Unrest.CREEP).add(bench.sum(Matter.MISFIT));
        tally.unrest(Unrest.PRESSURE_CHANGE).add(bench.sum(Matter.PRESSURE_CHANGE));
    }

    void beforeMove(LiveLayer layer, Instant now) {
        Tally tally = tallies[now.level];
        if (layer.contacts != null) {
            layer.contacts.check(tally);
        }
        if (block.measures(now.level, Block.FIELDS)) {
            addPressed(layer.skin);
            if (layer.contacts != null) {
                addPressed(layer.contacts);
            }
        }
        if (block.measures(now.level, Block.PROBES)) {
            fields.probeFaces(layer, tally);
            for (SurfaceForces forces : layer.forces) {
                forces.report(tally, units);
            }
        }
        for (int i = 0; block.measures(now.level, Block.RIGID) && i < layer.forces.length; i++) {
            layer.forces[i].couple(tally, now);
        }
        if (block.measures(now.level, Block.ENERGY | Block.HEALTH)) {
            addEnergies(layer, now, tally);
        }
        if (block.measures(now.level, Block.UNREST)) {
            offerTravel(layer, tally);
            for (SurfaceForces forces : layer.forces) {
                tally.unrest(Unrest.SURFACE_FORCES).add(forces.size());
            }
            bench.clear(0, Leapfrog.UNREST_SUMS);
            for (int i = 0; i < layer.faces.length; i++) {
                bench.run(layer.faces[i].unrest(), layer.plan.faces[i].from(), layer.plan.faces[i].to());
            }
            for (int sum = 0; sum < Leapfrog.UNREST_SUMS; sum++) {
                tally.unrest(sum).add(bench.sum(sum));
            }
        }
    }

    private void addPressed(OnExposedFaces some) {
        for (int face = 0; !some.isIdle && face < some.faces.length; face++) {
            Arrays.fill(some.pull, 0);
            System.arraycopy(some.forces, face * bench.dimensions, some.pull, 0, bench.dimensions);
            if (Triples.dot(some.pull, some.pull) > 0) {
                ExposedFace own = some.faces[face];
                bench.facet.of(own).findArea(direction);
                double area = Math.sqrt(Triples.dot(direction, direction));
                Triples.normalise(direction, 0);
                double radius = bench.solid
                        .revolution()
                        .weight(own.centre().get(0) + some.state.displacement(some.places[face], 0));
                pressed.add(new PressedFace(
                        order.node(own.cell()),
                        own.side().index(),
                        -Triples.dot(some.pull, direction) * units.stress() / Math.max(LEAST_RADIUS, radius),
                        area,
                        direction[0],
                        direction[1],
                        direction[2]));
            }
        }
    }

    /** Finds how far the faces behind the cells are from home, and from where the last check has noted them. */
    private void offerTravel(LiveLayer layer, Tally tally) {
        Layer state = layer.state;
        double largest = 0;
        for (int plane = 0; plane < bench.dimensions * bench.dimensions; plane++) {
            int present = state.start(plane);
            int noted = state.start(bench.planes.notedDisplacement(0, 0) + plane);
            for (LayerPlan.Run run : layer.plan.runs) {
                double travel = 0;
                int furthest = 0;
                for (int i = 0, slot = run.slot(); i < run.length(); i++, slot++) {
                    double displacement = state.values.get(present + slot);
                    double change = Math.abs(displacement - state.values.get(noted + slot));
                    largest = Math.abs(displacement) > largest ? Math.abs(displacement) : largest;
                    if (change > travel) {
                        travel = change;
                        furthest = i;
                    }
                }
                tally.travel.offer(travel, firstNode(run) + furthest);
            }
        }
        tally.displacement.offer(largest, 0);
    }

    /** Fills the scratch planes with the faces' energies, and returns the sum of mass times the square of the acceleration. */
    double findEnergies(LiveLayer layer) {
        bench.clear(0, Leapfrog.ACCELERATION + 1);
        for (int i = 0; i < layer.faces.length; i++) {
            bench.run(layer.faces[i].energies(), layer.plan.faces[i].from(), layer.plan.faces[i].to());
        }
        return bench.sum(Leapfrog.ACCELERATION);
    }

    private void addEnergies(LiveLayer layer, Instant now, Tally tally) {
        double stagger = findEnergies(layer) * now.before * now.before / 8;
        add(tally, EnergyIndex.LATTICE, -stagger);
        tally.stagger().add(stagger * units.energy());
        Ledger ledger = layer.ledger;
        double contactLoss = ledger.get(Ledger.CONTACT_LOSS);
        double drag = bench.solid.hasDrag() ? bench.sum(Leapfrog.LOSS) : 0;
        add(tally, EnergyIndex.KINETIC, bench.sum(Leapfrog.KINETIC) / 2);
        add(tally, EnergyIndex.WORK, ledger.get(Ledger.WORK) + (bench.planes.hasLoads ? bench.sum(Leapfrog.WORK) : 0));
        add(tally, EnergyIndex.DISSIPATED, ledger.get(Ledger.DISSIPATED) + drag + contactLoss);
        tally.contactLoss().add(contactLoss * units.energy());
        if (block.measures(now.level, Block.HEALTH)) {
            offer(tally.kinetic, layer, Leapfrog.KINETIC, 1);
        }
    }

    private void add(Tally tally, int energy, double value) {
        tally.energy(energy).add(value * units.energy());
    }

    private void inspect(LiveLayer layer, Instant now) {
        Tally tally = tallies[now.level];
        bench.clear(0, Matter.THICKNESS + 1);
        for (int i = 0; i < layer.matter.length; i++) {
            bench.run(layer.matter[i].at(now).health(), layer.plan.matter[i]);
        }
        offer(tally.jacobian, layer, Matter.JACOBIAN, 1);
        offer(tally.negatedJacobian, layer, Matter.JACOBIAN, -1);
        offer(tally.speedRatioSquared, layer, Matter.PACE, now.after * now.after);
        offer(tally.negatedThickness, layer, Matter.THICKNESS, -1);
        if (block.measures(now.level, Block.PACE)) {
            tally.fastestTravel.offer(now.after * Math.sqrt(largestSquaredSpeed(layer)), 0);
            inspectRollers(layer, layer, tally);
            if (layer.above != layer) {
                inspectRollers(layer, layer.above, tally);
            }
        }
    }

    /**
     * A cell is held only at the middle of its face, so one that is crushed along a roller can turn over. The area that it
     * shows the roller then becomes negative, and its thickness counts as zero.
     */
    private void inspectRollers(LiveLayer cells, LiveLayer holder, Tally tally) {
        for (SurfaceForces forces : holder.forces) {
            if (forces instanceof Supports supports) {
                for (ExposedFace face : supports.flanked) {
                    boolean isBehind = face.side().sign() > 0;
                    if ((isBehind && face.axis() == order.through()) == (holder != cells)
                            && shownArea(isBehind ? face.behind() : face.slot(), face.normal()) < TURNED_OVER) {
                        tally.negatedThickness.offer(0, order.node(face.cell()));
                    }
                }
            }
        }
    }

    /** Returns {@code n . cof(F) n} for a cell of the layer in hand. */
    private double shownArea(int slot, Vector normal) {
        bench.findDeformation(slot, false, deformation);
        Triples.cofactors(deformation, cofactors);
        Triples.set(direction, 0, normal.x(), normal.y(), normal.z());
        double area = 0;
        for (int row = 0; row < 3; row++) {
            area += direction[row] * Triples.row(cofactors, row, direction);
        }
        return area;
    }

    /** One face of each cell is enough to tell how fast the body moves. */
    private double largestSquaredSpeed(LiveLayer layer) {
        double largest = 0;
        for (int slot = 0; slot < layer.plan.slots.count(); slot++) {
            double square = 0;
            for (int k = 0; k < bench.dimensions; k++) {
                square += layer.state.velocity(slot, k) * layer.state.velocity(slot, k);
            }
            largest = square > largest ? square : largest;
        }
        return largest;
    }

    private void offer(Peak peak, LiveLayer layer, int plane, double factor) {
        for (LayerPlan.Run run : layer.plan.runs) {
            peak.offer(bench.scratch, bench.start(plane) + run.slot(), run.length(), factor, firstNode(run));
        }
    }

    /** Finds out which cells of a layer have failed, and how. */
    private void diagnose(LiveLayer layer, Instant now) {
        Tally tally = tallies[now.level];
        for (LayerPlan.Run run : layer.plan.runs) {
            for (int i = 0; i < layer.matter.length; i++) {
                LayerPlan.Cells cells = layer.plan.matter[i];
                for (int k = 0;
                        cells.material() == run.span().material() && bench.has(run.slot()) && k < run.length();
                        k++) {
                    int node = layer.plan.nodeOf(cells.from(), cells.to(), run.slot() + k, bench.chunk);
                    if (node >= 0) {
                        bench.run(layer.matter[i].at(now).diagnosis(), node, node + 1);
                        judge(tally, run.slot() + k, firstNode(run) + k);
                    }
                }
            }
        }
    }

    private void judge(Tally tally, int slot, long node) {
        double jacobian = bench.scratch.get(bench.start(Matter.JACOBIAN) + slot);
        double margin = bench.scratch.get(bench.start(Matter.MARGIN) + slot);
        if (!Double.isFinite(jacobian)) {
            tally.notFinite.offer(0, node);
        } else if (jacobian < Float.MIN_NORMAL) {
            tally.inversion.offer(-jacobian, node);
        } else if (!(margin >= Float.MIN_NORMAL && Double.isFinite(margin))) {
            tally.overstrain.offer(Double.isNaN(margin) ? 0 : -margin, node);
        }
    }

    private long firstNode(LayerPlan.Run run) {
        return (long) run.row() * order.width() + run.span().from();
    }
}
