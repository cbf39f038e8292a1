package org.piola.tools.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.kernel.simulation.Simulation;

/** What {@link Simulation#save} wrote in a release must still be restored. */
class SavedStatesTest {
    /** The displacements are those recorded from the release, at the saved step and 60 steps later. */
    @ParameterizedTest
    @CsvSource({
        "0.1.0, NONE, ROUNDING, 0.004608410551732988, 0.02120883673609216",
        "0.1.0, LIGHT, FILTER_REPLACED, 0.00460313988817637, 0.021202986755411934",
        "0.1.0, STRONG, FILTER_REPLACED, 0.004562227354797765, 0.02116399181670341",
        "0.2.0, NONE, SAME_BITS, 0.004608410551732988, 0.02120883673609216",
        "0.2.0, LIGHT, ANOTHER_SCHEME, 0.00461676303538139, 0.021190080836204075",
        "0.2.0, SINGLE, ANOTHER_SCHEME, 0.004616763593662742, 0.021190092077709707",
        "0.2.0, RELAXING_3D, ANOTHER_SCHEME, 0.002239474092921176, 0.02166138262596054",
        "0.2.0, SLIDING, ANOTHER_SCHEME, 0.001725009146676613, 0.024040406042894362"
    })
    void aSavedStateGoesOnAsRecorded(String version, SavedModel model, Tolerance tolerance, double saved, double later)
            throws IOException {
        String file = "states/" + model.name().toLowerCase(Locale.ROOT) + ".state";
        double margin = tolerance.margin("u", later);
        try (Simulation simulation = model.start();
                InputStream in = Files.newInputStream(new Release(version).file(file))) {
            simulation.restore(in);
            assertThat(simulation.step()).isEqualTo(60);
            assertThat(tip(simulation)).isCloseTo(saved, within(margin));
            simulation.advance(60);
            assertThat(tip(simulation)).isCloseTo(later, within(margin));
        }
    }

    private static double tip(Simulation simulation) {
        return simulation.sample().probe(0).displacement().x();
    }
}
