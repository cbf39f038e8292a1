package org.piola.kernel.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;

/**
 * A model on its grid, as far as one process needs it.
 *
 * @param model what was laid out
 * @param nodes the positions of the nodes
 * @param cells the material at the centre of each cell
 * @param band the layers that the process owns
 * @param rows the plans of those, and of any that it needs beside them, in their {@link RowOrder}
 * @param census that of the band, until it is given that of the whole body
 */
public record Layout(Model model, Nodes nodes, CellMap cells, Band band, List<RowPlan> rows, Census census) {
    /** Lays out a band of a model, with whole cells. */
    public static Layout of(Model model, Band band, Crew crew) {
        Nodes nodes = new Nodes(RowOrder.of(model.grid()));
        Layout planned =
                new Layout(model, nodes, new CellMap(model, nodes), band, List.of(), Census.NONE).widened(0, crew);
        StencilFinder finder = new StencilFinder(model, nodes, planned.cells);
        Map<Integer, Stencil> probes = new HashMap<>();
        for (int probe = 0; probe < model.probes().size(); probe++) {
            Vector position = model.probes().get(probe);
            Optional<Stencil> stencil =
                    band.contains(planned.layerNearest(position)) ? finder.at(position) : Optional.empty();
            if (stencil.isPresent()) {
                probes.put(probe, stencil.get());
            }
        }
        return planned.with(Census.of(planned.rows, nodes.order(), probes));
    }

    /** Returns a layout of whole cells with the plans of some more layers on each side of its band. */
    public Layout widened(int layers, Crew crew) {
        int[] wanted = band.widened(layers).rows(order());
        if (wanted.length == rows.size()) {
            return this;
        }
        RowPlanner planner = new RowPlanner(model, nodes, cells, new PointLoads(model, nodes, cells));
        List<RowPlan> plans =
                crew.map(wanted.length, () -> i -> find(wanted[i]).orElseGet(() -> planner.plan(wanted[i])));
        return new Layout(model, nodes, cells, band, plans, census);
    }

    public Layout with(Census whole) {
        return new Layout(model, nodes, cells, band, rows, whole);
    }

    /** Returns whether a load needs evaluating at one point only. */
    public static boolean hasOneValue(Load load) {
        return load.position().isPresent() || load.value().isUniform();
    }

    public Grid grid() {
        return model.grid();
    }

    public int dimensions() {
        return grid().dimensions();
    }

    public RowOrder order() {
        return nodes.order();
    }

    public int width() {
        return order().width();
    }

    /** Returns the number of rows in the whole grid. */
    public int height() {
        return order().rows();
    }

    /** Returns the plan of a row. One that is not held seems empty, so what is found near the last that are cannot be trusted. */
    public RowPlan row(int index) {
        return find(index).orElseGet(() -> new RowPlan(index, List.of(), List.of(), List.of(), List.of(), false));
    }

    /** Returns the plans of the band alone. */
    public List<RowPlan> ownRows() {
        int first = position(band.from() * order().rowsPerLayer());
        return rows.subList(first, first + band.count() * order().rowsPerLayer());
    }

    /** Computes something for the number of each row that is held. Each worker makes its own function. */
    public <T> List<T> mapRows(Crew crew, Supplier<IntFunction<T>> perWorker) {
        return crew.map(rows.size(), () -> {
            IntFunction<T> function = perWorker.get();
            return i -> function.apply(rows.get(i).index());
        });
    }

    public List<Stencil> probes() {
        return List.copyOf(new TreeMap<>(census.probes()).values());
    }

    /** Returns the centres of a boundary's faces in the band, as one array for each axis. */
    public double[][] facesOf(int boundary) {
        Points centres = nodes.points(ownRows().stream()
                .flatMap(row -> row.faces().stream()
                        .filter(face -> face.boundary() == boundary)
                        .map(face -> nodes.faceCentre(face, row.index())))
                .toList());
        return IntStream.range(0, dimensions()).mapToObj(centres::coordinates).toArray(double[][]::new);
    }

    /** Returns the centre of a face of a boundary that is a step of a slanted or curved edge, if it has one. */
    public Optional<Vector> slantedFace(int boundary) {
        return Optional.ofNullable(census.slantedFaces().get(boundary)).map(nodes::position);
    }

    /** Returns a point of the true edge for each of a row's faces that is free or loaded. */
    public List<Vector> looseEdge(int row) {
        List<TrueNormals.Site> sites = row(row).faces().stream()
                .filter(face -> isLoose(face.boundary()))
                .map(face -> new TrueNormals.Site(order().place(face.x(), row), face.direction()))
                .toList();
        return sites.isEmpty() ? List.of() : new TrueNormals(model, nodes).edgePoints(sites);
    }

    public Boundary.Type typeOf(int boundary) {
        return boundary == RowPlan.UNNAMED
                ? Boundary.Type.FREE
                : model.boundaries().get(boundary).type();
    }

    /** Returns whether a boundary's faces are free to go where the forces take them. */
    public boolean isLoose(int boundary) {
        Boundary.Type type = typeOf(boundary);
        return type == Boundary.Type.FREE || type == Boundary.Type.TRACTION || type == Boundary.Type.PRESSURE;
    }

    private int layerNearest(Vector position) {
        return (int) Math.max(
                0,
                Math.min(order().layers() - 1, Math.rint(nodes.place(position).get(order().through()))));
    }

    private Optional<RowPlan> find(int index) {
        int at = position(index);
        return at < rows.size() && rows.get(at).index() == index ? Optional.of(rows.get(at)) : Optional.empty();
    }

    private int position(int index) {
        return rows.size() == height()
                ? index
                : Bisection.first(rows.size(), i -> rows.get(i).index() >= index);
    }
}
