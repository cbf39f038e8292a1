package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compares the folders of two runs. */
final class Results {
    private Results() {}

    static void assertSame(Path actual, Path expected) {
        for (String series : List.of("fields", "surface")) {
            String[] files = expected.resolve(series).toFile().list();
            assertThat(actual.resolve(series).toFile().list()).isNotEmpty().containsExactlyInAnyOrder(files);
            Stream.concat(
                            Stream.of("probes.csv", "energy.csv", series + ".pvd"),
                            Stream.of(files).map(name -> series + "/" + name))
                    .forEach(name -> assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name)));
        }
    }
}
