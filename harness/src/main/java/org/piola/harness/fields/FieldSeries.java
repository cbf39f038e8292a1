package org.piola.harness.fields;

import java.io.IOException;
import java.nio.file.Files;
import org.piola.harness.casefile.Body;
import org.piola.harness.output.Course;
import org.piola.harness.output.Output;
import org.piola.harness.output.ResultFolder;
import org.piola.harness.output.Stops;
import org.piola.harness.output.WholeFile;
import org.piola.kernel.simulation.Simulation;

/** {@code fields.pvd} and the files that it lists. A file is complete before it is listed, and unlisted before it goes. */
public final class FieldSeries implements Output {
    private final ResultFolder folder;
    private final Body body;
    private final Course course;
    private final Stops stops;
    private final StringBuilder entries = new StringBuilder();
    private int count;

    private FieldSeries(ResultFolder folder, Body body, Course course, Stops stops) {
        this.folder = folder;
        this.body = body;
        this.course = course;
        this.stops = stops;
    }

    /** Keeps the files from before a step, and removes the rest. */
    public static FieldSeries from(long step, ResultFolder folder, Body body, Course course, Stops stops)
            throws IOException {
        FieldSeries series = new FieldSeries(folder, body, course, stops);
        folder.fields().steps().stream().filter(earlier -> earlier < step).forEach(series::list);
        if (series.count > 0 || Files.exists(folder.fieldIndex())) {
            series.writeIndex();
        }
        folder.fields().remove(later -> later >= step);
        return series;
    }

    public int count() {
        return count;
    }

    @Override
    public long nextStop(long step) {
        return stops.after(step);
    }

    @Override
    public void addState(Simulation simulation) throws IOException {
        long step = simulation.step();
        if (stops.include(simulation)) {
            ImageFile.write(
                    folder.fields().at(step), body.grid().value(), body.plane(), course.timeAt(step), simulation);
            list(step);
            writeIndex();
        }
    }

    private void list(long step) {
        entries.append("    <DataSet timestep=\"%s\" part=\"0\" file=\"fields/%s\"/>\n"
                .formatted(course.timeAt(step), folder.fields().at(step).getFileName()));
        count++;
    }

    private void writeIndex() throws IOException {
        WholeFile.write(folder.fieldIndex(), """
                <?xml version="1.0"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                  <Collection>
                %s  </Collection>
                </VTKFile>
                """.formatted(entries));
    }
}
