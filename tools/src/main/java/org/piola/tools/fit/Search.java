package org.piola.tools.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.piola.kernel.geometry.Vector;

/**
 * Finds the constants with the least squares of the relative errors, with each test counting alike. For given shapes the best moduli are
 * a linear problem, so Levenberg and Marquardt's method has only the shapes to search, from several seeded starts.
 */
final class Search {
    private static final int STARTS_PER_SHAPE = 8;
    private static final int MOST_ITERATIONS = 60;
    private static final double NUDGE = 1e-6;

    /** A stable fit is preferred to an unstable one, unless its error is more than so many times as large. */
    private static final double PRICE_OF_STABILITY = 1.5;

    /** Terms that differ by less than this share are one, and must not be given huge moduli that cancel. */
    private static final double RIDGE = 1e-5;

    private final Form form;
    private final List<Readings> tests;
    private final double reach;

    Search(Form form, List<Readings> tests) {
        this.form = form;
        this.tests = tests;
        reach = tests.stream()
                .flatMapToDouble(test ->
                        test.points().stream().mapToDouble(point -> Candidate.invariant(test.pull(), point.x()) - 3))
                .max()
                .orElseThrow();
    }

    Candidate best() {
        SplittableRandom random = new SplittableRandom(0);
        List<Candidate> found = Stream.generate(
                        () -> random.doubles(form.shapes(), -1.5, 1.5).toArray())
                .limit(Math.max(1, STARTS_PER_SHAPE * form.shapes()))
                .map(start -> withBestModuli(form.shapes() == 0 ? start : descend(start)))
                .sorted(Comparator.comparingDouble(this::error))
                .toList();
        double allowed = PRICE_OF_STABILITY * error(found.get(0));
        return found.stream()
                .filter(law -> error(law) <= allowed && law.isStableWithin(reach))
                .findFirst()
                .orElse(found.get(0));
    }

    /** Returns the root of the mean square. */
    double error(Candidate law) {
        return residuals(law).getNorm();
    }

    private double[] descend(double[] start) {
        return new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .start(start)
                        .model(this::linearised)
                        .target(
                                new double
                                        [tests.stream()
                                                .mapToInt(test -> test.points().size())
                                                .sum()])
                        .checker((iteration, before, now) -> iteration >= MOST_ITERATIONS
                                || Math.abs(before.getCost() - now.getCost()) < 1e-6 * now.getCost())
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .build())
                .getPoint()
                .toArray();
    }

    private Pair<RealVector, RealMatrix> linearised(RealVector shapes) {
        RealVector here = residuals(withBestModuli(shapes.toArray()));
        RealMatrix slopes = new Array2DRowRealMatrix(here.getDimension(), shapes.getDimension());
        for (int shape = 0; shape < shapes.getDimension(); shape++) {
            double[] nudged = shapes.toArray();
            nudged[shape] += NUDGE;
            slopes.setColumnVector(
                    shape, residuals(withBestModuli(nudged)).subtract(here).mapDivide(NUDGE));
        }
        return new Pair<>(here, slopes);
    }

    private Candidate withBestModuli(double[] free) {
        int count = form.moduli();
        double[] constants = DoubleStream.concat(
                        Arrays.stream(new double[count]), Arrays.stream(free).map(value -> form.shape(value, reach)))
                .toArray();
        RealVector unloaded = residuals(new Candidate(form, constants));
        RealMatrix columns = new Array2DRowRealMatrix(unloaded.getDimension() + count, count);
        double unit = Math.abs(tests.get(0).points().stream()
                .mapToDouble(Vector::y)
                .map(Math::abs)
                .max()
                .orElseThrow());
        double[] sizes = new double[count];
        for (int modulus = 0; modulus < count; modulus++) {
            double[] alone = constants.clone();
            alone[modulus] = unit;
            RealVector column = residuals(new Candidate(form, alone)).subtract(unloaded);
            sizes[modulus] = column.getNorm();
            columns.setColumnVector(modulus, column.mapDivide(sizes[modulus]).append(new ArrayRealVector(count)));
            columns.setEntry(unloaded.getDimension() + modulus, modulus, RIDGE);
        }
        RealVector best = new QRDecomposition(columns)
                .getSolver()
                .solve(unloaded.mapMultiply(-1).append(new ArrayRealVector(count)));
        IntStream.range(0, count)
                .forEach(modulus -> constants[modulus] = unit * best.getEntry(modulus) / sizes[modulus]);
        return new Candidate(form, constants);
    }

    private RealVector residuals(Candidate law) {
        return new ArrayRealVector(
                tests.stream()
                        .flatMapToDouble(test -> test.errors(law)
                                .map(error -> error
                                        / Math.sqrt((double) tests.size()
                                                * test.points().size())))
                        .toArray(),
                false);
    }
}
