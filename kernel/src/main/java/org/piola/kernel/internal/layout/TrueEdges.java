package org.piola.kernel.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.RowPlan.Blend;
import org.piola.kernel.internal.layout.RowPlan.Bond;
import org.piola.kernel.internal.layout.RowPlan.Face;
import org.piola.kernel.internal.layout.RowPlan.Jump;
import org.piola.kernel.internal.layout.RowPlan.SkinLoad;
import org.piola.kernel.internal.layout.RowPlan.Span;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;

/** Turns a layout of whole cells into one whose edges have skins, true normals and, if they are smooth, cut and blended cells. */
public final class TrueEdges {
    /** In cells: how far a row's plan can depend on the faces of others, through a cut, its neighbours and their skin. */
    public static final int REACH = 12;

    private static final int SHORTEST_WHOLE_RUN = 48;

    private final Layout layout;
    private final RowOrder order;
    private final CellMap cells;
    private final Staircase staircase;
    private final Map<Place, Cut> cuts;
    private final Map<Place, Blend> blends;
    private final Skin skin;
    private final List<Direction> directions;

    // By row: the nodes that carry a load or have a neighbour that does, and the same for cut or blended cells.
    private final Map<Integer, BitSet> nearSkin = new HashMap<>();
    private final Map<Integer, BitSet> nearCuts = new HashMap<>();

    private TrueEdges(Layout layout, Staircase staircase, Map<Place, Cut> cuts, Map<Place, Blend> blends) {
        this.blends = blends;
        this.layout = layout;
        this.staircase = staircase;
        this.cuts = cuts;
        order = layout.order();
        cells = layout.cells();
        directions = Direction.all(layout.dimensions());
        skin = new Skin(layout, cuts);
        skin.nodes().forEach(node -> markWithNeighbours(node, nearSkin));
        cuts.keySet().forEach(node -> markWithNeighbours(node, nearCuts));
        blends.keySet().forEach(node -> markWithNeighbours(node, nearCuts));
    }

    /** Returns the layout of a band and some ghost layers on each side, with the census of the band. */
    public static Layout of(Layout band, int ghosts, boolean smooth, Crew crew) {
        Layout stairs = band.widened(ghosts + REACH, crew);
        Staircase staircase = new Staircase(stairs);
        Map<Place, Cut> cuts = smooth ? CutCells.of(stairs, staircase, crew) : Map.of();
        Layout solid = cuts.isEmpty() ? stairs : withCells(stairs, cuts, crew);
        Map<Place, Blend> blends = smooth ? BlendedCells.of(stairs, crew) : Map.of();
        TrueEdges edges = new TrueEdges(solid, staircase, cuts, blends);
        int[] wanted = band.band().widened(ghosts).rows(stairs.order());
        List<RowPlan> rows = crew.map(wanted.length, () -> i -> edges.rewrite(solid.row(wanted[i])));
        Layout adapted = new Layout(stairs.model(), stairs.nodes(), stairs.cells(), band.band(), rows, Census.NONE);
        return adapted.with(
                Census.of(adapted.ownRows(), stairs.order(), band.census().probes()));
    }

    /** Point loads keep the stencils of the staircase, so that none falls on a nearly empty cell. */
    private static Layout withCells(Layout stairs, Map<Place, Cut> cuts, Crew crew) {
        Map<Integer, Map<Integer, Integer>> added = new HashMap<>();
        cuts.forEach((node, cut) -> added.computeIfAbsent(stairs.order().row(node), row -> new HashMap<>())
                .put(stairs.order().column(node), cut.material()));
        CellMap cells = stairs.cells().with(added);
        Model model = stairs.model();
        RowPlanner planner =
                new RowPlanner(model, stairs.nodes(), cells, new PointLoads(model, stairs.nodes(), stairs.cells()));
        return new Layout(
                model,
                stairs.nodes(),
                cells,
                stairs.band(),
                stairs.mapRows(crew, () -> planner::plan),
                stairs.census());
    }

    private void markWithNeighbours(Place centre, Map<Integer, BitSet> rows) {
        Stream.concat(Stream.of(centre), directions.stream().map(direction -> centre.moved(direction, 1)))
                .filter(node -> cells.at(node) != CellMap.EMPTY)
                .map(cells::wrap)
                .forEach(node -> rows.computeIfAbsent(order.row(node), row -> new BitSet())
                        .set(order.column(node)));
    }

    private RowPlan rewrite(RowPlan row) {
        int y = row.index();
        BitSet inSkin = nearSkin.getOrDefault(y, new BitSet());
        BitSet touched = new BitSet();
        touched.or(inSkin);
        touched.or(nearCuts.getOrDefault(y, inSkin));
        BitSet cut = new BitSet();
        touched.stream().filter(x -> cuts.containsKey(order.place(x, y))).forEach(cut::set);
        BitSet blended = new BitSet();
        touched.stream().filter(x -> blends.containsKey(order.place(x, y))).forEach(blended::set);
        row.spans().forEach(span -> absorbShortRuns(span, cut, blended));
        List<Face> faces = row.faces().stream()
                .map(face -> unlessSame(rewrite(face, y), face))
                .toList();
        List<Bond> across = bonds(row.bondsAcross(), touched, y, false);
        List<Bond> along = bonds(row.bondsAlong(), touched, y, true);
        RowPlan rewritten = new RowPlan(
                y,
                row.spans().stream()
                        .flatMap(span -> split(span, inSkin, cut, blended, y).stream())
                        .toList(),
                faces,
                across,
                along,
                new Touches(layout, cuts)
                        .of(
                                y,
                                faces,
                                Stream.concat(across.stream(), along.stream()).toList()),
                row.wraps());
        return unlessSame(rewritten, row);
    }

    /** Counts a few whole cells beside cut ones as cut too, since one longer span runs faster than two or three short ones. */
    private static void absorbShortRuns(Span span, BitSet cut, BitSet blended) {
        for (int from = span.from(), to; from < span.to(); from = to) {
            to = Math.min(span.to(), nextChange(cut, from));
            if (to - from < SHORTEST_WHOLE_RUN
                    && to - from < span.to() - span.from()
                    && blended.get(from, to).isEmpty()) {
                cut.set(from, to);
            }
        }
    }

    /** Both layouts are kept, so they share what they can. */
    private static <T> T unlessSame(T changed, T original) {
        return changed.equals(original) ? original : changed;
    }

    private List<Span> split(Span span, BitSet inSkin, BitSet cut, BitSet blended, int row) {
        List<Span> pieces = new ArrayList<>();
        for (int from = span.from(), to; from < span.to(); from = to) {
            to = Math.min(span.to(), Math.min(nextChange(inSkin, from), nextChange(cut, from)));
            List<Blend> layers = blendsFrom(from, Math.min(to, nextChange(blended, from)), row);
            to = layers.isEmpty() ? Math.min(to, nextChange(blended, from)) : from + layers.size();
            List<SkinLoad> loads = IntStream.range(from, inSkin.get(from) ? to : from)
                    .mapToObj(x -> skin.on(order.place(x, row)))
                    .toList();
            List<Double> fills = Doubles.of(
                    IntStream.range(from, cut.get(from) ? to : from).mapToDouble(x -> fill(order.place(x, row))));
            // A point load has a span of one node.
            double mass = mass(order.place(from, row));
            List<RowPlan.Share> shares = span.shares().stream()
                    .map(share ->
                            layout.model().loads().get(share.load()).position().isEmpty()
                                    ? share
                                    : new RowPlan.Share(share.load(), share.factor() / mass, share.components()))
                    .toList();
            pieces.add(
                    new Span(from, to, span.material(), shares, span.forcing(), span.inLayer(), loads, fills, layers));
        }
        return pieces;
    }

    /** Returns the blends of the nodes from one on, as far as they have the same second material. */
    private List<Blend> blendsFrom(int from, int limit, int row) {
        List<Blend> run = new ArrayList<>();
        for (int x = from; x < limit; x++) {
            Blend blend = blends.get(order.place(x, row));
            if (blend == null || (x > from && blend.other() != run.get(0).other())) {
                break;
            }
            run.add(blend);
        }
        return List.copyOf(run);
    }

    private static int nextChange(BitSet bits, int from) {
        int change = bits.get(from) ? bits.nextClearBit(from) : bits.nextSetBit(from);
        return change < 0 ? Integer.MAX_VALUE : change;
    }

    private Face rewrite(Face face, int row) {
        Place node = order.place(face.x(), row);
        Cut cut = cuts.get(node);
        double opening = cut == null ? 1 : cut.opening(face.direction());
        if (cut != null && (opening == 0 || !cells.isOnBox(face, row))) {
            // The cell carries the load of its cut, so this face has none.
            return new Face(
                    face.x(),
                    face.direction(),
                    face.material(),
                    RowPlan.UNNAMED,
                    1,
                    Optional.empty(),
                    Jump.NONE,
                    cut.fill());
        }
        Optional<Vector> slant = layout.typeOf(face.boundary()) == Boundary.Type.ROLLER
                ? staircase.rollerSlant(face, row)
                : face.slant();
        Jump jump = Jump.between(skin.on(node), skin.beyond(face, node), opening);
        return new Face(
                face.x(),
                face.direction(),
                face.material(),
                face.boundary(),
                opening * face.weight(),
                slant,
                jump,
                mass(node));
    }

    private List<Bond> bonds(List<Bond> betweenMaterials, BitSet columns, int row, boolean alongRow) {
        List<Bond> bonds = new ArrayList<>(
                betweenMaterials.stream().filter(bond -> !columns.get(bond.x())).toList());
        for (Direction direction : directions) {
            if (order.ownsFace(direction) && order.isAlongRows(direction) == alongRow) {
                columns.stream().forEach(x -> bond(x, row, direction).ifPresent(bonds::add));
            }
        }
        return bonds.stream().sorted(Comparator.comparingInt(Bond::x)).toList();
    }

    private Optional<Bond> bond(int x, int row, Direction direction) {
        Place node = order.place(x, row);
        if (cells.at(node.moved(direction, 1)) == CellMap.EMPTY) {
            return Optional.empty();
        }
        Place beyond = cells.wrap(node.moved(direction, 1));
        Jump jump = Jump.between(
                skin.on(node),
                skin.on(beyond),
                Math.min(opening(node, direction), opening(beyond, direction.opposite())));
        return Optional.of(new Bond(x, direction, cells.at(node), cells.at(beyond), jump, mass(node), mass(beyond)))
                .filter(bond -> jump.isPresent()
                        || bond.material() != bond.materialBeyond()
                        || bond.fill() != bond.fillBeyond());
    }

    private double fill(Place node) {
        Cut cut = cuts.get(node);
        return cut == null ? 1 : cut.fill();
    }

    /** Returns a cell's mass, over that of a whole cell of its material. */
    private double mass(Place node) {
        Blend blend = blends.get(node);
        return blend == null ? fill(node) : blend.mass();
    }

    /** Returns the part of a cell that its own material fills. */
    private double ownShare(Place node) {
        Blend blend = blends.get(node);
        return blend == null ? fill(node) : blend.share();
    }

    private double opening(Place node, Direction direction) {
        Cut cut = cuts.get(node);
        return cut == null ? 1 : cut.opening(direction);
    }
}
