package org.piola.kernel.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.layout.Bisection;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.measure.ProbeNodes;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Slots;
import org.piola.kernel.internal.solid.Solid;

/**
 * Reads a strip's fields at the nodes, for rows and for probes. The displacement and the stress need only the state. The
 * present velocity needs the forces, so it is found within a step, or within a sweep that takes none.
 */
final class NodeFields {
    private final Bench bench;
    private final Planner planner;
    private final Solid solid;
    private final Units units;
    private final FieldPlanes planes;
    private final int valuesPerProbe;
    private final double[] part = new double[3];
    private final Map<LiveLayer, ProbedCell[]> probedCells = new HashMap<>();
    private final Map<LiveLayer, ProbedFace[]> probedFaces = new HashMap<>();

    /** By layer, component and slot, as the last sweep for them has left them. */
    private final Map<LiveLayer, Values> velocities = new HashMap<>();

    /** A cell that a probe reads, by the list and the node that it has in its layer's plan. */
    private record ProbedCell(int number, int list, int node, int slot, Vector unstored) {}

    /** The part of a face in the velocity of such a cell. */
    private record ProbedFace(int number, int list, int node, int slot, int axis, double weight) {}

    NodeFields(Bench bench, Planner planner, ProbeNodes probes, List<LiveLayer> owned) {
        this.bench = bench;
        this.planner = planner;
        solid = planner.solid;
        units = solid.units();
        planes = new FieldPlanes(solid.dimensions());
        valuesPerProbe = probes.valuesPerNode();
        owned.forEach(layer -> findProbes(layer, probes));
    }

    void probeCells(LiveLayer layer, Instant now, Tally tally) {
        ProbedCell[] cells = probedCells.get(layer);
        for (int i = 0; cells != null && i < cells.length; i++) {
            ProbedCell cell = cells[i];
            double[] fields = bench.fields();
            bench.run(layer.matter[cell.list].at(now).fields(), cell.node, cell.node + 1);
            int first = cell.number * valuesPerProbe;
            for (int k = 0; k < bench.dimensions; k++) {
                tally.probeValues[first + k] +=
                        (fields[bench.start(k) + cell.slot] + cell.unstored.get(k)) * units.length();
            }
            for (int plane = planes.cauchy(); plane < valuesPerProbe; plane++) {
                tally.probeValues[first + plane] += fields[bench.start(plane) + cell.slot];
            }
        }
    }

    /** A cell's faces lie in two layers. Each adds its part at once, so the order of the layers changes no bit. */
    void probeFaces(LiveLayer layer, Tally tally) {
        ProbedFace[] faces = probedFaces.get(layer);
        for (int i = 0; faces != null && i < faces.length; i++) {
            ProbedFace face = faces[i];
            bench.run(layer.faces[face.list].velocities(), face.node, face.node + 1);
            boolean isLast = i == faces.length - 1 || faces[i + 1].number != face.number;
            for (int k = 0; k < bench.dimensions; k++) {
                part[k] += face.weight
                        * bench.scratch.get(bench.start(bench.planes.displacement(face.axis, k)) + face.slot);
                if (isLast) {
                    tally.probeValues[face.number * valuesPerProbe + planes.velocity() + k] +=
                            part[k] * units.velocity();
                    part[k] = 0;
                }
            }
        }
    }

    /** Puts the present velocity of each face of the layer in hand in place of a pull that no other layer reads. */
    void keepFaces(LiveLayer layer) {
        for (int i = 0; i < layer.faces.length; i++) {
            bench.run(layer.faces[i].velocities(), layer.plan.faces[i].from(), layer.plan.faces[i].to());
        }
        Slots slots = layer.plan.slots;
        for (int entry = 0; entry < bench.dimensions * bench.dimensions; entry++) {
            int target = bench.start(bench.planes.pullBehind(entry % bench.dimensions, entry / bench.dimensions));
            bench.scratch.copyTo(bench.start(entry), bench.work(), target, slots.count());
            slots.wrapFirst(bench.work(), target, 0, slots.count());
        }
    }

    /** Finds the velocities at a layer's nodes, once its faces and those of the layer above have been kept. */
    void keepNodes(LiveLayer layer, Instant now) {
        bench.take(layer, now);
        for (int i = 0; i < layer.shapes.length; i++) {
            bench.run(layer.loops.velocity, layer.plan.shapes[i]);
        }
        int slots = layer.plan.slots.count();
        Values kept =
                velocities.computeIfAbsent(layer, fresh -> Values.of(solid.precision(), bench.dimensions * slots));
        for (int k = 0; k < bench.dimensions; k++) {
            bench.scratch.copyTo(bench.start(k), kept, k * slots, slots);
        }
    }

    /** Reads a row, given by its number in the grid. */
    void read(LiveLayer layer, int row, Instant now, FieldRow out) {
        out.begin(row);
        bench.take(layer, now);
        LayerPlan plan = layer.plan;
        double[] fields = bench.fields();
        int first = Bisection.first(plan.runs.length, i -> plan.runs[i].row() >= row);
        for (int r = first; r < plan.runs.length && plan.runs[r].row() == row; r++) {
            LayerPlan.Run run = plan.runs[r];
            for (int i = 0; i < plan.matter.length; i++) {
                LayerPlan.Cells cells = plan.matter[i];
                if (cells.material() == run.span().material()) {
                    bench.run(
                            layer.matter[i].at(now).fields(),
                            plan.firstFrom(cells.from(), cells.to(), run.slot(), bench.chunk),
                            plan.firstFrom(
                                    cells.from(),
                                    cells.to(),
                                    run.slot() + run.length() - 1 + bench.chunk,
                                    bench.chunk));
                }
            }
            publish(layer, run, fields, out);
        }
    }

    /** Adding zero clears the sign of a zero, which may depend on the length of a chunk. */
    private void publish(LiveLayer layer, LayerPlan.Run run, double[] fields, FieldRow out) {
        int from = run.span().from();
        int shift = run.slot() - from;
        Values kept = Objects.requireNonNull(velocities.get(layer));
        RowOrder order = solid.order();
        Place start = order.place(0, run.row());
        for (int k = 0; k < bench.dimensions; k++) {
            double offset = solid.unstored(k, start::get);
            double slope = solid.meanGradient().get(k, order.along()).value;
            for (int x = from; x < run.span().to(); x++) {
                out.planes()[k][x] = (fields[bench.start(k) + shift + x] + (offset + slope * x)) * units.length() + 0.0;
                out.planes()[planes.velocity() + k][x] =
                        kept.get(k * layer.plan.slots.count() + shift + x) * units.velocity() + 0.0;
            }
        }
        for (int plane = planes.cauchy(); plane < planes.count(); plane++) {
            double[] values = out.planes()[plane];
            for (int x = from, i = bench.start(plane) + run.slot();
                    x < run.span().to();
                    x++, i++) {
                values[x] = fields[i] + 0.0;
            }
        }
        Arrays.fill(out.fills(), from, run.span().to(), 1);
        BitSet moved = planner.fit.movedIn(run.row());
        for (int x = moved.nextSetBit(from); x >= 0 && x < run.span().to(); x = moved.nextSetBit(x + 1)) {
            out.fills()[x] = planner.fit.shape(order.place(x, run.row())).volume();
        }
    }

    private void findProbes(LiveLayer layer, ProbeNodes probes) {
        RowOrder order = solid.order();
        List<ProbedCell> cells = new ArrayList<>();
        List<ProbedFace> faces = new ArrayList<>();
        for (int cellLayer = layer.index - 1; cellLayer <= layer.index; cellLayer++) {
            for (int row = 0; row < order.rowsPerLayer() && order.row(row, cellLayer) >= 0; row++) {
                for (ProbeNodes.Site site : probes.inRow(order.row(row, cellLayer))) {
                    Place cell = planner.place(site.x(), row, cellLayer);
                    if (cellLayer == layer.index) {
                        cells.add(probed(layer.plan, site.number(), cell));
                    }
                    Direction.all(bench.dimensions).stream()
                            .filter(side -> Planner.holder(cell, side).get(order.through()) == layer.index)
                            .forEach(side -> faces.add(probed(layer.plan, site.number(), cell, side)));
                }
            }
        }
        if (!faces.isEmpty()) {
            probedCells.put(layer, cells.toArray(ProbedCell[]::new));
            probedFaces.put(layer, faces.toArray(ProbedFace[]::new));
        }
    }

    private ProbedCell probed(LayerPlan plan, int number, Place cell) {
        int slot = planner.slotOf(cell);
        for (int list = 0; ; list++) {
            LayerPlan.Cells cells = plan.matter[list];
            int node = plan.nodeOf(cells.from(), cells.to(), slot, bench.chunk);
            if (node >= 0 && cells.material() == planner.layout.cells().at(cell)) {
                return new ProbedCell(
                        number, list, node, slot, Vectors.of(bench.dimensions, k -> solid.unstored(k, cell::get)));
            }
        }
    }

    private ProbedFace probed(LayerPlan plan, int number, Place cell, Direction side) {
        CellShape shape = planner.fit.shape(cell);
        double weight = 0.5 / bench.dimensions;
        for (int axis = 0; axis < bench.dimensions; axis++) {
            weight -= shape.slope(side.index(), axis) * shape.middle(axis);
        }
        int slot = planner.slotOf(Planner.holder(cell, side));
        for (int list = 0; ; list++) {
            int node = plan.nodeOf(plan.faces[list].from(), plan.faces[list].to(), slot, bench.chunk);
            if (node >= 0) {
                return new ProbedFace(number, list, node, slot, side.axis(), weight);
            }
        }
    }
}
