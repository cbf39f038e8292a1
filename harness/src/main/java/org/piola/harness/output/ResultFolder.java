package org.piola.harness.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.FileErrors;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;

/** The folder that a run writes to. It may hold the user's own files too, which are never touched. */
public final class ResultFolder implements Closeable {
    private static final String CHOOSE_ANOTHER = "Choose another folder with --out.";
    private static final String ALLOW = "Change its permissions, or choose another folder with --out.";

    private final Path folder;
    private final boolean mayHoldResults;
    private @Nullable FolderLock lock;

    private ResultFolder(Path folder, boolean mayHoldResults) {
        this.folder = folder;
        this.mayHoldResults = mayHoldResults;
    }

    /**
     * Checks that a run may use the folder, and changes nothing.
     *
     * @param inputs the files that the case reads
     */
    public static ResultFolder claim(Path path, boolean mayHoldResults, List<Path> inputs)
            throws InputException, IOException {
        ResultFolder folder = new ResultFolder(path, mayHoldResults);
        try {
            folder.checkNames(inputs);
            if (Files.exists(FolderLock.fileIn(path))) {
                folder.lock();
            }
            folder.checkContent();
            return folder;
        } catch (InputException e) {
            folder.close();
            throw e;
        } catch (IOException e) {
            folder.close();
            throw refusal(FileErrors.fileOf(e).orElse(path), "cannot read this: " + FileErrors.reason(e), ALLOW);
        }
    }

    /**
     * Creates the folder and keeps other runs out. Call it only when the case has passed every check.
     *
     * @param keepsResults whether the run will add to the tables that are there
     */
    public void occupy(boolean keepsResults) throws InputException, IOException {
        try {
            WholeFile.createFolder(folder);
        } catch (IOException e) {
            throw refusal(folder, "cannot create this folder: " + FileErrors.reason(e), CHOOSE_ANOTHER);
        }
        requireWritable(keepsResults ? List.of(probes(), energy()) : List.of());
        if (lock == null) {
            lock();
            // Another run may have come and gone while this one was being set up.
            checkContent();
        }
        for (Path place : places()) {
            for (Path file : NumberedFiles.list(place)) {
                if (String.valueOf(file.getFileName()).endsWith(WholeFile.UNFINISHED)) {
                    Files.delete(file);
                }
            }
        }
    }

    /** Removes Piola's results, in an order that never leaves a file that points to a missing one. */
    public void clear() throws IOException {
        for (Path file : results()) {
            Patience.delete(file);
        }
        for (Path place :
                List.of(fields().folder(), surfaces().folder(), checkpoints().folder())) {
            if (Files.isDirectory(place, LinkOption.NOFOLLOW_LINKS)
                    && NumberedFiles.list(place).isEmpty()) {
                Files.delete(place);
            }
        }
    }

    /** Removes what speaks of a run that has ended. */
    public void reopen() throws IOException {
        Patience.delete(summary());
        Patience.delete(report());
    }

    /** Refuses to go on past a file that cannot be read, which would pass for a damaged one and be removed. */
    public void requireReadable() throws InputException, IOException {
        List<Path> files = new ArrayList<>(results());
        files.add(runRecord());
        for (Path file : files) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                try (InputStream in = Files.newInputStream(file)) {
                    in.readNBytes(1);
                } catch (IOException e) {
                    throw unreadable(file, e);
                }
            }
        }
    }

    public static InputException unreadable(Path file, IOException cause) {
        return refusal(
                file,
                "cannot read this file: " + FileErrors.reason(cause),
                "Nothing has been removed. Make it readable and resume again, or move it out of the folder.");
    }

    public boolean holdsResults() throws IOException {
        return !results().isEmpty();
    }

    /** The results that are there, for the user. */
    public String contents() throws IOException {
        List<String> names = new ArrayList<>();
        Stream.of(report(), modes(), probes(), energy(), fieldIndex(), surfaceIndex(), summary())
                .filter(Files::exists)
                .forEach(file -> names.add(String.valueOf(file.getFileName())));
        int snapshots = fields().steps().size();
        if (snapshots > 0) {
            names.add("fields/ (" + snapshots + (snapshots == 1 ? " file)" : " files)"));
        }
        if (!surfaces().steps().isEmpty()) {
            names.add("surface/");
        }
        if (!checkpoints().steps().isEmpty()) {
            names.add("checkpoint/");
        }
        return String.join(", ", names);
    }

    public Path path() {
        return folder;
    }

    Path probes() {
        return folder.resolve("probes.csv");
    }

    Path energy() {
        return folder.resolve("energy.csv");
    }

    public Path modes() {
        return folder.resolve("modes.csv");
    }

    public Path summary() {
        return folder.resolve("summary.json");
    }

    public Path report() {
        return folder.resolve("report.html");
    }

    public Path fieldIndex() {
        return folder.resolve("fields.pvd");
    }

    public Path surfaceIndex() {
        return folder.resolve("surface.pvd");
    }

    public Path runRecord() {
        return folder.resolve(".piola-run.json");
    }

    public NumberedFiles fields() {
        return new NumberedFiles(folder.resolve("fields"), ".vti");
    }

    public NumberedFiles surfaces() {
        return new NumberedFiles(folder.resolve("surface"), ".vtp");
    }

    public NumberedFiles checkpoints() {
        return new NumberedFiles(folder.resolve("checkpoint"), ".piola");
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
        }
    }

    private List<Path> places() {
        return List.of(
                folder, fields().folder(), surfaces().folder(), checkpoints().folder());
    }

    /** Found any later, a place that cannot be changed would stop the run after it has removed results. */
    private void requireWritable(List<Path> tables) throws InputException {
        for (Path place : places()) {
            if (Files.isDirectory(place) && !(Files.isWritable(place) && Files.isExecutable(place))) {
                throw refusal(place, "this folder is not writable", ALLOW);
            }
        }
        for (Path table : tables) {
            try {
                Files.newOutputStream(table, StandardOpenOption.APPEND).close();
            } catch (IOException e) {
                throw refusal(
                        table,
                        "cannot add to this file: " + FileErrors.reason(e),
                        "Make it writable, or close the program that holds it, and resume again.");
            }
        }
    }

    /** Every result that is there, in the order in which to remove them. */
    private List<Path> results() throws IOException {
        List<Path> files = new ArrayList<>(List.of(summary(), report()));
        checkpoints().steps().forEach(step -> files.add(checkpoints().at(step)));
        files.add(fieldIndex());
        fields().steps().forEach(step -> files.add(fields().at(step)));
        files.add(surfaceIndex());
        surfaces().steps().forEach(step -> files.add(surfaces().at(step)));
        files.addAll(List.of(probes(), energy(), modes()));
        return files.stream()
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    private void checkNames(List<Path> inputs) throws InputException, IOException {
        for (Path place : places()) {
            if (Files.exists(place, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(place)) {
                throw refusal(place, "this is a file, so it cannot hold the results", CHOOSE_ANOTHER);
            }
        }
        for (Path file : results()) {
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                throw refusal(file, "this folder is in the way of a result file", CHOOSE_ANOTHER);
            }
            for (Path input : inputs) {
                if (Files.exists(file) && Files.isSameFile(file, input)) {
                    throw refusal(file, "the case reads this file, and a result would replace it", CHOOSE_ANOTHER);
                }
            }
        }
    }

    private void checkContent() throws InputException, IOException {
        if (!mayHoldResults && holdsResults()) {
            throw refusal(
                    folder,
                    "this folder already holds results",
                    "Add --resume to go on with that run or --overwrite to replace it, or choose another folder"
                            + " with --out.");
        }
    }

    private void lock() throws InputException {
        try {
            lock = FolderLock.take(folder)
                    .orElseThrow(() -> refusal(
                            folder,
                            "another run is writing to this folder",
                            "Wait for it, or choose another with --out."));
        } catch (IOException e) {
            throw refusal(folder, "cannot write to this folder: " + FileErrors.reason(e), CHOOSE_ANOTHER);
        }
    }

    private static InputException refusal(Path path, String cause, String cure) {
        return new InputException(new Problem(path, Problem.NO_LINE, cause, cure));
    }
}
