package org.piola.kernel.internal.lattice;

import java.util.Arrays;
import org.piola.kernel.internal.code.Streams;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.physics.Readout;
import org.piola.kernel.internal.physics.Units;
import org.piola.kernel.model.Boundary;

/** Takes a strip's measurements from inside the wavefront, just before the nodes collide. It changes no node. */
final class Observer {
    /** Energies are added in groups of nodes that no tile or vector width can cut differently. */
    private static final int GROUP = Wavefront.LEAN;

    private final Blueprint blueprint;
    private final Block block;
    private final Streams streams;
    private final BodyForces forces;
    private final Faces faces;
    private final Scratch scratch;
    private final Tally[] tallies;
    private final double[] savedNode;

    Observer(Blueprint blueprint, Block block, Streams streams, BodyForces forces, Faces faces) {
        this.blueprint = blueprint;
        this.block = block;
        this.streams = streams;
        this.forces = forces;
        this.faces = faces;
        scratch = new Scratch(blueprint.layout.width(), Readout.FIELDS);
        tallies = new Tally[blueprint.tuning.depth()];
        Arrays.setAll(tallies, level -> new Tally(blueprint));
        savedNode = new double[blueprint.planes.count()];
    }

    Tally tally(int level) {
        return tallies[level];
    }

    void prepare(int levels) {
        scratch.attach(streams, Planes.SCRATCH);
        for (int level = 0; level < levels; level++) {
            if (block.looks[level] != 0) {
                tallies[level].clear();
            }
        }
    }

    void look(LiveRow row, int level, int from, int to) {
        int looks = block.looks[level];
        row.stored.point(streams, block.step(level));
        if ((looks & (Block.ENERGY | Block.HEALTH)) != 0) {
            for (int i = row.firstSpan(from); i < row.spans.length && row.spans[i].from < to; i++) {
                LiveRow.Span span = row.spans[i];
                measure(row, span, level, Math.max(from, span.from), Math.min(to, span.to));
            }
        }
        if ((looks & Block.PROBES) != 0) {
            readProbes(row, level, from, to);
        }
        for (int i = row.firstFace(from); i < row.faces.length && row.faces[i].plan.x() < to; i++) {
            lookAtFace(row, row.faces[i], level);
        }
    }

    /** Finds out which nodes of a range failed, and how. */
    void diagnose(LiveRow row, LiveRow.Span span, int level, int from, int to) {
        span.loops.diagnosis().run(streams, from, to);
        Peak[] peaks = tallies[level].peaks;
        boolean found = false;
        for (int x = from; x < to; x++) {
            if (!Double.isFinite(scratch.get(0, x) + scratch.get(2, x))) {
                peaks[Tally.NOT_FINITE].offer(0, x, row.plan.y());
                found = true;
            } else if (scratch.get(0, x) <= 0) {
                peaks[Tally.INVERSION].offer(-scratch.get(0, x), x, row.plan.y());
                found = true;
            } else if (!(scratch.get(1, x) > 0)) {
                peaks[Tally.OVERSTRAIN].offer(
                        Double.isNaN(scratch.get(1, x)) ? 0 : -scratch.get(1, x), x, row.plan.y());
                found = true;
            }
        }
        if (!found) {
            // The collision's rounding has moved a node that was at a limit back inside it.
            peaks[Tally.INVERSION].offer(scratch, 0, -1, from, to, row.plan.y());
        }
    }

    private void measure(LiveRow row, LiveRow.Span span, int level, int from, int to) {
        Tally tally = tallies[level];
        forces.apply(span, level, block.step(level), from, to);
        if ((block.looks[level] & Block.HEALTH) == 0) {
            span.loops.energies().run(streams, from, to);
        } else if (span.loops.health().run(streams, from, to)) {
            int y = row.plan.y();
            tally.peaks[Tally.JACOBIAN].offer(scratch, Readout.HEALTH_JACOBIAN, 1, from, to, y);
            tally.peaks[Tally.NEGATED_JACOBIAN].offer(scratch, Readout.HEALTH_JACOBIAN, -1, from, to, y);
            tally.peaks[Tally.SPEED_RATIO_SQUARED].offer(scratch, Readout.SPEED_RATIO_SQUARED, 1, from, to, y);
            tally.peaks[Tally.KINETIC].offer(scratch, Readout.KINETIC, 1, from, to, y);
        } else {
            diagnose(row, span, level, from, to);
            return;
        }
        addUp(tally, Readout.KINETIC, from, to);
        addUp(tally, Readout.STRAIN, from, to);
        if (blueprint.planes.work()) {
            addUp(tally, Readout.WORK, from, to);
        }
        if (blueprint.planes.dissipation()) {
            addUp(tally, Readout.DISSIPATED, from, to);
        }
    }

    private void addUp(Tally tally, int energy, int from, int to) {
        double[] values = scratch.array;
        int start = scratch.start(energy);
        for (int x = from; x < to; ) {
            double sum = 0;
            for (int end = Math.min(to, (x + GROUP) & -GROUP); x < end; x++) {
                sum += values[start + x];
            }
            tally.energies[energy].add(sum);
        }
    }

    private void readProbes(LiveRow row, int level, int from, int to) {
        for (ProbeNodes.Node node : blueprint.probeNodes.inRow(row.plan.y())) {
            if (node.x() >= from && node.x() < to) {
                spanWithForce(row, level, node.x()).loops.fields().run(streams, node.x(), node.x() + 1);
                for (int value = 0; value < ProbeNodes.VALUES; value++) {
                    tallies[level].probeValues[node.number() * ProbeNodes.VALUES + value] =
                            scratch.get(value, node.x());
                }
            }
        }
    }

    private void lookAtFace(LiveRow row, LiveRow.Face face, int level) {
        int boundary = face.plan.boundary();
        if (boundary == RowPlan.UNNAMED) {
            return;
        }
        Tally tally = tallies[level];
        Units units = faces.unitsOf(face);
        if (faces.typeOf(face) == Boundary.Type.ABSORBING) {
            tally.energies[Readout.DISSIPATED].add(-face.work * units.energy());
        } else {
            tally.energies[Readout.WORK].add(face.work * units.energy());
        }
        if ((block.looks[level] & Block.PROBES) != 0
                && blueprint.layout.model().boundaries().get(boundary).reportsForce()) {
            rehearse(row, face, level);
            tally.forces[2 * boundary].add(units.force() * centred(face.tractionX, faces.lastCarried(0), level));
            tally.forces[2 * boundary + 1].add(units.force() * centred(face.tractionY, faces.lastCarried(1), level));
        }
    }

    /** Faces carry their tractions at half steps. There is none before the start, and the data may end with the run. */
    private double centred(double past, double coming, int level) {
        if (!Double.isFinite(coming)) {
            return past;
        }
        return block.step(level) == 0 ? coming : (past + coming) / 2;
    }

    /** Finds what a face is about to carry, by colliding its node and then putting the node back. */
    private void rehearse(LiveRow row, LiveRow.Face face, int level) {
        int x = face.plan.x();
        long step = block.step(level);
        row.stored.export(step, savedNode.length, x, x + 1, savedNode, 0);
        spanWithForce(row, level, x).loops.collision().run(streams, x, x + 1);
        faces.rehearse(row, face, level, step);
        row.stored.restore(step, savedNode.length, x, x + 1, savedNode, 0);
    }

    private LiveRow.Span spanWithForce(LiveRow row, int level, int x) {
        LiveRow.Span span = row.spans[row.firstSpan(x)];
        forces.apply(span, level, block.step(level), x, x + 1);
        return span;
    }
}
