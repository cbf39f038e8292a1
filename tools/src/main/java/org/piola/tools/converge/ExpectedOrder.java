package org.piola.tools.converge;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Facet;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.validation.study.Vectors;

/**
 * The orders at which a case can be expected to converge.
 *
 * @param reason why that may be under 2, or nothing
 */
record ExpectedOrder(int least, int most, String reason) {
    static final ExpectedOrder SECOND = new ExpectedOrder(2, 2, "");

    /** Facets whose normals have a smaller cosine form a corner. */
    private static final double SMOOTH = 0.8;

    private static final Set<Boundary.Type> HELD =
            EnumSet.of(Boundary.Type.CLAMPED, Boundary.Type.DISPLACEMENT, Boundary.Type.VELOCITY, Boundary.Type.RIGID);

    private enum Hold {
        HELD,
        SLIDING,
        LOOSE
    }

    /** The stress is unbounded at each kind of corner that it looks for, which lowers the order everywhere. */
    static ExpectedOrder of(Setup setup, Scheme scheme) {
        if (scheme.omega() < 2) {
            // Relaxation below 2 adds a viscosity in proportion to the step.
            return new ExpectedOrder(1, 1, "omega is below 2");
        }
        Map<List<Integer>, List<Facet>> byCorner = new LinkedHashMap<>();
        setup.forEachFacet(scheme.edges(), facet -> {
            for (int corner = 0; corner < facet.corners(); corner++) {
                int own = corner;
                byCorner.computeIfAbsent(
                                IntStream.range(0, setup.model().grid().dimensions())
                                        .mapToObj(axis -> facet.cornerIndex(own, axis))
                                        .toList(),
                                fresh -> new ArrayList<>())
                        .add(facet);
            }
        });
        return Stream.concat(
                        byCorner.values().stream()
                                .flatMap(facets -> facets.stream()
                                        .flatMap(one -> facets.stream()
                                                .flatMap(other -> singularity(setup.model(), one, other).stream()))),
                        setup.model().obstacles().stream().map(obstacle -> "a contact has an edge"))
                .findFirst()
                .map(reason -> new ExpectedOrder(1, 2, reason))
                .orElse(SECOND);
    }

    /** Returns the expected order that is nearest to an observed one. */
    double nearest(double observed) {
        return Math.max(least, Math.min(most, observed));
    }

    String text() {
        return "Expected order: " + least + (most > least ? " to " + most : "")
                + (reason.isEmpty() ? "" : ", as " + reason);
    }

    private static Optional<String> singularity(Model model, Facet one, Facet other) {
        if (one.materialBeyond() >= 0) {
            return Optional.empty();
        }
        Hold hold = holdOf(model, one);
        String near = " near " + Numbers.brief(middle(one));
        if (other.materialBeyond() >= 0) {
            return hold == Hold.LOOSE
                    ? Optional.of("a bond between materials ends at a free face" + near)
                    : Optional.empty();
        } else if (hold == Hold.HELD && holdOf(model, other) == Hold.LOOSE) {
            return Optional.of("a held face meets a free one" + near);
        }
        double cosine = Vectors.dot(one.area(), other.area())
                / one.area().length()
                / other.area().length();
        boolean isInner = Vectors.dot(one.area(), middle(other)) > Vectors.dot(one.area(), middle(one));
        return cosine < SMOOTH && isInner ? Optional.of("the cells form an inner corner" + near) : Optional.empty();
    }

    private static Hold holdOf(Model model, Facet facet) {
        Boundary.Type type = facet.boundary() < 0
                ? Boundary.Type.FREE
                : model.boundaries().get(facet.boundary()).type();
        return HELD.contains(type) ? Hold.HELD : type == Boundary.Type.ROLLER ? Hold.SLIDING : Hold.LOOSE;
    }

    private static Vector middle(Facet facet) {
        return Vector.of(IntStream.range(0, facet.area().dimensions())
                .mapToDouble(axis -> IntStream.range(0, facet.corners())
                        .mapToDouble(corner -> facet.corner(corner).get(axis))
                        .average()
                        .orElseThrow())
                .toArray());
    }
}
