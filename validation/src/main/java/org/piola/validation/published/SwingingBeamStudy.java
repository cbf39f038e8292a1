package org.piola.validation.published;

import java.util.ArrayList;
import java.util.List;
import org.piola.harness.output.Course;
import org.piola.harness.output.Ending;
import org.piola.harness.output.Timeline;
import org.piola.harness.run.SampledRun;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A beam in space that a sudden load bends further than its own length, against Abaqus. */
final class SwingingBeamStudy implements Study {
    private static final double WIDTH = 0.2;
    private static final int SLENDERNESS = 10;
    private static final double END = 0.5;
    private static final int SAMPLES = 500;

    /** This is 0.86 of the default step's length, because waves run faster in the squeezed side of the root. */
    private static final int STEPS_PER_CELL_ACROSS = 1875;

    private static final String SOURCE = "Abaqus";
    private static final Trace.Point PEAK = new Trace.Point(0.318, 2.8007);
    private static final Trace ABAQUS = new Trace(List.of(
            new Trace.Point(0.1, 0.8142),
            new Trace.Point(0.2, 1.9985),
            new Trace.Point(0.4, 2.454),
            new Trace.Point(0.5, 1.1953)));
    private static final List<String> NOTES = List.of(
            "A logarithmic neo-Hookean beam of 0.2 x 0.2 x 2 m (E = 15.293 MPa, nu = 0.3, density 1000), with 8 cells across, is clamped at z = 0. From t = 0 its free end carries a dead traction of (50, 50, 0) kPa.",
            "The result is the length of the displacement at the centre of that end. The references are the Abaqus results given with solids4foam's tutorial cantileverVibration. The four at fixed times must be within 2% of the peak.",
            "The step is below the default, because waves run faster in the squeezed side of the root.");

    @Override
    public String name() {
        return "swinging-beam";
    }

    @Override
    public String title() {
        return "A beam in 3D, swung through more than its length by a sudden load, against Abaqus";
    }

    @Override
    public Findings run(Effort effort) {
        Trace tip = swing(effort.coarse() ? 4 : 8, effort);
        // The tests take half the cells across, where the error is more than twice as large.
        Check.Target ofPeak = new Check.Within(effort.coarse() ? 0.01 : 0.005);
        List<Check> checks = new ArrayList<>();
        checks.add(new Check("peak of the displacement in m", tip.highest().value(), PEAK.value(), SOURCE, ofPeak));
        for (Trace.Point point : ABAQUS.points()) {
            checks.add(new Check(
                    "displacement in m at t = " + point.time(),
                    tip.at(point.time()),
                    point.value(),
                    SOURCE,
                    new Check.Near(0.02 * PEAK.value())));
        }
        Figure plot = new Figure.Plot("The free end", "t in s", "|u| in m", false, List.of(tip.series("Piola")));
        return new Findings(NOTES, checks, List.of(), List.of(plot));
    }

    private static Trace swing(int cells, Effort effort) {
        Model model = Model.on(Grid.of(WIDTH / cells, cells, cells, SLENDERNESS * cells))
                .material(Material.of(Laws.logNeoHookean(Moduli.youngAndPoisson(15.293e6, 0.3)), 1000))
                .boundary(Boundary.clamped().onBox(BoxSide.BACK))
                .boundary(Boundary.traction(Field.constant(50e3, 50e3, 0)).onBox(BoxSide.FRONT))
                .probe(Vector.of(WIDTH / 2, WIDTH / 2, SLENDERNESS * WIDTH))
                .build();
        int stride = STEPS_PER_CELL_ACROSS * cells / SAMPLES;
        Scheme scheme = Scheme.defaults().withTimeStep(END / SAMPLES / stride);
        try (Simulation simulation = Simulation.start(model, scheme, effort.execution())) {
            List<Sample> samples = new ArrayList<>();
            Course course = new Course(Timeline.dividing(END, simulation.timeStep()));
            SampledRun.toEnd(simulation, new Ending(course, false), stride, samples::add);
            return Trace.of(samples, sample -> sample.probe(0).displacement().length());
        }
    }
}
