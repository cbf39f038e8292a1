package org.piola.formats.shape;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Grid;

/** Compares a mesh or a scan with the box. Its unit may not be the case's, and its origin is wherever its author left it. */
final class Placement {
    /** Between micrometres, millimetres, centimetres, inches and metres. */
    private static final double[] USUAL_SCALES = {1, 1e-3, 1e3, 1e-6, 1e6, 1e-2, 1e2, 0.1, 10, 0.0254, 25.4};

    /** A part that is this many times larger or smaller than the box is likely to be in another unit. */
    private static final double OTHER_UNIT = 100;

    /** A symmetric part may be twice as long as its box. Beyond this ratio, another scale is worth suggesting. */
    private static final double ODD_RATIO = 5;

    /** Beyond this ratio the box is lost in the rounding of the part's coordinates. */
    private static final double LARGEST_RATIO = 1e5;

    /** In cells. Floats round, so a part that was drawn to fill the box may stand out by a little. */
    private static final double SLACK = 0.01;

    private final Bounds drawn;
    private final OptionalDouble scale;
    private final Bounds part;
    private final Bounds box;
    private final double spacing;
    private final int axes;

    Placement(Bounds drawn, OptionalDouble scale, Grid grid) {
        this.drawn = drawn;
        this.scale = scale;
        part = drawn.times(scale.orElse(1));
        box = Bounds.of(grid);
        spacing = grid.spacing();
        axes = grid.dimensions();
    }

    /** Refuses a part that cannot be meant, and remarks on one that may not be. */
    Optional<Remark> check(Mesh.Use use) throws ShapeException {
        double ratio = part.size() / box.size();
        if (!(ratio <= (scale.isPresent() ? LARGEST_RATIO : OTHER_UNIT))) {
            throw new ShapeException(compared(times(ratio) + " larger than the box"), cure());
        }
        if (part.size() < spacing) {
            throw new ShapeException(
                    compared(times(1 / ratio) + " smaller than the box, and less than a cell"), cure());
        }
        if (overlap() <= 0) {
            throw new ShapeException(compared("misses the box"), cure());
        }
        if (ratio > OTHER_UNIT || 1 / ratio > OTHER_UNIT) {
            return remark(
                    ratio > 1 ? times(ratio) + " larger than the box" : times(1 / ratio) + " smaller than the box");
        }
        return isCut() && (use == Mesh.Use.MATERIAL || ratio > ODD_RATIO)
                ? remark("is cut by the box")
                : Optional.empty();
    }

    private double overlap() {
        return IntStream.range(0, axes)
                .mapToDouble(axis -> Math.min(part.high().get(axis), box.high().get(axis))
                        - Math.max(part.low().get(axis), box.low().get(axis)))
                .min()
                .orElseThrow();
    }

    private boolean isCut() {
        return IntStream.range(0, axes)
                .anyMatch(axis -> part.low().get(axis) < box.low().get(axis) - SLACK * spacing
                        || part.high().get(axis) > box.high().get(axis) + SLACK * spacing);
    }

    private Optional<Remark> remark(String finding) {
        return Optional.of(
                new Remark(compared(finding), cure() + " If you mean it, as for a plane of symmetry, change nothing."));
    }

    private static String times(double ratio) {
        return "is " + Numbers.rounded(ratio, 2) + " times";
    }

    private String compared(String finding) {
        return finding + ": it reaches " + part.brief() + ", and the box " + box.brief();
    }

    private String cure() {
        double best = DoubleStream.of(USUAL_SCALES)
                .boxed()
                .min(Comparator.comparingDouble(this::misfit))
                .orElseThrow();
        if (misfit(scale.orElse(1)) <= Math.log(ODD_RATIO) || best == scale.orElse(1)) {
            return "Give [domain] " + boxAround(part) + ".";
        }
        return "Set scale = " + Numbers.brief(best) + ", and give [domain] " + boxAround(drawn.times(best)) + ".";
    }

    private double misfit(double factor) {
        return Math.abs(Math.log(drawn.size() * factor / box.size()));
    }

    /** In whole cells, so that the case's spacing still divides it. */
    private String boxAround(Bounds bounds) {
        return "origin = " + list(axis -> Numbers.rounded(bounds.low().get(axis), 7)) + " and size = "
                + list(axis ->
                        Numbers.rounded(spacing * Math.max(1, Math.ceil(bounds.length(axis) / spacing - SLACK)), 13));
    }

    private String list(IntFunction<String> element) {
        return IntStream.range(0, axes).mapToObj(element).collect(Collectors.joining(", ", "[", "]"));
    }
}
