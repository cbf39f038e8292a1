package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Compares the folders of two runs. */
final class Results {
    private Results() {}

    static void assertSame(Path actual, Path expected) {
        String[] fields = expected.resolve("fields").toFile().list();
        assertThat(actual.resolve("fields").toFile().list()).isNotEmpty().containsExactlyInAnyOrder(fields);
        Stream.concat(
                        Stream.of("probes.csv", "energy.csv", "fields.pvd"),
                        Stream.of(fields).map(name -> "fields/" + name))
                .forEach(name -> assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name)));
    }
}
