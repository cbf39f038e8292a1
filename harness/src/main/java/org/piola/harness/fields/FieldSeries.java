package org.piola.harness.fields;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.Body;
import org.piola.harness.casefile.Case;
import org.piola.harness.output.Course;
import org.piola.harness.output.Output;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Stops;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/** The files for ParaView: at each stop, one of the nodes and one of the surface. */
public final class FieldSeries implements Output {
    private final ListedFiles images;
    private final ListedFiles surfaces;
    private final Case definition;
    private final Setup setup;
    private final Course course;
    private final Stops stops;

    /** Made when it is first written, since many runs write no fields. */
    private @Nullable SurfaceMesh mesh;

    private FieldSeries(ResultFolder folder, Case definition, Setup setup, Course course, Stops stops) {
        images = new ListedFiles(folder.fieldIndex(), folder.fields());
        surfaces = new ListedFiles(folder.surfaceIndex(), folder.surfaces());
        this.definition = definition;
        this.setup = setup;
        this.course = course;
        this.stops = stops;
    }

    /** Keeps the files from before a step, and removes the rest. */
    public static FieldSeries from(
            long step, ResultFolder folder, Case definition, Setup setup, Course course, Stops stops)
            throws IOException {
        FieldSeries series = new FieldSeries(folder, definition, setup, course, stops);
        series.images.cutBackTo(step, course::timeAt);
        series.surfaces.cutBackTo(step, course::timeAt);
        return series;
    }

    /** Returns how many files of the nodes there are. */
    public int count() {
        return images.count();
    }

    @Override
    public long nextStop(long step) {
        return stops.after(step);
    }

    @Override
    public void addState(Simulation simulation) throws IOException {
        if (stops.include(simulation)) {
            write(simulation);
        }
    }

    /** Writes the present state, whether or not it is at a stop. */
    public void write(Simulation simulation) throws IOException {
        long step = simulation.step();
        double time = course.timeAt(step);
        Body body = definition.body();
        ImageFile.write(images.at(step), body.grid().value(), body.plane(), time, simulation);
        images.list(step, time);
        if (mesh == null) {
            mesh = new SurfaceMesh(setup, definition.scheme().edges());
        }
        SurfaceFile.write(surfaces.at(step), mesh, time, simulation);
        surfaces.list(step, time);
    }
}
