package org.piola.formats.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Region;

/** Opaque pixels as {@code 0xRRGGBB}, in one slice or a stack of them, and the shapes that they show. */
public final class Picture {
    private static final int WHITE = 0xFFFFFF;

    /** How far, in levels of 255, a colour may be from the one that names it. */
    private static final int TOLERANCE = 8;

    /** How many pixels a smoothed edge may lie from the paints that it blends. */
    private static final int EDGE_REACH = 2;

    private static final int NO_PAINT = -1;

    /** How far a blend may stray from the line between its paints, as a share of its length: gamma bends that line. */
    private static final double BLEND_SPREAD = 0.3;

    /** A colour below this level in every channel looks black. */
    private static final int FAINT = 32;

    private static final double BACKGROUND_SHARE = 0.75;
    private static final int MAX_PAINTS = 256;
    private static final int PAINTS_NAMED = 8;

    private final Pixels pixels;
    private final int[] colours;
    private final boolean lossy;

    Picture(Pixels pixels, int[] colours, boolean lossy) {
        this.lossy = lossy;
        this.pixels = pixels;
        this.colours = colours;
    }

    /** Whether it has JPEG compression. */
    public boolean isLossy() {
        return lossy;
    }

    public boolean isOneColour() {
        return Arrays.stream(colours).allMatch(colour -> colour == colours[0]);
    }

    /** As a picture of small labels does. */
    public boolean looksBlack() {
        return Arrays.stream(colours)
                .allMatch(colour ->
                        channel(colour, 0) < FAINT && channel(colour, 1) < FAINT && channel(colour, 2) < FAINT);
    }

    public boolean isAllDark() {
        return Arrays.stream(colours).allMatch(Picture::isDark);
    }

    /** As a mask does whose part is light: nearly all of the border is dark, and something within it is not. */
    public boolean hasDarkBackground() {
        int[] border = IntStream.range(0, colours.length)
                .filter(pixel -> !pixels.isInner(pixel))
                .map(pixel -> colours[pixel])
                .toArray();
        return Arrays.stream(border).filter(Picture::isDark).count() >= BACKGROUND_SHARE * border.length
                && !isAllDark();
    }

    private static boolean isDark(int colour) {
        return 299 * channel(colour, 2) + 587 * channel(colour, 1) + 114 * channel(colour, 0) < 127_500;
    }

    /** The pixels darker than mid-grey, stretched over a grid's box. */
    public Region dark(Stretch box) {
        BitSet chosen = new BitSet(colours.length);
        for (int i = 0; i < colours.length; i++) {
            chosen.set(i, isDark(colours[i]));
        }
        return new PixelRegion(chosen, blends(chosen, paints()), pixels, box);
    }

    /** The pixels of one colour, stretched over a grid's box. A blended pixel goes to the paint that it is most like. */
    public Region painted(int colour, Stretch box) throws ShapeException {
        if (lossy) {
            return new Picture(pixels, Repainting.of(pixels, colours), false).painted(colour, box);
        }
        BitSet paints = paints();
        if (paints.cardinality() > MAX_PAINTS) {
            throw new ShapeException(
                    "has areas of more than " + MAX_PAINTS + " colours", "Paint each part in one flat colour.");
        }
        int wanted = match(colour, paints);
        paints.set(wanted);
        paints.set(WHITE);
        int[] all = paints.stream().toArray();
        BitSet chosen = new BitSet(colours.length);
        for (int i = 0; i < colours.length; i++) {
            chosen.set(
                    i,
                    paints.get(colours[i])
                            ? colours[i] == wanted
                            : isMostly(wanted, colours[i], paintsNear(i, paints, all)));
        }
        return new PixelRegion(chosen, blends(chosen, paints), pixels, box);
    }

    /** A picture's region with every pixel wholly in or out, as a staircase takes it. Any other region is unchanged. */
    public static Region inWholePixels(Region region) {
        if (region instanceof Trimmed trimmed) {
            return new Trimmed(inWholePixels(trimmed.shape()), trimmed.where());
        }
        return region instanceof PixelRegion drawn && !drawn.blends().isEmpty()
                ? new PixelRegion(drawn.chosen(), Blends.NONE, drawn.pixels(), drawn.map())
                : region;
    }

    private Blends blends(BitSet chosen, BitSet paints) {
        if (paints.cardinality() < 2) {
            return Blends.NONE;
        }
        return new Blends(
                IntStream.range(0, colours.length)
                        .filter(pixel -> !paints.get(colours[pixel])
                                && !pixels.allNear(pixel, 1, near -> chosen.get(near) == chosen.get(pixel))),
                pixel -> margin(pixel, chosen, paints));
    }

    /**
     * A pixel is a blend if just two paints are close by, one on each side of the edge, and its colour lies between them.
     * Where three meet, pixels stay whole, so that the shapes of one picture leave no gap.
     */
    private double margin(int pixel, BitSet chosen, BitSet paints) {
        int own = NO_PAINT;
        int other = NO_PAINT;
        for (int near : pixels.near(pixel, EDGE_REACH)) {
            int colour = colours[near];
            if (paints.get(colour) && colour != own && colour != other) {
                boolean sameSide = chosen.get(near) == chosen.get(pixel);
                if ((sameSide ? own : other) != NO_PAINT) {
                    return Blends.PURE;
                }
                own = sameSide ? colour : own;
                other = sameSide ? other : colour;
            }
        }
        return own != NO_PAINT && other != NO_PAINT && isBlend(colours[pixel], own, other)
                ? Blends.PURE - along(colours[pixel], own, other) / distanceSquared(own, other)
                : Blends.PURE;
    }

    /** The colours that fill 3 by 3 pixels somewhere, in 3 slices of a stack, which the blends along an edge do not. */
    private BitSet paints() {
        BitSet paints = new BitSet();
        for (int i = 0; i < colours.length; i++) {
            int colour = colours[i];
            if (!paints.get(colour) && pixels.isInner(i) && pixels.allNear(i, 1, near -> colours[near] == colour)) {
                paints.set(colour);
            }
        }
        return paints;
    }

    /** The picture's own version of a colour: a paint if one is near, or else that of any pixel. */
    private int match(int colour, BitSet paints) throws ShapeException {
        for (int[] candidates : new int[][] {paints.stream().toArray(), colours}) {
            if (candidates.length > 0
                    && distanceSquared(nearest(colour, candidates), colour) <= 3 * TOLERANCE * TOLERANCE) {
                return nearest(colour, candidates);
            }
        }
        IntStream present = paints.isEmpty() ? Arrays.stream(colours).distinct() : paints.stream();
        throw new ShapeException(
                "has no pixel of the color " + name(colour),
                "Use one that it has, such as "
                        + present.limit(PAINTS_NAMED).mapToObj(Picture::name).collect(Collectors.joining(", ")) + ".");
    }

    /** Prefers the paints close by, or the grey edge between black and white would pass for a third paint. */
    private int[] paintsNear(int pixel, BitSet paints, int[] all) {
        int[] around = pixels.near(pixel, EDGE_REACH);
        int[] near = new int[around.length];
        int count = 0;
        boolean several = false;
        for (int other : around) {
            int colour = colours[other];
            if (paints.get(colour)) {
                near[count++] = colour;
                several |= colour != near[0];
            }
        }
        return several ? Arrays.copyOf(near, count) : all;
    }

    /** Being nearest is not enough: a thin line of another colour has no flat area to mark it as a paint. */
    private static boolean isMostly(int paint, int colour, int[] paints) {
        return nearest(colour, paints) == paint
                && Arrays.stream(paints).anyMatch(other -> other != paint && isBlend(colour, paint, other));
    }

    private static boolean isBlend(int colour, int paint, int other) {
        double span = distanceSquared(paint, other);
        double along = along(colour, paint, other);
        return distanceSquared(paint, colour) - along * along / span <= BLEND_SPREAD * BLEND_SPREAD * span;
    }

    /** How far a colour lies from one paint towards another, times the distance between them. */
    private static double along(int colour, int paint, int other) {
        return Math.max(
                0,
                (distanceSquared(paint, colour) + distanceSquared(paint, other) - distanceSquared(other, colour))
                        / 2.0);
    }

    /** Ties go to the lower value, so that the colours of one picture share out its pixels alike. */
    static int nearest(int colour, int[] candidates) {
        int best = candidates[0];
        for (int candidate : candidates) {
            int gain = distanceSquared(best, colour) - distanceSquared(candidate, colour);
            if (gain > 0 || (gain == 0 && candidate < best)) {
                best = candidate;
            }
        }
        return best;
    }

    static int distanceSquared(int one, int other) {
        int sum = 0;
        for (int index = 0; index < 3; index++) {
            int difference = channel(one, index) - channel(other, index);
            sum += difference * difference;
        }
        return sum;
    }

    private static int channel(int colour, int index) {
        return (colour >> (8 * index)) & 0xFF;
    }

    private static String name(int colour) {
        return String.format(Locale.ROOT, "#%06x", colour);
    }
}
