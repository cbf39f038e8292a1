package org.piola.kernel.internal.codegen;

import java.util.Map;
import org.piola.kernel.internal.expr.Precision;

/**
 * What a program is compiled for. Only a scalar loop can use streams of another precision than its arithmetic's.
 *
 * @param floatStreams has a bit for each stream that holds floats
 * @param sharedArrays maps a stream to another that always lies in the same array, which saves a register
 * @param lanes nodes per instruction
 * @param stride the distance between planes if it is compiled in, which halves the instructions, or {@link #ANY_STRIDE}
 */
public record LoopTarget(
        Precision arithmetic,
        int floatStreams,
        Map<Integer, Integer> sharedArrays,
        int lanes,
        int stride,
        Chunking chunking) {
    static final int ANY_STRIDE = 0;

    /** One node at a time, in doubles throughout. */
    public static final LoopTarget PLAIN = new LoopTarget(Precision.DOUBLE, 0, Map.of(), 1, ANY_STRIDE);

    /** For nodes that lie side by side. */
    public LoopTarget(
            Precision arithmetic, int floatStreams, Map<Integer, Integer> sharedArrays, int lanes, int stride) {
        this(arithmetic, floatStreams, sharedArrays, lanes, stride, Chunking.NONE);
    }

    Precision precisionOf(int stream) {
        if (stream == Streams.SPILL) {
            return arithmetic;
        }
        return (floatStreams >> stream & 1) == 0 ? Precision.DOUBLE : Precision.SINGLE;
    }

    int arrayOf(int stream) {
        return sharedArrays.getOrDefault(stream, stream);
    }

    int bits() {
        return Byte.SIZE * arithmetic.bytes * lanes;
    }

    public LoopTarget scalar() {
        return new LoopTarget(arithmetic, floatStreams, sharedArrays, 1, stride, chunking);
    }

    LoopTarget forAnyStride() {
        return new LoopTarget(arithmetic, floatStreams, sharedArrays, lanes, ANY_STRIDE, chunking);
    }
}
