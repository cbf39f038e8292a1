package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.formats.formula.FormulaField;
import org.piola.formats.input.Place;
import org.piola.formats.input.Problem;
import org.piola.formats.shape.MeshFaces;
import org.piola.formats.shape.Picture;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Setup;

/** The parts of a case that make the kernel's model. Each list is in the order in which the kernel numbers it. */
public record Body(
        Located<Grid> grid,
        Plane plane,
        List<Located<Material>> materials,
        List<Region> materialRegions,
        List<Located<Region>> holes,
        Located<Field> initialDisplacement,
        Located<Field> initialVelocity,
        List<Located<Boundary>> boundaries,
        List<Located<Obstacle>> obstacles,
        ContactKeys contact,
        List<NamedForce> namedForces,
        List<Located<Load>> loads,
        List<Located<Probe>> probes) {

    /** A named point whose state is recorded. */
    public record Probe(String name, Vector position) {}

    /** A boundary or an obstacle whose force is recorded, with its place among all those of its kind. */
    public record NamedForce(String name, boolean ofObstacle, int index) {
        public Vector in(Sample sample) {
            return ofObstacle ? sample.obstacleForce(index) : sample.force(index);
        }

        public Vector momentIn(Sample sample) {
            return ofObstacle ? sample.obstacleMoment(index) : sample.moment(index);
        }

        public Sample.Motion motionIn(Sample sample) {
            return ofObstacle ? sample.obstacleMotion(index) : sample.motion(index);
        }
    }

    public boolean isRigid(NamedForce part) {
        return (part.ofObstacle
                        ? obstacles.get(part.index).value().motion()
                        : boundaries.get(part.index).value().motion())
                .isPresent();
    }

    public boolean isAxisymmetric() {
        return plane == Plane.AXISYMMETRIC;
    }

    public Model model() {
        return modelOn(grid.value());
    }

    /** The same body, without the outline that a picture's smoothed edges draw inside its pixels. */
    Body inWholePixels() {
        return new Body(
                grid,
                plane,
                materials,
                materialRegions.stream().map(Picture::inWholePixels).toList(),
                holes.stream()
                        .map(hole -> new Located<>(Picture.inWholePixels(hole.value()), hole.place()))
                        .toList(),
                initialDisplacement,
                initialVelocity,
                boundaries,
                obstacles,
                contact,
                namedForces,
                loads,
                probes);
    }

    /** The model on a grid other than the case's own. */
    public Model modelOn(Grid other) {
        Model.Builder builder = Model.on(other)
                .axisymmetric(isAxisymmetric())
                .selfContact(contact.isOn())
                .selfFriction(contact.friction())
                .initialDisplacement(initialDisplacement.value())
                .initialVelocity(initialVelocity.value());
        for (int index = 0; index < materials.size(); index++) {
            builder.material(materials.get(index).value(), materialRegions.get(index));
        }
        holes.forEach(hole -> builder.hole(hole.value()));
        boundaries.stream()
                .map(Located::value)
                .forEach(boundary -> builder.boundary(boundary.within(MeshFaces.on(other, boundary.region()))));
        obstacles.forEach(obstacle -> builder.obstacle(obstacle.value()));
        loads.forEach(load -> builder.load(load.value()));
        probes.forEach(probe -> builder.probe(probe.value().position()));
        return builder.build();
    }

    /**
     * Lays the model out for a run to {@code end}.
     *
     * @throws ModelException with the kernel's objections and those to the formulas
     */
    public Setup layOut(Execution execution, double end) {
        Model model = model();
        refuse(new FiniteCheck(model).ofShapes());
        Setup setup = Setup.of(model, execution);
        refuse(new StartCheck(setup, end).problems());
        return setup;
    }

    private static void refuse(List<ModelException.Problem> problems) {
        if (!problems.isEmpty()) {
            throw new ModelException(problems);
        }
    }

    /** The memory that the loads' formulas keep for each cell during a run. In space, rows run along x or y. */
    public int formulaBytesPerCell() {
        return IntStream.range(0, grid.value().dimensions() - 1)
                .map(this::formulaBytesPerCell)
                .max()
                .orElseThrow();
    }

    private int formulaBytesPerCell(int rowAxis) {
        return loads.stream()
                .filter(load -> load.value().position().isEmpty())
                .mapToInt(load -> load.value().value() instanceof FormulaField field ? field.bytesPerPoint(rowAxis) : 0)
                .sum();
    }

    List<Problem> locate(List<ModelException.Problem> objections, Path file, Place stepPlace) {
        return objections.stream()
                .map(problem -> {
                    Located<String> part = part(problem, stepPlace);
                    String cure = problem.cure();
                    return new Problem(
                            file,
                            part.place(),
                            part.value() + " " + problem.cause(),
                            Character.toUpperCase(cure.charAt(0)) + cure.substring(1) + ".");
                })
                .toList();
    }

    private Located<String> part(ModelException.Problem problem, Place stepPlace) {
        int index = problem.index();
        return switch (problem.part()) {
            case GRID -> named("the domain", grid);
            case HOLE -> named("this hole", holes.get(index));
            case MATERIAL -> named("this material", materials.get(index));
            case BOUNDARY ->
                index == boundaries.size()
                        ? named("the axis", grid)
                        : named(
                                boundaries.get(index).value().filling().isPresent()
                                        ? "this rigid body"
                                        : "this boundary",
                                boundaries.get(index));
            case OBSTACLE -> named("this obstacle", obstacles.get(index));
            case LOAD -> named("this load", loads.get(index));
            case PROBE ->
                named("the probe " + Value.quote(probes.get(index).value().name()), probes.get(index));
            case INITIAL_DISPLACEMENT -> named("the initial displacement", initialDisplacement);
            case INITIAL_VELOCITY -> named("the initial velocity", initialVelocity);
            case TIME_STEP -> new Located<>("the time step", stepPlace);
            case EXECUTION -> new Located<>("the run", Place.WHOLE_FILE);
            case SCHEME -> new Located<>("the body", Place.WHOLE_FILE);
        };
    }

    private static Located<String> named(String name, Located<?> part) {
        return new Located<>(name, part.place());
    }
}
