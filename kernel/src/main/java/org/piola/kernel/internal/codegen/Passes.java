package org.piola.kernel.internal.codegen;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A compiled program: vector loops in the middle of a span, and their scalar twins at its ends. Where there are several,
 * they run one after another over a piece at a time, so that each finds the last one's data in cache.
 */
public final class Passes {
    /** Long enough to hide the cost of a call, and short enough for the second-level cache. */
    private static final int PIECE = 1024;

    /** About as much scalar work as it costs to compile the vector loops. Less than this never repays it. */
    private static final long NODES_BEFORE_WARM_UP = 1 << 21;

    /** Warming up needs a dummy row, which past this stride is not worth its memory. */
    private static final int LONGEST_FIXED_STRIDE = 1 << 17;

    /** In vectors. A shorter span gains less from aligning them than it loses on a second scalar end. */
    private static final int LEAST_ALIGNED = 32;

    private final List<Listing> listings;
    private final LoopTarget target;
    private final int length;

    // Threads may race on these. That only moves the switch, and both paths give the same bits.
    private @Nullable Chain vector;
    private @Nullable Chain scalar;
    private @Nullable CompletableFuture<Optional<Chain>> warming;
    private long scalarNodes;

    /** Loops that are ready to run in turn, each with its constants. */
    private static final class Chain {
        private final Loop[] loops;
        private final double[][] constants;
        private final int spillSlots;

        Chain(List<Splitter.Part> parts) {
            loops = parts.stream().map(part -> LoopClasses.get(part.shape())).toArray(Loop[]::new);
            constants = parts.stream().map(part -> part.listing().constants()).toArray(double[][]::new);
            spillSlots =
                    parts.stream().mapToInt(Splitter.Part::spillSlots).max().orElse(0);
        }

        double run(Streams streams, int from, int to) {
            int piece = loops.length == 1 ? Integer.MAX_VALUE : spillSlots > 0 ? Streams.SPILLED_NODES : PIECE;
            double failures = 0;
            for (int start = from, end; start < to; start = end) {
                end = start + Math.min(to - start, piece);
                if (spillSlots > 0) {
                    streams.prepareSpills(spillSlots, start);
                }
                for (int i = 0; i < loops.length; i++) {
                    failures += loops[i].run(
                            streams.doubles,
                            streams.floats,
                            streams.offsets,
                            streams.stride,
                            constants[i],
                            start,
                            end,
                            streams.table);
                }
            }
            return failures;
        }
    }

    Passes(List<Listing> listings, LoopTarget target) {
        this.listings = listings;
        length = listings.stream()
                .mapToInt(listing -> listing.instructions().size())
                .sum();
        this.target = target.stride() <= LONGEST_FIXED_STRIDE ? target : target.forAnyStride();
    }

    /** Uses vectors from the first node on, however slow they are until the JIT has compiled them. */
    public Passes vectorAtOnce() {
        if (target.lanes() > 1) {
            vector = new Chain(partsFor(target));
        }
        return this;
    }

    public boolean isOnVectors() {
        return vector != null;
    }

    /** Returns its instructions at each node. */
    public int length() {
        return length;
    }

    /** Says that this many nodes are about to be run, so that the warm-up can start in good time. */
    public void expect(long nodes) {
        if (vector == null && nodes >= NODES_BEFORE_WARM_UP) {
            startWarmUp();
        }
    }

    private void startWarmUp() {
        if (target.lanes() == 1 || warming != null) {
            return;
        }
        // A run that repays vector loops also repays scalar ones for its stride.
        scalar = null;
        List<Splitter.Part> parts = partsFor(target);
        List<CompletableFuture<Boolean>> loops =
                parts.stream().map(part -> WarmUp.start(part.shape())).toList();
        warming = CompletableFuture.allOf(loops.toArray(CompletableFuture<?>[]::new))
                .thenApply(all -> loops.stream().allMatch(CompletableFuture::join)
                        ? Optional.of(new Chain(parts))
                        : Optional.empty());
    }

    /** Waits until the vector loops are compiled and in use, or have been given up. */
    public void awaitWarmUp() {
        startWarmUp();
        CompletableFuture<Optional<Chain>> pending = warming;
        if (pending != null) {
            pending.join().ifPresent(compiled -> vector = compiled);
        }
    }

    /** Runs the nodes {@code from <= x < to}, and returns whether they all met the program's requirements. */
    public boolean run(Streams streams, int from, int to) {
        int lanes = target.lanes();
        int first = to - from < LEAST_ALIGNED * lanes ? from : (from + lanes - 1) & -lanes;
        int last = first + ((to - first) & -lanes);
        Chain middle = vector;
        streams.nodes += to - from;
        if (first >= last || middle == null) {
            if (lanes > 1 && first < last) {
                checkWarmUp(last - first);
            }
            return runScalar(streams, from, to) == 0;
        }
        streams.vectorNodes += last - first;
        double failures = middle.run(streams, first, last);
        if (from < first) {
            failures += runScalar(streams, from, first);
        }
        if (last < to) {
            failures += runScalar(streams, last, to);
        }
        return failures == 0;
    }

    /** Returns the loops for people to read, each under the name that its class has in this JVM. */
    public String source(IntFunction<String> streamNames) {
        return partsFor(target.lanes() > 1 ? target : target.forAnyStride()).stream()
                .map(part -> new LoopSource(part.shape(), part.listing().constants(), streamNames)
                        .named(LoopClasses.get(part.shape()).getClass().getSimpleName()))
                .collect(Collectors.joining());
    }

    private void checkWarmUp(int nodes) {
        CompletableFuture<Optional<Chain>> pending = warming;
        if (pending == null) {
            // An earlier simulation may have paid for the same loops already.
            boolean paid = scalarNodes == 0
                    && WarmUp.hasStartedAny()
                    && partsFor(target).stream().map(Splitter.Part::shape).allMatch(WarmUp::hasStarted);
            scalarNodes += paid ? NODES_BEFORE_WARM_UP : nodes;
            expect(scalarNodes);
        } else if (pending.isDone() && pending.join().isPresent()) {
            vector = pending.join().get();
        }
    }

    /** A short run never needs most of its loops, so each is written when it is first used. */
    private double runScalar(Streams streams, int from, int to) {
        Chain chain = scalar;
        if (chain == null) {
            chain = new Chain(partsFor(warming == null ? target.scalar().forAnyStride() : target.scalar()));
            scalar = chain;
        }
        return chain.run(streams, from, to);
    }

    private List<Splitter.Part> partsFor(LoopTarget wanted) {
        return listings.stream()
                .flatMap(listing -> Splitter.split(listing, wanted).stream())
                .toList();
    }
}
