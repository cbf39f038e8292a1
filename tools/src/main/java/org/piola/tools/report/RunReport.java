package org.piola.tools.report;

import java.io.IOException;
import java.nio.file.Path;
import org.piola.harness.checkpoint.RunRecord;
import org.piola.harness.output.Columns;
import org.piola.harness.output.Course;
import org.piola.harness.output.EnergyRow;
import org.piola.harness.output.ProbeRow;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Summary;
import org.piola.harness.run.Report;
import org.piola.harness.run.RunPlan;
import org.piola.kernel.simulation.Simulation;

/** Gathers frames and curves while a run advances, and writes the page at its end. */
public final class RunReport implements Report {
    private final RunPlan plan;
    private final Course course;
    private final Path file;
    private final Animation animation;
    private final Traces traces;
    private final LoadCurves loadCurves;

    public RunReport(RunPlan plan, Course course, RunRecord run, ResultFolder folder, byte[] gathered) {
        this.plan = plan;
        this.course = course;
        file = folder.report();
        animation = new Animation(
                plan.setup(),
                plan.definition().scheme().edges(),
                Plane.of(plan.definition().body()),
                course,
                plan.timeline().steps(),
                plan.definition().scheme().restHorizon().isPresent());
        animation.restore(gathered);

        traces = new Traces(Columns.of(plan.definition(), run.hasMoments()));
        loadCurves = new LoadCurves(plan.definition(), plan.setup(), traces.columns);
    }

    @Override
    public void addProbes(ProbeRow row) {
        traces.probes.add(row.time(), row);
        loadCurves.add(row);
    }

    @Override
    public void addEnergy(EnergyRow row) {
        traces.energy.add(row.time(), row);
    }

    @Override
    public long nextStop(long step) {
        return animation.nextAfter(step);
    }

    @Override
    public void addState(Simulation simulation) {
        long step = simulation.step();
        if (plan.ending(course).isReachedBy(simulation) || animation.isDue(step)) {
            animation.add(simulation, course.timeAt(step));
        }
    }

    @Override
    public byte[] gathered() {
        return animation.toBytes();
    }

    @Override
    public void finish(Summary summary) throws IOException {
        ReportPage.write(file, plan.definition(), plan.setup(), summary, animation, traces, loadCurves);
    }
}
