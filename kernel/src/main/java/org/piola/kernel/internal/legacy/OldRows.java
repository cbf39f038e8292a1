package org.piola.kernel.internal.legacy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.runtime.SavedState;
import org.piola.kernel.internal.runtime.SavedValues;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.model.Boundary;

/** The rows of an old state. Each has the planes of its cells, then its exposed faces, and then those that obstacles could touch. */
final class OldRows {
    /** Obstacles acted on the faces round the cells that were fuller than this. */
    private static final double LEAST_BEARING_FILL = 0.8;

    final OldFormat format;
    final Map<Place, Cut> cuts;

    /** Those faces that have a boundary, and the cells behind them. */
    final List<Face> named = new ArrayList<>();

    /** By layer of faces, obstacle and axis: the force of the last step. */
    final double[][] obstacleForces;

    private final Solid solid;
    private final Layout stairs;
    private final RowOrder order;
    private final List<Direction> sides;
    private final List<Double> densities;
    private final @Nullable OldCell[][] cells;
    private final SavedValues values = new SavedValues();
    private Accounts accounts = Accounts.NONE;

    record Face(OldCell cell, Direction side, int boundary) {}

    /** The layout is that of the whole grid, and the densities are the least of each material. */
    OldRows(OldFormat format, Solid solid, Layout stairs, List<Double> densities, Crew crew) {
        this.format = format;
        this.solid = solid;
        this.stairs = stairs;
        this.densities = densities;
        order = stairs.order();
        sides = Direction.all(order.dimensions());
        cuts = format.hasCuts() ? CutCells.of(stairs, crew) : Map.of();
        obstacleForces = new double[solid.layers()]
                [order.dimensions() * solid.model().obstacles().size()];
        cells = new OldCell[order.rows()][];
        Arrays.setAll(cells, this::layOut);
    }

    /** The place may lie outside the grid. */
    @Nullable
    OldCell at(Place place) {
        return stairs.cells().isInGrid(place)
                ? cells[order.row(place)][order.column(stairs.nodes().wrap(place))]
                : null;
    }

    /** Returns the sums that have been read, with any work of a skin as it was stored. */
    Accounts accounts() {
        return accounts;
    }

    void read(SavedState.Header header, InputStream in) throws IOException {
        List<List<Face>> faces =
                IntStream.range(0, cells.length).mapToObj(this::exposedIn).toList();
        long solidCells =
                IntStream.range(0, cells.length).mapToLong(y -> row(y).size()).sum();
        if (solidCells != header.cells() || faces.stream().mapToLong(List::size).sum() != header.faces()) {
            throw SavedState.misfit();
        }
        for (int y = 0; y < cells.length; y++) {
            readCells(row(y), in);
            for (Face face : faces.get(y)) {
                readFace(face, values.read(order.dimensions() + 1, in));
            }
            for (Face touch : solid.model().obstacles().isEmpty() ? List.<Face>of() : touchesIn(y, faces.get(y))) {
                readTouch(touch, values.read(4 + 2 * obstacleForces[0].length, in));
            }
        }
    }

    private @Nullable OldCell[] layOut(int y) {
        int[] materials = stairs.cells().row(y);
        @Nullable OldCell[] row = new OldCell[materials.length];
        for (int x = 0; x < row.length; x++) {
            Place place = order.place(x, y);
            Cut cut = cuts.get(place);
            int material = cut == null ? materials[x] : cut.material();
            if (material != CellMap.EMPTY) {
                double density = densities.get(material) / solid.units().density();
                row[x] = new OldCell(format, place, material, cut == null ? 1 : cut.fill(), density);
            }
        }
        return row;
    }

    private List<OldCell> row(int y) {
        return Arrays.stream(cells[y]).filter(Objects::nonNull).toList();
    }

    private List<Face> exposedIn(int y) {
        return row(y).stream()
                .flatMap(cell -> sides.stream()
                        .filter(side -> at(cell.place.moved(side, 1)) == null)
                        .map(side -> new Face(cell, side, boundaryOf(cell.place, side))))
                .toList();
    }

    /** The last boundary that selects a face has it. A cut cell carried its own load, but on a side of the box. */
    private int boundaryOf(Place place, Direction side) {
        boolean onBox = !stairs.cells().isInGrid(place.moved(side, 1));
        Cut cut = cuts.get(place);
        if (cut != null && (cut.opening(side) == 0 || !onBox)) {
            return RowPlan.UNNAMED;
        }
        Points centre = Points.of(stairs.nodes().position(place.moved(side, 0.5)));
        boolean[] inside = new boolean[1];
        for (int index = solid.model().boundaries().size() - 1; index >= 0; index--) {
            Boundary boundary = solid.model().boundaries().get(index);
            boundary.region().select(centre, inside);
            boolean isOnItsSide = onBox
                    && boundary.boxSides().stream()
                            .anyMatch(box -> box.axis() == side.axis() && box.sign() == side.sign());
            if (inside[0] && (boundary.boxSides().isEmpty() || isOnItsSide)) {
                return index;
            }
        }
        return RowPlan.UNNAMED;
    }

    /** A cell has its exposed faces first, then those towards earlier rows, and then that towards the next of its row. */
    private List<Face> touchesIn(int y, List<Face> exposed) {
        List<Direction> owned = Stream.concat(
                        sides.stream().filter(side -> side.sign() < 0 && side.axis() != order.along()),
                        Stream.of(Direction.of(order.along(), 1, order.dimensions())))
                .toList();
        Stream<Face> inner = row(y).stream()
                .flatMap(cell -> owned.stream()
                        .filter(side -> {
                            OldCell beyond = at(cell.place.moved(side, 1));
                            return beyond != null && bears(beyond) != bears(cell);
                        })
                        .map(side -> new Face(cell, side, RowPlan.UNNAMED)));
        return Stream.concat(exposed.stream().filter(face -> stairs.isLoose(face.boundary) && bears(face.cell)), inner)
                .sorted(Comparator.comparingInt(face -> order.column(face.cell.place)))
                .toList();
    }

    private static boolean bears(OldCell cell) {
        return cell.fill > LEAST_BEARING_FILL;
    }

    private void readCells(List<OldCell> row, InputStream in) throws IOException {
        for (int plane = 0; plane < format.count(); plane++) {
            DoubleBuffer saved = values.read(row.size(), in);
            for (OldCell cell : row) {
                cell.values[plane] = saved.get();
            }
        }
        for (OldCell cell : row) {
            accounts = accounts.plus(
                    format.hasWork() ? cell.mass * cell.values[format.work()] : 0,
                    format.hasDissipation() ? cell.mass * cell.values[format.dissipation()] : 0,
                    0,
                    format.isFiltered() ? 0 : cell.values[format.raising()] / 2);
        }
    }

    /** A face has its last traction, and then its work. That of dashpots is dissipated, and the solid books it half a step later. */
    private void readFace(Face face, DoubleBuffer saved) {
        double power = 0;
        for (int k = 0; k < order.dimensions(); k++) {
            face.cell.addForce(face.side, k, saved.get(k));
            power += saved.get(k) * face.cell.velocity(k);
        }
        double work = saved.get(order.dimensions());
        if (face.boundary != RowPlan.UNNAMED) {
            named.add(face);
            accounts = stairs.typeOf(face.boundary) == Boundary.Type.ABSORBING
                    ? accounts.plus(0, face.cell.mass * (power / 2 - work), 0, 0)
                    : accounts.plus(face.cell.mass * work, 0, 0, 0);
        }
    }

    /** A touch has a step to wake at, its work, its loss, a squeeze, and then the last change of velocity from each obstacle. */
    private void readTouch(Face touch, DoubleBuffer saved) {
        int size = order.dimensions();
        OldCell beyond = at(touch.cell.place.moved(touch.side, 1));
        double mass = (touch.cell.mass + (beyond == null ? 0 : beyond.mass)) / size;
        accounts = accounts.plus(mass * saved.get(1), 0, mass * saved.get(2), 0);
        Place holder = stairs.nodes().wrap(Planner.holder(touch.cell.place, touch.side));
        double[] forces = obstacleForces[(int) holder.get(order.through())];
        for (int entry = 0; entry < forces.length; entry++) {
            forces[entry] += mass * saved.get(4 + entry);
            touch.cell.addForce(touch.side, entry % size, saved.get(4 + entry) / size);
        }
    }
}
