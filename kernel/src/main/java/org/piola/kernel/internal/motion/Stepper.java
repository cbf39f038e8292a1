package org.piola.kernel.internal.motion;

import org.piola.kernel.internal.solid.Slots;
import org.piola.kernel.internal.solid.SolidPlanes;

/**
 * The stages of a step, on one tile of a layer at a time: strain and stress, the pulls on the faces, the forces at the surface, and the
 * move. Only the move changes the state. Each strip has its own, for its one thread.
 */
final class Stepper {
    private final Bench bench;
    private final SolidPlanes planes;
    private final Loops loops;
    private final Gauge gauge;

    private final boolean hasDrag;
    private final boolean isStaged;
    private final int along;

    Stepper(Bench bench, Loops loops, Gauge gauge) {
        this.bench = bench;
        this.loops = loops;
        this.gauge = gauge;
        planes = bench.planes;

        hasDrag = bench.solid.hasDrag();
        isStaged = bench.solid.damping().isStaged();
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
    void strain(LiveLayer layer, Instant now, Tile tile) {
        bench.take(layer, now);
        layer.handover.take(bench, tile);
        for (int i = 0; i < tile.strained().size(); i++) {
            bench.narrow(tile.strained().get(i));
            findGradients(layer);
            boolean sound = findStresses(layer, now);
            wrapHinges(layer.plan.slots, !layer.plan.exposed.isEmpty());
            if (layer.isOwned) {
                gauge.afterStrain(layer, now, sound);
            }
        }
        layer.handover.leave(bench, tile, 0, planes.link());
    }

    /** Needs the strain of the layer and of its two neighbours. */
    void pull(LiveLayer layer, Instant now, Tile tile) {
        bench.take(layer, now);
        if (layer.isOwned) {
            gauge.beforePull(layer, now);
        }
        for (int rows = 0; rows < tile.pulled().size(); rows++) {
            bench.narrow(tile.pulled().get(rows));
            for (int i = 0; i < layer.shapes.length; i++) {
                bench.runByComponent(layer.shapes[i].pull(), layer.plan.shapes[i].from(), layer.plan.shapes[i].to());
            }
            wrapPulls(layer.plan.slots);
        }
        layer.handover.leave(bench, tile, planes.link(), planes.inWork());
        // The hinges behind the moved rows also belong to the row before them.
        Tile.Rows before = tile.isFirst() ? tile.seam() : tile.taken();
        layer.stiffened[now.level] = isStaged || (before != null && hasStiffened(before)) || hasStiffened(tile.moved());
    }

    /** Completes the forces on the layer that has just pulled, after the one below it. */
    void load(LiveLayer layer, Instant now, Tile tile) {
        Ledger ledger = layer.ledger;
        bench.narrow(tile.moved());
        if (planes.dissipates && layer.isOwned && now.before > 0) {
            bench.add(bench.work(), planes.loss(), ledger.materialLoss);
        }
        for (SurfaceForces forces : layer.forces) {
            if (tile.isFirst()) {
                forces.begin(now);
            }
            forces.act(bench, now);
        }
        if (!tile.isLast()) {
            return;
        }
        ledger.open();
        ledger.pending[Ledger.DISSIPATED] = ledger.materialLoss.take();
        for (SurfaceForces forces : layer.forces) {
            forces.enter(ledger, now.before / 2);
        }
        if (layer.isOwned) {
            gauge.beforeMove(layer, now);
        }
    }

    /** Moves the rows that have just been loaded. A step whose length has changed must take the layer whole. */
    void move(LiveLayer layer, Instant now, Tile tile) {
        Ledger ledger = layer.ledger;
        if (layer.isOwned && !isStaged && now.before != now.after) {
            // The rule conserves the energy less an eighth of this sum times the square of the step.
            ledger.pending[Ledger.STIFFENING] +=
                    gauge.findEnergies(layer) * (now.before * now.before - now.after * now.after) / 8;
        }
        bench.clear(planes.hasLoads ? Leapfrog.WORK : Leapfrog.LOSS, hasDrag ? Leapfrog.LOSS + 1 : Leapfrog.LOSS);
        for (int i = 0; i < layer.faces.length; i++) {
            bench.runByComponent(layer.faces[i].move(), layer.plan.faces[i].from(), layer.plan.faces[i].to());
        }
        if (planes.hasLoads) {
            bench.add(bench.scratch, Leapfrog.WORK, ledger.loadsWork);
        }
        if (hasDrag) {
            bench.add(bench.scratch, Leapfrog.LOSS, ledger.drag);
        }
        if (layer.isOwned && !isStaged && (layer.stiffened[now.level] || layer.below.stiffened[now.level])) {
            countStiffening(layer, now);
        }
        if (layer.stiffened[now.level]) {
            bench.keep(planes.newHinge(), layer.state, planes.hinge());
        }
        remember(layer);
        if (tile.isLast()) {
            finish(layer, now);
        }
    }

    private void finish(LiveLayer layer, Instant now) {
        Ledger ledger = layer.ledger;
        ledger.pending[Ledger.WORK] += ledger.loadsWork.take();
        ledger.pending[Ledger.DISSIPATED] += ledger.drag.take();
        ledger.pending[Ledger.STIFFENING] += ledger.stiffening.take() / 2;
        for (SurfaceForces forces : layer.forces) {
            forces.finish(now);
            forces.enter(ledger, now.after / 2);
        }
        layer.state.wrap();
        ledger.close();
    }

    /** Returns whether the law held in every cell. */
    private boolean findStresses(LiveLayer layer, Instant now) {
        if (planes.hasLoads) {
            layer.loads.give(bench, now);
        }
        boolean sound = true;
        bench.updates -= bench.streams.nodes();
        bench.vectorUpdates -= bench.streams.vectorNodes();
        for (int i = 0; i < layer.matter.length; i++) {
            sound &= bench.run(layer.matter[i].at(now).respond(), layer.plan.matter[i]);
        }
        bench.updates += bench.streams.nodes();
        bench.vectorUpdates += bench.streams.vectorNodes();
        return sound;
    }

    private boolean hasStiffened(Tile.Rows rows) {
        bench.narrow(rows);
        return bench.differ(planes.newHinge(), planes.oldHinge());
    }

    private void wrapHinges(Slots slots, boolean hasFacets) {
        for (int plane = 0; slots.hasSeams() && plane <= planes.oldHinge(); plane++) {
            // No hinge across a row reads the column of H along it, but a facet on the seam does.
            if (hasFacets || plane >= planes.newHinge() || plane / bench.dimensions != along) {
                slots.wrapFirst(bench.work(), bench.start(plane), bench.from(), bench.to());
                slots.wrapLast(bench.work(), bench.start(plane), bench.from(), bench.to());
            }
        }
    }

    private void wrapPulls(Slots slots) {
        for (int k = 0; slots.hasSeams() && k < bench.dimensions; k++) {
            slots.wrapLast(bench.work(), bench.start(planes.pullAhead(k, along)), bench.from(), bench.to());
            if (planes.hasLoads) {
                slots.wrapLast(bench.work(), bench.start(planes.load(k)), bench.from(), bench.to());
            }
        }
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
        bench.add(bench.scratch, 0, layer.ledger.stiffening);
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
