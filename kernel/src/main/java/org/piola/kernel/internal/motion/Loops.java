package org.piola.kernel.internal.motion;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.codegen.LoopTarget;
import org.piola.kernel.internal.codegen.Passes;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.Watch;
import org.piola.kernel.internal.solid.Form;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Masses;
import org.piola.kernel.internal.solid.Matter;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Shapes;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.solid.SolidPlanes;
import org.piola.kernel.internal.solid.SolidStreams;
import org.piola.kernel.internal.solid.Springs;
import org.piola.kernel.internal.solid.Strains;

/** The compiled loops of a solid, by the kind of chunk, and the warming up of their vector forms. Safe for any thread. */
final class Loops {
    /** Enough for the arguments and values of the functions in any built-in law. */
    static final int SPARE_PLANES = 24;

    final Lazy blank;

    /** These are too rare, or too short, to be worth a form for plain chunks, which the JIT would have to compile too. */
    final Lazy stiffen;

    final Lazy springEnergy;
    final Lazy velocity;

    private final Solid solid;
    private final SolidPlanes planes;
    private final SolidStreams streams;
    private final LoopTarget working;
    private final LoopTarget exact;
    private final boolean vectorsAtOnce;
    private final Map<Boolean, OfShape> shapes = new LinkedHashMap<>();
    private final Map<Kind, OfMatter> matter = new LinkedHashMap<>();
    private final Map<Boolean, OfFaces> faces = new LinkedHashMap<>();

    private record Kind(int material, Form form) {}

    record OfShape(Lazy strain, Lazy pull) {}

    record OfFaces(Lazy move, Lazy energies, Lazy velocities, Lazy unrest) {}

    /** The loops of a law after a step of some length. */
    record OfLaw(
            double length,
            Lazy respond,
            Lazy begin,
            Lazy energy,
            Lazy health,
            Lazy pressureUnrest,
            Lazy diagnosis,
            Lazy fields) {}

    /** A program that is written and compiled when it is first needed. */
    final class Lazy {
        private final Supplier<Passes> compile;
        private volatile @Nullable Passes passes;

        /** The nodes that it runs in a step, on average. */
        private double nodes;

        /** How often it runs on each. */
        private int runs = 1;

        private Lazy(Supplier<Passes> compile) {
            this.compile = compile;
        }

        Passes get() {
            Passes known = passes;
            return known == null ? compile() : known;
        }

        private synchronized Passes compile() {
            Passes known = passes;
            if (known == null) {
                known = vectorsAtOnce ? compile.get().vectorAtOnce() : compile.get();
                passes = known;
            }
            return known;
        }
    }

    /** Only a material that fades in the time of the steps needs other loops when the step changes. */
    final class OfMatter {
        private final Kind kind;
        private OfLaw present;
        private OfLaw earlier;

        private OfMatter(Kind kind) {
            this.kind = kind;
            present = law(kind, 1);
            earlier = present;
        }

        OfLaw at(Instant now) {
            return now.before == present.length ? present : earlier;
        }

        private void pace(Clock clock) {
            if (solid.materials().get(kind.material).fades() && !solid.damping().isStaged()) {
                earlier = known(clock.lengthBefore() == 0 ? 1 : clock.lengthBefore());
                present = known(clock.partLength());
            }
        }

        private OfLaw known(double length) {
            return present.length == length ? present : earlier.length == length ? earlier : law(kind, length);
        }
    }

    Loops(Planner planner, List<LayerPlan> plans, int stride, int lanes, boolean vectorsAtOnce) {
        solid = planner.solid;
        streams = planner.streams;
        planes = new SolidPlanes(solid);
        this.vectorsAtOnce = vectorsAtOnce;
        Precision precision = solid.precision();
        working = streams.target(precision, precision, SolidStreams.lanes(precision, lanes), stride);
        exact = streams.target(precision, Precision.DOUBLE, precision == Precision.DOUBLE ? lanes : 1, stride);
        int first = planes.newHinge();
        blank = lazy(() -> new Program()
                .storeAll(SolidStreams.WORK, first, Collections.nCopies(planes.inWork() - first, Expr.ZERO)));
        Shapes tables = Shapes.of(solid, streams, false);
        Springs springs = new Springs(solid, planes, streams, tables);
        stiffen = lazy(springs::stiffen);
        springEnergy = lazy(() -> springs.energy(Gauge.SPRINGS));
        Strains strains = new Strains(solid, planes, streams, tables);
        velocity = lazy(() -> new Program()
                .storeAll(
                        SolidStreams.SCRATCH,
                        Expr.list(strains.solid().dimensions(), k -> strains.atNode(velocity(k)))));
        plans.forEach(this::count);
    }

    OfShape of(Form form) {
        return Objects.requireNonNull(shapes.get(form == Form.PLAIN));
    }

    OfMatter of(LayerPlan.Cells cells) {
        return Objects.requireNonNull(matter.get(new Kind(cells.material(), cells.form())));
    }

    OfFaces of(LayerPlan.Faces some) {
        return Objects.requireNonNull(faces.get(some.inLayer()));
    }

    /** Call it only between blocks. */
    void pace(Clock clock) {
        matter.values().forEach(loops -> loops.pace(clock));
    }

    /** Starts compiling the vector loops that these steps will repay. They take turns, so those with the most work go first. */
    void expect(long steps) {
        regular()
                .sorted(Comparator.comparingDouble(
                        loop -> -loop.nodes * loop.runs * loop.get().length()))
                .forEach(loop -> loop.get().expect((long) (loop.nodes * loop.runs * (double) steps)));
    }

    /** Returns the loops of a step in their order, for people to read. */
    String source() {

        return Stream.of(
                        shapes.values().stream().map(of -> source("Strain", of.strain)),
                        matter.values().stream().map(of -> source("Stress", of.present.respond)),
                        shapes.values().stream().map(of -> source("Pull", of.pull)),
                        faces.values().stream().map(of -> source("Move", of.move)))
                .flatMap(some -> some)
                .collect(Collectors.joining("\n"));
    }

    private static String source(String stage, Lazy loop) {
        return "// " + stage + ": " + Math.round(loop.nodes) + " slots"
                + (loop.runs > 1 ? ", once for each of " + loop.runs + " components\n" : "\n")
                + loop.get().source(SolidStreams::name);
    }

    /** Waits for the vector loops that every run uses. */
    void awaitWarmUp() {
        regular().forEach(loop -> loop.get().awaitWarmUp());
    }

    private Stream<Lazy> regular() {
        return Stream.of(
                        Stream.of(blank, stiffen, springEnergy),
                        shapes.values().stream().flatMap(of -> Stream.of(of.strain, of.pull)),
                        matter.values().stream()
                                .flatMap(of -> Stream.of(of.present.respond, of.present.energy, of.present.health)),
                        faces.values().stream()
                                .flatMap(of -> solid.damping().seeksRest()
                                        ? Stream.of(of.move, of.energies, of.unrest)
                                        : Stream.of(of.move, of.energies)))
                .flatMap(some -> some);
    }

    /** An inspection is rare, but costs several times as much as a stage of a step. */
    private void count(LayerPlan plan) {
        double inspected = 4.0 / Watch.INTERVAL;
        blank.nodes += plan.blanks.to() - plan.blanks.from();
        for (LayerPlan.Cells cells : plan.shapes) {
            OfShape loops = shapes.computeIfAbsent(cells.form() == Form.PLAIN, this::shape);
            int nodes = cells.to() - cells.from();
            loops.strain.nodes += nodes;
            loops.pull.nodes += nodes;
            stiffen.nodes += nodes / 2.0;
            springEnergy.nodes += inspected * nodes;
        }
        for (LayerPlan.Cells cells : plan.matter) {
            OfLaw loops = matter.computeIfAbsent(new Kind(cells.material(), cells.form()), OfMatter::new).present;
            int nodes = cells.to() - cells.from();
            loops.respond.nodes += nodes;
            loops.energy.nodes += inspected * nodes;
            loops.health.nodes += 3 * inspected * nodes;
        }
        for (LayerPlan.Faces some : plan.faces) {
            OfFaces loops = faces.computeIfAbsent(some.inLayer(), this::leapfrog);
            loops.move.nodes += some.to() - some.from();
            loops.energies.nodes += inspected * (some.to() - some.from());
            loops.unrest.nodes += 2 * inspected * (some.to() - some.from());
        }
    }

    private OfShape shape(boolean isPlain) {
        Shapes tables = Shapes.of(solid, streams, isPlain);
        Strains strains = new Strains(solid, planes, streams, tables);
        Springs springs = new Springs(solid, planes, streams, tables);
        return new OfShape(byComponent(strains::describe), byComponent(springs::pull));
    }

    /** See {@link NodeFields#keepFaces}. */
    private Strains.OnFaces velocity(int component) {
        return side -> {
            int plane = planes.pullBehind(component, side.axis());
            return List.of(side.sign() > 0 ? streams.workBeyond(side, plane) : SolidStreams.work(plane));
        };
    }

    private OfLaw law(Kind kind, double length) {
        Matter programs = new Matter(solid, streams, kind.material, kind.form, length);
        return new OfLaw(
                length,
                staged(programs::respond),
                new Lazy(() -> programs.begin().compile(working.scalar())),
                staged(programs::energy),
                staged(programs::health),
                staged(programs::pressureUnrest),
                new Lazy(() -> programs.diagnosis().compile(working.scalar())),
                new Lazy(() -> programs.fields().compile(exact)));
    }

    private OfFaces leapfrog(boolean inLayer) {
        Leapfrog programs = new Leapfrog(solid, planes, streams, new Masses(solid, streams, inLayer));
        return new OfFaces(
                byComponent(programs::move),
                lazy(programs::energies),
                lazy(programs::velocities),
                lazy(programs::unrest));
    }

    private Lazy lazy(Supplier<Program> program) {
        return new Lazy(() -> program.get().compile(working));
    }

    private Lazy byComponent(Supplier<Program> program) {
        Lazy loop = lazy(program);
        loop.runs = planes.dimensions / planes.componentsPerLoop;
        return loop;
    }

    private Lazy staged(Supplier<Program> program) {
        return new Lazy(() -> program.get().compileInPasses(working, SolidStreams.SPARE, SPARE_PLANES));
    }
}
