package org.piola.formats.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.piola.formats.input.Numbers;

/** The holes in a surface, each of which a fan of triangles about its centre can cover. */
final class Gaps {
    /** The share of a surface's area that may be missing. */
    private static final double MOST_MISSING = 0.01;

    /** Less than this share is a crack, which no grid could see. */
    private static final double NEGLIGIBLE = 1e-8;

    private final Surface surface;
    private final List<Gap> gaps;
    private final double missing;

    /** A hole, with the sides round it. */
    private record Gap(List<Integer> rim, Vertex centre, double area) {}

    Gaps(Surface surface) {
        this.surface = surface;
        int[] open = new Edges(surface).open();
        Groups rims = new Groups(surface.vertices().size());
        Arrays.stream(open).forEach(side -> rims.join(surface.from(side), surface.to(side)));
        gaps = Arrays.stream(open)
                .boxed()
                .collect(Collectors.groupingBy(
                        side -> rims.leader(surface.from(side)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::within)
                .toList();
        missing = gaps.stream().mapToDouble(Gap::area).sum()
                / IntStream.range(0, surface.triangles())
                        .mapToDouble(surface::area)
                        .sum();
    }

    private Gap within(List<Integer> rim) {
        Vertex centre = rim.stream()
                .map(side -> surface.start(side).plus(surface.end(side)))
                .reduce(new Vertex(0, 0, 0), Vertex::plus)
                .times(0.5 / rim.size());
        return new Gap(
                rim,
                centre,
                rim.stream()
                        .mapToDouble(side -> Vertex.area(centre, surface.start(side), surface.end(side)))
                        .sum());
    }

    /** The closed surface. */
    Surface covered() throws ShapeException {
        if (missing > MOST_MISSING) {
            Edges edges = new Edges(surface);
            if (Arrays.stream(edges.open()).anyMatch(side -> edges.uses(edges.of(side)) > 1)) {
                throw new ShapeException(
                        "has walls that its bodies share, and "
                                + (edges.loose().isPresent()
                                        ? "a gap through "
                                                + surface.start(edges.loose().getAsInt())
                                                        .brief() + " in the file's units"
                                        : "others that lie on each other")
                                + ", so the bodies cannot be told apart",
                        "Export each body as a closed solid, or join them into one first.");
            }
            throw new ShapeException(
                    "is too open to have an inside: it has " + describe(),
                    "Export the part as a closed solid, or repair the mesh there.");
        }
        List<Vertex> vertices = new ArrayList<>(surface.vertices());
        IntArrayList fans = new IntArrayList();
        for (Gap gap : gaps) {
            for (int side : gap.rim()) {
                fans.addInt(surface.to(side));
                fans.addInt(surface.from(side));
                fans.addInt(vertices.size());
            }
            vertices.add(gap.centre());
        }
        return surface.with(vertices, fans.toIntArray());
    }

    Optional<Remark> remark() {
        return missing > NEGLIGIBLE
                ? Optional.of(new Remark(
                        "has " + describe(),
                        "Each gap was covered over. If the part is not flat there, repair the mesh."))
                : Optional.empty();
    }

    private String describe() {
        Gap largest = gaps.stream().max(Comparator.comparingDouble(Gap::area)).orElseThrow();
        return (gaps.size() == 1 ? "a gap" : gaps.size() + " gaps") + " of " + Numbers.rounded(100 * missing, 2)
                + "% of its area, " + (gaps.size() == 1 ? "" : "the largest ") + "around "
                + largest.centre().brief() + " in the file's units, with its rim through "
                + surface.start(largest.rim().get(0)).brief();
    }
}
