package org.piola.kernel.internal.paper;

import static org.piola.kernel.internal.paper.PaperLattice.DIMENSIONS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.piola.kernel.internal.codegen.NodeRule;
import org.piola.kernel.internal.codegen.Scratch;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.model.Boundary;

/** Completes the links that plain streaming leaves open: exposed faces, bonds between materials, periodic seams. */
final class Faces {
    private final Layout layout;
    private final PaperLattice lattice;
    private final Streams streams;
    private final int width;
    private final List<Units> units;
    private final Map<FaceKind, NodeRule> faceRules = new HashMap<>();
    private final Map<BondKind, NodeRule> bondRules = new HashMap<>();

    /** By boundary. */
    private final BoundaryValues[] values;

    private final Scratch carried;
    private final double[] given = new double[DIMENSIONS];

    private record FaceKind(int material, Boundary.Type type, Direction direction) {}

    private record BondKind(int material, int beyond, Direction direction) {}

    Faces(Layout layout, PaperLattice lattice, Streams streams) {
        this.layout = layout;
        this.lattice = lattice;
        this.streams = streams;
        width = layout.width();
        units = IntStream.range(0, layout.model().materials().size())
                .mapToObj(material -> lattice.medium(material).units())
                .toList();
        carried = lattice.format().doubles(RowState.VALUES_PER_FACE);
        carried.attach(streams, StreamIds.CARRIED);
        streams.point(StreamIds.GIVEN, given, 0);
        values = layout.model().boundaries().stream()
                .map(boundary -> new BoundaryValues(boundary, lattice.timeStep()))
                .toArray(BoundaryValues[]::new);
    }

    /** Compiles a face that has a boundary. The index is the face's among those of its row. */
    LiveRow.Face compile(RowPlan row, int index) {
        RowPlan.Face face = row.faces().get(index);
        BoundaryValues ofBoundary = values[face.boundary()];
        Boundary boundary = ofBoundary.boundary();
        Units own = units.get(face.material());
        boolean isStress = boundary.carriesTraction() || boundary.type() == Boundary.Type.PRESSURE;
        return new LiveRow.Face(
                face.x(),
                index * RowState.VALUES_PER_FACE,
                face.boundary(),
                ruleOf(face, boundary.type()),
                own,
                ofBoundary,
                ofBoundary.add(layout.nodes().faceCentre(face, row.index())),
                isStress ? face.weight() / own.stress() : 1 / own.velocity());
    }

    NodeRule ruleOf(RowPlan.Face face, Boundary.Type type) {
        return faceRules.computeIfAbsent(
                new FaceKind(face.material(), type, face.direction()),
                kind -> lattice.face(kind.material(), kind.type(), kind.direction()));
    }

    NodeRule ruleOf(RowPlan.Bond bond) {
        return bondRules.computeIfAbsent(
                new BondKind(bond.material(), bond.materialBeyond(), bond.direction()),
                kind -> lattice.bond(kind.material(), kind.beyond(), kind.direction()));
    }

    /** Ends the compiling. */
    void bind(int depth) {
        Arrays.stream(values).forEach(boundary -> boundary.bind(layout.nodes(), depth));
    }

    void prepare(Block block) {
        for (BoundaryValues boundary : values) {
            boundary.prepare(block.step(0), block.steps());
        }
    }

    /** Closes the exposed faces of nodes that have just collided, and their bonds to the row before. */
    void close(LiveRow row, int level, int from, int to) {
        double[] memory = row.state.faces;
        for (int i = row.firstFace(from); i < row.faces.length && row.faces[i].x() < to; i++) {
            LiveRow.Face face = row.faces[i];
            apply(face, level);
            for (int axis = 0; axis < DIMENSIONS; axis++) {
                memory[face.memory() + axis] = carried(face, axis);
            }
            memory[face.memory() + DIMENSIONS] += carried(face, DIMENSIONS);
        }
        Arrays.fill(given, 0);
        row.freeFaces.apply(streams, from, to);
        row.bondsAcross.apply(streams, from, to);
    }

    /** Completes the links from the nodes {@code from <= x < to} to the next of the row. Both must have collided. */
    void link(LiveRow row, long step, int from, int to) {
        if (!row.wraps || to < width) {
            row.bondsAlong.apply(streams, from, to);
        } else if (row.bondsAlong.isEmpty()) {
            row.state.wrap(step);
        } else {
            row.state.deliver(0, width - 1, RowFormat.WEST, step);
            row.bondsAlong.apply(streams, from, to);
            row.state.deliver(width - 1, 0, RowFormat.EAST, step);
        }
    }

    /** Applies a face's rule to what its node has just sent. The face remembers nothing of it. */
    void apply(LiveRow.Face face, int level) {
        for (int axis = 0; axis < DIMENSIONS; axis++) {
            given[axis] = face.scale() * face.values().get(level, axis, face.valueIndex());
        }
        face.rule().apply(streams, face.x());
    }

    /** Returns one of the values that a face has carried, just after its rule was applied. */
    double carried(LiveRow.Face face, int value) {
        return carried.get(value, face.x());
    }
}
