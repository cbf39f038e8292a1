package org.piola.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.formats.svg.Svg;
import org.piola.formats.svg.Svg.Anchor;
import org.piola.harness.casefile.SolidNodes;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Facet;
import org.piola.kernel.simulation.Setup;

/** Draws the cells, faces and box of one section. */
final class SectionDrawing {
    private static final int MOST_POINTS = 600 * 600;

    /** How far outside the box obstacles are drawn. */
    private static final int SURROUNDING_PIXELS = 32;

    final Panel panel;
    private final Sketch sketch;
    private final Section section;
    private final Grid grid;
    private final DrawnNodes nodes;
    private final DrawnCorners outline;

    SectionDrawing(Sketch sketch, Panel panel) {
        this.sketch = sketch;
        this.panel = panel;
        section = panel.section();
        grid = panel.grid();
        nodes = new DrawnNodes(grid, MOST_POINTS, section::materialAt);
        outline = new DrawnCorners(nodes);
    }

    /** It must be given all of the body's before it draws. */
    void add(Facet facet) {
        section.trace(facet, outline);
    }

    /** Takes a colour for each material. */
    void drawMaterials(List<String> colours) {
        List<StringBuilder> paths =
                colours.stream().map(colour -> new StringBuilder()).toList();
        for (int row = 0; row < nodes.count(1); row++) {
            for (int start = 0, end = 1; end <= nodes.count(0); end++) {
                int material = nodes.material(start, row);
                if (nodes.material(end, row) != material) {
                    if (material >= 0) {
                        paths.get(material).append("M" + side(start, end, row) + " " + side(end, start, row + 1) + "Z");
                    }
                    start = end;
                }
            }
        }
        for (int index = 0; index < paths.size(); index++) {
            sketch.svg().fill(paths.get(index), colours.get(index));
        }
    }

    /** The corners along the bottom or top of a run of cells, without those in a straight stretch. */
    private String side(int from, int to, int row) {
        return IntStream.rangeClosed(0, Math.abs(to - from))
                .map(step -> from + Integer.signum(to - from) * step)
                .filter(column -> column == from
                        || column == to
                        || outline.isMoved(column - 1, row)
                        || outline.isMoved(column, row)
                        || outline.isMoved(column + 1, row))
                .mapToObj(column -> corner(column, row))
                .collect(Collectors.joining(" "));
    }

    private String corner(int column, int row) {
        return Svg.point(panel.x(outline.coordinate(0, column, row)), panel.y(outline.coordinate(1, column, row)));
    }

    /** Draws an obstacle at time zero, and says whether any of it is in sight. */
    boolean drawObstacle(SpaceFunction surface, String colour) {
        String path = pixelsWhere(place -> surface.at(place[0], place[1], place[2], 0) < 0, SURROUNDING_PIXELS);
        sketch.svg().fill(path, colour);
        return !path.isEmpty();
    }

    /** Tints the solid at the places in space that pass a test. */
    void tintSolid(Predicate<double[]> test, String colour) {
        Setup setup = section.setup();
        int dimensions = setup.model().grid().dimensions();
        sketch.svg()
                .tint(
                        pixelsWhere(
                                place -> test.test(place)
                                        && SolidNodes.materialAt(setup, Arrays.copyOf(place, dimensions)) >= 0,
                                0),
                        colour);
    }

    /** A path of runs of pixels. Rows that are alike share their rectangles. */
    private String pixelsWhere(Predicate<double[]> test, int margin) {
        int bottom = (int) Math.round(panel.bottom()) + margin;
        int from = (int) Math.round(panel.top()) - margin;
        StringBuilder path = new StringBuilder();
        List<Integer> open = List.of();
        for (int y = from; y <= bottom; y++) {
            List<Integer> ends = y < bottom ? endsOfRuns(test, y, margin) : List.of();
            if (!ends.equals(open)) {
                for (int i = 0; i < open.size(); i += 2) {
                    path.append(Svg.rectangle(open.get(i), from, open.get(i + 1), y));
                }
                open = ends;
                from = y;
            }
        }
        return path.toString();
    }

    private List<Integer> endsOfRuns(Predicate<double[]> test, int y, int margin) {
        int right = (int) Math.round(panel.right()) + margin;
        List<Integer> ends = new ArrayList<>();
        for (int x = (int) Math.round(panel.left()) - margin; x <= right; x++) {
            if ((x < right && test.test(panel.placeAt(x + 0.5, y + 0.5))) != (ends.size() % 2 == 1)) {
                ends.add(x);
            }
        }
        return ends;
    }

    void drawBox(String periodicColour) {
        double left = panel.left();
        double right = panel.right();
        double top = panel.top();
        double bottom = panel.bottom();
        Vector far = Vector.of(grid.coordinate(0, grid.cells(0) - 0.5), grid.coordinate(1, grid.cells(1) - 0.5));
        sketch.svg().stroke(Svg.rectangle(left, bottom, right, top), "#b5bcc7", 0.6);
        sketch.svg().text(left, bottom + 46, Anchor.MIDDLE, Numbers.brief(grid.origin()));
        sketch.svg().text(right, top - 40, Anchor.MIDDLE, Numbers.brief(far));
        if (!section.isWholeBody()) {
            sketch.svg().heading((left + right) / 2, top - 58, section.caption());
        }
        Grid whole = section.setup().model().grid();
        if (whole.isPeriodic(section.across())) {
            sketch.svg()
                    .stroke(Svg.line(left, bottom, left, top) + Svg.line(right, bottom, right, top), periodicColour, 2);
        }
        if (whole.isPeriodic(section.up())) {
            sketch.svg()
                    .stroke(Svg.line(left, bottom, right, bottom) + Svg.line(left, top, right, top), periodicColour, 2);
        }
    }

    /** Takes the centres of faces that the section cuts. */
    void drawFaces(List<Vector> faces, String colour) {
        sketch.svg()
                .stroke(
                        faces.stream()
                                .map(section::project)
                                .map(this::face)
                                .distinct()
                                .collect(Collectors.joining()),
                        colour,
                        4);
    }

    /** Marks places wherever they lie, as if the body were clear. */
    void drawDots(List<Vector> places, String colour, double width) {
        sketch.svg()
                .stroke(
                        places.stream()
                                .map(panel::pixel)
                                .map(pixel -> Vector.of(Math.rint(pixel.x()), Math.rint(pixel.y())))
                                .distinct()
                                .map(pixel -> Svg.line(pixel.x(), pixel.y(), pixel.x(), pixel.y()))
                                .collect(Collectors.joining()),
                        colour,
                        width);
    }

    private String face(Vector centre) {
        double half = grid.spacing() / 2;
        double column = (centre.x() - grid.origin().x()) / grid.spacing();
        boolean upright = Math.abs(column - Math.rint(column)) < 0.25;
        if (nodes.isEveryNode()) {
            int left = (int) Math.round(column - (upright ? 0 : 0.5));
            int below = (int) Math.round((centre.y() - grid.origin().y()) / grid.spacing() - (upright ? 0.5 : 0));
            return "M" + corner(left, below) + "L" + (upright ? corner(left, below + 1) : corner(left + 1, below));
        }
        // A cell is smaller than the pen, so whole pixels do, and many faces share them.
        double dx = upright ? 0 : half;
        double dy = upright ? half : 0;
        return Svg.line(
                Math.rint(panel.x(centre.x() - dx)),
                Math.rint(panel.y(centre.y() - dy)),
                Math.rint(panel.x(centre.x() + dx)),
                Math.rint(panel.y(centre.y() + dy)));
    }
}
