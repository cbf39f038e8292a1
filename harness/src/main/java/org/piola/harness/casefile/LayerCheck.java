package org.piola.harness.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Finds absorbing layers that are too thin to work, or that damp what the user wants to see. */
record LayerCheck(Model model) {
    private static final int LEAST_CELLS = 4;
    private static final String MAKE_ROOM = "the layer lies inside the box, so make the box larger or 'depth' smaller";

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        for (int index = 0; index < model.boundaries().size(); index++) {
            Boundary boundary = model.boundaries().get(index);
            double cells = boundary.depth() / model.grid().spacing();
            if (cells > 0 && cells < LEAST_CELLS) {
                warnings.add(new Problem(
                        Part.BOUNDARY,
                        index,
                        "has a layer only " + Numbers.rounded(cells, 2) + " cells deep, which reflects waves itself",
                        "give 'depth' as a length, of about two wavelengths"));
            } else if (boundary.boxSides().stream()
                    .anyMatch(side -> cells >= model.grid().cells(side.axis()))) {
                warnings.add(
                        new Problem(Part.BOUNDARY, index, "has a layer that reaches across the whole box", MAKE_ROOM));
                return warnings;
            }
        }
        IntStream.range(0, model.probes().size())
                .filter(index -> isDamped(model.probes().get(index)))
                .forEach(index -> warnings.add(damped(Part.PROBE, index)));
        IntStream.range(0, model.loads().size())
                .filter(index -> model.loads()
                        .get(index)
                        .position()
                        .filter(this::isDamped)
                        .isPresent())
                .forEach(index -> warnings.add(damped(Part.LOAD, index)));
        return warnings;
    }

    private static Problem damped(Part part, int index) {
        return new Problem(part, index, "lies in an absorbing layer, where the motion is damped", MAKE_ROOM);
    }

    private boolean isDamped(Vector place) {
        return model.boundaries().stream()
                .anyMatch(boundary -> boundary.depth() > 0
                        && boundary.boxSides().stream().anyMatch(side -> isInLayer(place, boundary, side)));
    }

    /** The first half cell of a layer does next to nothing, so a place may lie on its very edge. */
    private boolean isInLayer(Vector place, Boundary boundary, BoxSide side) {
        Grid grid = model.grid();
        double wall = grid.origin().get(side.axis()) + (side.sign() > 0 ? grid.cells(side.axis()) * grid.spacing() : 0);
        Vector onWall = Vector.of(Grids.axes(grid)
                .mapToDouble(axis -> axis == side.axis() ? wall : place.get(axis))
                .toArray());
        boolean[] belongs = new boolean[1];
        boundary.region().select(Points.of(onWall), belongs);
        return belongs[0] && Math.abs(place.get(side.axis()) - wall) < boundary.depth() - grid.spacing() / 2;
    }
}
