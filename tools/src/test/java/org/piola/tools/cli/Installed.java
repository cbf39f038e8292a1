package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Programs that some tests need. Without one they are skipped, except under {@code .ci/run}. */
final class Installed {
    private Installed() {}

    static Path program(String... names) {
        Optional<Path> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), names[0]);
        return found.orElseThrow();
    }

    static void require(boolean isThere, String what) {
        if (System.getenv("PIOLA_REQUIRE_TOOLS") != null) {
            assertThat(isThere).as("%s is installed", what).isTrue();
        }
        assumeTrue(isThere, what + " is not installed");
    }

    static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }
}
