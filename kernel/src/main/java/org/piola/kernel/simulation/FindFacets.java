package org.piola.kernel.simulation;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.ranks.Errands.Errand;

/** Finds the facets of some rows of a rank's band. They come in batches, so that no process need hold them all. */
record FindFacets(Scheme.Edges edges, int firstRow) implements Errand<Station, FindFacets.Batch> {
    private static final int ENOUGH = 1 << 14;

    record Batch(List<Facet> facets, int nextRow) implements Serializable {}

    /** On the leader, shows those of every band in turn. */
    static void forEach(Station station, Scheme.Edges edges, Consumer<Facet> visitor) {
        int rowsPerLayer = station.stairs().order().rowsPerLayer();
        try {
            for (int rank = 0, row = 0; rank < station.bands().size(); rank++) {
                while (row < station.bands().get(rank).to() * rowsPerLayer) {
                    Batch batch = station.errands.runOn(rank, new FindFacets(edges, row));
                    batch.facets().forEach(visitor);
                    row = batch.nextRow();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Batch run(Station station) {
        Layout layout = station.stairs();
        Fit fit = edges == Scheme.Edges.SMOOTH ? station.smoothFit(0) : Fit.stairs(layout);
        List<Facet> facets = new ArrayList<>();
        int row = firstRow;
        for (; row < layout.band().to() * layout.order().rowsPerLayer() && facets.size() < ENOUGH; row++) {
            for (RowPlan.Face face : layout.row(row).faces()) {
                facets.add(
                        new Facet(layout, fit, layout.order().place(face.x(), row), face.direction(), face.boundary()));
            }
            if (layout.row(row).spans().stream().anyMatch(span -> span.material() > 0)) {
                addBorders(layout, fit, row, facets);
            }
        }
        return new Batch(facets, row);
    }

    private static void addBorders(Layout layout, Fit fit, int row, List<Facet> facets) {
        int[] here = layout.cells().row(row);
        for (Direction direction : Direction.all(layout.dimensions())) {
            int[] beyond = layout.cells().beyond(row, direction);
            for (int x = 0; x < here.length; x++) {
                if (beyond[x] != CellMap.EMPTY && here[x] > beyond[x]) {
                    facets.add(new Facet(layout, fit, layout.order().place(x, row), direction, RowPlan.UNNAMED));
                }
            }
        }
    }
}
