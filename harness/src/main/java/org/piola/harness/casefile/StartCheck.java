package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.piola.harness.input.Numbers;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Checks the formulas of loads and boundaries at time zero, which the kernel takes on trust. */
final class StartCheck {
    /** A gap below this share of the motion is no jump: it is rounding, or the tail of a pulse. */
    private static final double NEGLIGIBLE_GAP = 1e-3;

    private static final int TIMES_SAMPLED = 10_000;

    private final Model model;
    private final Grid grid;
    private final double end;
    private final double[] nodesX;
    private final double[] nodesY;

    StartCheck(Model model, double end) {
        this.model = model;
        this.end = end;
        grid = model.grid();
        nodesX = nodes(Axis.X);
        nodesY = nodes(Axis.Y);
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (int index = 0; index < model.loads().size(); index++) {
            checkLoad(index).ifPresent(problems::add);
        }
        Set<Side> taken = EnumSet.noneOf(Side.class);
        for (int index = model.boundaries().size() - 1; index >= 0; index--) {
            checkBoundary(index, taken).ifPresent(problems::add);
            taken.addAll(model.boundaries().get(index).sides());
        }
        return problems;
    }

    private Optional<Problem> checkLoad(int index) {
        Field value = model.loads().get(index).value();
        return Arrays.stream(nodesY)
                .limit(value.isUniform() ? 1 : nodesY.length)
                .mapToObj(y -> notFinite(Part.LOAD, index, value, line(Axis.X, y)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Problem> checkBoundary(int index, Set<Side> takenByLater) {
        Boundary boundary = model.boundaries().get(index);
        return boundary.sides().stream()
                .sorted()
                .filter(side -> !takenByLater.contains(side) && !grid.isPeriodic(side.axis()))
                .map(side -> notFinite(Part.BOUNDARY, index, boundary.value(), faces(side))
                        .or(() -> boundary.type() == Boundary.Type.DISPLACEMENT
                                ? jump(index, boundary.value(), side)
                                : Optional.empty()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Problem> notFinite(Part part, int index, Field field, Points points) {
        double[][] values = atStart(field, points);
        for (int i = 0; i < points.count(); i++) {
            if (!Double.isFinite(values[0][i]) || !Double.isFinite(values[1][i])) {
                return Optional.of(new Problem(
                        part,
                        index,
                        "has a value that is not finite at " + Numbers.brief(points.get(i)) + " when t = 0",
                        "guard the formula there with if(...)"));
            }
        }
        return Optional.empty();
    }

    /** The kernel follows only the changes of a prescribed displacement, so it would lose a jump without a word. */
    private Optional<Problem> jump(int index, Field prescribed, Side side) {
        Points faces = faces(side);
        double[][] given = atStart(prescribed, faces);
        double[][] initial = atStart(model.initialDisplacement(), faces);
        double gap = 0;
        Vector worst = faces.get(0);
        for (int i = 0; i < faces.count(); i++) {
            double here = Math.hypot(given[0][i] - initial[0][i], given[1][i] - initial[1][i]);
            if (here > gap) {
                gap = here;
                worst = faces.get(i);
            }
        }
        if (gap == 0 || gap <= NEGLIGIBLE_GAP * motionNear(worst, prescribed, side.axis())) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                Part.BOUNDARY,
                index,
                "jumps by " + Numbers.brief(gap) + " from the initial displacement at " + Numbers.brief(worst)
                        + " when t = 0",
                "ramp it up, as with min(t / 0.1, 1), or give [initial] a displacement that matches"));
    }

    /** The largest displacement of a face over the run, or of the nodes behind it at the start. */
    private double motionNear(Vector face, Field prescribed, Axis normal) {
        double motion = largest(atStart(model.initialDisplacement(), line(normal, face.get(other(normal)))));
        Field.Sampler sampler = prescribed.at(Points.of(face));
        double[][] value = new double[2][1];
        for (int i = 0; i <= TIMES_SAMPLED; i++) {
            sampler.sample(end * i / TIMES_SAMPLED, 0, 1, value);
            motion = Math.max(motion, largest(value));
        }
        return motion;
    }

    private static double largest(double[][] values) {
        return Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double[][] atStart(Field field, Points points) {
        double[][] values = new double[2][points.count()];
        field.at(points).sample(0, 0, points.count(), values);
        return values;
    }

    private Points faces(Side side) {
        double index = side == Side.LEFT || side == Side.BOTTOM ? -0.5 : grid.cells(side.axis()) - 0.5;
        return line(other(side.axis()), grid.coordinate(side.axis(), index));
    }

    private Points line(Axis along, double across) {
        double[] fixed = new double[grid.cells(along)];
        Arrays.fill(fixed, across);
        return along == Axis.X ? Points.of(nodesX, fixed) : Points.of(fixed, nodesY);
    }

    private double[] nodes(Axis axis) {
        return IntStream.range(0, grid.cells(axis))
                .mapToDouble(i -> grid.coordinate(axis, i))
                .toArray();
    }

    private static Axis other(Axis axis) {
        return axis == Axis.X ? Axis.Y : Axis.X;
    }
}
