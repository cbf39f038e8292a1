package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;
import org.piola.kernel.simulation.Setup;

/** Checks the formulas of loads and boundaries at time zero, which the kernel takes on trust. */
final class StartCheck {
    /** A gap below this share of the motion is no jump: it is rounding, or the tail of a pulse. */
    private static final double NEGLIGIBLE_GAP = 1e-3;

    private static final int TIMES_SAMPLED = 10_000;

    private final Setup setup;
    private final Model model;
    private final Grid grid;
    private final double end;

    StartCheck(Setup setup, double end) {
        this.setup = setup;
        this.end = end;
        model = setup.model();
        grid = model.grid();
    }

    List<Problem> problems() {
        FiniteCheck finite = new FiniteCheck(model);
        List<Problem> problems = new ArrayList<>();
        for (int index = 0; index < model.loads().size(); index++) {
            finite.ofLoad(index, setup).ifPresent(problems::add);
        }
        for (int index = 0; index < model.boundaries().size(); index++) {
            Boundary boundary = model.boundaries().get(index);
            Points faces = setup.facesOf(index);
            Optional<Problem> problem = finite.ofBoundary(index, faces);
            if (problem.isEmpty() && boundary.type() == Boundary.Type.DISPLACEMENT) {
                problem = jump(index, boundary, faces);
            }
            problem.ifPresent(problems::add);
        }
        return problems;
    }

    /** The kernel follows only the changes of a prescribed displacement, so it would lose a jump without a word. */
    private Optional<Problem> jump(int index, Boundary boundary, Points faces) {
        Field prescribed = boundary.value();
        double[][] given = FiniteCheck.atStart(prescribed, faces);
        double[][] initial = FiniteCheck.atStart(model.initialDisplacement(), faces);
        double gap = 0;
        Vector worst = faces.get(0);
        for (int i = 0; i < faces.count(); i++) {
            double here = 0;
            for (int axis = 0; axis < given.length; axis++) {
                if (!boundary.freeAxes().contains(axis)) {
                    here = Math.hypot(here, given[axis][i] - initial[axis][i]);
                }
            }
            if (here > gap) {
                gap = here;
                worst = faces.get(i);
            }
        }
        if (gap == 0 || gap <= NEGLIGIBLE_GAP * motionNear(worst, prescribed)) {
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
    private double motionNear(Vector face, Field prescribed) {
        double motion = largest(FiniteCheck.atStart(model.initialDisplacement(), nodesBehind(face)));
        Field.Sampler sampler = prescribed.at(Points.of(face));
        double[][] value = new double[grid.dimensions()][1];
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

    /** The solid nodes on the line through a face along its normal. */
    private Points nodesBehind(Vector face) {
        double[] index = Grids.axes(grid)
                .mapToDouble(axis -> (face.get(axis) - grid.coordinate(axis, 0)) / grid.spacing())
                .toArray();
        int normal = Grids.axes(grid)
                .boxed()
                .max(Comparator.comparingDouble(axis -> Math.abs(index[axis] - Math.rint(index[axis]))))
                .orElseThrow();
        return LoadPeak.pointsOf(IntStream.range(0, grid.cells(normal))
                .mapToObj(i -> Grids.axes(grid)
                        .map(axis -> axis == normal ? i : (int) Math.rint(index[axis]))
                        .toArray())
                .filter(cell -> setup.materialAt(cell) >= 0)
                .map(cell -> Grids.node(grid, cell))
                .toList());
    }
}
