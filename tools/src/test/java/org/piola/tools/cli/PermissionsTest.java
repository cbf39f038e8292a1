package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Result folders that an ordinary user may not read or change. */
@EnabledOnOs(LINUX)
class PermissionsTest {
    private static final String CASE = """
            domain = { size = [4, 4], spacing = 1 }
            time = { end = 1, step = 0.1 }
            output = { fields_every = 0.3, checkpoint_every = 0.5 }
            material = [{ law = "svk", density = 1, shear_modulus = 1, poisson_ratio = 0.2 }]
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--resume, checkpoint/step-000000010.piola, ---------, cannot read",
        "--resume, checkpoint, ---------, cannot read",
        "--resume, checkpoint, r-x------, not writable",
        "--resume, fields, rw-------, not writable",
        "--resume, energy.csv, r--------, cannot add to",
        "--overwrite, fields, r-x------, not writable"
    })
    void theRunNamesThePlaceAndChangesNothing(String option, String name, String mode, String cause) throws Exception {
        Path file = Files.writeString(folder.resolve("case.toml"), CASE);
        Path out = folder.resolve("case-out");
        assertThat(Outcome.of("run", file.toString(), "--out", out.toString()).exitCode())
                .isZero();
        Files.writeString(file, CASE.replace("end = 1", "end = 2"));
        Map<Path, Integer> before = hashesIn(out);
        Path place = out.resolve(name);
        Set<PosixFilePermission> usual = Files.getPosixFilePermissions(place);

        Files.setPosixFilePermissions(place, PosixFilePermissions.fromString(mode));
        Outcome outcome = Launched.run(folder, asOrdinaryUser(Launched.piola("run", "case.toml", option)));
        Files.setPosixFilePermissions(place, usual);

        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).contains("case-out/" + name + ": ", cause);
        assertThat(hashesIn(out)).isEqualTo(before);
    }

    /** Root obeys permissions only once it has given up the right to pass them. */
    private static List<String> asOrdinaryUser(List<String> command) {
        String rights = "-dac_override,-dac_read_search";
        return Installed.isRoot()
                ? Launched.under(
                        List.of(
                                Installed.program("setpriv").toString(),
                                "--bounding-set=" + rights,
                                "--inh-caps=" + rights),
                        command)
                : command;
    }

    private static Map<Path, Integer> hashesIn(Path out) throws IOException {
        Map<Path, Integer> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                hashes.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }
}
