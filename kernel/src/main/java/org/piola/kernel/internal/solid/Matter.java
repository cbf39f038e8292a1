package org.piola.kernel.internal.solid;

import java.util.List;
import java.util.function.IntFunction;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.constitutive.CellResponse;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.constitutive.Interval;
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

    /** What {@link #pressureUnrest} adds to {@link Unrest#CREEP} and to {@link Unrest#PRESSURE_CHANGE}. */
    public static final int MISFIT = 0;

    public static final int PRESSURE_CHANGE = 1;

    public static final int JACOBIAN = 0;
    public static final int MARGIN = 1;

    /** The square of the speed that limits the step. */
    public static final int PACE = 1;

    /** A little under the least stretch. */
    public static final int THICKNESS = 2;

    /** The hinges hold while four times their stiffness exceeds the pressure. This also bends best. */
    private static final double HINGE_FACTOR = 0.15;

    /**
     * A reduced bulk modulus, and the links with it, are raised to this many times the hinges, or about eight times the pressure. With
     * a quarter of that, the faces of a squeezed pad slip past each other, and it is a fifth too soft.
     */
    private static final double FIRMNESS_PER_HINGE = 20;

    private final Solid solid;
    private final SolidPlanes planes;
    private final SolidStreams streams;
    private final Shapes shapes;
    private final Constitution material;
    private final Form form;
    private final Interval step;
    private final double length;

    /** The true one, on which loads act. */
    private final Expr density;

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
        boolean isStaged = solid.damping().isStaged();
        this.length = isStaged ? 0 : length * solid.units().time();
        step = new Interval(
                isStaged ? Given.of(Given.SINCE_REST) : Expr.of(this.length),
                isStaged ? Given.of(Given.COMMITS) : Expr.ONE,
                Given.of(Given.PRESSURE_RATE),
                SolidStreams.state(planes.hinge())
                        .times(FIRMNESS_PER_HINGE * solid.units().stress()));
        dimensions = solid.dimensions();
        perStress = 1 / solid.units().stress();
        IntFunction<Expr> graded = profile -> streams.tabled(SolidStreams.MATTER, 1 + profile);
        material = solid.materials().get(index).loadedFrom(graded);
        density = solid.hasLoads()
                ? solid.model()
                        .materials()
                        .get(index)
                        .expressions()
                        .loadedFrom(graded)
                        .density()
                : Expr.ZERO;
        own = form == Form.MIXED ? streams.tabled(SolidStreams.MATTER, 0) : shapes.presence();
    }

    /** Returns the modulus of the wave that would limit the step as much as a material and its hinges do together. */
    public static Expr limitingModulus(Constitution material, Response response, int size) {
        Matrix stress = response.piola(1);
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
        boolean isTold = solid.damping().seeksRest();
        Program program = stiffness(
                response,
                SolidStreams.state(planes.hinge())
                        .times(solid.damping().isStaged() ? Given.of(Given.OLD_HINGE) : Expr.ONE),
                isTold ? Given.of(Given.NEW_HINGE) : Expr.ONE,
                response.memory());
        Expr mass = density.times(1 / (2 * dimensions * solid.units().density()));
        for (int k = 0; solid.hasLoads() && k < dimensions; k++) {
            Expr acceleration = Expr.load(SolidStreams.SCRATCH, k);
            put(
                    program,
                    SolidStreams.WORK,
                    planes.load(k),
                    acceleration.times(mass).times(shapes.volume()));
        }
        if (planes.dissipates) {
            Expr fed = response.iteration()
                    .filter(unused -> solid.hasDrag())
                    .map(CellResponse.Iteration::loss)
                    .orElse(Expr.ZERO);
            put(
                    program,
                    SolidStreams.WORK,
                    planes.loss(),
                    perCell(response.loss().plus(fed)));
        }
        return program.requirePositive(response.jacobian()).requirePositive(response.margin());
    }

    /** Gives the hinges and the memory with which the present strain has just been put on. */
    public Program begin() {
        CellResponse response = material.respond(gradient(), Interval.of(length), List.of());
        return stiffness(response, Expr.ZERO, Expr.ONE, response.past());
    }

    public Program energy() {
        CellResponse response = response();
        Program program = put(new Program(), SolidStreams.SCRATCH, STRAIN_ENERGY, perCell(response.energy()));
        if (solid.damping().seeksRest() && !solid.damping().isStaged() && material.fades()) {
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

    /** Compares an iterated pressure with what was noted at the last check of a search for rest, and notes it afresh. */
    public Program pressureUnrest() {
        Program program = new Program();
        response().iteration().ifPresent(now -> {
            Expr pressure = SolidStreams.state(planes.notedPressure());
            Expr swelling = SolidStreams.state(planes.notedSwelling());
            Expr rise = now.pressure().minus(pressure);
            Expr growth = now.swelling().minus(swelling);
            put(program, SolidStreams.SCRATCH, MISFIT, perCell(now.unrest()));
            put(program, SolidStreams.SCRATCH, PRESSURE_CHANGE, perCell(rise.times(growth)));
            program.store(SolidStreams.STATE, planes.notedPressure(), pressure.plus(rise.times(own)))
                    .store(SolidStreams.STATE, planes.notedSwelling(), swelling.plus(growth.times(own)));
        });
        return program;
    }

    /** A step is stable while neither the links nor the tangent and the hinges together are too stiff for it. */
    public Program health() {
        CellResponse response = response();
        Expr hinges = SolidStreams.work(planes.newHinge())
                .times(shapes.radius())
                .dividedBy(shapes.volume().plus(Expr.ONE.minus(shapes.presence())))
                .times(4 * (dimensions - 1));
        Expr stiffness =
                response.largestStiffness().times(perStress).plus(hinges).max(link());
        Expr inertia = material.density().times(dimensions / solid.units().density());
        Matrix deformation = gradient().plusIdentity();
        Matrix areas = deformation.cofactor();
        Program program = put(new Program(), SolidStreams.SCRATCH, JACOBIAN, response.jacobian());
        put(program, SolidStreams.SCRATCH, PACE, stiffness.dividedBy(inertia).times(shapes.quickness()));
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
        Response response = material.respond(gradient, step, memory()).own();
        FieldPlanes fields = new FieldPlanes(dimensions);
        return new Program()
                .storeAll(SolidStreams.FIELDS, Expr.list(dimensions, k -> strains.atNode(strains.displacement(k))))
                .storeAll(
                        SolidStreams.FIELDS,
                        fields.cauchy(),
                        response.cauchy().resized(dimensions).entries())
                .storeAll(
                        SolidStreams.FIELDS,
                        fields.gradient(),
                        gradient.resized(dimensions).entries())
                .storeAll(
                        SolidStreams.FIELDS,
                        fields.piola(),
                        response.piola(1).resized(dimensions).entries())
                .store(SolidStreams.FIELDS, fields.jacobian(), response.jacobian())
                .store(SolidStreams.FIELDS, fields.outOfPlane(), response.outOfPlaneStress());
    }

    /** A hinge never softens, since one that stiffened and softened in time with a vibration could drive it. */
    private Program stiffness(CellResponse response, Expr oldHinge, Expr heeded, List<Expr> memory) {
        Program program = new Program().fused();
        Matrix stress = response.piola(perStress);
        for (int entry = 0; entry < dimensions * dimensions; entry++) {
            put(
                    program,
                    SolidStreams.WORK,
                    planes.stress(entry / dimensions, entry % dimensions),
                    stress.get(entry / dimensions, entry % dimensions));
        }
        if (stress.size() > dimensions) {
            put(program, SolidStreams.WORK, planes.hoopStress(), stress.get(2, 2));
        }
        put(program, SolidStreams.WORK, planes.link(), link());
        Expr needed = hingeFor(material.lastingShear(dimensions).times(perStress), stress.map(solid::squarable));
        put(program, SolidStreams.WORK, planes.oldHinge(), oldHinge.times(own));
        for (int copy = planes.newHinge(); copy < planes.oldHinge(); copy++) {
            put(
                    program,
                    SolidStreams.WORK,
                    copy,
                    oldHinge.max(needed.times(heeded)).times(own));
        }
        for (int value = 0; value < planes.remembered; value++) {
            Expr next = value < memory.size() ? solid.flushed(memory.get(value)) : Expr.ZERO;
            put(program, SolidStreams.WORK, planes.newMemory(value), next);
        }
        return program;
    }

    /** With this stiffness, the links just allow the same step as the fastest wave at rest. */
    private Expr link() {
        Expr firming = material.isSheet() ? Expr.ZERO : material.firming(step.firmness());
        return Tangent.largestAtRest(material.elastic(), dimensions)
                .plus(firming)
                .times(solid.linkFactor() * dimensions * perStress);
    }

    private CellResponse response() {
        return material.respond(gradient(), step, memory());
    }

    /** Another material's strain could be past the limit of this one's law. */
    private Matrix gradient() {
        IntFunction<Expr> entry = plane -> SolidStreams.work(plane)
                .times(form == Form.MIXED ? own : Expr.ONE)
                .asVariable();
        return solid.revolution()
                .withHoop(
                        Matrix.of(dimensions, (row, column) -> entry.apply(planes.gradient(row, column))),
                        () -> entry.apply(planes.hoopStrain()));
    }

    private List<Expr> memory() {
        return Expr.list(
                material.memoryPlanes(solid.revolution().lawSize(dimensions)),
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
