package org.piola.kernel.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.TrueNormals;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.Model;

/** The faces between unlike cells, each with the tangent plane of the true surface between the two centres. */
final class Borders {
    /** In cells. A surface this near a face, and parallel to it, is the face. */
    static final double FLUSH = 1e-5;

    private final Model model;
    private final Nodes nodes;
    private final CellMap cells;
    private final TrueNormals normals;

    /** By the centre of the face. One that is flush with its surface has no entry. */
    private final Map<Place, Tangent> tangents = new HashMap<>();

    /** @param height of the plane above the centre of its face, along the normal */
    record Tangent(Vector normal, double height) {}

    Borders(Layout layout, Band band, Crew crew) {
        model = layout.model();
        nodes = layout.nodes();
        cells = layout.cells();
        normals = new TrueNormals(model, nodes);
        int[] rows = band.rows(layout.order());
        crew.map(rows.length, () -> i -> inRow(rows[i])).forEach(tangents::putAll);
    }

    /** Returns the centres of the faces that are not flush with their surface. */
    Set<Place> stepped() {
        return tangents.keySet();
    }

    /** Returns the plane of the face in front of a cell, unless the next cell is alike. */
    Optional<Tangent> ahead(Place cell, Direction forwards) {
        if (cells.at(cell) == cells.at(cell.moved(forwards, 1))) {
            return Optional.empty();
        }
        Tangent found = tangents.get(nodes.wrap(cell.moved(forwards, 0.5)));
        return Optional.of(found == null ? new Tangent(forwards.vector(), 0) : found);
    }

    /** Each face is looked at from the side of its later material. */
    private Map<Place, Tangent> inRow(int row) {
        int[] here = cells.row(row);
        List<TrueNormals.Site> sites = new ArrayList<>();
        List<TrueNormals.Site> onBox = new ArrayList<>();
        for (Direction direction : Direction.all(model.grid().dimensions())) {
            int[] beyond = cells.beyond(row, direction);
            for (int x = 0; x < here.length; x++) {
                if (here[x] > beyond[x]) {
                    Place node = nodes.order().place(x, row);
                    (cells.isInGrid(node.moved(direction, 1)) ? sites : onBox)
                            .add(new TrueNormals.Site(
                                    node, direction, beyond[x] == CellMap.EMPTY ? TrueNormals.ANY_SOLID : here[x]));
                }
            }
        }
        sites.addAll(shortOfTheBox(onBox));
        Map<Place, Tangent> found = new HashMap<>();
        List<TrueNormals.Crossing> crossings = sites.isEmpty() ? List.of() : normals.crossings(sites);
        for (int i = 0; i < sites.size(); i++) {
            Direction direction = sites.get(i).direction();
            double beyondFace = crossings.get(i).depth() - 0.5;
            if (crossings.get(i).slant().isPresent() || Math.abs(beyondFace) > FLUSH) {
                Vector normal = crossings.get(i).slant().orElseGet(direction::vector);
                found.put(
                        nodes.wrap(sites.get(i).node().moved(direction, 0.5)),
                        new Tangent(normal, beyondFace * direction.dot(normal)));
            }
        }
        return found;
    }

    /** Where the body reaches a side of the box, that side is its surface. */
    private List<TrueNormals.Site> shortOfTheBox(List<TrueNormals.Site> sites) {
        if (sites.isEmpty()) {
            return sites;
        }
        int[] inside = CellMap.paint(
                model,
                nodes.points(sites.stream()
                        .map(site -> nodes.position(site.node().moved(site.direction(), 0.5 - FLUSH)))
                        .toList()),
                new BitSet());
        return IntStream.range(0, inside.length)
                .filter(i -> inside[i] == CellMap.EMPTY)
                .mapToObj(sites::get)
                .toList();
    }
}
