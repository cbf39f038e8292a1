package org.piola.validation.longruns;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Recorder;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Simulation;

/** The body of most of these studies, and a way to follow it. */
public final class UnitBlock {
    static final double POISSON_RATIO = 0.2;
    static final Material MATERIAL = Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, POISSON_RATIO)), 1);
    static final NeoHookean LAW = NeoHookean.of(1, POISSON_RATIO);
    static final String NOTE =
            "The body is a neo-Hookean unit square with mu = 1, nu = 0.2 and density 1, on the compact lattice at its default step.";

    private UnitBlock() {}

    static Model.Builder of(int cells) {
        return Model.on(Grid.of(1.0 / cells, cells, cells)).material(MATERIAL);
    }

    /** Rises smoothly from 0 to 1 as its argument does, and stays there. */
    public static double ramp(double fraction) {
        double sine = StrictMath.sin(Math.PI / 2 * Math.min(1, fraction));
        return sine * sine;
    }

    public static long steps(Simulation simulation, double duration) {
        return Math.max(1, Math.round(duration / simulation.timeStep()));
    }

    /** Advances for a duration, and returns samples about an interval apart. */
    public static List<Sample> follow(Simulation simulation, double duration, double interval, boolean withEnergy) {
        long stride = steps(simulation, interval);
        List<Sample> samples = new ArrayList<>();
        simulation.advance(steps(simulation, duration), new Recorder() {
            @Override
            public boolean isDue(long step) {
                return step % stride == 0;
            }

            @Override
            public boolean needsEnergy() {
                return withEnergy;
            }

            @Override
            public void record(Sample sample) {
                samples.add(sample);
            }
        });
        return samples;
    }
}
