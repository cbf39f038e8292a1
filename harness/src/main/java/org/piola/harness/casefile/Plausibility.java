package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;

/** Finds settings that are allowed, but suggest mixed units or a wasted day. */
final class Plausibility {
    private static final double MOST_STEPS = 1e8;

    /** Of pressure to shear waves: at Poisson ratios of 0.4978 and 0.49. */
    private static final double HIGHEST_SPEED_RATIO = 15;

    private static final double USUAL_SPEED_RATIO = Math.sqrt(51);

    /** Stress over Young's modulus. A body load's stress is a far rougher guess, so it gets more room. */
    private static final double MOST_SURFACE_LOAD = 3;

    private static final double MOST_BODY_LOAD = 30;
    private static final int SAMPLED_PLACES = 256;
    private static final int PLACES_BESIDE_OBSTACLE = 27;

    /** The share of an obstacle's velocity by which it may point through the surface, unless that follows. */
    private static final double MOST_MISMATCH = 0.1;

    private static final String CHECK_UNITS =
            "check that loads, lengths, density and moduli are in one system of units";

    private final Setup setup;
    private final Model model;
    private final Grid grid;
    private final double end;
    private final Plane plane;
    private final Scheme scheme;
    private final List<ModelException.Problem> problems = new ArrayList<>();

    private Plausibility(Setup setup, Scheme scheme, Plane plane, double end) {
        this.plane = plane;
        this.scheme = scheme;
        this.setup = setup;
        this.end = end;
        model = setup.model();
        grid = model.grid();
    }

    static List<ModelException.Problem> of(Setup setup, Scheme scheme, Plane plane, double end, long steps) {
        Plausibility check = new Plausibility(setup, scheme, plane, end);
        IntStream.range(0, setup.model().materials().size()).forEach(check::material);
        IntStream.range(0, setup.model().boundaries().size()).forEach(check::boundary);
        IntStream.range(0, setup.model().loads().size()).forEach(check::load);
        IntStream.range(0, setup.model().obstacles().size()).forEach(check::obstacle);
        check.problems.addAll(new LayerCheck(setup.model()).warnings());
        if (steps > MOST_STEPS) {
            check.warn(
                    Part.TIME_STEP,
                    0,
                    "is so short that the run takes " + Numbers.rounded((double) steps, 3) + " steps",
                    "check the units of the times, lengths and moduli; piola check estimates the run time");
        }
        return check.problems;
    }

    private void material(int index) {
        if (scheme.isStatic()) {
            return;
        }
        SolidNodes.samplesOf(setup, index).stream()
                .map(this::atRest)
                .filter(material -> material.isotropic() && material.speedRatio() > HIGHEST_SPEED_RATIO)
                .max(Comparator.comparingDouble(RestModuli::speedRatio))
                .ifPresent(
                        material -> warn(
                                Part.MATERIAL,
                                index,
                                "has a Poisson ratio of " + Numbers.rounded(material.poissonRatio(), 9)
                                        + ", so near 0.5 that it needs a time step "
                                        + Numbers.rounded(material.speedRatio() / USUAL_SPEED_RATIO, 2)
                                        + " times shorter than 0.49 would",
                                "for a static answer, use 'stages' or until = \"rest\", whose cost does not depend on it. In a motion 0.49 serves a part that is free to bulge, but a bonded or confined one needs its true bulk modulus"));
    }

    private void boundary(int index) {
        Boundary boundary = model.boundaries().get(index);
        Points faces = setup.facesOf(index);
        if (faces.count() == 0) {
            // A roller on an axis may have none.
            return;
        }
        int count = Math.min(faces.count(), SAMPLED_PLACES);
        List<Vector> places = IntStream.range(0, count)
                .mapToObj(i -> faces.get((int) ((long) i * faces.count() / count)))
                .toList();
        LoadPeak peak = LoadPeak.of(boundary.value(), places, end);
        Optional<RestModuli> found = stiffestAround(places.get(peak.place()));
        if (found.isEmpty()) {
            return;
        }
        RestModuli material = found.get();
        if (boundary.carriesTraction() || boundary.type() == Boundary.Type.PRESSURE) {
            compare(Part.BOUNDARY, index, peak.size(), material, MOST_SURFACE_LOAD);
        } else if (boundary.type() == Boundary.Type.VELOCITY) {
            compareSpeed(Part.BOUNDARY, index, peak.size(), material);
        }
    }

    private void obstacle(int index) {
        List<Vector> places = SolidNodes.someIn(Region.everywhere(), setup, PLACES_BESIDE_OBSTACLE);
        List<ObstacleMotion.Spot> spots = ObstacleMotion.of(model.obstacles().get(index), grid, places, end);
        spots.stream()
                .max(Comparator.comparingDouble(ObstacleMotion.Spot::speed))
                .ifPresent(fastest -> stiffestAround(fastest.place())
                        .ifPresent(material -> compareSpeed(Part.OBSTACLE, index, fastest.speed(), material)));
        spots.stream()
                .filter(spot -> Math.min(Math.abs(spot.givenAdvance()), Math.abs(spot.givenAdvance() - spot.advance()))
                        > MOST_MISMATCH * spot.givenSpeed())
                .findFirst()
                .filter(spot -> model.obstacles().get(index).friction() > 0)
                .ifPresent(spot -> warn(
                        Part.OBSTACLE,
                        index,
                        "has a 'velocity' that its 'surface' does not follow at t = " + Numbers.rounded(spot.time(), 3),
                        "the velocity serves only friction: to move the obstacle, use t in its surface"));
    }

    private void compareSpeed(Part part, int index, double speed, RestModuli material) {
        if (speed > material.pressureSpeed() && scheme.stages().isEmpty()) {
            warn(
                    part,
                    index,
                    "reaches a speed of " + Numbers.rounded(speed, 3) + ", above that of pressure waves, "
                            + Numbers.rounded(material.pressureSpeed(), 3),
                    CHECK_UNITS);
        }
    }

    private void load(int index) {
        Load load = model.loads().get(index);
        List<Vector> places =
                load.position().map(List::of).orElseGet(() -> SolidNodes.someIn(load.region(), setup, SAMPLED_PLACES));
        if (places.isEmpty()) {
            return;
        }
        LoadPeak peak = LoadPeak.of(load.value(), places, end);
        Optional<RestModuli> found = stiffestAround(places.get(peak.place()));
        if (found.isEmpty()) {
            return;
        }
        RestModuli material = found.get();
        double length = grid.spacing() * Grids.axes(grid).map(grid::cells).max().orElseThrow();
        if (load.position().isPresent()) {
            // A force is spread over a face of a cell, and a moment over its volume.
            double spread = Math.pow(grid.spacing(), grid.dimensions() - (load.isMoment() ? 0 : 1));
            compare(Part.LOAD, index, peak.size() / spread, material, MOST_SURFACE_LOAD);
        } else {
            compare(Part.LOAD, index, peak.size() * material.density() * length, material, MOST_BODY_LOAD);
        }
    }

    private void compare(Part part, int index, double stress, RestModuli material, double most) {
        double ratio = stress / material.modulus();
        if (ratio > most) {
            warn(
                    part,
                    index,
                    "may cause a stress of " + Numbers.rounded(stress, 3) + ", which is " + Numbers.rounded(ratio, 2)
                            + " times " + material.modulusName() + " there",
                    CHECK_UNITS);
        }
    }

    private Optional<RestModuli> stiffestAround(Vector place) {
        double half = 0.49 * grid.spacing();
        return IntStream.range(0, 1 << grid.dimensions())
                .mapToObj(corner -> SolidNodes.uniformAt(
                        setup,
                        Grids.axes(grid)
                                .mapToDouble(axis -> place.get(axis) + ((corner >> axis & 1) == 0 ? -half : half))
                                .toArray()))
                .flatMap(Optional::stream)
                .map(this::atRest)
                .max(Comparator.comparingDouble(RestModuli::modulus))
                .or(() -> SolidNodes.samplesOf(setup, 0).stream().findFirst().map(this::atRest));
    }

    private RestModuli atRest(Material uniform) {
        return RestModuli.of(uniform, grid.dimensions(), plane);
    }

    private void warn(Part part, int index, String cause, String cure) {
        problems.add(new ModelException.Problem(part, index, cause, cure));
    }
}
