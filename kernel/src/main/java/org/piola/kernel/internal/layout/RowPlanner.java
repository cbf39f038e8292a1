package org.piola.kernel.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.RowPlan.Bond;
import org.piola.kernel.internal.layout.RowPlan.Face;
import org.piola.kernel.internal.layout.RowPlan.Share;
import org.piola.kernel.internal.layout.RowPlan.Span;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;

/** Works out the plan of a row from its cells and its neighbours'. Safe for any thread. */
final class RowPlanner {
    private static final Set<Boundary.Type> NEEDING_NORMALS =
            Set.of(Boundary.Type.TRACTION, Boundary.Type.PRESSURE, Boundary.Type.ROLLER, Boundary.Type.ABSORBING);

    private static final Region NOWHERE = new Region() {
        @Override
        public void select(Points points, boolean[] inside) {
            Arrays.fill(inside, false);
        }

        @Override
        public boolean avoids(Vector least, Vector most) {
            return true;
        }
    };

    private final Model model;
    private final Nodes nodes;
    private final CellMap cells;
    private final int width;
    private final TrueNormals normals;

    private final PointLoads pointLoads;
    private final RegionIndex boundaries;
    private final RegionIndex spreadLoads;

    RowPlanner(Model model, Nodes nodes, CellMap cells, PointLoads pointLoads) {
        this.model = model;
        this.nodes = nodes;
        this.cells = cells;
        this.pointLoads = pointLoads;
        normals = new TrueNormals(model, nodes);
        width = nodes.order().width();
        boundaries = new RegionIndex(
                model.grid(),
                model.boundaries().stream()
                        .map(boundary -> boundary.filling().isEmpty() ? boundary.region() : NOWHERE)
                        .toList());
        spreadLoads = new RegionIndex(
                model.grid(),
                model.loads().stream()
                        .map(load -> load.position().isEmpty() ? load.region() : NOWHERE)
                        .toList());
    }

    RowPlan plan(int y) {
        int[] here = cells.row(y);
        List<Direction> directions = Direction.all(model.grid().dimensions());
        int[][] beyond =
                directions.stream().map(direction -> cells.beyond(y, direction)).toArray(int[][]::new);
        List<Face> faces = new ArrayList<>();
        List<Bond> across = new ArrayList<>();
        List<Bond> along = new ArrayList<>();
        for (int x = 0; x < width; x++) {
            for (int index = 0; index < beyond.length && here[x] != CellMap.EMPTY; index++) {
                int other = beyond[index][x];
                if (other == CellMap.EMPTY) {
                    faces.add(new Face(x, directions.get(index), here[x], RowPlan.UNNAMED));
                } else if (other != here[x]) {
                    Direction direction = directions.get(index);
                    if (nodes.order().ownsFace(direction)) {
                        (nodes.order().isAlongRows(direction) ? along : across)
                                .add(new Bond(x, direction, here[x], other));
                    }
                }
            }
        }
        boolean wraps = cells.at(-1, y) != CellMap.EMPTY && cells.at(width, y) != CellMap.EMPTY;
        return new RowPlan(y, spans(y, here), named(y, faces), List.copyOf(across), List.copyOf(along), wraps);
    }

    private List<Span> spans(int y, int[] materials) {
        BitSet cuts = new BitSet();
        for (int x = 0; x < width; x = cells.endOfRun(x, y)) {
            cuts.set(cells.endOfRun(x, y));
        }
        double[] layers = new AbsorbingLayers(model, nodes).strengths(y);
        IntStream.range(1, layers.length)
                .filter(x -> (layers[x] > 0) != (layers[x - 1] > 0))
                .forEach(cuts::set);
        Map<Integer, List<Share>> points = pointLoads.inRow(y);
        points.keySet().forEach(x -> cuts.set(x, x + 2));
        Map<Integer, boolean[]> regions = new TreeMap<>();
        spreadLoads.visit(
                nodes.row(y), (load, x) -> regions.computeIfAbsent(load, fresh -> new boolean[width])[x] = true);
        for (boolean[] inside : regions.values()) {
            for (int x = 1; x < width; x++) {
                if (inside[x] != inside[x - 1]) {
                    cuts.set(x);
                }
            }
        }
        List<Span> spans = new ArrayList<>();
        for (int from = 0; from < width; from = cuts.nextSetBit(from + 1)) {
            if (materials[from] != CellMap.EMPTY) {
                List<Share> shares = new ArrayList<>(points.getOrDefault(from, List.of()));
                for (Map.Entry<Integer, boolean[]> region : regions.entrySet()) {
                    if (region.getValue()[from]) {
                        shares.add(Share.ofVector(region.getKey(), model.grid().dimensions()));
                    }
                }
                spans.add(new Span(
                        from,
                        cuts.nextSetBit(from + 1),
                        materials[from],
                        List.copyOf(shares),
                        forcing(shares),
                        layers.length > 0 && layers[from] > 0));
            }
        }
        return List.copyOf(spans);
    }

    private Forcing forcing(List<Share> shares) {
        if (shares.isEmpty()) {
            return Forcing.NONE;
        }
        return shares.stream()
                        .allMatch(share -> Layout.hasOneValue(model.loads().get(share.load())))
                ? Forcing.UNIFORM
                : Forcing.PER_NODE;
    }

    /** Gives each face the last boundary that selects it. */
    private List<Face> named(int y, List<Face> faces) {
        if (faces.isEmpty()) {
            return List.of();
        }
        Points centres = nodes.points(
                faces.stream().map(face -> nodes.faceCentre(face, y)).toList());
        boundaries.visit(centres, (index, i) -> {
            Set<BoxSide> sides = model.boundaries().get(index).boxSides();
            Face face = faces.get(i);
            if (sides.isEmpty() || isOnSide(face, y, sides)) {
                faces.set(i, new Face(face.x(), face.direction(), face.material(), index));
            }
        });
        Bonding.bond(model, nodes, cells, y, faces);
        findSlants(y, faces);
        return List.copyOf(faces);
    }

    /** The sides of the box are exact. Only a traction needs a weight: a pressure follows the normal of each face. */
    private void findSlants(int y, List<Face> faces) {
        int[] stepped = IntStream.range(0, faces.size())
                .filter(i -> faces.get(i).boundary() != RowPlan.UNNAMED && !cells.isOnBox(faces.get(i), y))
                .filter(i -> NEEDING_NORMALS.contains(typeOf(faces.get(i))))
                .toArray();
        if (stepped.length > 0) {
            List<Optional<Vector>> slants = normals.of(Arrays.stream(stepped)
                    .mapToObj(i -> new TrueNormals.Site(
                            nodes.order().place(faces.get(i).x(), y),
                            faces.get(i).direction()))
                    .toList());
            for (int i = 0; i < stepped.length; i++) {
                Face face = faces.get(stepped[i]);
                double weight = slants.get(i)
                        .map(normal -> Math.abs(face.direction().dot(normal)))
                        .orElse(1.0);
                faces.set(
                        stepped[i],
                        face.withSlant(
                                slants.get(i),
                                model.boundaries().get(face.boundary()).carriesTraction() ? weight : 1));
            }
        }
    }

    private Boundary.Type typeOf(Face face) {
        return model.boundaries().get(face.boundary()).type();
    }

    private boolean isOnSide(Face face, int y, Set<BoxSide> sides) {
        return cells.isOnBox(face, y) && sides.stream().anyMatch(face.direction()::leadsTo);
    }
}
