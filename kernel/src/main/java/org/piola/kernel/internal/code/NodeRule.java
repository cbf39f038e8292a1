package org.piola.kernel.internal.code;

/** A program compiled for one node at a time, at the offsets of its streams. With no loop to set up, a call is cheap. */
public final class NodeRule {
    private final Loop code;
    private final double[] constants;

    NodeRule(Listing listing, int stride) {
        code = LoopClasses.get(new LoopShape(listing.instructions(), 1, stride, false));
        constants = listing.constants();
    }

    public void apply(Streams streams) {
        code.run(streams.arrays, streams.offsets, streams.stride, constants, 0, 1);
    }
}
