package org.piola.kernel.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Model;

/** The volume and the area of fitted bodies, against those of their shapes. Cells have a side of 1. */
class FittedSurfaceTest {
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.lame(1, 1)), 1);
    private static final int CELLS = 20;
    private static final double[] CENTRE = {10.1, 9.8, 10.3};

    private record Size(double volume, double area) {}

    @ParameterizedTest
    @CsvSource({"2, 0.1, 1e-3", "2, 0.5, 1e-3", "2, 0.785, 1e-3", "3, 0.1, 0.05", "3, 0.5, 0.05"})
    void aTurnedSquareOrCubeKeepsItsEdges(int dimensions, double angle, double percent) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        Size size = size(box(dimensions).material(RUBBER, Region.where(centred(at -> {
            double y = cos * at.y() - sin * at.x();
            double z = dimensions == 2 ? 0 : at.get(2);
            return Math.abs(cos * at.x() + sin * at.y()) < 5.2
                    && (dimensions == 2
                            ? Math.abs(y) < 5.2
                            : Math.abs(cos * y + sin * z) < 5.2 && Math.abs(cos * z - sin * y) < 5.2);
        }))));

        assertThat(size.volume).isCloseTo(Math.pow(10.4, dimensions), withinPercentage(percent));
        assertThat(size.area).isCloseTo(2 * dimensions * Math.pow(10.4, dimensions - 1), withinPercentage(5 * percent));
    }

    /** In space a cell's diagonal is longer than the wall is thick, so its two sides share some corners. */
    @ParameterizedTest
    @CsvSource({"2, 0.1", "3, 3"})
    void aWallOfOneAndAHalfCellsKeepsMostOfItsVolume(int dimensions, double percent) {
        Size size =
                size(box(dimensions).material(RUBBER, Region.where(centred(at -> Math.abs(at.length() - 8) < 0.75))));

        assertThat(size.volume).isCloseTo(ball(dimensions, 8.75) - ball(dimensions, 7.25), withinPercentage(percent));
    }

    /** The sides of the pixels have 27% too much area in a plane, and 50% in space. */
    @ParameterizedTest
    @CsvSource({"2, 1", "2, 0.4", "3, 1", "3, 0.5"})
    void aDiscOrBallOfHardPixelsComesOutRound(int dimensions, double pixel) {
        Size size =
                size(box(dimensions).material(RUBBER, RandomBody.inPixels(centred(at -> at.length() < 8.3), pixel)));

        assertThat(size.volume).isCloseTo(ball(dimensions, 8.3), withinPercentage(1.5));
        assertThat(size.area).isCloseTo(dimensions * ball(dimensions, 8.3) / 8.3, withinPercentage(1.5));
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 12, 7", "2, 1, 12, 2", "2, 0.5, 11.5, 6.5", "3, 1, 12, 7", "3, 0.5, 11.5, 6.5"})
    void aBlockOfPixelsKeepsItsSides(int dimensions, double pixel, double length, double width) {
        Predicate<Vector> block = at -> IntStream.range(0, dimensions)
                .allMatch(axis -> at.get(axis) > 3 && at.get(axis) < 3 + (axis == 1 ? width : length));
        Size size = size(box(dimensions).material(RUBBER, RandomBody.inPixels(block, pixel)));
        double depth = dimensions == 2 ? 1 : length;

        assertThat(size.volume).isCloseTo(length * width * depth, within(1e-3));
        assertThat(size.area)
                .isCloseTo(2 * (length + width) * depth + 2 * (dimensions - 2) * length * width, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1})
    void aPictureLeavesAnExactHoleInItAsItIs(double pixel) {
        Region hole = Region.where(centred(at -> Math.abs(at.x()) + Math.abs(at.y()) < 3.3));
        Region picture = RandomBody.inPixels(centred(at -> at.length() < 9), pixel);

        assertThat(size(box(2).material(RUBBER, picture)).area
                        - size(box(2).material(RUBBER, picture).hole(hole)).area)
                .isCloseTo(-4 * Math.sqrt(2) * 3.3, within(1e-3));
    }

    @Test
    void aStaircaseOfPixelsWithAGentleSlopeComesOutStraight() {
        Size size = size(box(2).material(RUBBER, RandomBody.inPixels(at -> at.y() < 6 + at.x() / 4, 1)));

        assertThat(size.area).isCloseTo(20 + 6 + 11 + Math.hypot(20, 5), within(0.5));
    }

    /** With its corners on the surface, the smaller would lack 1.4%. */
    @ParameterizedTest
    @ValueSource(doubles = {5.3, 8.6})
    void aBallKeepsItsVolume(double radius) {
        Size size = size(box(3).material(RUBBER, Region.where(centred(at -> at.length() < radius))));

        assertThat(size.volume).isCloseTo(ball(3, radius), withinPercentage(0.2));
    }

    /** The cavity grazes some faces at the rim of the cut, and with the last the cells' centres all but lie in the cut. */
    @ParameterizedTest
    @ValueSource(doubles = {5.1, 5.2, 5.3, 5.4, 5.495})
    void theFacesOfAFlatCutStayInIt(double cut) {
        Model model = box(3).material(RUBBER, Region.where(at -> at.x() > cut))
                .hole(Region.where(at -> Math.hypot(at.x() - cut, Math.hypot(at.y() - 9.8, at.z() - 10.3)) < 6))
                .build();
        try (Crew crew = new Crew(1)) {
            Layout layout = Layout.of(model, Band.whole(model.grid()), crew);
            Fit fit = Fit.smooth(layout, layout.band(), crew);
            int back = Direction.of(0, -1, 3).index();
            assertThat(Place.box(Place.of(3, axis -> axis == 0 ? 5 : 0), axis -> axis == 0 ? 1 : CELLS))
                    .filteredOn(cell -> layout.cells().at(cell) != CellMap.EMPTY)
                    .isNotEmpty()
                    .allSatisfy(cell ->
                            assertThat(5.5 + fit.shape(cell).centre(back, 0)).isCloseTo(cut, within(0.005)));
        }
    }

    /** A uniform stress pulls on a face with the volume times its slope, and is in balance if that is the face's area. */
    @Test
    void aUniformStressIsNearlyInBalanceInABall() {
        Model model = box(3).material(RUBBER, Region.where(centred(at -> at.length() < 8.3)))
                .build();
        try (Crew crew = new Crew(1)) {
            Layout layout = Layout.of(model, Band.whole(model.grid()), crew);
            Fit fit = Fit.smooth(layout, layout.band(), crew);
            double meanSquare = Place.box(Place.of(3, axis -> 0), axis -> CELLS).stream()
                    .filter(fit::isMoved)
                    .map(fit::shape)
                    .flatMapToDouble(shape -> IntStream.range(0, 18)
                            .mapToDouble(i -> shape.volume() * shape.slope(i / 3, i % 3) - shape.area(i / 3, i % 3)))
                    .map(error -> error * error)
                    .average()
                    .orElseThrow();

            assertThat(Math.sqrt(meanSquare))
                    .as("the imbalance, against its recorded bound")
                    .isLessThan(0.004);
        }
    }

    private static Model.Builder box(int dimensions) {
        return Model.on(dimensions == 2 ? Grid.of(1, CELLS, CELLS) : Grid.of(1, CELLS, CELLS, CELLS));
    }

    private static Predicate<Vector> centred(Predicate<Vector> shape) {
        return at -> shape.test(Vectors.of(at.dimensions(), axis -> at.get(axis) - CENTRE[axis]));
    }

    private static double ball(int dimensions, double radius) {
        return Math.PI * Math.pow(radius, dimensions) * (dimensions == 2 ? 1 : 4.0 / 3);
    }

    private static Size size(Model.Builder body) {
        Model model = body.build();
        try (Crew crew = new Crew(1)) {
            Layout layout = Layout.of(model, Band.whole(model.grid()), crew);
            Fit fit = Fit.smooth(layout, layout.band(), crew);
            List<Place> solid = Place.box(Place.of(layout.dimensions(), axis -> 0), axis -> CELLS).stream()
                    .filter(cell -> layout.cells().at(cell) != CellMap.EMPTY)
                    .toList();
            double volume = 0;
            double area = 0;
            for (Place cell : solid) {
                CellShape shape = fit.shape(cell);
                volume += shape.volume();
                for (Direction side : Direction.all(layout.dimensions())) {
                    area += layout.cells().at(cell.moved(side, 1)) == CellMap.EMPTY
                            ? shape.area(side.index()).length()
                            : 0;
                }
            }
            return new Size(volume, area);
        }
    }
}
