package org.piola.harness.output;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.piola.harness.input.FileErrors;
import org.piola.harness.input.InputException;
import org.piola.harness.input.Problem;

/** The folder that a run writes to. It may hold the user's own files too, which are never touched. */
public final class ResultFolder {
    private static final String PROBES = "probes.csv";
    private static final String ENERGY = "energy.csv";
    private static final String SUMMARY = "summary.json";

    /** Every file that Piola writes here, and so all that it may remove. */
    public static final List<String> FILES = List.of(PROBES, ENERGY, SUMMARY);

    private static final String CHOOSE_ANOTHER = "Choose another folder with --out.";
    private static final Gson JSON = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();

    private final Path folder;

    private ResultFolder(Path folder) {
        this.folder = folder;
    }

    /** Checks that a run may use the folder, and changes nothing. */
    public static ResultFolder claim(Path folder, boolean overwrite) throws InputException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal(folder, "this is a file, so it cannot hold the results", CHOOSE_ANOTHER);
        }
        List<Path> earlier = FILES.stream()
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
        for (Path file : earlier) {
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                throw refusal(file, "this folder is in the way of a result file", CHOOSE_ANOTHER);
            }
        }
        if (!earlier.isEmpty() && !overwrite) {
            throw refusal(
                    folder,
                    "this folder already holds results",
                    "Add --overwrite to replace them, or choose another folder with --out.");
        }
        return new ResultFolder(folder);
    }

    /** Creates the folder and removes earlier results. Call it only when the case has passed every check. */
    public void prepare() throws InputException, IOException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw refusal(folder, "cannot create this folder: " + FileErrors.reason(e), CHOOSE_ANOTHER);
        }
        if (!Files.isWritable(folder)) {
            throw refusal(folder, "this folder is not writable", CHOOSE_ANOTHER);
        }
        clear();
    }

    /** Removes Piola's files, so that a run can begin afresh. */
    public void clear() throws IOException {
        for (String name : FILES) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    Path energy() {
        return folder.resolve(ENERGY);
    }

    Path probes() {
        return folder.resolve(PROBES);
    }

    public void write(Summary summary) throws IOException {
        Path file = folder.resolve(SUMMARY);
        try {
            Files.writeString(file, JSON.toJson(summary) + "\n");
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    static IOException cannotWrite(Path file, IOException cause) {
        return new IOException("cannot write " + file + ": " + FileErrors.reason(cause), cause);
    }

    private static InputException refusal(Path path, String cause, String cure) {
        return new InputException(new Problem(path, Problem.NO_LINE, cause, cure));
    }
}
