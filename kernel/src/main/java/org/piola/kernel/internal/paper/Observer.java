package org.piola.kernel.internal.paper;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.codegen.Scratch;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.EnergyIndex;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.measure.ProbeNodes;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.parallel.ExactSum;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.rigid.Resultant;
import org.piola.kernel.model.Boundary;

/** Takes a strip's measurements from inside the wavefront, just before the nodes collide. It changes no node's motion. */
final class Observer {
    private static final FieldPlanes PLANES = new FieldPlanes(PaperLattice.DIMENSIONS);

    private final ProbeNodes probes;
    private final Grid grid;
    private final Poses poses;
    private final Resultant resultant = new Resultant();
    private final double[] arm = new double[3];
    private final double[] traction = new double[3];
    private final Streams streams;
    private final BodyForces forces;
    private final Faces faces;
    private final Scratch scratch;
    private final Scratch fields;
    private final double[] groupSums;
    private final int[] energyPlanes;
    private final Tally[] tallies;
    private final DoubleBuffer savedNode;

    Observer(
            Layout layout,
            PaperLattice lattice,
            ProbeNodes probes,
            int depth,
            Streams streams,
            BodyForces forces,
            Faces faces) {
        this.probes = probes;
        grid = layout.grid();
        poses = new Poses(new Parts(layout.model()));
        this.streams = streams;
        this.forces = forces;
        this.faces = faces;
        energyPlanes = Readout.energyPlanes(lattice.integrals());
        scratch = lattice.format().scratch(Readout.PLANES);
        scratch.attach(streams, StreamIds.SCRATCH);
        fields = lattice.format().doubles(PLANES.count());
        groupSums = new double[layout.width() / Stepper.GROUP + 2];
        tallies = new Tally[depth];
        Arrays.setAll(tallies, level -> new Tally(layout, probes));
        savedNode = DoubleBuffer.allocate(lattice.planes());
    }

    Tally tally(int level) {
        return tallies[level];
    }

    void prepare(Block block) {
        fields.attach(streams, StreamIds.EXACT);
        for (int level = 0; level < block.steps(); level++) {
            if (block.measuresAnything(level)) {
                tallies[level].clear();
            }
        }
    }

    /** Measures the nodes {@code from <= x < to} of the row that the streams point at, bar energies that the step will give. */
    void measure(LiveRow row, Block block, int level, int from, int to) {
        if (block.measures(level, Block.HEALTH)) {
            for (int i = row.firstSpan(from); i < row.spans.length && row.spans[i].from < to; i++) {
                LiveRow.Span span = row.spans[i];
                measureSpan(row, span, block, level, Math.max(from, span.from), Math.min(to, span.to));
            }
        }
        if (block.measures(level, Block.PROBES)) {
            readProbes(row, block, level, from, to);
        }
        for (int i = row.firstFace(from); i < row.faces.length && row.faces[i].x() < to; i++) {
            measureFace(row, row.faces[i], block, level);
        }
    }

    /** Finds out which nodes of a range failed, and how. */
    void diagnose(LiveRow row, LiveRow.Span span, int level, int from, int to) {
        span.loops.diagnosis().run(streams, from, to);
        Tally tally = tallies[level];
        boolean found = false;
        for (int x = from; x < to; x++) {
            double jacobian = scratch.get(Readout.JACOBIAN, x);
            double margin = scratch.get(Readout.MARGIN, x);
            if (!Double.isFinite(jacobian + scratch.get(EnergyIndex.KINETIC, x))) {
                tally.notFinite.offer(0, row.firstNode + x);
            } else if (jacobian <= 0) {
                tally.inversion.offer(-jacobian, row.firstNode + x);
            } else if (!(margin > 0)) {
                tally.overstrain.offer(Double.isNaN(margin) ? 0 : -margin, row.firstNode + x);
            } else {
                continue;
            }
            found = true;
        }
        if (!found) {
            // The collision's rounding has moved a node that was at a limit back inside it.
            tally.inversion.offer(scratch, Readout.JACOBIAN, -1, from, to, row.firstNode);
        }
    }

    private void measureSpan(LiveRow row, LiveRow.Span span, Block block, int level, int from, int to) {
        Tally tally = tallies[level];
        forces.apply(span, level, block.step(level), from, to);
        span.loops.energies().run(streams, from, to);
        if (!span.loops.health().run(streams, from, to)) {
            diagnose(row, span, level, from, to);
            return;
        }
        tally.jacobian.offer(scratch, Readout.JACOBIAN, 1, from, to, row.firstNode);
        tally.negatedJacobian.offer(scratch, Readout.JACOBIAN, -1, from, to, row.firstNode);
        tally.speedRatioSquared.offer(scratch, Readout.SPEED_RATIO_SQUARED, 1, from, to, row.firstNode);
        tally.kinetic.offer(scratch, EnergyIndex.KINETIC, 1, from, to, row.firstNode);
        tally.compression.offer(scratch, Readout.COMPRESSION, 1, from, to, row.firstNode);
        tally.stretch.offer(scratch, Readout.STRETCH, 1, from, to, row.firstNode);
        addEnergies(level, from, to);
    }

    /** Adds up the energies that a loop has just left for some nodes. */
    void addEnergies(int level, int from, int to) {
        for (int plane : energyPlanes) {
            addUp(tallies[level].energy(plane), plane, from, to);
        }
    }

    private void addUp(ExactSum total, int plane, int from, int to) {
        int start = scratch.start(plane);
        int first = Math.min(to, (from + Stepper.GROUP - 1) & -Stepper.GROUP);
        int last = Math.max(first, to & -Stepper.GROUP);
        int count = 0;
        groupSums[count++] = sum(plane, from, first);
        for (int x = first; x < last; x += Stepper.GROUP) {
            groupSums[count++] = scratch.values.sumOfEight(start + x);
        }
        groupSums[count++] = sum(plane, last, to);
        total.addAll(groupSums, count);
    }

    private double sum(int plane, int from, int to) {
        double sum = 0;
        for (int x = from; x < to; x++) {
            sum += scratch.get(plane, x);
        }
        return sum;
    }

    private void readProbes(LiveRow row, Block block, int level, int from, int to) {
        int values = probes.valuesPerNode();
        for (ProbeNodes.Site site : probes.inRow(row.state.plan.index())) {
            if (site.x() >= from && site.x() < to) {
                spanWithForce(row, block, level, site.x()).loops.fields().run(streams, site.x(), site.x() + 1);
                for (int value = 0; value < values; value++) {
                    tallies[level].probeValues[site.number() * values + value] = fields.get(value, site.x());
                }
            }
        }
    }

    private void measureFace(LiveRow row, LiveRow.Face face, Block block, int level) {
        Boundary boundary = face.values().boundary();
        Tally tally = tallies[level];

        int first = face.memory();
        double work =
                row.state.faces[first + PaperLattice.DIMENSIONS] * face.units().energy();
        if (boundary.type() == Boundary.Type.ABSORBING) {
            tally.energy(EnergyIndex.DISSIPATED).add(-work);
        } else {
            tally.energy(EnergyIndex.WORK).add(work);
        }
        if (block.measures(level, Block.PROBES) && boundary.reportsForce()) {
            findArm(row, face, block, level);
            predictTraction(row, face, block, level);
            for (int axis = 0; axis < PaperLattice.DIMENSIONS; axis++) {
                traction[axis] = centred(row.state.faces[first + axis], faces.carried(face, axis), block.step(level));
            }
            resultant.clear();
            resultant.addForce(arm, traction);
            tally.report(face.boundary(), resultant.force, face.units().force(), grid.spacing());
        }
    }

    /** Finds where a face now is, in cells from its boundary's reference point. */
    private void findArm(LiveRow row, LiveRow.Face face, Block block, int level) {
        int x = face.x();
        spanWithForce(row, block, level, x).loops.fields().run(streams, x, x + 1);
        Direction side = row.state
                .plan
                .faces()
                .get(face.memory() / RowState.VALUES_PER_FACE)
                .direction();
        for (int axis = 0; axis < PaperLattice.DIMENSIONS; axis++) {
            double slope = fields.get(PLANES.gradient() + PaperLattice.DIMENSIONS * axis + side.axis(), x);
            arm[axis] = (axis == 0 ? x : row.state.plan.index())
                    + fields.get(PLANES.displacement() + axis, x) / grid.spacing()
                    + (side.along(axis) + side.sign() * slope) / 2
                    - poses.of(face.boundary()).centre[axis];
        }
    }

    /** Faces carry their tractions at half steps. There is none before the start, and the data may end with the run. */
    private static double centred(double past, double coming, long step) {
        if (!Double.isFinite(coming)) {
            return past;
        }
        return step == 0 ? coming : (past + coming) / 2;
    }

    /** Finds what a face is about to carry, by colliding its node and then putting the node back. */
    private void predictTraction(LiveRow row, LiveRow.Face face, Block block, int level) {
        int x = face.x();
        savedNode.clear();
        for (int plane = 0; plane < savedNode.capacity(); plane++) {
            row.state.read(plane, block.step(level), x, x + 1, savedNode);
        }
        spanWithForce(row, block, level, x).loops.step().run(streams, x, x + 1);
        faces.apply(face, level);
        savedNode.clear();
        for (int plane = 0; plane < savedNode.capacity(); plane++) {
            row.state.write(plane, block.step(level), x, x + 1, savedNode);
        }
    }

    private LiveRow.Span spanWithForce(LiveRow row, Block block, int level, int x) {
        LiveRow.Span span = row.spans[row.firstSpan(x)];
        forces.apply(span, level, block.step(level), x, x + 1);
        return span;
    }
}
