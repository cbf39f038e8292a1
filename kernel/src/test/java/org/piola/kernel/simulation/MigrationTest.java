package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.legacy.OldRun;

/** States of release 0.2.0 with cut cells, in the solid with fitted ones. The expected values are recorded from that release. */
class MigrationTest {
    private static final Execution ALONE = Execution.automatic().withThreads(1).withLanes(1);

    /** Without the easing of its faces, nearly incompressible rubber would start with far more strain energy. */
    @ParameterizedTest
    @CsvSource({
        "RING, 4000, 0.00975413, 0.360274, 0.372452, 0, 0.00242351",
        "SLEEVE, 3000, 0.414893, 0.0649431, 0.483906, 0, 0.00406984",
        "STRIP, 500, 0.00147274, 0.0903428, 0.0901821, 0, 0.000137897",
        "DISC, 2000, 0.189146, 1.62756, 4.47176, 2.63388, 0.0209503"
    })
    void theEnergiesGoOnFromWhereTheyWere(
            OldRun run, int step, double kinetic, double strain, double work, double dissipated, double lattice)
            throws IOException {
        try (Simulation simulation = restored(run, step, ALONE)) {
            Sample.Energy energy = simulation.sample().energy().orElseThrow();
            assertThat(energy.work()).isCloseTo(work, withinPercentage(0.001));
            assertThat(energy.dissipated()).isCloseTo(dissipated, within(1e-3 * work));
            assertThat(energy.kinetic()).isCloseTo(kinetic, within(0.02 * (kinetic + strain)));
            assertThat(energy.strain()).isCloseTo(strain, within(0.02 * (kinetic + strain)));
            double balance = kinetic + strain + lattice + dissipated - work;
            assertThat(balanceOf(simulation)).isCloseTo(balance, within(1e-3 * work));
            simulation.advance(20);
            assertThat(balanceOf(simulation)).isCloseTo(balance, within(1e-3 * work));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RING, 4000, 1000, 0.340474, 0.340474",
        "SLEEVE, 3000, 1000, -0.445094, 0.737306",
        "STRIP, 500, 200, 0.0031155, 0.127855",
        "DISC, 2000, 1000, 1.10077, -0.0782869"
    })
    void theMotionGoesOnAsItDid(OldRun run, int step, int more, double x, double y) throws IOException {
        try (Simulation simulation = restored(run, step, ALONE)) {
            simulation.advance(more);
            assertThat(simulation.time()).isCloseTo((step + more) * run.timeStep(), within(1e-9));
            Vector reached = simulation.sample().probe(0).displacement();
            assertThat(Math.hypot(reached.x() - x, reached.y() - y)).isLessThan(0.02 * Math.hypot(x, y));
        }
    }

    @Test
    void theSearchForRestAndTheContactsAreRemembered() throws IOException {
        try (Simulation simulation = restored(OldRun.DISC, 2000, ALONE)) {
            Settling settling = simulation.settling().orElseThrow();
            assertThat(settling.damping()).isEqualTo(0.5563690908168882);
            assertThat(settling.imbalance()).isEqualTo(0.7678446032847817);
            // The force is the mean over two steps, of which the first is the release's.
            assertThat(simulation.sample().obstacleForce(0).y()).isLessThan(-0.45 * 4.948);
            simulation.advance(1000);
            assertThat(simulation.settling().orElseThrow().damping()).isCloseTo(0.462527, withinPercentage(2));
        }
    }

    @ParameterizedTest
    @CsvSource({"SPACE, 40", "STRIP, 500", "DISC, 2000"})
    void ranksAndASimulationThatHasRunGiveTheSameBits(OldRun run, int step) {
        assertThat(RanksTest.lead(
                        QueueTransport.connect(3),
                        run.model(),
                        run.scheme(),
                        ALONE,
                        ranks -> resumed(run, step, ranks, 9)))
                .isEqualTo(resumed(run, step, ALONE, 0));
    }

    @Test
    void whatIsSavedAfterAMigrationGoesOnWithTheSameBits() throws IOException {
        try (Simulation first = restored(OldRun.DISC, 2000, ALONE);
                Simulation second = Simulation.start(OldRun.DISC.model(), OldRun.DISC.scheme(), ALONE)) {
            second.restore(new ByteArrayInputStream(saved(first)));
            first.advance(70);
            second.advance(70);
            assertThat(saved(second)).isEqualTo(saved(first));
        }
    }

    @Test
    void anOldStateThatIsCutShortOrDoesNotFitIsRefused() throws IOException {
        OldRun run = OldRun.RING;
        byte[] state;
        try (InputStream in = run.state(4000)) {
            state = in.readAllBytes();
        }
        try (Simulation inParts = Simulation.start(run.model(), run.scheme(), ALONE);
                Simulation cutShort = Simulation.start(run.model(), run.scheme(), ALONE);
                Simulation damped = Simulation.start(run.model(), run.scheme().withDamping(1), ALONE)) {
            assertThatThrownBy(() -> inParts.restoreHead(new ByteArrayInputStream(state)))
                    .hasMessageContaining("earlier release");
            assertThatThrownBy(() -> cutShort.restore(new ByteArrayInputStream(state, 0, state.length - 1)))
                    .hasMessageContaining("ends early");
            assertThatThrownBy(() -> damped.restore(new ByteArrayInputStream(state)))
                    .hasMessageContaining("another model");
        }
    }

    private static Simulation restored(OldRun run, int step, Execution execution) throws IOException {
        Simulation simulation = Simulation.start(run.model(), run.scheme(), execution);
        try (InputStream in = run.state(step)) {
            simulation.restore(in);
        }
        return simulation;
    }

    /** Returns the bytes of the state a few steps after a migration, into a simulation that has taken some of its own. */
    private static double[] resumed(OldRun run, int step, Execution execution, int before) {
        try (Simulation simulation = Simulation.start(run.model(), run.scheme(), execution);
                InputStream in = run.state(step)) {
            simulation.advance(before);
            simulation.restore(in);
            simulation.advance(10);
            byte[] state = saved(simulation);
            return IntStream.range(0, state.length).mapToDouble(i -> state[i]).toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] saved(Simulation simulation) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        simulation.save(out);
        return out.toByteArray();
    }

    private static double balanceOf(Simulation simulation) {
        Sample.Energy energy = simulation.sample().energy().orElseThrow();
        return energy.kinetic() + energy.strain() + energy.lattice() + energy.dissipated() - energy.work();
    }
}
