package org.piola.validation.published;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.refinement.Node;
import org.piola.validation.rest.Rest;

/**
 * A round insert of unit radius, bonded in a coat that is strained uniformly far away. At small strain the stress in the
 * insert is uniform. The coat has a shear modulus of 1, and both have a Poisson ratio of 0.3.
 *
 * @param contrast the insert's moduli over the coat's
 */
record RoundInsert(double contrast, Loading loading) {
    private static final double POISSON = 0.3;
    private static final double LAMBDA = 2 * POISSON / (1 - 2 * POISSON);
    private static final double KOLOSOV = 3 - 4 * POISSON;
    private static final double STRAIN = 1e-6;
    private static final int RADII = 3;
    private static final int PROBES = 24;

    private static final double RISE_TIME = 3;

    /** What the coat does far away. */
    enum Loading {
        /** It swells, as in Lamé's coated disc. */
        RADIAL,
        /** It is stretched along x and shortened along y. */
        SHEAR
    }

    /**
     * Errors in the insert's stress, as norms of the tensor over that of the exact one.
     *
     * @param nodes the root mean square over all its nodes
     * @param worstNode the largest at any of them
     * @param centre of a probe there
     * @param worstProbe the largest of probes just inside its edge
     */
    record Errors(double nodes, double worstNode, double centre, double worstProbe) {}

    Errors errors(int cellsInRadius, Scheme.Edges edges, Execution execution) {
        return Rest.read(
                Setup.of(model(cellsInRadius), execution), Scheme.defaults().withEdges(edges), this::errors);
    }

    private Errors errors(Simulation simulation) {
        Sample settled = simulation.sample();
        double[] atNodes = Node.allOf(simulation).stream()
                .filter(node -> node.position().length() < 1)
                .mapToDouble(node -> error(node.stress()))
                .toArray();
        return new Errors(
                Math.sqrt(Arrays.stream(atNodes)
                        .map(error -> error * error)
                        .average()
                        .orElseThrow()),
                Arrays.stream(atNodes).max().orElseThrow(),
                error(settled.probe(PROBES).cauchyStress()),
                IntStream.range(0, PROBES)
                        .mapToDouble(probe -> error(settled.probe(probe).cauchyStress()))
                        .max()
                        .orElseThrow());
    }

    /** The centre lies off the grid's lines of symmetry. */
    private Model model(int cellsInRadius) {
        double spacing = 1.0 / cellsInRadius;
        Grid grid = Grid.of(spacing, RADII * cellsInRadius, RADII * cellsInRadius)
                .withOrigin(Vector.of(-RADII / 2.0 - 0.13 * spacing, -RADII / 2.0 - 0.31 * spacing));
        Model.Builder model = Model.on(grid)
                .material(material(1))
                .material(material(contrast), Region.where(at -> at.length() < 1))
                .boundary(Boundary.displacement(Field.of((at, time) -> {
                    double sine = StrictMath.sin(Math.PI / 2 * Math.min(1, time / RISE_TIME));
                    Vector full = inCoat(at);
                    return Vector.of(STRAIN * sine * sine * full.x(), STRAIN * sine * sine * full.y());
                })));
        for (int probe = 0; probe < PROBES; probe++) {
            double angle = 2 * Math.PI * probe / PROBES;
            model.probe(Vector.of(0.999 * StrictMath.cos(angle), 0.999 * StrictMath.sin(angle)));
        }
        return model.probe(Vector.of(0, 0)).build();
    }

    private static Material material(double shear) {
        return Material.of(Laws.neoHookean(Moduli.shearAndPoisson(shear, POISSON)), 1);
    }

    /** Returns the exact displacement per unit of strain. That in shear is from the potentials b/z and z + b/z³. */
    private Vector inCoat(Vector at) {
        double r = at.length();
        if (loading == Loading.RADIAL) {
            double factor = 1 + (swelling() - 1) / (r * r);
            return Vector.of(factor * at.x(), factor * at.y());
        }
        double angle = StrictMath.atan2(at.y(), at.x());
        double first = r - KOLOSOV * mismatch() / r;
        double third = mismatch() * (1 / (r * r * r) - 1 / r);
        return Vector.of(
                first * at.x() / r + third * StrictMath.cos(3 * angle),
                -first * at.y() / r + third * StrictMath.sin(3 * angle));
    }

    private double error(Tensor stress) {
        double alongX =
                2 * STRAIN * (loading == Loading.RADIAL ? contrast * (LAMBDA + 1) * swelling() : 1 + mismatch());
        double alongY = loading == Loading.RADIAL ? alongX : -alongX;
        double normal = Math.hypot(stress.get(Axis.X, Axis.X) - alongX, stress.get(Axis.Y, Axis.Y) - alongY);
        return Math.hypot(normal / Math.sqrt(2), stress.get(Axis.X, Axis.Y)) / alongX;
    }

    /** Returns the insert's strain over that far away, under the radial load. */
    private double swelling() {
        return (LAMBDA + 2) / (contrast * (LAMBDA + 1) + 1);
    }

    private double mismatch() {
        return (contrast - 1) / (KOLOSOV * contrast + 1);
    }
}
