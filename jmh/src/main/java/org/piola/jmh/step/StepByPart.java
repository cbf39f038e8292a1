package org.piola.jmh.step;

import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.piola.formats.input.InputException;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.casefile.Edit;
import org.piola.harness.run.RunPlan;
import org.piola.kernel.simulation.Execution;

/** The real parts of {@code tools/speed}, without their output. Their loads level off, so they can run for as long as JMH wants. */
public class StepByPart extends Stepping {
    private static final double DISTANT_END = 1;

    @Param({"gyroid", "mount", "bush", "sphere", "o-ring"})
    public String part = "mount";

    @Param({"1", "2"})
    public int threads;

    @Setup
    public void start() throws InputException {
        Path file = Path.of(System.getProperty("piola.parts", "tools/speed"), part + ".toml");
        Execution execution = Execution.automatic().withThreads(threads);
        RunPlan plan = RunPlan.of(CaseReader.read(file, List.of(Edit.set("time.end", DISTANT_END))), execution);
        start(plan.setup(), plan.scheme(), execution);
    }
}
