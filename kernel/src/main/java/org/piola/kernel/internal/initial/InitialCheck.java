package org.piola.kernel.internal.initial;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.kernel.internal.codegen.LoopTarget;
import org.piola.kernel.internal.codegen.Passes;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.codegen.Scratch;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.constitutive.Law;
import org.piola.kernel.internal.constitutive.Response;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.layout.Grading;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Phrases;
import org.piola.kernel.internal.layout.Revolution;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Checks the material and the initial state at every node and finds its fastest wave, without allocating the store. */
public final class InitialCheck {
    // The streams.
    private static final int FIELDS = 0;
    private static final int GRADED = 1;
    private static final int RESULTS = 2;

    // The planes of the results.
    private static final int JACOBIAN = 0;
    private static final int MARGIN = 1;
    private static final int MODULUS = 2;
    private static final int ROTATION_ENERGY = 3;
    private static final int DENSITY = 4;
    private static final int LIMIT = 5;
    private static final int VISCOSITY = 6;
    private static final int SOUNDNESS = 7;

    private final Layout layout;
    private final Revolution revolution;
    private final List<Passes> loops;
    private final InitialFields fields;
    private final Grading grading;
    private final Scratch graded;
    private final Scratch results;
    private final Streams streams;

    /**
     * What the initial state holds.
     *
     * @param largestWaveSpeed over all nodes and directions
     * @param rotationEnergy the energy that its gradients would have if a rotation were a strain. It is exact, so no order of summing changes it.
     * @param paces by material
     */
    public record Result(double largestWaveSpeed, BigDecimal rotationEnergy, List<Pace> paces) implements Serializable {
        /** Returns what holds for some parts of a body together. */
        public static Result of(List<Result> parts) {
            return new Result(
                    parts.stream().mapToDouble(Result::largestWaveSpeed).max().orElseThrow(),
                    parts.stream().map(Result::rotationEnergy).reduce(BigDecimal.ZERO, BigDecimal::add),
                    IntStream.range(0, parts.get(0).paces.size())
                            .mapToObj(material -> parts.stream()
                                    .map(part -> part.paces.get(material))
                                    .reduce(Pace.NONE, Pace::and))
                            .toList());
        }

        /** Returns the step in which nothing goes further than some distance. */
        public double stepFor(double distance) {
            return paces.stream()
                    .mapToDouble(pace -> pace.stepFor(distance))
                    .min()
                    .orElseThrow();
        }

        public List<Double> densities() {
            return paces.stream().map(Pace::density).toList();
        }
    }

    /** Gives the modulus that limits the step on a grid of some dimensions. */
    public interface Limit {
        Expr of(Constitution material, Response response, int dimensions);
    }

    private InitialCheck(Layout layout, List<Passes> loops) {
        this.layout = layout;
        this.loops = loops;
        revolution = Revolution.of(layout.model());
        grading = new Grading(layout);
        int stride = layout.width();
        fields = new InitialFields(layout, stride);
        results = new Scratch(Precision.DOUBLE, stride, SOUNDNESS + 1);
        graded = new Scratch(Precision.DOUBLE, stride, Grading.valuesPerNode(layout.model()));
        streams = new Streams(stride);
        graded.attach(streams, GRADED);
        fields.scratch.attach(streams, FIELDS);
        results.attach(streams, RESULTS);
    }

    /**
     * Refuses a state that is not finite or not admissible.
     *
     * @param limit gives the modulus that limits the step, for a material whose fastest wave may not
     */
    public static Result of(Layout layout, List<Constitution> materials, Limit limit, Crew crew) {
        List<Passes> loops = materials.stream()
                .map(material -> describe(
                                material.loadedFrom(GRADED, 0),
                                limit,
                                layout.dimensions(),
                                Revolution.of(layout.model()))
                        .compile(LoopTarget.PLAIN))
                .toList();
        return Result.of(layout.mapRows(crew, () -> new InitialCheck(layout, loops)::check));
    }

    private static Program describe(Constitution material, Limit limit, int dimensions, Revolution revolution) {
        InitialPlanes planes = new InitialPlanes(dimensions);
        Matrix gradient =
                Matrix.of(dimensions, (row, column) -> Expr.load(FIELDS, planes.state(planes.gradient(row, column))));
        Response response = Response.of(material.elastic(), gradient);
        // A hoop strain is left to the first step to find.
        Response whole = revolution.isOn()
                ? Response.of(material.elastic(), revolution.withHoop(gradient, () -> Expr.ZERO))
                : response;
        Expr modulus = response.largestModulus();
        Expr spin = Expr.sum(
                dimensions,
                row -> Expr.sum(
                        row,
                        column -> gradient.get(row, column)
                                .minus(gradient.get(column, row))
                                .squared()));
        return new Program()
                .store(RESULTS, JACOBIAN, response.jacobian())
                .store(RESULTS, MARGIN, response.margin())
                .store(RESULTS, MODULUS, modulus)
                .store(RESULTS, DENSITY, material.density())
                .store(
                        RESULTS,
                        LIMIT,
                        material.elastic() instanceof Law.Isotropic && !revolution.isOn()
                                ? modulus
                                : modulus.max(limit.of(material, whole, dimensions)))
                .store(RESULTS, VISCOSITY, material.viscousModulus(gradient))
                .store(RESULTS, SOUNDNESS, material.soundness(dimensions))
                .store(
                        RESULTS,
                        ROTATION_ENERGY,
                        modulus.times(spin.plus(gradient.trace().squared())));
    }

    private Result check(int y) {
        fields.evaluate(y);
        double speed = 0;
        double rotation = 0;
        List<Pace> paces = new ArrayList<>(Collections.nCopies(loops.size(), Pace.NONE));
        for (RowPlan.Span span : layout.row(y).spans()) {
            double[][] values = grading.of(span, y);
            for (int k = 0; k < values.length; k++) {
                graded.values.setAll(values[k], 0, graded.start(k) + span.from(), values[k].length);
            }
            loops.get(span.material()).run(streams, span.from(), span.to());
            Optional<Problem> problem =
                    notSound(span, y).or(() -> notFinite(span, y)).or(() -> notAdmissible(span, y));
            if (problem.isPresent()) {
                throw new ModelException(List.of(problem.get()));
            }
            double squaredSpeed = 0;
            Pace pace = paces.get(span.material());
            for (int x = span.from(); x < span.to(); x++) {
                squaredSpeed = Math.max(squaredSpeed, results.get(MODULUS, x) / results.get(DENSITY, x));
                rotation += results.get(ROTATION_ENERGY, x);
                double quickness = revolution.isOn()
                        ? revolution.quickness(layout.order().place(x, y).get(0))
                        : 1;
                pace = pace.and(new Pace(
                        results.get(DENSITY, x),
                        quickness * results.get(LIMIT, x),
                        quickness * results.get(VISCOSITY, x)));
            }
            paces.set(span.material(), pace);
            speed = Math.max(speed, Math.sqrt(squaredSpeed));
        }
        double volume = StrictMath.pow(layout.grid().spacing(), layout.dimensions());
        return new Result(speed, BigDecimal.valueOf(Math.min(Double.MAX_VALUE, rotation * volume)), paces);
    }

    private Optional<Problem> notSound(RowPlan.Span span, int y) {
        for (int x = span.from(); x < span.to(); x++) {
            if (!(results.get(SOUNDNESS, x) > 0)) {
                return Optional.of(
                        layout.model().materials().get(span.material()).isGraded()
                                ? new Problem(
                                        Part.MATERIAL,
                                        span.material(),
                                        "is not a stable solid at " + place(x, y),
                                        "keep its density and stiffness positive and finite there, and give any fibres a direction")
                                : new Problem(
                                        Part.MATERIAL,
                                        span.material(),
                                        "has a stiffness that is not positive definite in " + layout.dimensions() + "D",
                                        "give it a resistance to every strain; in 3D that takes c11, c22, c33, c44, c55 and c66"));
            }
        }
        return Optional.empty();
    }

    private Optional<Problem> notFinite(RowPlan.Span span, int y) {
        for (InitialFields.Source source : fields.sources()) {
            for (int x = span.from(); x < span.to(); x++) {
                if (!isFinite(source, x)) {
                    return Optional.of(new Problem(
                            source.part(),
                            0,
                            "is not finite, or has a derivative that is not, at " + place(x, y),
                            "make it smooth there"));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isFinite(InitialFields.Source source, int x) {
        for (int k = 0; k < layout.dimensions(); k++) {
            if (!Double.isFinite(fields.scratch.get(source.plane() + k * source.gap(), x))) {
                return false;
            }
        }
        return true;
    }

    private Optional<Problem> notAdmissible(RowPlan.Span span, int y) {
        for (int x = span.from(); x < span.to(); x++) {
            double jacobian = results.get(JACOBIAN, x);
            double modulus = results.get(MODULUS, x);
            if (!(jacobian > 0 && results.get(MARGIN, x) > 0 && modulus > 0 && Double.isFinite(modulus))) {
                String cause = jacobian > 0
                        ? "strains the material past the limit of its law"
                        : "turns the material inside out (J = " + Phrases.number(jacobian) + ")";
                return Optional.of(new Problem(
                        Part.INITIAL_DISPLACEMENT, 0, cause + " at " + place(x, y), "make its gradient smaller there"));
            }
        }
        return Optional.empty();
    }

    private String place(int x, int y) {
        return Phrases.place(layout.nodes().position(layout.order().place(x, y)));
    }
}
