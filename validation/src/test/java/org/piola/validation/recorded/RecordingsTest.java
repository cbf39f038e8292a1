package org.piola.validation.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Holds each {@link Recording} to its program. With {@code -Drenew=REGEX} it solves every mesh, and writes the file. */
class RecordingsTest {
    private static final Path FILES = Path.of("src/main/resources/org/piola/validation/recorded");
    private static final String COMMAND =
            "mvn test -Dquick -pl validation -am -Dtest=RecordingsTest -Dsurefire.failIfNoSpecifiedTests=false -Drenew=";

    /** Of the largest result. It leaves room for another build's rounding, and for where its iterations stop. */
    private static final double AGREEMENT = 1e-4;

    @Tag("slow")
    @TestFactory
    Stream<DynamicTest> theProgramStillGivesWhatWasRecorded(@TempDir Path scratch) {
        return DynamicTest.stream(Recipe.all().stream(), Recipe::name, recipe -> {
            List<Recording.Mesh> meshes = Recording.named(recipe.name()).meshes();
            assertThat(meshes).extracting(Recording.Mesh::size).isEqualTo(recipe.sizes());
            List<Double> recorded = meshes.get(0).values();
            double largest = recorded.stream().mapToDouble(Math::abs).max().orElseThrow();
            assertThat(solve(recipe, meshes.get(0).size(), scratch))
                    .zipSatisfy(recorded, (now, then) -> assertThat(now).isCloseTo(then, within(AGREEMENT * largest)));
        });
    }

    @EnabledIfSystemProperty(named = "renew", matches = ".+")
    @TestFactory
    Stream<DynamicTest> renew(@TempDir Path scratch) {
        String names = System.getProperty("renew");
        List<Recipe> chosen = Recipe.all().stream()
                .filter(recipe -> recipe.name().matches(names))
                .toList();
        assertThat(chosen).as("the recordings that match %s", names).isNotEmpty();
        return DynamicTest.stream(chosen.stream(), Recipe::name, recipe -> write(recipe, scratch));
    }

    private static void write(Recipe recipe, Path scratch) throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        recipe.heading().lines().forEach(line -> lines.add("# " + line));
        lines.add("# To renew: " + COMMAND + recipe.name());
        for (int size : recipe.sizes()) {
            lines.add(size
                    + solve(recipe, size, scratch).stream()
                            .map(value -> String.format(Locale.ROOT, " %.6e", value))
                            .collect(Collectors.joining()));
        }
        Files.write(FILES.resolve(recipe.name() + ".txt"), lines);
    }

    private static List<Double> solve(Recipe recipe, int size, Path scratch) throws IOException, InterruptedException {
        return recipe.solve(size, Files.createTempDirectory(scratch, recipe.name()));
    }
}
