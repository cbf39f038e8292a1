package org.piola.kernel.internal.lattice;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.physics.Readout;
import org.piola.kernel.internal.ranks.Order;
import org.piola.kernel.internal.ranks.Team;
import org.piola.kernel.internal.ranks.Transport;
import org.piola.kernel.simulation.Row;

/**
 * Rows that are shared out among ranks. A call on the leader becomes an order, which brings the followers to the same
 * call. Rows travel to and from the leader one at a time.
 */
final class SharedStrips implements Strips {
    final LocalStrips local;
    private final Team team;
    private final Block block;
    private final Layout layout;
    private final TallyTree tree;
    private final ByteBuffer rowBytes;
    private final DoubleBuffer rowValues;

    SharedStrips(LocalStrips local, Team team) {
        this.local = local;
        this.team = team;
        block = local.block;
        layout = local.blueprint.layout;
        tree = new TallyTree(local.blueprint, team);
        long longest = layout.rows().stream()
                .mapToInt(row -> RowState.length(row, local.blueprint.planes))
                .max()
                .orElseThrow();
        rowBytes = Transport.buffer(Double.BYTES * Math.max(longest, (long) Readout.FIELDS * layout.width()));
        rowValues = rowBytes.asDoubleBuffer();
    }

    /** Carries out the leader's orders until it closes its simulation. */
    void follow() {
        RowView view = new RowView(layout);
        while (true) {
            Order order = team.awaitOrder();
            ByteBuffer arguments = team.arguments();
            switch (order) {
                case EXPECT -> expect(arguments.getLong());
                case WARM_UP -> awaitWarmUp();
                case ADVANCE -> {
                    block.readFrom(arguments);
                    advance();
                }
                case LOOK -> {
                    block.readFrom(arguments);
                    look();
                }
                case READ_ROW -> read(arguments.getInt(), arguments.getLong(), view);
                case SAVE_ROW -> fetchState(arguments.getInt(), arguments.getLong());
                case LOAD_ROW -> deliverState(arguments.getInt(), arguments.getLong());
                case CLOSE, DISMISS -> {
                    team.done();
                    return;
                }
                case START -> throw new IllegalStateException("ranks can share only one simulation at a time");
            }
        }
    }

    @Override
    public void expect(long steps) {
        team.draft(Order.EXPECT).putLong(steps);
        team.issue();
        local.expect(steps);
        team.done();
    }

    @Override
    public void awaitWarmUp() {
        team.draft(Order.WARM_UP);
        team.issue();
        local.awaitWarmUp();
        tree.merge(local, 0);
        team.done();
    }

    @Override
    public void advance() {
        block.writeTo(team.draft(Order.ADVANCE));
        team.issue();
        local.advance();
        tree.merge(local, block.steps);
        team.done();
    }

    @Override
    public void look() {
        block.writeTo(team.draft(Order.LOOK));
        team.issue();
        local.look();
        tree.merge(local, 1);
        team.done();
    }

    @Override
    public boolean gather(int level, Tally total) {
        return tree.gather(level, total);
    }

    @Override
    public RowView read(int y, long step, RowView view) {
        orderRow(Order.READ_ROW, y, step);
        if (local.band.contains(y)) {
            local.read(y, step, view).writeTo(rowValues.clear());
        }
        pass(ownerOf(y), 0, Readout.FIELDS * layout.width());
        if (team.leads()) {
            view.readFrom(y, rowValues.clear());
        }
        team.done();
        return view;
    }

    @Override
    public <T> List<T> mapRows(long step, Function<Row, T> function) {
        RowView view = new RowView(layout);
        return IntStream.range(0, layout.height())
                .mapToObj(y -> function.apply(read(y, step, view)))
                .toList();
    }

    @Override
    public void save(int y, long step, DoubleBuffer out) {
        fetchState(y, step);
        out.put(rowValues.clear().limit(stateLength(y)));
    }

    @Override
    public void load(int y, long step, DoubleBuffer in) {
        rowValues.clear().put(in);
        deliverState(y, step);
    }

    @Override
    public void close() {
        local.close();
        if (!team.isMidway()) {
            team.draft(Order.CLOSE);
            team.issue();
            team.done();
        }
    }

    private void fetchState(int y, long step) {
        orderRow(Order.SAVE_ROW, y, step);
        if (local.band.contains(y)) {
            local.save(y, step, rowValues.clear());
        }
        pass(ownerOf(y), 0, stateLength(y));
        team.done();
    }

    private void deliverState(int y, long step) {
        orderRow(Order.LOAD_ROW, y, step);
        pass(0, ownerOf(y), stateLength(y));
        if (local.band.contains(y)) {
            local.load(y, step, rowValues.clear());
        }
        team.done();
    }

    private void orderRow(Order order, int y, long step) {
        team.draft(order).putInt(y).putLong(step);
        team.issue();
    }

    /** Moves the start of the row buffer from one rank to another. */
    private void pass(int from, int to, int values) {
        rowBytes.limit(Double.BYTES * values);
        if (from != to && team.index() == from) {
            team.transport().send(to, rowBytes);
        } else if (from != to && team.index() == to) {
            team.transport().receive(from, rowBytes);
        }
    }

    private int ownerOf(int y) {
        return Band.rankOf(y, team.count(), layout.height());
    }

    private int stateLength(int y) {
        return RowState.length(layout.rows().get(y), local.blueprint.planes);
    }
}
