package org.piola.kernel.internal.lattice;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.ranks.Team;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Scheme;

/** The band of rows that this process holds, cut into a strip for each thread. */
final class LocalStrips implements Strips {
    final Blueprint blueprint;
    final Block block;
    final Band band;
    final GhostExchange ghosts;
    private final Crew crew;
    private final List<Strip> strips;
    private final IntConsumer advanceStrip;

    /** Allocates and initialises the rows. */
    static LocalStrips start(Layout layout, Scheme scheme, Execution execution) {
        Planes planes = Planes.of(layout.model(), scheme);
        Tuning tuning = Tuning.choose(layout.grid(), planes, execution);
        Crew crew = new Crew(tuning.threads());
        try {
            Tuning fitted =
                    execution.tileWidth().isPresent() ? tuning : tuning.fittedToCache(layout.grid(), planes, crew);
            return new LocalStrips(
                    new Blueprint(layout, scheme, fitted, execution.lanes().isPresent()), execution, crew);
        } catch (RuntimeException | Error failure) {
            crew.close();
            throw failure;
        }
    }

    private LocalStrips(Blueprint blueprint, Execution execution, Crew crew) {
        this.blueprint = blueprint;
        this.crew = crew;
        Block steps = new Block(blueprint.tuning.depth());
        block = steps;
        Optional<Team> team = execution.ranks().map(Team.class::cast);
        band = team.map(own -> Band.ofRank(own.index(), own.count(), blueprint.layout.height()))
                .orElse(new Band(0, blueprint.layout.height()));
        // A large grid's loops can be compiled while it is being set up.
        blueprint.expect(Watch.INTERVAL);
        List<Band> bands = band.split(blueprint.layout.rows(), crew.size());
        List<Strip> allocated = crew.map(crew.size(), () -> worker -> {
            Strip strip = new Strip(blueprint, bands.get(worker), steps);
            strip.initialise();
            return strip;
        });
        strips = allocated;
        GhostExchange betweenThreads = new ThreadExchange(blueprint, strips, block, crew);
        ghosts = team.isEmpty()
                ? betweenThreads
                : new RankExchange(blueprint, strips, block, team.get().transport(), betweenThreads);
        advanceStrip = worker -> allocated.get(worker).advance();
    }

    @Override
    public void expect(long steps) {
        blueprint.expect(steps);
    }

    @Override
    public void awaitWarmUp() {
        blueprint.awaitWarmUp();
    }

    @Override
    public void advance() {
        ghosts.exchange();
        crew.run(advanceStrip);
    }

    @Override
    public void look() {
        crew.run(worker -> strips.get(worker).look());
    }

    @Override
    public boolean gather(int level, Tally total) {
        boolean seen = block.looks[level] != 0;
        for (int i = 0; i < strips.size(); i++) {
            seen |= strips.get(i).tally(level).hasFailure();
        }
        if (seen) {
            total.clear();
            for (int i = 0; i < strips.size(); i++) {
                total.add(strips.get(i).tally(level));
            }
        }
        return seen;
    }

    @Override
    public RowView read(int y, long step, RowView view) {
        return ownerOf(y).read(y, step, view);
    }

    @Override
    public <T> List<T> mapRows(long step, Function<Row, T> function) {
        return crew
                .map(strips.size(), () -> worker -> {
                    Strip strip = strips.get(worker);
                    RowView view = new RowView(blueprint.layout);
                    return IntStream.range(strip.owned.from(), strip.owned.to())
                            .mapToObj(y -> function.apply(strip.read(y, step, view)))
                            .toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void save(int y, long step, DoubleBuffer out) {
        RowState.save(ownerOf(y).row(y), step, blueprint.planes, out);
    }

    @Override
    public void load(int y, long step, DoubleBuffer in) {
        RowState.load(ownerOf(y).row(y), step, blueprint.planes, in);
    }

    @Override
    public void close() {
        crew.close();
    }

    private Strip ownerOf(int y) {
        return strips.stream()
                .filter(strip -> strip.owned.contains(y))
                .findFirst()
                .orElseThrow();
    }
}
