package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.entry.TeamRanks;
import org.piola.kernel.internal.layout.Occupancy;
import org.piola.kernel.internal.ranks.Team;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;

@Tag("slow")
class RanksTest {
    /** Asserts that threads which pause after some steps, and ranks, give the results of a plain run. */
    static void assertSameOnThreadsAndRanks(Model model, Scheme scheme, int before, int after) throws IOException {
        double[] expected = Results.of(model, scheme, Runs.PLAIN, before + after);
        assertThat(Results.of(model, scheme, Results.onVectors().withThreads(3).withDepth(4), before, after))
                .isEqualTo(expected);
        assertThat(lead(
                        QueueTransport.connect(3),
                        model,
                        scheme,
                        Runs.PLAIN,
                        shared -> Results.of(model, scheme, shared, before + after)))
                .isEqualTo(expected);
    }

    private static final Scheme SCHEME = Scheme.defaults();

    @Property(seed = "1", tries = 30, edgeCases = EdgeCasesMode.NONE)
    void ranksGiveTheBitsOfOneProcess(
            @ForAll @IntRange(min = 2, max = 6) int ranks,
            @ForAll @IntRange(min = 0, max = 25) int spareRows,
            @ForAll boolean periodic,
            @ForAll @IntRange(min = 1, max = 3) int threads,
            @ForAll @IntRange(min = 1, max = 9) int depth) {
        assertSharedBits(
                model(ranks + spareRows, periodic),
                ranks,
                Results.onVectors().withThreads(threads).withDepth(depth));
    }

    /** A step reaches two rows, so a band of one row needs ghosts that its neighbour does not own. */
    @Example
    void bandsOfOneRowGiveTheBitsOfOneProcess() {
        for (Scenario.Ends alongY : List.of(Scenario.Ends.PERIODIC, Scenario.Ends.PRESSED)) {
            for (int[] ranksAndRows : new int[][] {{2, 2}, {2, 3}, {3, 3}, {5, 5}, {5, 9}}) {
                assertSharedBits(
                        model(ranksAndRows[1], Scenario.Ends.PRESSED, alongY),
                        ranksAndRows[0],
                        Runs.PLAIN.withDepth(3));
            }
        }
    }

    @Example
    void bandsMayCutThroughPressuresAndBorders() {
        for (int ranks : new int[] {3, 20}) {
            Blob blob = new Blob(ranks, ranks == 3, true, SCHEME.lattice());
            assertSharedBits(blob.model(Blob.Loading.PULSE, Blob.AS_DRAWN), ranks, Runs.PLAIN.withDepth(4));
        }
    }

    @Example
    void ranksWarnOfWhatOneProcessDoes() {
        Material rubber = Material.of(Laws.neoHookean(Scenario.MODULI), 1);
        Model model = Model.on(Grid.of(1, 20, 30))
                .material(rubber, Region.where(at -> Math.abs(at.y() - 16 - 0.37 * at.x()) > 0.3))
                .material(rubber, Region.where(at -> Math.hypot(at.x() - 9.2, at.y() - 9.9) < 2.1))
                .build();
        String expected = Setup.of(model, Runs.PLAIN).warnings().toString();

        assertThat(expected).contains("welded", "volume");
        lead(QueueTransport.connect(3), model, SCHEME, Runs.PLAIN, shared -> {
            assertThat(Setup.of(model, shared).warnings()).hasToString(expected);
            return new double[0];
        });
    }

    @Example
    void slabsInSpaceGiveTheBitsOfOneProcess() {
        for (Part part : Part.ASSORTED) {
            assertSharedBits(
                    part.model(), 3, Runs.PLAIN.withThreads(2).withDepth(2).withTileWidth(4));
        }
    }

    @Example
    void bandsMayCutThroughAContactWhileTheDampingChanges() {
        Model model = ContactTest.pressedBall(2);
        Scheme scheme = SCHEME.withAutomaticDamping();
        assertThat(lead(
                        QueueTransport.connect(7),
                        model,
                        scheme,
                        Runs.PLAIN.withDepth(3),
                        shared -> Results.of(model, scheme, shared, 65, 70)))
                .isEqualTo(Results.of(model, scheme, Runs.PLAIN, 135));
    }

    /** The bands are much thicker than what a rank lays out beside its own. */
    @Example
    void sharesGiveTheRowsAndTheStateOfOneProcess() {
        Model model = Model.on(Grid.of(1, 9, 200))
                .material(
                        Material.of(Laws.neoHookean(Scenario.MODULI), 1),
                        Region.where(at -> at.y() < 150 && at.x() < 6 + Math.sin(at.y() / 5)))
                .boundary(Boundary.pressure(Fields.scalar(new Ripple(0.01, 0.2, 0.3, 0.4, false))))
                .probe(Vector.of(5, 75))
                .build();
        double[] alone = throughShares(model, Runs.PLAIN, 1);
        assertThat(lead(
                        QueueTransport.connect(3),
                        model,
                        SCHEME,
                        Runs.PLAIN,
                        shared -> throughShares(model, shared, 3)))
                .isEqualTo(alone);
    }

    /** Each band has more facets than go in one batch. */
    @Example
    void ranksGiveTheFacetsOfOneProcess() {
        Material material = Material.of(Laws.neoHookean(Scenario.MODULI), 1);
        Model model = Model.on(Grid.of(1, 100, 400))
                .material(material, Region.where(at -> at.x() < 90 || Math.hypot(at.x() - 90, at.y() - 200) < 7))
                .material(material, Region.where(at -> at.x() < 90 && at.x() % 2 < 1))
                .build();
        Function<Execution, double[]> facets = execution -> {
            DoubleStream.Builder values = DoubleStream.builder();
            Setup.of(model, execution)
                    .forEachFacet(
                            Scheme.Edges.SMOOTH,
                            facet -> values.add(facet.cell(1))
                                    .add(facet.materialBeyond())
                                    .add(facet.corner(0).x())
                                    .add(facet.corner(1).y()));
            return values.build().toArray();
        };
        assertThat(lead(QueueTransport.connect(2), model, SCHEME, Runs.PLAIN, facets))
                .hasSizeGreaterThan(4 * 89 * 400)
                .isEqualTo(facets.apply(Runs.PLAIN));
    }

    @Example
    void bandsHaveEqualWorkAndNotEqualRows() {
        Model model = Model.on(Grid.of(1, 100, 100, 400))
                .material(Material.of(Laws.neoHookean(Scenario.MODULI), 1), Region.where(at -> at.z() < 100))
                .build();
        assertThat(Occupancy.shareOut(model, 4).subList(0, 3))
                .allSatisfy(band -> assertThat(band.count()).isBetween(23, 30));
    }

    /** Lists the displacements and the saved state, after a state has been saved and restored through the leader. */
    private static double[] throughShares(Model model, Execution execution, int shares) {
        try (Simulation simulation = Simulation.start(model, SCHEME, execution)) {
            simulation.advance(9);
            ByteArrayOutputStream saved = new ByteArrayOutputStream();
            simulation.save(saved);
            simulation.advance(2);
            simulation.restore(new ByteArrayInputStream(saved.toByteArray()));
            simulation.advance(4);
            List<double[]> rows = simulation.onEveryShare(share -> {
                DoubleStream.Builder values = DoubleStream.builder();
                share.forEachRow(
                        7,
                        row -> Stream.of(row.displacement(0), row.fill())
                                .flatMapToDouble(Arrays::stream)
                                .forEach(values));
                return values.build().toArray();
            });
            assertThat(rows).hasSize(shares).allSatisfy(part -> assertThat(part).isNotEmpty());
            return DoubleStream.concat(
                            rows.stream().flatMapToDouble(Arrays::stream),
                            DoubleStream.of(
                                    Arrays.hashCode(saved.toByteArray()),
                                    simulation.sample().probe(0).cauchyStress().get(0, 0)))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Example
    void ghostsAreExchangedOncePerBlock() {
        Model model = model(60, true);
        List<QueueTransport> transports = QueueTransport.connect(3);
        Scheme steady = SCHEME.ignoringStepLimit();
        // Step 0 is a block of its own, since the watch judges it before planning more. The last sample and the rows
        // need ghosts too.
        lead(
                transports,
                model,
                steady,
                Execution.automatic().withDepth(8),
                shared -> Results.of(model, steady, shared, 1 + 5 * 8));
        assertThat(transports)
                .allSatisfy(transport -> assertThat(transport.exchanges).isEqualTo(1 + 5 + 2));
    }

    @Example
    void moreRanksThanRowsAreRefused() {
        Execution shared = Execution.automatic()
                .across(new TeamRanks(new Team(QueueTransport.connect(4).get(0), 1)));
        assertThatThrownBy(() -> Setup.of(model(3, false), shared)).hasMessageContaining("at most 3 ranks");
    }

    private static void assertSharedBits(Model model, int ranks, Execution each) {
        double[] expected = Results.of(model, SCHEME, Execution.automatic().withLanes(1), 21);
        double[] actual = lead(
                QueueTransport.connect(ranks), model, SCHEME, each, shared -> Results.of(model, SCHEME, shared, 8, 13));
        assertThat(Arrays.mismatch(actual, expected))
                .as("the first result that differs, on %d ranks", ranks)
                .isEqualTo(-1);
    }

    private static Model model(int rows, boolean periodic) {
        Scenario.Ends ends = periodic ? Scenario.Ends.PERIODIC : Scenario.Ends.PULLED;
        return model(rows, ends, ends);
    }

    private static Model model(int rows, Scenario.Ends alongX, Scenario.Ends alongY) {
        return new Scenario(
                        19, rows, Laws.neoHookean(Scenario.MODULI), alongX, alongY, Scenario.Loading.GENERAL, SCHEME)
                .model();
    }

    static double[] lead(
            List<QueueTransport> transports,
            Model model,
            Scheme scheme,
            Execution each,
            Function<Execution, double[]> work) {
        List<CompletableFuture<Void>> followers = transports.stream()
                .skip(1)
                .map(transport -> CompletableFuture.runAsync(
                        () -> Setup.of(model, each.across(new TeamRanks(new Team(transport, 1))))
                                .follow(scheme),
                        task -> new Thread(task).start()))
                .toList();
        Team leader = new Team(transports.get(0), 1);
        double[] results = work.apply(each.across(new TeamRanks(leader)));
        assertThat(leader.part(0)).hasValue(0);
        followers.forEach(CompletableFuture::join);
        return results;
    }
}
