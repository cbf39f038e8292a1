package org.piola.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.piola.formats.input.InputException;
import org.piola.formats.table.Column;
import org.piola.harness.casefile.Law;
import org.piola.harness.output.WholeFile;
import org.piola.tools.fit.FirstColumn;
import org.piola.tools.fit.Fit;
import org.piola.tools.fit.Pull;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "fit",
        description = "Find the constants of a rubber's law from tests, and print its [[material]].",
        footer = {
            "%nEach table has the stretch or the strain, and then the nominal stress.",
            "%nExample:",
            "  piola fit --law ogden --uniaxial pull.csv --biaxial bulge.csv"
        })
final class FitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--law", paramLabel = "NAME", description = "The law. Default: rank them all, and print the best.")
    private @Nullable Law law;

    @Option(names = "--terms", paramLabel = "N", description = "The terms of Ogden's law, from 1 to 6. Default: 3.")
    private @Nullable Integer terms;

    @Option(names = "--uniaxial", paramLabel = "FILE", description = "A bar that is pulled or squeezed.")
    private @Nullable Path uniaxial;

    @Option(names = "--biaxial", paramLabel = "FILE", description = "A sheet that is stretched equally both ways.")
    private @Nullable Path biaxial;

    @Option(names = "--planar", paramLabel = "FILE", description = "A wide strip that is pulled, and keeps its width.")
    private @Nullable Path planar;

    @Option(names = "--volumetric", paramLabel = "FILE", description = "The volume ratio and the pressure.")
    private @Nullable Path volumetric;

    @Option(
            names = "--first-column",
            paramLabel = "KIND",
            description = "stretch, strain or percent. Default: what the numbers show.")
    private @Nullable FirstColumn firstColumn;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            split = ",",
            description = "The two columns of wider tables, by name or number.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE.svg", description = "Also plot the tests and the fit.")
    private @Nullable Path out;

    @Override
    public Integer call() throws InputException, IOException {
        CommandLine command = spec.commandLine();
        Map<Pull, Path> tests = new EnumMap<>(Pull.class);
        Optional.ofNullable(uniaxial).ifPresent(file -> tests.put(Pull.UNIAXIAL, file));
        Optional.ofNullable(biaxial).ifPresent(file -> tests.put(Pull.BIAXIAL, file));
        Optional.ofNullable(planar).ifPresent(file -> tests.put(Pull.PLANAR, file));
        require(!tests.isEmpty(), "give at least one of --uniaxial, --biaxial and --planar");
        require(terms == null || law == null || law == Law.OGDEN, "only Ogden's law has terms: remove --terms");
        require(
                terms == null || (terms >= 1 && terms <= Fit.MOST_TERMS),
                "--terms must be from 1 to " + Fit.MOST_TERMS + ", not " + terms);
        require(columns.isEmpty() || columns.size() == 2, "--columns needs two, as in --columns 1,3");
        require(
                out == null || (out.toString().toLowerCase(Locale.ROOT).endsWith(".svg") && !Files.isDirectory(out)),
                "--out must name a file that ends in .svg");

        Fit.Result fit = Fit.of(new Fit.Request(
                Optional.ofNullable(law),
                Objects.requireNonNullElse(terms, Fit.USUAL_TERMS),
                tests,
                Optional.ofNullable(volumetric),
                columns.stream().map(FitCommand::column).toList(),
                Optional.ofNullable(firstColumn)));
        fit.remarks().forEach(command.getErr()::println);
        fit.material().forEach(command.getOut()::println);
        if (out != null) {
            WholeFile.write(out, fit.plot());
        }
        return ExitCode.DONE;
    }

    private static Column column(String text) {
        return text.matches("[1-9]\\d{0,8}") ? new Column.Numbered(Integer.parseInt(text)) : new Column.Named(text);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), otherwise);
        }
    }
}
