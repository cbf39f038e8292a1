package org.piola.tools.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.formats.svg.Svg;
import org.piola.formats.svg.Svg.Anchor;
import org.piola.harness.casefile.Body;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.SolidNodes;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Setup;

/** Draws a case as the solver has laid it out: materials, obstacles, boundaries, loads and probes. In space it draws three sections. */
public final class SetupPicture {
    private static final int MOST_LOADED_POINTS = 60 * 60;
    private static final List<String> MATERIAL_COLOURS =
            List.of("#c9d6e6", "#f0d9a8", "#c4e0bd", "#e3c6e0", "#bfe3e3", "#e8c2b8", "#d8d8d8");
    private static final List<String> OBSTACLE_COLOURS = List.of("#9aa1ab", "#b3a596", "#8fa39b");
    private static final String LOAD_COLOUR = "#5b3a9e";
    private static final String PERIODIC_COLOUR = "#00a3c4";

    private final Case definition;
    private final Setup setup;
    private final Sketch sketch;
    private final Arrows arrows;
    private final List<SectionDrawing> drawings;

    private SetupPicture(Case definition, Setup setup) {
        this.definition = definition;
        this.setup = setup;
        List<Panel> panels = Panel.layOut(Section.of(setup));
        sketch = new Sketch(panels);
        arrows = new Arrows(sketch, panels, setup, definition.timing().end().value());
        drawings =
                panels.stream().map(panel -> new SectionDrawing(sketch, panel)).toList();
        setup.forEachFacet(definition.scheme().edges(), facet -> drawings.forEach(drawing -> drawing.add(facet)));
    }

    /** Draws something about one material below the legend. */
    public interface Appendix {
        void draw(Sketch sketch, String material);
    }

    /** Returns an SVG document, which ends with an appendix for each material in turn. */
    public static String of(Case definition, Setup setup, List<Appendix> appendices) {
        SetupPicture picture = new SetupPicture(definition, setup);
        boolean inSpace = setup.model().grid().dimensions() == 3;
        IntStream.range(0, setup.model().obstacles().size()).forEach(picture::drawObstacle);
        picture.drawMaterials();
        picture.drawBox();
        IntStream.range(0, setup.model().boundaries().size()).forEach(picture::drawBoundary);
        picture.sketch.legend("none", inSpace ? "Every other surface is free." : "Every other edge is free.");
        IntStream.range(0, setup.model().loads().size()).forEach(picture::drawLoad);
        definition.body().probes().forEach(probe -> picture.drawProbe(probe.value()));
        if (inSpace) {
            picture.sketch.legend("none", "Loads and probes are drawn on every section, however far from it they lie.");
        }
        for (int index = 0; index < appendices.size(); index++) {
            appendices.get(index).draw(picture.sketch, picture.label("material", index));
        }
        return picture.sketch.finish(definition.title());
    }

    private void drawObstacle(int index) {
        Obstacle obstacle = setup.model().obstacles().get(index);
        String colour = OBSTACLE_COLOURS.get(index % OBSTACLE_COLOURS.size());
        boolean isSeen = false;
        for (SectionDrawing drawing : drawings) {
            isSeen |= drawing.drawObstacle(obstacle.surface().forOneThread(), colour);
        }
        sketch.legend(
                colour,
                label("obstacle", index) + ": "
                        + (obstacle.surface().isSteady() && obstacle.motion().isEmpty() ? "still" : "moving, at t = 0")
                        + (obstacle.friction() > 0
                                ? ", friction " + Numbers.brief(obstacle.friction())
                                : ", no friction")
                        + (isSeen ? "" : "; it lies outside the picture"));
    }

    private void drawMaterials() {
        List<String> colours = IntStream.range(0, setup.model().materials().size())
                .mapToObj(index -> MATERIAL_COLOURS.get(index % MATERIAL_COLOURS.size()))
                .toList();
        drawings.forEach(drawing -> drawing.drawMaterials(colours));
        for (int index = 0; index < colours.size(); index++) {
            sketch.legend(colours.get(index), label("material", index) + ": " + shown("material", index, "law"));
        }
    }

    private void drawBox() {
        drawings.forEach(drawing -> drawing.drawBox(PERIODIC_COLOUR));
        Grid grid = setup.model().grid();
        if (IntStream.range(0, grid.dimensions()).anyMatch(grid::isPeriodic)) {
            sketch.legend(PERIODIC_COLOUR, "periodic");
        }
    }

    private void drawBoundary(int index) {
        Boundary boundary = setup.model().boundaries().get(index);
        Points points = setup.facesOf(index);
        List<Vector> faces =
                IntStream.range(0, points.count()).mapToObj(points::get).toList();
        String colour = colourOf(boundary.type());
        boolean isMissed = !faces.isEmpty()
                && drawings.stream().noneMatch(drawing -> faces.stream().anyMatch(drawing.panel.section()::cuts));
        Function<Panel, List<Vector>> shown = panel ->
                isMissed ? faces : faces.stream().filter(panel.section()::cuts).toList();
        for (SectionDrawing drawing : drawings) {
            if (boundary.depth() > 0) {
                drawing.tintSolid(place -> isInLayer(boundary, place), colour);
            }
            if (isMissed) {
                drawing.drawDots(faces, colour, 4);
            } else {
                drawing.drawFaces(shown.apply(drawing.panel), colour);
            }
        }
        sketch.legend(
                colour,
                label("boundary", index)
                                .replaceFirst("^boundary", boundary.filling().isPresent() ? "body" : "boundary") + ": "
                        + boundary.type().name().toLowerCase(Locale.ROOT) + " on "
                        + faces.size() + " faces" + (isMissed ? ", dotted as no section cuts them" : "")
                        + options(boundary) + arrows.draw(boundary.value(), shown, colour));
    }

    private boolean isInLayer(Boundary boundary, double[] place) {
        Grid grid = setup.model().grid();
        for (BoxSide side : boundary.boxSides()) {
            double face = grid.coordinate(side.axis(), side.sign() > 0 ? grid.cells(side.axis()) - 0.5 : -0.5);
            if (Math.abs(place[side.axis()] - face) < boundary.depth()) {
                return true;
            }
        }
        return false;
    }

    private static String options(Boundary boundary) {
        String free = boundary.freeAxes().stream()
                .sorted()
                .map(axis -> "xyz".substring(axis, axis + 1))
                .collect(Collectors.joining(" and "));
        return (free.isEmpty() ? "" : ", free along " + free)
                + (boundary.type() == Boundary.Type.ABSORBING && boundary.carriesTraction() ? ", with a traction" : "")
                + (boundary.depth() > 0 ? ", with a layer " + Numbers.brief(boundary.depth()) + " deep" : "");
    }

    private static String colourOf(Boundary.Type type) {
        return switch (type) {
            case FREE -> "#8a93a0";
            case CLAMPED -> Svg.INK;
            case ROLLER -> "#1667b1";
            case ABSORBING -> "#1b9e77";
            case DISPLACEMENT -> "#8c6d1f";
            case VELOCITY -> "#c2308a";
            case TRACTION -> "#d4190f";
            case PRESSURE -> "#ee8100";
            case RIGID -> "#6b4c2a";
        };
    }

    private void drawLoad(int index) {
        Load load = setup.model().loads().get(index);
        List<Vector> places = load.position()
                .map(List::of)
                .orElseGet(() -> SolidNodes.someIn(load.region(), setup, MOST_LOADED_POINTS));
        sketch.legend(
                LOAD_COLOUR,
                label("load", index) + ": " + shown("load", index, "type")
                        + (load.isMoment()
                                ? arrows.drawMoment(load.value(), places.get(0), LOAD_COLOUR)
                                : arrows.draw(load.value(), panel -> places, LOAD_COLOUR)));
    }

    private void drawProbe(Body.Probe probe) {
        for (SectionDrawing drawing : drawings) {
            drawing.drawDots(List.of(probe.position()), "#fff", 11);
            drawing.drawDots(List.of(probe.position()), Svg.INK, 7);
            Vector pixel = drawing.panel.pixel(probe.position());
            sketch.svg().text(pixel.x(), pixel.y() - 10, Anchor.MIDDLE, Markup.name(probe.name()));
        }
    }

    private String label(String kind, int index) {
        return kind + " "
                + definition
                        .settings()
                        .shown(kind, index, "name")
                        .map(name -> "'" + Markup.name(name) + "'")
                        .orElse(String.valueOf(index + 1));
    }

    private String shown(String kind, int index, String key) {
        return definition.settings().shown(kind, index, key).orElseThrow();
    }
}
