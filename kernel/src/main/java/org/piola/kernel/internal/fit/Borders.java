package org.piola.kernel.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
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

    /** The cosine with a face's normal below which a surface only grazes the line between the two centres. */
    private static final double GRAZING = 0.3;

    private final Model model;
    private final Nodes nodes;
    private final CellMap cells;
    private final TrueNormals normals;
    private final List<Region> pictures;

    /** By the centre of the face. One that is flush with its surface has no entry. */
    private final Map<Place, Tangent> tangents = new HashMap<>();

    /** By the centre of the face: the crossings that are those of pictures. */
    private final Map<Place, PixelEdges.Edge> edges = new HashMap<>();

    /** @param height of the plane above the centre of its face, along the normal */
    record Tangent(Vector normal, double height) {
        boolean isFlushWith(Direction face) {
            return face.dot(normal) == 1 && Math.abs(height) <= FLUSH;
        }
    }

    /** What a row's faces have, by their centres. */
    private record Found(
            Map<Place, Tangent> tangents, Map<Place, PixelEdges.Edge> edges, List<TrueNormals.Site> grazed) {}

    Borders(Layout layout, Band band, Crew crew) {
        model = layout.model();
        nodes = layout.nodes();
        cells = layout.cells();
        normals = new TrueNormals(model, nodes, 0);
        pictures = TrueNormals.pictures(model);
        int[] rows = band.widened(PixelEdges.reach(TrueNormals.grain(model))).rows(layout.order());
        List<TrueNormals.Site> grazed = new ArrayList<>();
        for (Found found : crew.map(rows.length, () -> i -> inRow(rows[i]))) {
            tangents.putAll(found.tangents);
            edges.putAll(found.edges);
            grazed.addAll(found.grazed);
        }
        List<Optional<Tangent>> flats = crew.map(grazed.size(), () -> i -> flatBeside(grazed.get(i)));
        for (int i = 0; i < grazed.size(); i++) {
            Place face = centre(grazed.get(i).node(), grazed.get(i).direction());
            flats.get(i).ifPresent(flat -> {
                if (flat.height == 0) {
                    tangents.remove(face);
                } else {
                    tangents.put(face, flat);
                }
            });
        }
        PixelEdges pixels = new PixelEdges(nodes, cells, edges);
        List<Map.Entry<Place, PixelEdges.Edge>> rough = List.copyOf(edges.entrySet());
        List<Tangent> smoothed =
                crew.map(rough.size(), () -> i -> pixels.smoothed(rough.get(i).getValue()));
        for (int i = 0; i < rough.size(); i++) {
            if (!smoothed.get(i).isFlushWith(rough.get(i).getValue().site().direction())) {
                tangents.put(rough.get(i).getKey(), smoothed.get(i));
            }
        }
    }

    /** Returns whether a face's plane stands for the hard edges of pixels, so that the regions know no better. */
    boolean isOfPixels(Place face) {
        PixelEdges.Edge edge = edges.isEmpty() ? null : edges.get(nodes.wrap(face));
        return edge != null && edge.isHard();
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
        Tangent found = tangents.get(centre(cell, forwards));
        return Optional.of(found == null ? new Tangent(forwards.vector(), 0) : found);
    }

    /**
     * Returns the plane along the grid that the faces beside one stand for. At the rim of such a plane, the surface round the
     * edge may graze a face's line first. A boundary picks that face with the rest of the plane, so it must stay in it.
     */
    private Optional<Tangent> flatBeside(TrueNormals.Site site) {
        Direction side = site.direction();
        int inside = cells.at(site.node());
        int outside = cells.at(site.node().moved(side, 1));
        return Direction.all(side.dimensions()).stream()
                .filter(tangent -> tangent.axis() != side.axis())
                .map(tangent -> site.node().moved(tangent, 1))
                .filter(cell -> cells.at(cell) == inside && cells.at(cell.moved(side, 1)) == outside)
                .map(cell -> centre(cell, side))
                .filter(face -> !edges.containsKey(face))
                .map(face -> tangents.getOrDefault(face, new Tangent(side.vector(), 0)))
                .filter(plane -> side.dot(plane.normal) == 1)
                .min(Comparator.comparingDouble(Tangent::height));
    }

    private Place centre(Place cell, Direction side) {
        return nodes.wrap(cell.moved(side, 0.5));
    }

    /** Each face is looked at from the side of its later material. */
    private Found inRow(int row) {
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
        Found found = new Found(new HashMap<>(), new HashMap<>(), new ArrayList<>());
        List<TrueNormals.Crossing> crossings = sites.isEmpty() ? List.of() : normals.crossings(sites);
        double[] grains = grains(sites, crossings);
        for (int i = 0; i < sites.size(); i++) {
            Direction direction = sites.get(i).direction();
            double depth = crossings.get(i).depth();
            double beyondFace = Math.abs(depth - 0.5) > FLUSH ? depth - 0.5 : 0;
            Place face = centre(sites.get(i).node(), direction);
            Optional<Vector> slant = crossings.get(i).slant();
            if (grains[i] > 0) {
                found.edges.put(face, new PixelEdges.Edge(sites.get(i), beyondFace, grains[i], slant.isEmpty()));
            } else if (slant.isPresent() || beyondFace != 0) {
                Vector normal = slant.orElseGet(direction::vector);
                found.tangents.put(face, new Tangent(normal, beyondFace * direction.dot(normal)));
                if (direction.dot(normal) < GRAZING) {
                    found.grazed.add(sites.get(i));
                }
            }
        }
        return found;
    }

    /** Returns, in cells, the size of the pixels of any picture that has an edge at each crossing, or else 0. */
    private double[] grains(List<TrueNormals.Site> sites, List<TrueNormals.Crossing> crossings) {
        double[] grains = new double[sites.size()];
        if (pictures.isEmpty() || sites.isEmpty()) {
            return grains;
        }
        Points pairs = nodes.points(IntStream.range(0, 2 * grains.length)
                .mapToObj(i -> sites.get(i / 2)
                        .node()
                        .moved(
                                sites.get(i / 2).direction(),
                                crossings.get(i / 2).depth() + (i % 2 - 0.5) * FLUSH))
                .map(place -> nodes.position(nodes.wrap(place)))
                .toList());
        boolean[] inside = new boolean[pairs.count()];
        for (Region picture : pictures) {
            picture.select(pairs, inside);
            for (int i = 0; i < grains.length; i++) {
                if (inside[2 * i] != inside[2 * i + 1]) {
                    grains[i] =
                            Math.max(grains[i], picture.grain() / model.grid().spacing());
                }
            }
        }
        return grains;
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
