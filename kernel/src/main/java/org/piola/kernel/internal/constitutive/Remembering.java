package org.piola.kernel.internal.constitutive;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;

/** A cell whose material remembers something from step to step: a sheet its volume, each {@link Fading} its tensors, and last any {@link IteratedPressure}. */
final class Remembering implements CellResponse {
    private final Constitution material;
    private final Matrix gradient;
    private final Interval step;
    private final Expr pressure;
    private final int fadingFrom;
    private final Response own;
    private final Kinematics inSpace;
    private final List<Expr> past = new ArrayList<>();
    private final List<Fading.Outcome> outcomes = new ArrayList<>();

    /** With no memory, the gradient has just been put on. */
    Remembering(Constitution material, Matrix gradient, Interval step, List<Expr> memory) {
        this.material = material;
        this.gradient = gradient;
        this.step = step;
        fadingFrom = material.isSheet() ? 1 : 0;
        List<Fading> parts = material.fading(step.length());
        past.addAll(memory.isEmpty() ? start(parts) : memory);

        Iterator<Expr> values = past.iterator();
        Optional<Expr> dilation = material.isSheet() ? Optional.of(values.next().frozen()) : Optional.empty();
        List<Fading.Potential> potentials = new ArrayList<>();
        for (Fading part : parts) {
            potentials.add(new Fading.Potential(
                    part,
                    Stream.generate(() -> read(values)).limit(part.tensors()).toList()));
        }
        pressure = material.iteratesPressure() ? values.next().frozen() : Expr.ZERO;
        Law whole = Law.Sum.of(Stream.<Law>concat(Stream.of(material.solidUnder(pressure)), potentials.stream())
                .toList());
        own = Response.of(material.isSheet() ? new Law.Sheet(whole, dilation) : whole, gradient);
        inSpace = new Kinematics(own.gradientInSpace());
        potentials.forEach(potential -> outcomes.add(potential.part().outcome(inSpace, potential.memory())));
    }

    /** In a plane, a symmetric tensor has no shear out of it. */
    static int valuesPerTensor(int dimensions) {
        return dimensions == 2 ? 4 : 6;
    }

    private List<Expr> start(List<Fading> parts) {
        Kinematics sudden =
                new Kinematics(Response.of(material.elastic(), gradient).gradientInSpace());
        List<Expr> values = written(sudden, parts.stream().flatMap(part -> part.start(sudden).stream()));
        material.pressure().ifPresent(rest -> values.add(Expr.ZERO));
        return values;
    }

    private boolean isStored(int row, int column) {
        return row == column || column < gradient.size();
    }

    private Matrix read(Iterator<Expr> values) {
        return Matrix.symmetric(3, (row, column) -> isStored(row, column) ? values.next() : Expr.ZERO);
    }

    private List<Expr> written(Kinematics strain, Stream<Matrix> tensors) {
        return Stream.concat(
                        material.isSheet() ? Stream.of(strain.invariants().j()) : Stream.empty(),
                        tensors.flatMap(tensor -> IntStream.range(0, 9)
                                .filter(entry -> entry / 3 <= entry % 3 && isStored(entry / 3, entry % 3))
                                .mapToObj(tensor.entries()::get)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public List<Expr> past() {
        return past;
    }

    @Override
    public List<Expr> memory() {
        List<Expr> values = written(inSpace, outcomes.stream().flatMap(outcome -> outcome.memory().stream()));
        for (int i = fadingFrom; i < values.size(); i++) {
            values.set(i, step.remembered(past.get(i), values.get(i)));
        }
        material.pressure().ifPresent(rest -> values.add(rest.next(invariants(), pressure, step.pressureRate())));
        return values;
    }

    @Override
    public Expr loss() {
        return Expr.sum(outcomes.size(), part -> outcomes.get(part).loss()).times(step.commits());
    }

    @Override
    public Optional<Iteration> iteration() {
        return material.pressure()
                .map(rest -> new Iteration(
                        pressure,
                        rest.swelling(invariants()),
                        rest.loss(invariants(), pressure, step.pressureRate()),
                        rest.unrest(invariants(), pressure)));
    }

    /** Those of the plane are the ones that the law has used, unless a sheet has thickened. */
    private Invariants invariants() {
        return material.isSheet() ? inSpace.invariants() : own.strain.invariants();
    }

    @Override
    public Response own() {
        return own;
    }

    @Override
    public Expr energy() {
        return Response.of(material.solidUnder(pressure), material.isSheet() ? inSpace.gradient() : gradient)
                .energy()
                .plus(Expr.sum(outcomes.size(), part -> outcomes.get(part).energy()));
    }

    @Override
    public Expr largestStiffness() {
        return instantaneous().largestStiffness().plus(viscousModulus().times(gradient.size()));
    }

    /** Relaxation only softens, so the elastic law bounds the step. */
    private Response instantaneous() {
        return Response.of(
                material.isSheet()
                        ? new Law.Sheet(
                                material.solidUnder(pressure),
                                Optional.of(inSpace.invariants().j()))
                        : material.solidUnder(pressure),
                gradient);
    }

    private Expr viscousModulus() {
        return material.viscosity() == 0
                ? Expr.ZERO
                : material.viscousModulus(gradient).times(1 / step.length().value);
    }
}
