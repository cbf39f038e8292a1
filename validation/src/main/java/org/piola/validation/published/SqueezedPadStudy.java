package org.piola.validation.published;

import java.util.List;
import java.util.stream.Stream;
import org.piola.validation.recorded.Recording;
import org.piola.validation.recorded.Refinement;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** A nearly incompressible pad between two plates, held at 20% compression. */
final class SqueezedPadStudy implements Study {
    private static final int PLATE = 1;
    private static final double WIDTH = 0.02;
    private static final int CELLS = 40;
    private static final String SOURCE = "CalculiX";
    private static final Check.Target GOAL = new Check.Within(0.003);

    /** Twice the exponent of the displacement where a bond meets a free side, by Williams's equation for nu = 0.49. */
    private static final double CORNER_ORDER = 1.2;

    private static final List<String> NOTES = List.of(
            "The pad is squeezed by 2%, with n cells across, and by the file's 20%. The stress is singular at its corners, so the force converges at an order of 1.2.",
            "The references are recorded from CalculiX, with eight-node elements that shrink towards the corners, and extrapolated from the three finest meshes.");
    private static final String FOLD =
            "At 20% the corners fold over, and CalculiX finds no solution on finer meshes. Its last two differ by 2.5%, so the reference is itself uncertain.";

    @Override
    public String name() {
        return "squeezed-pad";
    }

    @Override
    public String title() {
        return "A bonded rubber pad, squeezed by 20% and held";
    }

    @Override
    public Findings run(Effort effort) {
        Example example = Example.named(name());
        Recording light = Recording.named("pad-by-2-percent");
        Recording hard = Recording.named("pad-by-20-percent");
        Example pressed =
                example.with("boundary.plate.value", "[0, '-0.02 * 0.02 * sin(pi / 2 * min(t / 0.015, 1))^2']");
        Refinement forces = new Refinement(Stream.of(CELLS / 2, CELLS)
                .map(cells -> force(pressed.with("domain.spacing", WIDTH / cells), effort))
                .toList());
        List<Check> checks = List.of(
                new Check("force in N/m at 2%, n = 40", forces.finest(), limit(light), SOURCE, GOAL),
                new Check(
                        "force in N/m at 2%, extrapolated from n = 20 and 40",
                        forces.extrapolated(CORNER_ORDER).finest(), limit(light), SOURCE, GOAL),
                new Check(
                        "force in N/m at 20%, n = 40",
                        force(example, effort),
                        limit(hard),
                        SOURCE,
                        new Check.KnownMiss(GOAL, new Check.Within(0.02), FOLD)));
        return new Findings(
                Stream.concat(Stream.of(example.note()), NOTES.stream()).toList(),
                checks,
                List.of(table(light), table(hard)),
                List.of());
    }

    private static double force(Example example, Effort effort) {
        return example.settledSample(effort).force(PLATE).y();
    }

    private static double limit(Recording recording) {
        return recording.refinements().get(0).limit();
    }

    private static Table table(Recording recording) {
        return recording.table("half width over the corner's element", "CalculiX's force in N/m");
    }
}
