package org.piola.kernel.internal.ranks;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Bisection;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.runtime.Strips;
import org.piola.kernel.internal.touch.SkinExchange;

/**
 * Rows that are shared out among ranks. A call on the leader becomes an order, which brings the followers to the same
 * call. A row that the leader reads travels to it alone.
 */
public final class SharedStrips implements Strips {
    private static final List<Poses.Use> USES = List.of(Poses.Use.values());

    private static final List<SkinExchange.Use> TOUCHES = List.of(SkinExchange.Use.values());

    private final LocalStrips local;
    private final List<Band> bands;
    private final Team team;
    private final RankExchange ghosts;
    private final Layout layout;
    private final TallyTree tree;
    private final SkinTrade skin;
    private final FieldRow ownRow;
    private final ByteBuffer rowBytes;
    private final ByteBuffer poseBytes;
    private final DoubleBuffer poseValues;

    public SharedStrips(LocalStrips local, List<Band> bands, Team team) {
        this.local = local;
        this.bands = bands;
        this.team = team;
        layout = local.layout();
        ghosts = new RankExchange(local, bands, team.transport());
        tree = new TallyTree(local, team);
        skin = new SkinTrade(local.exchange(), team, bands, local.layers());
        ownRow = new FieldRow(layout);
        rowBytes = Transport.buffer((long) Double.BYTES * ownRow.length());
        poseBytes = Transport.buffer((long) Double.BYTES * local.poses().length());
        poseValues = poseBytes.asDoubleBuffer();
    }

    /** On a follower, carries out the order that has just come. */
    public void obey(Order order) {
        ByteBuffer arguments = team.arguments();
        switch (order) {
            case EXPECT -> expect(arguments.getLong());
            case WARM_UP -> awaitWarmUp();
            case DAMP -> damp(arguments.getDouble());
            case PACE -> pace(Clock.readFrom(arguments));
            case STEER -> steer(USES.get(arguments.get()));
            case TOUCH -> touch(TOUCHES.get(arguments.get()));
            case ADVANCE -> advance(Block.readFrom(arguments));
            case MEASURE -> measure(Block.readFrom(arguments));
            case READ_ROW -> read(arguments.getInt(), arguments.getLong(), ownRow);
            case ERRAND, DISMISS -> throw new IllegalArgumentException(order + " is not for the strips");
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
        // A block of no steps, so that the leader waits for every rank.
        tree.merge(local, new Block(0, new byte[0]));
        team.done();
    }

    @Override
    public void damp(double rate) {
        team.draft(Order.DAMP).putDouble(rate);
        team.issue();
        local.damp(rate);
        team.done();
    }

    @Override
    public void pace(Clock clock) {
        clock.writeTo(team.draft(Order.PACE));
        team.issue();
        local.pace(clock);
        team.done();
    }

    @Override
    public void steer(Poses.Use use) {
        team.draft(Order.STEER).put((byte) USES.indexOf(use));
        team.issue();
        local.poses().transfer(poseValues.clear(), true);
        team.transport().broadcast(poseBytes.clear());
        local.poses().transfer(poseValues.clear(), false);
        local.steer(use);
        team.done();
    }

    @Override
    public void touch(SkinExchange.Use use) {
        team.draft(Order.TOUCH).put((byte) TOUCHES.indexOf(use));
        team.issue();
        if (use == SkinExchange.Use.PREDICT || use == SkinExchange.Use.CORRECT) {
            skin.spreadForces();
        }
        local.touch(use);
        if (use == SkinExchange.Use.SPEEDS) {
            skin.gatherSpeeds();
        } else if (use == SkinExchange.Use.PLACES || use == SkinExchange.Use.STEP) {
            skin.gatherFaces();
        }
        team.done();
    }

    @Override
    public void advance(Block block) {
        block.writeTo(team.draft(Order.ADVANCE));
        team.issue();
        ghosts.exchange(block.step(0), block.steps() * local.reach());
        local.advance(block);
        tree.merge(local, block);
        team.done();
    }

    @Override
    public void measure(Block block) {
        block.writeTo(team.draft(Order.MEASURE));
        team.issue();
        ghosts.exchange(block.step(0), local.ghostsToMeasure());
        local.measure(block);
        tree.merge(local, block);
        team.done();
    }

    @Override
    public boolean gather(Block block, int level, Tally total) {
        return tree.gather(level, total);
    }

    @Override
    public FieldRow read(int y, long step, FieldRow fields) {
        team.draft(Order.READ_ROW).putInt(y).putLong(step);
        team.issue();
        int layer = y / layout.order().rowsPerLayer();
        int owner = Bisection.first(bands.size(), rank -> bands.get(rank).to() > layer);
        if (owner == team.index()) {
            local.read(y, step, fields);
        }
        if (owner == team.index() && !team.leads()) {
            fields.writeTo(rowBytes.asDoubleBuffer());
            team.transport().send(0, rowBytes);
        } else if (owner != team.index() && team.leads()) {
            team.transport().receive(owner, rowBytes);
            fields.readFrom(y, rowBytes.asDoubleBuffer());
        }
        team.done();
        return fields;
    }

    @Override
    public <T> List<T> mapRows(long step, Function<FieldRow, T> function) {
        return IntStream.range(0, layout.height())
                .mapToObj(y -> function.apply(read(y, step, ownRow)))
                .toList();
    }
}
