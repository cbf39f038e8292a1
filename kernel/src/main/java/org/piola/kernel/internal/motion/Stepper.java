package org.piola.kernel.internal.motion;

import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Matter;
import org.piola.kernel.internal.solid.SolidPlanes;

/**
 * The stages of a step, on one layer at a time: strain and stress, the pulls on the faces, the forces at the surface, and the
 * move. Only the move changes the state. Each strip has its own, for its one thread.
 */
final class Stepper {
    private final Bench bench;
    private final SolidPlanes planes;
    private final Loops loops;
    private final Gauge gauge;
    private final boolean dissipates;
    private final boolean hasDrag;
    private final int along;

    Stepper(Bench bench, Loops loops, Gauge gauge) {
        this.bench = bench;
        this.loops = loops;
        this.gauge = gauge;
        planes = bench.planes;
        dissipates = bench.solid.model().materials().stream()
                .anyMatch(material -> material.expressions().dissipates());
        hasDrag = bench.solid.hasDrag();
        along = bench.solid.order().along();
    }

    /** Gives a layer the hinges and the memory of its first strain. */
    void begin(LiveLayer layer, Instant now) {
        bench.take(layer, now);
        findGradients(layer);
        for (int i = 0; i < layer.matter.length; i++) {
            bench.run(layer.matter[i].at(now).begin(), layer.plan.matter[i]);
        }
        bench.keep(planes.newHinge(), layer.state, planes.hinge());
        remember(layer);
    }

    /** Needs the displacements of the layer and of the one above. */
    void strain(LiveLayer layer, Instant now) {
        bench.take(layer, now);
        findGradients(layer);
        if (planes.hasLoads) {
            layer.loads.give(bench, now);
        }
        if (dissipates) {
            bench.clear(Matter.LOSS, Matter.LOSS + 1);
        }
        boolean sound = true;
        bench.updates -= bench.streams.nodes();
        bench.vectorUpdates -= bench.streams.vectorNodes();
        for (int i = 0; i < layer.matter.length; i++) {
            sound &= bench.run(layer.matter[i].at(now).respond(), layer.plan.matter[i]);
        }
        bench.updates += bench.streams.nodes();
        bench.vectorUpdates += bench.streams.vectorNodes();
        layer.ledger.open();
        if (dissipates && layer.isOwned && now.before > 0) {
            layer.ledger.pending[Ledger.DISSIPATED] = bench.sum(Matter.LOSS);
        }
        for (int plane = 0; layer.plan.slots.hasSeams() && plane <= planes.oldHinge(); plane++) {
            // No hinge across a row reads the column of H along it.
            if (plane >= planes.newHinge() || plane / bench.dimensions != along) {
                layer.plan.slots.wrapFirst(bench.work(), bench.start(plane));
                layer.plan.slots.wrapLast(bench.work(), bench.start(plane));
            }
        }
        layer.stiffened[now.level] = bench.differ(planes.newHinge(), planes.oldHinge());
        if (layer.isOwned) {
            gauge.afterStrain(layer, now, sound);
        }
    }

    /** Needs the strain of the layer and of its two neighbours. */
    void pull(LiveLayer layer, Instant now) {
        bench.take(layer, now);
        if (layer.isOwned) {
            gauge.beforePull(layer, now);
        }
        
        for (int i = 0; i < layer.shapes.length; i++) {
            bench.runByComponent(layer.shapes[i].pull(), layer.plan.shapes[i].from(), layer.plan.shapes[i].to());
        }
        
        for (int k = 0; layer.plan.slots.hasSeams() && k < bench.dimensions; k++) {
            layer.plan.slots.wrapLast(bench.work(), bench.start(planes.pullAhead(k, along)));
            if (planes.hasLoads) {
                layer.plan.slots.wrapLast(bench.work(), bench.start(planes.load(k)));
            }
        }
    }

    /** Completes the forces on the layer that has just pulled, after the one below it. */
    void load(LiveLayer layer, Instant now) {
        for (SurfaceForces forces : layer.forces) {
            forces.find(bench, now);
            forces.apply(bench);
            forces.enter(layer.ledger, now.before / 2);
        }
        if (layer.isOwned) {
            gauge.beforeMove(layer, now);
        }
    }

    /** Moves the layer that has just been loaded. */
    void move(LiveLayer layer, Instant now) {
        Ledger ledger = layer.ledger;
        if (layer.isOwned && now.before != now.after) {
            // The rule conserves the energy less an eighth of this sum times the square of the step.
            ledger.pending[Ledger.STIFFENING] +=
                    gauge.findEnergies(layer) * (now.before * now.before - now.after * now.after) / 8;
        }
        bench.clear(planes.hasLoads ? Leapfrog.WORK : Leapfrog.LOSS, hasDrag ? Leapfrog.LOSS + 1 : Leapfrog.LOSS);
        for (int i = 0; i < layer.faces.length; i++) {
            bench.runByComponent(layer.faces[i].move(), layer.plan.faces[i].from(), layer.plan.faces[i].to());
        }
        ledger.pending[Ledger.WORK] += planes.hasLoads ? bench.sum(Leapfrog.WORK) : 0;
        ledger.pending[Ledger.DISSIPATED] += hasDrag ? bench.sum(Leapfrog.LOSS) : 0;
        for (SurfaceForces forces : layer.forces) {
            forces.settle(now);
            forces.enter(ledger, now.after / 2);
        }
        layer.state.wrap();
        if (layer.isOwned && (layer.stiffened[now.level] || layer.below.stiffened[now.level])) {
            countStiffening(layer, now);
        }
        if (layer.stiffened[now.level]) {
            bench.keep(planes.newHinge(), layer.state, planes.hinge());
        }
        remember(layer);
        ledger.close();
    }

    private void findGradients(LiveLayer layer) {
        bench.run(loops.blank, layer.plan.blanks);
        for (int i = 0; i < layer.shapes.length; i++) {
            bench.runByComponent(layer.shapes[i].strain(), layer.plan.shapes[i].from(), layer.plan.shapes[i].to());
        }
    }

    private void countStiffening(LiveLayer layer, Instant now) {
        bench.clear(0, 1);
        boolean gentle = true;
        for (int i = 0; i < layer.shapes.length; i++) {
            gentle &= bench.run(loops.stiffen, layer.plan.shapes[i]);
        }
        layer.ledger.pending[Ledger.STIFFENING] += bench.sum(0) / 2;
        if (!gentle) {
            gauge.tally(now.level).jolt.offer(0, 0);
        }
    }

    private void remember(LiveLayer layer) {
        for (int value = 0; value < planes.remembered; value++) {
            bench.keep(planes.newMemory(value), layer.state, planes.memory(value));
        }
    }
}
