package org.piola.kernel.internal.codegen;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Op;

/**
 * What to do at each node of a row. Every load sees the value from before the node was touched, whatever the order of
 * the stores. Work is emitted in the order of the effects, so that order decides how many registers are live.
 */
public final class Program {
    private final List<Expr> effects = new ArrayList<>();
    private Fusion fusion = Fusion.NAMED;

    /** Lets it add any product without rounding it first. */
    public Program fused() {
        fusion = Fusion.ALL;
        return this;
    }

    public Program store(int stream, int plane, Expr value) {
        effects.add(Expr.store(stream, plane, value));
        return this;
    }

    /** Goes on with all that another program does. What the two share is computed once. */
    public Program then(Program other) {
        effects.addAll(other.effects);
        return this;
    }

    /** Ends one loop over the nodes and begins another. A loop that reads many planes at once defeats the prefetcher. */
    public Program pause() {
        effects.add(Expr.pause(effects.size()));
        return this;
    }

    /** Computes a value now, before a store overwrites what it reloads. */
    public Program compute(Expr value) {
        effects.add(value);
        return this;
    }

    /** Stores values in the first planes of a stream. */
    public Program storeAll(int stream, List<Expr> values) {
        return storeAll(stream, 0, values);
    }

    public Program storeAll(int stream, int firstPlane, List<Expr> values) {
        for (int index = 0; index < values.size(); index++) {
            store(stream, firstPlane + index, values.get(index));
        }
        return this;
    }

    /** Makes the loop return false if this value is not positive and finite at some node. */
    public Program requirePositive(Expr value) {
        if (!(value.isConstant() && value.value > 0)) {
            // Zero for a positive value, positive for any other, and NaN if it is not finite: a test with no branch.
            Expr lowered = value.minus(Double.MIN_NORMAL);
            effects.add(Expr.apply(Op.ACCUMULATE, lowered.abs().minus(lowered)));
        }
        return this;
    }

    /** Returns the loop. It runs on scalars until vectors are worth compiling, and compiled. */
    public Passes compile(LoopTarget target) {
        return new Passes(List.of(Listing.of(effects, target.arithmetic(), fusion)), target);
    }

    /** Compiles in as many passes as is fastest. They may use some planes of a stream that the program does not. */
    public Passes compileInPasses(LoopTarget target, int spareStream, int sparePlanes) {
        return new Passes(Staging.passes(effects, target.arithmetic(), fusion, spareStream, sparePlanes), target);
    }

    /** Returns the code for single nodes. With no loop to set up, a call is cheap. */
    public NodeRule compileForOneNode(LoopTarget target) {
        Listing listing = Listing.of(effects, target.arithmetic(), fusion);
        Loop code = LoopClasses.get(new LoopShape(listing.instructions(), target.scalar(), false));
        double[] constants = listing.constants();
        return (streams, x) -> code.run(
                streams.doubles, streams.floats, streams.offsets, streams.stride, constants, x, x + 1, streams.table);
    }
}
