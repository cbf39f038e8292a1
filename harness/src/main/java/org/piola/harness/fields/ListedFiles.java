package org.piola.harness.fields;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongToDoubleFunction;
import org.piola.harness.output.NumberedFiles;
import org.piola.harness.output.WholeFile;

/** A {@code .pvd} file and the files that it lists. A file is complete before it is listed, and unlisted before it goes. */
final class ListedFiles {
    private final Path index;
    private final NumberedFiles files;
    private final StringBuilder entries = new StringBuilder();
    private int count;

    ListedFiles(Path index, NumberedFiles files) {
        this.index = index;
        this.files = files;
    }

    /** Keeps the files from before a step, and removes the rest. */
    void cutBackTo(long step, LongToDoubleFunction timeAt) throws IOException {
        files.steps().stream()
                .filter(earlier -> earlier < step)
                .forEach(earlier -> addEntry(earlier, timeAt.applyAsDouble(earlier)));
        if (count > 0 || Files.exists(index)) {
            writeIndex();
        }
        files.remove(later -> later >= step);
    }

    int count() {
        return count;
    }

    Path at(long step) {
        return files.at(step);
    }

    /** Lists a file that has just been written. */
    void list(long step, double time) throws IOException {
        addEntry(step, time);
        writeIndex();
    }

    private void addEntry(long step, double time) {
        entries.append("    <DataSet timestep=\"%s\" part=\"0\" file=\"%s/%s\"/>\n"
                .formatted(time, files.folder().getFileName(), files.at(step).getFileName()));
        count++;
    }

    private void writeIndex() throws IOException {
        WholeFile.write(index, """
                <?xml version="1.0"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                  <Collection>
                %s  </Collection>
                </VTKFile>
                """.formatted(entries));
    }
}
