package org.piola.kernel.internal.step;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.codegen.NodeRule;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.lattice.Inputs;
import org.piola.kernel.internal.lattice.Lattice;
import org.piola.kernel.internal.lattice.Units;
import org.piola.kernel.internal.lattice.When;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Grading;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.store.RowState;
import org.piola.kernel.internal.store.Scratch;
import org.piola.kernel.internal.store.StreamIds;
import org.piola.kernel.model.Boundary;

/** Completes the links that plain streaming leaves open: exposed faces, bonds between materials, periodic seams. */
final class Faces {
    private static final double[] NO_DASHPOTS = {};

    final SkinLoads skins;
    final Grading grading;
    final Contacts contacts;
    private final Impedances impedances;
    private final Layout layout;
    private final Lattice lattice;
    private final Streams streams;
    private final int width;
    private final Direction forwards;
    private final List<Units> units;
    private final Map<Lattice.FaceKind, NodeRule> faceRules = new HashMap<>();
    private final Map<Lattice.BondKind, NodeRule> bondRules = new HashMap<>();
    private final Map<Lattice.LinkKind, NodeRule> approachRules = new HashMap<>();
    private final Map<Direction, NodeRule> areaRules = new HashMap<>();

    /** By boundary, shifted by one so that unnamed faces come first. */
    private final BoundaryValues[] values;

    private final Scratch carried;
    private final double[] given;

    private final int dimensions;

    private final Inputs inputs;

    Faces(Layout layout, Lattice lattice, SkinLoads skins, Streams streams) {
        this.skins = skins;
        grading = new Grading(layout);
        impedances = new Impedances(layout, grading, lattice.media());
        dimensions = layout.dimensions();
        this.layout = layout;
        this.lattice = lattice;
        this.streams = streams;
        width = layout.width();
        forwards = Direction.of(layout.order().along(), 1, layout.dimensions());
        units = IntStream.range(0, layout.model().materials().size())
                .mapToObj(index -> lattice.media().get(index).units())
                .toList();
        inputs = new Inputs(dimensions);
        given = new double[inputs.faceValues()];
        carried = Scratch.ofDoubles(lattice.media().rowFormat(), 2 * dimensions);
        contacts = new Contacts(layout, lattice.media(), streams, carried, given);
        carried.attach(streams, StreamIds.CARRIED);
        streams.point(StreamIds.GIVEN, given, 0);
        values = Stream.concat(Stream.of(Boundary.free()), layout.model().boundaries().stream())
                .map(boundary -> new BoundaryValues(boundary, lattice.media().timeStep(), 0.5))
                .toArray(BoundaryValues[]::new);
    }

    /** The index is the face's among those of its row. */
    LiveRow.Face compile(RowPlan row, int index) {
        RowPlan.Face face = row.faces().get(index);
        BoundaryValues ofBoundary = values[face.boundary() + 1];
        Boundary boundary = ofBoundary.boundary();
        Boundary.Type type = boundary.type();
        Units own = unitsOf(face.material(), face.fill());
        boolean stress = boundary.carriesTraction() || type == Boundary.Type.PRESSURE;
        boolean slanted = face.slant().isPresent() && (type == Boundary.Type.ROLLER || type == Boundary.Type.ABSORBING);
        Lattice.FaceKind kind = Lattice.FaceKind.of(face, boundary, slanted);
        Contacts.Site site = siteOf(row, face.x(), kind, own);
        return new LiveRow.Face(
                face.x(),
                index * RowState.valuesPerFace(lattice.planes()),
                face.boundary(),
                faceRules.computeIfAbsent(site == null ? kind : kind.touchable(), lattice::face),
                own,
                ofBoundary,
                ofBoundary.add(layout.nodes().faceCentre(face, row.index())),
                stress ? face.weight() / own.stress() : 1 / own.velocity(),
                slanted ? face.normal() : null,
                type == Boundary.Type.ABSORBING ? impedances.of(face, row.index()) : NO_DASHPOTS,
                compile(face.x(), face.direction(), face.jump(), own, 1),
                site);
    }

    Links.Link compileFree(RowPlan row, RowPlan.Face face) {
        Lattice.FaceKind kind = Lattice.FaceKind.of(face, values[0].boundary(), false);
        Contacts.Site site = siteOf(row, face.x(), kind, unitsOf(face.material(), face.fill()));
        return new Links.Link(
                face.x(),
                faceRules.computeIfAbsent(site == null ? kind : kind.touchable(), lattice::face),
                1,
                null,
                site);
    }

    Links.Link compile(RowPlan row, RowPlan.Bond bond) {
        Lattice.BondKind kind = new Lattice.BondKind(
                bond.material(),
                bond.materialBeyond(),
                bond.direction(),
                bond.jump().isPresent(),
                false);
        Units own = unitsOf(bond.material(), bond.fill());
        double both = own.density()
                + unitsOf(bond.materialBeyond(), bond.fillBeyond()).density();
        double share = own.density() / both;
        Contacts.Site site = siteOf(row, bond.x(), kind, new Units(dimensions, own.length(), own.time(), both));
        return new Links.Link(
                bond.x(),
                bondRules.computeIfAbsent(
                        site == null ? kind : kind.touchable(), fresh -> compile(lattice.bond(fresh))),
                share,
                compile(bond.x(), bond.direction(), bond.jump(), own, share),
                site);
    }

    private Contacts.@Nullable Site siteOf(RowPlan row, int x, Lattice.LinkKind kind, Units behind) {
        return contacts.find(
                row,
                x,
                kind.direction(),
                behind,
                () -> impedances.modulus(kind.material(), kind.direction(), x, row.index()),
                () -> approachRules.computeIfAbsent(kind, fresh -> compile(lattice.approach(fresh))));
    }

    private LiveRow.@Nullable Jump compile(int x, Direction direction, RowPlan.Jump jump, Units own, double share) {
        if (!jump.isPresent()) {
            return null;
        }
        NodeRule area = areaRules.computeIfAbsent(direction, fresh -> compile(lattice.area(fresh)));
        return new LiveRow.Jump(
                x,
                direction,
                skins.of(jump.near()),
                skins.of(jump.beyond()),
                area,
                share,
                jump.opening() * own.area(),
                jump.opening() / own.stress());
    }

    /** A cut or blended cell is a whole one of another density. */
    private Units unitsOf(int material, double fill) {
        Units whole = units.get(material);
        return fill == 1 ? whole : new Units(dimensions, whole.length(), whole.time(), whole.density() * fill);
    }

    private NodeRule compile(Program rule) {
        return rule.compileForOneNode(lattice.media().rowFormat().exact(1));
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

    /** Closes the exposed faces of nodes that have just collided, and their bonds to earlier rows. */
    void close(LiveRow row, Block block, int level, int from, int to) {
        for (int i = row.firstFace(from); i < row.faces.length && row.faces[i].x() < to; i++) {
            LiveRow.Face face = row.faces[i];
            give(face, level);
            push(row, face.site(), block, level);
            face.rule().apply(streams, face.x());
            double[] memory = row.state.faces;
            int first = face.memory();
            for (int axis = 0; axis < dimensions; axis++) {
                memory[first + axis] = carried(face.x(), axis);
            }
            memory[first + dimensions] += carried.get(dimensions, face.x());
        }
        Arrays.fill(given, 0, dimensions, 0);
        apply(row, row.freeFaces, block, level, from, to);
        apply(row, row.bondsAcross, block, level, from, to);
    }

    /** Completes the links from the nodes {@code from <= x < to} to the next of the row. Both must have collided. */
    void link(LiveRow row, Block block, int level, int from, int to) {
        long step = block.step(level);
        boolean seam = to == width && row.wraps;
        if (seam) {
            row.pieces[0].deliver(0, width - 1, forwards.opposite(), step);
        }
        apply(row, row.bondsAlong, block, level, from, to);
        if (seam) {
            row.pieces[0].deliver(width - 1, 0, forwards, step);
        }
    }

    /** Does the work of {@link #link} for a row with no bonds along it, up to a node. */
    void crossSeam(LiveRow row, long step, int to) {
        if (row.wraps && to == width) {
            row.pieces[0].wrap(forwards, step);
        }
    }

    /** Applies a face's rule to what its node has just sent, as if there were no obstacle. The face remembers nothing of it. */
    void tryOut(LiveRow.Face face, int level) {
        give(face, level);
        contacts.giveNoPush();
        face.rule().apply(streams, face.x());
    }

    private void push(LiveRow row, Contacts.@Nullable Site site, Block block, int level) {
        if (site != null) {
            contacts.push(row, site, block, level);
        }
    }

    private void give(LiveRow.Face face, int level) {
        for (int axis = 0; axis < dimensions; axis++) {
            given[axis] = face.scale() * face.values().get(level, axis, face.valueIndex());
        }
        Vector slant = face.slant();
        for (int axis = 0; slant != null && axis < dimensions; axis++) {
            given[inputs.normal(axis)] = slant.get(axis);
        }
        System.arraycopy(face.impedance(), 0, given, inputs.impedance(0, 0), face.impedance().length);
        give(face.jump(), level);
    }

    /** Returns a component of what the last rule that was applied at a node has carried. */
    double carried(int x, int axis) {
        return carried.get(axis, x);
    }

    /** Finds, as what is carried, the present force of a unit jump in pressure on a face. */
    void findArea(LiveRow.Jump jump) {
        given[inputs.share()] = jump.share();
        jump.area().apply(streams, jump.x());
    }

    private void apply(LiveRow row, Links links, Block block, int level, int from, int to) {
        int share = inputs.share();
        for (int i = links.first(from); i < links.columns.length && links.columns[i] < to; i++) {
            given[share] = links.shares[i];
            give(links.jump(i), level);
            push(row, links.site(i), block, level);
            links.rules[i].apply(streams, links.columns[i]);
        }
    }

    private void give(LiveRow.@Nullable Jump jump, int level) {
        if (jump == null) {
            return;
        }
        given[inputs.pressureJump()] = jump.scale()
                * (jump.near().pressure.get(level, When.AFTER, 0)
                        - jump.beyond().pressure.get(level, When.AFTER, 0));
        int column = jump.direction().axis();
        for (int axis = 0; axis < dimensions; axis++) {
            double stress = jump.near().pull(level, When.AFTER, axis, column)
                    - jump.beyond().pull(level, When.AFTER, axis, column);
            given[inputs.pullJump(axis)] = jump.scale() * jump.direction().sign() * stress;
        }
    }
}
