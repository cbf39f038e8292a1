package org.piola.kernel.internal.rigid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.model.ModelException.Problem;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.model.Rigid;

/** Numbers a model's boundaries and then its obstacles as one list, since both report forces and both may be rigid bodies. */
public record Parts(Model model) {
    /** A translation and a rotation each have three parts, of which a plane uses these. */
    private static final List<Integer> IN_A_PLANE = List.of(0, 1, 5);

    private static final List<Integer> IN_SPACE = List.of(0, 1, 2, 3, 4, 5);

    public int count() {
        return ofObstacle(model.obstacles().size());
    }

    public int ofObstacle(int obstacle) {
        return model.boundaries().size() + obstacle;
    }

    public Optional<Obstacle> obstacle(int part) {
        return part < ofObstacle(0)
                ? Optional.empty()
                : Optional.of(model.obstacles().get(part - ofObstacle(0)));
    }

    public Optional<Rigid> motion(int part) {
        return obstacle(part)
                .map(Obstacle::motion)
                .orElseGet(() -> model.boundaries().get(part).motion());
    }

    public Optional<Vector> about(int part) {
        return obstacle(part)
                .map(Obstacle::about)
                .orElseGet(() -> model.boundaries().get(part).about());
    }

    public boolean reportsForce(int part) {
        return obstacle(part)
                .map(Obstacle::reportsForce)
                .orElseGet(() -> model.boundaries().get(part).reportsForce());
    }

    /** Returns those that are rigid bodies. */
    public int[] rigid() {
        return IntStream.range(0, count())
                .filter(part -> motion(part).isPresent())
                .toArray();
    }

    /** Returns the ways in which a body can move: the axes, and then from 3 on the turns round them. */
    public List<Integer> freedoms() {
        return model.grid().dimensions() == 2 ? IN_A_PLANE : IN_SPACE;
    }

    /** Returns those of them that are not given for a part. A ring can move only along its axis. */
    public int[] freeOf(int part) {
        int firstTurn = freedoms().get(model.grid().dimensions());
        return motion(part).stream()
                .flatMap(body -> freedoms().stream()
                        .filter(way -> way == 1 || !model.isAxisymmetric())
                        .filter(way -> way < 3 ? body.isFreeAlong(way) : body.isFreeToTurn(way - firstTurn)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns a position in cells from the grid's first node, with three coordinates. */
    public double[] inCells(Vector position) {
        Grid grid = model.grid();
        double[] place = new double[3];
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            place[axis] = (position.get(axis) - grid.coordinate(axis, 0)) / grid.spacing();
        }
        return place;
    }

    public Vector origin() {
        return Vector.of(new double[model.grid().dimensions()]);
    }

    public Problem problem(int part, String cause, String cure) {
        return part < ofObstacle(0)
                ? new Problem(ModelException.Part.BOUNDARY, part, cause, cure)
                : new Problem(ModelException.Part.OBSTACLE, part - ofObstacle(0), cause, cure);
    }
}
