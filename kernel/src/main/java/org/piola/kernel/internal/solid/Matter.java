package org.piola.kernel.internal.solid;

import java.util.List;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.constitutive.CellResponse;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.constitutive.Response;
import org.piola.kernel.internal.constitutive.Tangent;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.measure.FieldPlanes;

/** The programs that need a material's law, for chunks that hold it alone or for mixed ones. Measurements go to the scratch planes. */
public final class Matter {

    public static final int STRAIN_ENERGY = 0;

    /** The most that creep has yet to dissipate, twice over, times the length of a step. */
    public static final int CREEP = 1;

    public static final int JACOBIAN = 0;
    public static final int MARGIN = 1;

    /** The square of the speed that limits the step. */
    public static final int PACE = 1;

    /** A little under the least stretch. */
    public static final int THICKNESS = 2;

    /** The hinges hold while four times their stiffness exceeds the pressure. This also bends best. */
    private static final double HINGE_FACTOR = 0.15;

    private final Solid solid;
    private final SolidPlanes planes;
    private final SolidStreams streams;
    private final Shapes shapes;
    private final Constitution material;
    private final Form form;
    private final double timeStep;
    private final int dimensions;
    private final double perStress;

    /** 1 in the cells of this material, and 0 in the chunk's others. */
    private final Expr own;

    /** {@code length} is that of the step which has led to the present displacements. */
    public Matter(Solid solid, SolidStreams streams, int index, Form form, double length) {
        this.solid = solid;
        this.streams = streams;
        this.form = form;
        planes = new SolidPlanes(solid);
        shapes = Shapes.of(solid, streams, false);
        timeStep = length * solid.units().time();
        dimensions = solid.dimensions();
        perStress = 1 / solid.units().stress();
        material = solid.model()
                .materials()
                .get(index)
                .expressions()
                .loadedFrom(profile -> streams.tabled(SolidStreams.MATTER, 1 + profile));
        own = form == Form.MIXED ? streams.tabled(SolidStreams.MATTER, 0) : shapes.presence();
    }

    /** Returns the modulus of the wave that would limit the step as much as a material and its hinges do together. */
    public static Expr limitingModulus(Constitution material, Response response) {
        Matrix stress = response.piola(1);
        int size = stress.size();
        return response.largestStiffness()
                .plus(hingeFor(material.lastingShear(size), stress).times(4 * (size - 1)))
                .times(1.0 / size);
    }

    private static Expr hingeFor(Expr shear, Matrix stress) {
        return stress.dot(stress).plus(shear.squared().times(0.25)).sqrt().times(2 * HINGE_FACTOR);
    }

    /** The second stage of a step: the law's stress, the springs' stiffness and the loads. It fails where the law does not hold. */
    public Program respond() {
        CellResponse response = response();
        Program program = stiffness(response, SolidStreams.state(planes.hinge()), response.memory());
        Expr mass = material.density().times(1 / (2 * dimensions * solid.units().density()));
        for (int k = 0; solid.hasLoads() && k < dimensions; k++) {
            Expr acceleration = Expr.load(SolidStreams.SCRATCH, k);
            put(
                    program,
                    SolidStreams.WORK,
                    planes.load(k),
                    acceleration.times(mass).times(shapes.volume()));
        }
        if (planes.dissipates) {
            put(program, SolidStreams.WORK, planes.loss(), perCell(response.loss()));
        }
        return program.requirePositive(response.jacobian()).requirePositive(response.margin());
    }

    /** Gives the hinges and the memory with which the present strain has just been put on. */
    public Program begin() {
        CellResponse response = material.respond(gradient(), timeStep, List.of());
        return stiffness(response, Expr.ZERO, response.past());
    }

    public Program energy() {
        CellResponse response = response();
        Program program = put(new Program(), SolidStreams.SCRATCH, STRAIN_ENERGY, perCell(response.energy()));
        if (solid.damping().seeksRest() && material.dissipates()) {
            Expr steps =
                    material.longestTime(dimensions).times(1 / solid.units().time());
            put(
                    program,
                    SolidStreams.SCRATCH,
                    CREEP,
                    perCell(response.loss().abs().times(steps)));
        }
        return program;
    }

    /** A step is stable while neither the links nor the tangent and the hinges together are too stiff for it. */
    public Program health() {
        CellResponse response = response();
        Expr hinges = SolidStreams.work(planes.newHinge())
                .dividedBy(shapes.volume().plus(Expr.ONE.minus(shapes.presence())))
                .times(4 * (dimensions - 1));
        Expr stiffness =
                response.largestStiffness().times(perStress).plus(hinges).max(link());
        Expr density = material.density().times(dimensions / solid.units().density());
        Matrix deformation = gradient().plusIdentity();
        Matrix areas = deformation.cofactor();
        Program program = put(new Program(), SolidStreams.SCRATCH, JACOBIAN, response.jacobian());
        put(program, SolidStreams.SCRATCH, PACE, stiffness.dividedBy(density).times(shapes.quickness()));
        return put(
                program,
                SolidStreams.SCRATCH,
                THICKNESS,
                deformation.determinant().dividedBy(areas.dot(areas).sqrt()));
    }

    public Program diagnosis() {
        CellResponse response = response();
        return new Program()
                .store(SolidStreams.SCRATCH, JACOBIAN, response.jacobian())
                .store(SolidStreams.SCRATCH, MARGIN, response.margin());
    }

    /** Reads the state alone, and gives the {@link FieldPlanes} but the velocity. The displacement stays in cells. */
    public Program fields() {
        Strains strains = new Strains(solid, planes, streams, shapes);
        Matrix gradient = strains.gradient();
        Response response = material.respond(gradient, timeStep, memory()).own();
        FieldPlanes fields = new FieldPlanes(dimensions);
        return new Program()
                .storeAll(SolidStreams.FIELDS, Expr.list(dimensions, k -> strains.atNode(strains.displacement(k))))
                .storeAll(
                        SolidStreams.FIELDS, fields.cauchy(), response.cauchy().entries())
                .storeAll(SolidStreams.FIELDS, fields.gradient(), gradient.entries())
                .storeAll(SolidStreams.FIELDS, fields.piola(), response.piola(1).entries())
                .store(SolidStreams.FIELDS, fields.jacobian(), response.jacobian())
                .store(SolidStreams.FIELDS, fields.outOfPlane(), response.outOfPlaneStress());
    }

    /** A hinge never softens, since one that stiffened and softened in time with a vibration could drive it. */
    private Program stiffness(CellResponse response, Expr oldHinge, List<Expr> memory) {
        Program program = new Program().fused();
        Matrix stress = response.piola(perStress);
        for (int entry = 0; entry < dimensions * dimensions; entry++) {
            put(
                    program,
                    SolidStreams.WORK,
                    planes.stress(entry / dimensions, entry % dimensions),
                    stress.entries().get(entry));
        }
        put(program, SolidStreams.WORK, planes.link(), link());
        Expr needed = hingeFor(material.lastingShear(dimensions).times(perStress), stress.map(solid::squarable));
        put(program, SolidStreams.WORK, planes.oldHinge(), oldHinge.times(own));
        for (int copy = planes.newHinge(); copy < planes.oldHinge(); copy++) {
            put(program, SolidStreams.WORK, copy, oldHinge.max(needed).times(own));
        }
        for (int value = 0; value < planes.remembered; value++) {
            Expr next = value < memory.size() ? solid.flushed(memory.get(value)) : Expr.ZERO;
            put(program, SolidStreams.WORK, planes.newMemory(value), next);
        }
        return program;
    }

    /** With this stiffness, the links just allow the same step as the fastest wave at rest. */
    private Expr link() {
        return Tangent.largestAtRest(material.elastic(), dimensions).times(solid.linkFactor() * dimensions * perStress);
    }

    private CellResponse response() {
        return material.respond(gradient(), timeStep, memory());
    }

    /** Another material's strain could be past the limit of this one's law. */
    private Matrix gradient() {
        return Matrix.of(
                dimensions,
                (row, column) -> SolidStreams.work(planes.gradient(row, column))
                        .times(form == Form.MIXED ? own : Expr.ONE)
                        .asVariable());
    }

    private List<Expr> memory() {
        return Expr.list(
                material.memoryPlanes(dimensions),
                value -> SolidStreams.state(planes.memory(value)).times(own));
    }

    private Expr perCell(Expr perVolume) {
        return perVolume.times(perStress).times(shapes.volume());
    }

    /** A mixed chunk's planes start at zero. */
    private Program put(Program program, int stream, int plane, Expr value) {
        return program.store(
                stream, plane, form == Form.MIXED ? Expr.load(stream, plane).plus(value.times(own)) : value);
    }
}
