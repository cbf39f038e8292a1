package org.piola.validation.report;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.piola.formats.input.FileErrors;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;
import org.piola.validation.study.Table;

/** The folder that a report goes to. Only the unedited files of an earlier report are ever replaced. */
public final class ReportFolder {
    private static final String PAGE = "report.html";
    static final String CHECKS = "checks.csv";
    static final String NOTES = "case-notes.csv";

    private final Path folder;
    private final List<String> studies;

    private ReportFolder(Path folder, List<String> studies) {
        this.folder = folder;
        this.studies = studies;
    }

    /** Creates the folder and checks that it can take a report on these studies, before any time is spent on them. */
    public static ReportFolder claim(Path folder, List<String> studies) throws InputException {
        ReportFolder claimed = new ReportFolder(folder, studies);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw refusal(folder, "this folder is not writable");
            }
            Manifest manifest = new Manifest(folder);
            for (Path file : claimed.filesInTheWay()) {
                if (!manifest.owns(file)) {
                    throw refusal(file, "the report needs this name, and piola validate did not write what is there");
                }
            }
        } catch (IOException e) {
            throw refusal(folder, "cannot use this folder: " + FileErrors.reason(e));
        }
        return claimed;
    }

    /** Writes the tables and the page, and returns the path of the page. */
    public Path write(List<Result> results) throws IOException {
        String page = HtmlReport.of(results);
        try {
            Manifest manifest = new Manifest(folder);
            for (Path file : filesInTheWay()) {
                if (!file.endsWith(Manifest.NAME) && manifest.owns(file)) {
                    Files.delete(file);
                }
            }
            create(manifest, PAGE, page);
            create(manifest, CHECKS, CsvReport.ofChecks(results));
            create(manifest, NOTES, CsvReport.ofNotes(results));
            for (Result result : results) {
                for (Table table : result.findings().tables()) {
                    String name = table.name().replaceAll("[^A-Za-z0-9.-]", "-");
                    create(manifest, result.name() + "." + name + ".csv", CsvReport.ofTable(table));
                }
            }
        } catch (IOException e) {
            throw new IOException(folder + ": " + FileErrors.reason(e), e);
        }
        return folder.resolve(PAGE);
    }

    private void create(Manifest manifest, String name, String text) throws IOException {
        manifest.add(Files.writeString(folder.resolve(name), text, StandardOpenOption.CREATE_NEW));
    }

    private List<Path> filesInTheWay() throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, this::isReserved)) {
            files.forEach(found::add);
        }
        return found;
    }

    private boolean isReserved(Path file) {
        String name = String.valueOf(file.getFileName());
        return List.of(PAGE, CHECKS, NOTES, Manifest.NAME).contains(name)
                || (name.endsWith(".csv") && studies.stream().anyMatch(study -> name.startsWith(study + ".")));
    }

    private static InputException refusal(Path path, String cause) {
        return new InputException(new Problem(path, Problem.NO_LINE, cause, "Choose another folder with --out."));
    }
}
