package org.piola.validation.longruns;

import java.util.List;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Cubes of rubber, compressed and held with no damping as the squares of {@link HeldStrainStudy} are. */
final class HeldCubeStudy implements Study {
    private static final List<String> NOTES = List.of(
            "Each body is a neo-Hookean unit cube of 8 cells a side, with mu = 1, nu = 0.45 and density 1, and four free sides.",
            "The first lies between rollers. It starts in its exact uniform state, with a ripple of 0.001 in its velocity. The second is bonded to two plates, which close smoothly until t = 40.",
            HeldStrainStudy.HOLD_NOTE);

    @Override
    public String name() {
        return "held-cube";
    }

    @Override
    public String title() {
        return "Cubes in 3D, compressed by 30% between rollers and by 25% between bonded plates, and held";
    }

    @Override
    public Findings run(Effort effort) {
        List<HeldBody> cubes = effort.coarse()
                ? List.of(
                        HeldBody.cubeOnRollers(4),
                        HeldBody.bondedCube(4).withDrift(EnergyHistory.knownToDrift(0.0013, EnergyHistory.SHORT_WAVES)))
                : List.of(HeldBody.cubeOnRollers(8), HeldBody.bondedCube(8));
        return new Findings(NOTES, HeldStrainStudy.holdEach(cubes, effort), List.of(), List.of());
    }
}
