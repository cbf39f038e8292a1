package org.piola.validation.contact;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** A block with Coulomb friction stays on a slope below the angle of friction, and slides down a steeper one. */
final class SlopeStudy implements Study {
    private static final double SLIPPERY = 0.1;
    private static final double ROUGH = 0.5;
    private static final double VISCOSITY = 0.05;
    private static final Check.Target CLOSE = new Check.Within(0.01);
    private static final Check.Target STILL = new Check.Near(1e-4);
    private static final String CHATTER =
            "A body with no loss chatters as it slides with high friction: its faces stick and lift by turns, which lowers the mean friction.";
    private static final double GRAVITY = 1e-3;
    private static final double DURATION = 100;
    private static final double SPACING = 1.0 / 16;
    private static final double POISSON_RATIO = 0.3;
    private static final Material MATERIAL = Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, POISSON_RATIO)), 1);
    private static final List<String> NOTES = List.of(
            "A neo-Hookean block of 1 x 0.25 (mu = 1, nu = 0.3, density 1, 16 cells long) lies on a slope with a friction of 0.1 or 0.5, whose angles are 5.7 and 26.6 degrees. There is no damping. A gravity of 0.001 comes on smoothly, and the block is then followed for 100 time units.",
            "The block lies along the grid, with gravity turned. Or gravity is vertical, and the block lies at the slope's angle, with fitted cells. In 3D it is square and 8 cells long, and downhill is at 37 degrees to its sides.",
            "Creep is its travel in that time, over that of a block with no friction. The acceleration is that of a parabola fitted to its travel.",
            "The goal for an acceleration is 1%. At 28 degrees it is a small difference between gravity and friction, so a friction of about 0.44 in place of 0.5 triples it. A viscosity of 0.05 in the block stops the chatter that causes this.",
            "An endless layer of unit depth and 16 cells also sticks to the rough slope at 26 degrees. Its mean strain energy is compared with that of a bonded layer under its own weight.");

    private enum Lie {
        ALONG_THE_GRID("along the grid"),
        SLANTED("slanted"),
        IN_SPACE("3D");

        private final String label;

        Lie(String label) {
            this.label = label;
        }

        Slope slope(double degrees, double friction) {
            double cosine = StrictMath.cos(Math.toRadians(degrees));
            double sine = StrictMath.sin(Math.toRadians(degrees));
            return switch (this) {
                case ALONG_THE_GRID -> Slope.alongX(GRAVITY, degrees, friction);
                case SLANTED ->
                    new Slope(GRAVITY, degrees, friction, Vector.of(cosine, -sine), Vector.of(sine, cosine));
                case IN_SPACE -> new Slope(GRAVITY, degrees, friction, Vector.of(0.8, 0, 0.6), Vector.of(0, 1, 0));
            };
        }

        Model.Builder block(Slope slope, Material material) {
            return switch (this) {
                case ALONG_THE_GRID ->
                    Model.on(Grid.of(SPACING, 16, 4)).material(material).probe(Vector.of(0.5, 0.125));
                case IN_SPACE ->
                    Model.on(Grid.of(2 * SPACING, 8, 2, 8)).material(material).probe(Vector.of(0.5, 0.125, 0.5));
                case SLANTED ->
                    Model.on(Grid.of(SPACING, 24, 24).withOrigin(Vector.of(-0.73, -0.71)))
                            .material(
                                    material,
                                    Region.where(at -> Math.abs(Vectors.dot(at, slope.downhill())) < 0.5
                                            && Math.abs(Vectors.dot(at, slope.normal()) - 0.125) < 0.125))
                            .probe(Vectors.sum(0, slope.downhill(), 0.125, slope.normal()));
            };
        }
    }

    @Override
    public String name() {
        return "block-on-slope";
    }

    @Override
    public String title() {
        return "A block that stays on a slope, or slides down it, against Coulomb's law";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        checks.addAll(checks(Lie.ALONG_THE_GRID, missedBy(2.2), missedBy(0.07), effort));
        checks.addAll(checks(Lie.SLANTED, missedBy(1.7), missedBy(0.03), effort));
        checks.addAll(checks(Lie.IN_SPACE, missedBy(1.2), missedBy(0.02), effort));
        Lie lie = Lie.ALONG_THE_GRID;
        checks.add(check("viscous", lie, lie.slope(28, ROUGH), MATERIAL.withViscosity(VISCOSITY), CLOSE, effort));
        checks.add(stuckLayer(effort));
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Check.Target missedBy(double recorded) {
        return new Check.KnownMiss(CLOSE, new Check.Within(recorded), CHATTER);
    }

    private static List<Check> checks(Lie lie, Check.Target barelySliding, Check.Target steep, Effort effort) {
        List<Check> checks = new ArrayList<>(
                List.of(check(lie, SLIPPERY, 5, STILL, effort), check(lie, SLIPPERY, 10, CLOSE, effort)));
        if (!effort.coarse() || lie == Lie.ALONG_THE_GRID) {
            checks.add(check(lie, ROUGH, 26, STILL, effort));
            checks.add(check(lie, ROUGH, 28, barelySliding, effort));
            checks.add(check(lie, ROUGH, 40, steep, effort));
        }
        return checks;
    }

    private static Check stuckLayer(Effort effort) {
        Slope slope = Slope.alongX(GRAVITY, 26, ROUGH);
        double width = 2 * SPACING;
        Model model = slope.under(
                        Model.on(Grid.of(SPACING, 2, 16).periodicAlong(0)).material(MATERIAL))
                .build();
        double pressureModulus = 2 * (1 - POISSON_RATIO) / (1 - 2 * POISSON_RATIO);
        double exact = width * (slope.pull() * slope.pull() + slope.press() * slope.press() / pressureModulus) / 6;
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            simulation.advance(UnitBlock.steps(simulation, Slope.LOADED));
            double stored = UnitBlock.follow(simulation, DURATION, 0.25, true).stream()
                    .mapToDouble(sample -> sample.energy().orElseThrow().strain())
                    .average()
                    .orElseThrow();
            return new Check("stuck layer: strain energy", stored, exact, "closed form", CLOSE);
        }
    }

    private static Check check(Lie lie, double friction, int degrees, Check.Target target, Effort effort) {
        return check(lie.label, lie, lie.slope(degrees, friction), MATERIAL, target, effort);
    }

    private static Check check(
            String name, Lie lie, Slope slope, Material material, Check.Target target, Effort effort) {
        String label = name + ", friction " + slope.friction() + ", " + Math.round(slope.degrees()) + " degrees";
        effort.progress().accept(label);
        try (Simulation simulation = Simulation.start(
                slope.under(lie.block(slope, material)).build(), Scheme.defaults(), effort.execution())) {
            simulation.advance(UnitBlock.steps(simulation, Slope.LOADED));
            List<Sample> samples = UnitBlock.follow(simulation, DURATION, 0.25, false);
            if (slope.slipping() > 0) {
                return new Check(
                        label + ": acceleration", slope.acceleration(samples), slope.slipping(), "Coulomb", target);
            }
            double creep = slope.travel(samples.get(samples.size() - 1)) - slope.travel(samples.get(0));
            return new Check(label + ": creep", creep / (slope.pull() * DURATION * DURATION / 2), 0, "Coulomb", target);
        }
    }
}
