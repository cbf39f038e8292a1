package org.piola.kernel.internal.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Finds the parts of a model that ended up with no cell or face, since they would otherwise vanish silently. */
public final class Omissions {
    private final Layout layout;
    private final Model model;
    private final List<Usage> bands;
    private final List<Problem> problems = new ArrayList<>();

    /**
     * The parts that a band uses.
     *
     * @param nearest by point load and then by probe: the band's nearest point to it, if it lies outside the body
     */
    public record Usage(
            Set<Integer> materials,
            Set<Integer> holes,
            Set<Integer> boundaries,
            Set<Integer> loads,
            Map<Integer, Place> nearest)
            implements Serializable {
        public static Usage of(Layout layout) {
            Usage usage =
                    new Usage(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashMap<>());
            for (RowPlan row : layout.ownRows()) {
                for (RowPlan.Span span : row.spans()) {
                    usage.materials.add(span.material());
                    span.shares().forEach(share -> usage.loads.add(share.load()));
                }
                row.faces().forEach(face -> usage.boundaries.add(face.boundary()));
                layout.cells().holesIn(row.index()).forEach(usage.holes::add);
            }
            StencilFinder finder = new StencilFinder(layout.model(), layout.nodes(), layout.cells());
            List<Optional<Vector>> points = pointsOf(layout.model());
            IntStream.range(0, points.size())
                    .forEach(number -> points.get(number)
                            .filter(position -> finder.at(position).isEmpty())
                            .flatMap(position -> finder.nearestInside(position, layout.ownRows()))
                            .ifPresent(place -> usage.nearest.put(number, place)));
            return usage;
        }
    }

    private Omissions(Layout layout, List<Usage> bands) {
        this.layout = layout;
        this.bands = bands;
        model = layout.model();
    }

    /** The layout must have the census of the whole body. */
    public static void refuse(Layout layout, List<Usage> bands, IntPredicate actsOnRigidMass) {
        List<Problem> problems = new Omissions(layout, bands).find(actsOnRigidMass);
        if (!problems.isEmpty()) {
            throw new ModelException(problems);
        }
    }

    private static List<Optional<Vector>> pointsOf(Model model) {
        return Stream.concat(
                        model.loads().stream().map(Load::position),
                        model.probes().stream().map(Optional::of))
                .toList();
    }

    private IntPredicate inAnyBand(Function<Usage, Set<Integer>> used) {
        return index -> bands.stream().anyMatch(band -> used.apply(band).contains(index));
    }

    private List<Problem> find(IntPredicate actsOnRigidMass) {
        String cure = "check its region against the domain, or use smaller cells";
        report(
                model.materials(),
                inAnyBand(Usage::materials),
                index -> new Problem(
                        Part.MATERIAL, index, "has no cell, once holes and later materials have taken theirs", cure));
        if (layout.census().solidCells() > 0) {
            report(
                    model.holes(),
                    inAnyBand(Usage::holes),
                    index -> new Problem(Part.HOLE, index, "removes no cell of the body", cure));
            report(model.boundaries(), inAnyBand(Usage::boundaries).or(this::isOnAxis), this::unusedBoundary);
            report(
                    model.loads(),
                    inAnyBand(Usage::loads).or(actsOnRigidMass),
                    index -> model.loads()
                            .get(index)
                            .position()
                            .map(position -> outside(Part.LOAD, index, position))
                            .orElseGet(() -> new Problem(Part.LOAD, index, "acts on no cell of the body", cure)));
            report(
                    model.probes(),
                    layout.census().probes()::containsKey,
                    index -> outside(Part.PROBE, index, model.probes().get(index)));
        }
        return problems;
    }

    private void report(List<?> parts, IntPredicate isUsed, IntFunction<Problem> problem) {
        IntStream.range(0, parts.size())
                .filter(isUsed.negate())
                .mapToObj(problem)
                .forEach(problems::add);
    }

    /** The model's own roller there takes the faces of any other, and a ring has none. */
    private boolean isOnAxis(int index) {
        Boundary boundary = model.boundaries().get(index);
        return model.reachesAxis()
                && boundary.type() == Boundary.Type.ROLLER
                && boundary.boxSides().equals(Set.of(BoxSide.LEFT));
    }

    private Problem unusedBoundary(int index) {
        if (model.boundaries().get(index).filling().isPresent()) {
            return new Problem(
                    Part.BOUNDARY,
                    index,
                    "touches no cell of the solid",
                    "check its region: a rigid body is bonded to the solid that lies against it. For one that only presses on the solid, use an obstacle");
        }
        if (model.boundaries().get(index).boxSides().stream()
                .anyMatch(side -> model.grid().isPeriodic(side.axis()))) {
            return new Problem(
                    Part.BOUNDARY,
                    index,
                    "is on a periodic side, which has no faces",
                    "remove it, or do not make that direction periodic");
        }
        return new Problem(
                Part.BOUNDARY,
                index,
                "has no exposed face, once later boundaries have taken theirs",
                "check its side, and let its region reach a cell's width to either side of the edge"
                        + (model.reachesAxis() ? ". The axis takes no boundary" : ""));
    }

    private Problem outside(Part part, int index, Vector position) {
        int number = part == Part.LOAD ? index : model.loads().size() + index;
        Vector nearest = bands.stream()
                .flatMap(band -> Stream.ofNullable(band.nearest.get(number)))
                .min(Comparator.comparingDouble(layout.nodes().place(position)::distanceTo))
                .map(layout.nodes()::position)
                .orElse(position);
        return new Problem(
                part,
                index,
                "at " + Phrases.place(position) + " is outside the body",
                "move it; the nearest point inside is " + Phrases.place(nearest));
    }
}
