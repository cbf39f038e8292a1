package org.piola.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual shows must work. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path folder;

    static List<Manual.Block> cases() throws IOException {
        return Manual.blocks(ROOT, "toml");
    }

    static List<Manual.Block> programs() throws IOException {
        return Manual.blocks(ROOT, "java");
    }

    static List<Path> examples() throws IOException {
        return Manual.filesIn(ROOT.resolve("examples"), ".toml");
    }

    static List<Path> pages() throws IOException {
        return Manual.pages(ROOT);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyCaseRunsWithoutAWarning(Manual.Block block) throws IOException {
        assertRunsCleanly(block.text());
    }

    /** {@code piola validate} runs those with known answers to their ends. */
    @ParameterizedTest
    @MethodSource("examples")
    @Tag("slow")
    void everyExampleStartsWithoutAWarning(Path example) throws IOException {
        for (String ending : List.of(".png", ".stl")) {
            for (Path shape : Manual.filesIn(example.getParent(), ending)) {
                Files.copy(shape, folder.resolve(shape.getFileName()));
            }
        }
        assertRunsCleanly(Files.readString(example)
                .replaceFirst("(?m)^end = .*", "end = 1e-7")
                .replaceFirst("(?m)^until = .*", ""));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsInTheGallery(Path example) {
        assertThat(ROOT.resolve("docs/gallery.md"))
                .content(UTF_8)
                .contains("(../examples/" + example.getFileName() + ")");
    }

    @ParameterizedTest
    @MethodSource("programs")
    @Tag("slow")
    void everyProgramPrintsWhatThePageSays(Manual.Block block) throws Exception {
        Files.writeString(folder.resolve("Program.java"), block.text());
        Outcome outcome = Launched.run(folder, Launched.java(List.of(), "Program.java"));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).isEqualTo(block.printed().orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        assertThat(Pattern.compile("]\\((?!http)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAHeading(Path page) throws IOException {
        for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)#([^)]+)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            Stream<String> headings = Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(line -> line.replaceFirst("#+ ", "")
                            .replaceAll("[^\\w -]", "")
                            .replace(' ', '-')
                            .toLowerCase(Locale.ROOT));
            Stream<String> anchors = Pattern.compile("<a id=\"([^\"]+)")
                    .matcher(Files.readString(target))
                    .results()
                    .map(anchor -> anchor.group(1));
            assertThat(Stream.concat(headings, anchors)).as(link.group()).contains(link.group(2));
        }
    }

    private void assertRunsCleanly(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        Outcome outcome = Outcome.of(
                "run", file.toString(), "--out", folder.resolve("out").toString());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.err().lines().filter(line -> line.contains("Warning")))
                .as("the warnings, of which a comment must announce each")
                .hasSize((int) text.lines()
                        .filter(line -> line.startsWith("# It warns"))
                        .count());
    }
}
