package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PiolaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    bnech                  | bench
                    bench --size 0         | --size must be from 1
                    bench --size big       | --size
                    bench --size 131072    | try a size of
                    bench --steps 0        | --steps must be at least 1
                    bench --warm-up NaN    | --warm-up must be
                    bench --threads 0      | --threads
                    bench --depth 1000     | --depth
                    bench --tile-width -8  | --tile-width
                    bench --law rubber     | neo-hookean
                    bench --kernel gpu     | vector, scalar
                    run                    | CASE.toml
                    run missing.toml       | missing.toml
                    """)
    void aMistakeIsNamedAndExitsWithTwo(String command, String message) {
        Outcome outcome = Outcome.of(command.split(" ", -1));
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message).doesNotContain("Exception", "\tat ");
    }

    @Test
    void noArgumentsShowTheUsage() {
        Outcome outcome = Outcome.of();
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("Usage", "run", "bench");
    }

    @Test
    void helpGoesToStandardOutput() {
        Outcome outcome = Outcome.of("run", "--help");
        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out()).contains("--out", "--threads", "Exit codes");
    }
}
