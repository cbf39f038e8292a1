package org.piola.validation.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.refinement.Node;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** Plane pulses in a crystal that meet an absorbing face head on should leave nothing behind. */
final class AbsorbingCrystalStudy implements Study {
    private static final int CELLS = 100;
    private static final double WIDTH = 0.08;
    private static final double HEIGHT = 1e-8;
    private static final double TURN = 25;
    private static final Check.Target QUIET = new Check.KnownMiss(
            new Check.Near(1e-3),
            new Check.Near(3e-3),
            "The dashpots have the solid's impedance, and the lattice's is lower, so up to (k dx)^2 / 32 of a slow wave returns.");
    private static final List<String> NOTES = List.of(
            "A fast and a slow Gaussian pulse, 8 cells in half width, start in the middle of a strip of 100 cells and run to its absorbing end. The other end is free, so that an echo stays in the strip.",
            "In a turned crystal neither pulse moves along or across the face, so the face must couple the two directions.",
            "The residue is the largest velocity of a wave that is left once its pulse has gone, over that wave's first peak. The worse of the two waves is judged.");

    @Override
    public String name() {
        return "absorbing-crystal";
    }

    @Override
    public String title() {
        return "Pulses leaving a crystal through an absorbing face";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        TurnedCrystal turned = TurnedCrystal.inPlane(Crystal.BECACHE, TURN);
        checks.add(check("turned", turned, BoxSide.RIGHT, effort));
        checks.add(check("turned", turned, BoxSide.BOTTOM, effort));
        checks.add(check("along the grid", TurnedCrystal.inPlane(Crystal.BECACHE, 0), BoxSide.TOP, effort));
        checks.add(check("turned in 3D", TurnedCrystal.inSpace(Crystal.APATITE), BoxSide.LEFT, effort));
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Check check(String label, TurnedCrystal crystal, BoxSide face, Effort effort) {
        int dimensions = crystal.dimensions();
        Crystal.Waves waves = crystal.waves(Vectors.along(dimensions, face.axis(), face.sign()));
        ToDoubleFunction<Vector> ahead = at -> face.sign() * (at.get(face.axis()) - 0.5) / WIDTH;
        Model model = Model.on(Strip.along(dimensions, face.axis(), CELLS, 1))
                .material(crystal.material())
                .boundary(Boundary.absorbing().onBox(face))
                .initialDisplacement(
                        Field.of(dimensions, (at, time) -> waves.superposed(wave -> shape(ahead.applyAsDouble(at)))))
                .initialVelocity(Field.of(
                        dimensions, (at, time) -> waves.superposed(wave -> velocity(wave, ahead.applyAsDouble(at)))))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            // Each wave is read when its echo would be back in the middle, before that could leave too.
            double residue = 0;
            for (Crystal.Wave wave : waves.both()) {
                simulation.advance(UnitBlock.steps(simulation, 1 / wave.speed() - simulation.time()));
                for (Node node : Node.allOf(simulation)) {
                    double left = Math.abs(Vectors.dot(node.velocity(), wave.polarization()));
                    residue = Math.max(residue, left / velocity(wave, Math.sqrt(0.5)));
                }
            }
            String quantity = crystal.crystal().label() + ", " + label + ": residue at the "
                    + face.name().toLowerCase(Locale.ROOT);
            return new Check(quantity, residue, 0, "exact", QUIET);
        }
    }

    private static double shape(double widthsAhead) {
        return HEIGHT * StrictMath.exp(-widthsAhead * widthsAhead);
    }

    private static double velocity(Crystal.Wave wave, double widthsAhead) {
        return 2 * widthsAhead * wave.speed() / WIDTH * shape(widthsAhead);
    }
}
