package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Model;

/** What is said of shapes that the cells cannot hold. Cells have a side of 1. */
class ShapeWarningsTest {
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.lame(1, 1)), 1);

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aWallThatHoldsNoCellsCentreIsLost(int dimensions) {
        assertThat(warnings(body(dimensions, at -> Math.abs(at.x() - 10) > 3 || Math.abs(at.y() - 7) < 0.05)))
                .singleElement()
                .asString()
                .containsPattern("has a wall at \\(\\d+.5, (6.9|7.0).*lost");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aSlitBetweenTwoRowsOfCentresIsWelded(int dimensions) {
        assertThat(warnings(body(dimensions, at -> at.x() < 12 || Math.abs(at.y() - 7) > 0.1)))
                .singleElement()
                .asString()
                .containsPattern("has a gap at \\(1\\d.5, (6.9|7.0).*welded");
    }

    @Test
    void aSlantedSlitIsWeldedWhereItMissesTheCentres() {
        assertThat(warnings(body(2, at -> Math.abs(at.y() - 6 - 0.37 * at.x()) > 0.3)))
                .anyMatch(warning -> warning.contains("welded"));
    }

    @Test
    void aThinLayerOfAnotherMaterialIsLostToo() {
        Model.Builder bonded =
                body(2, at -> true).material(RUBBER, Region.where(at -> at.x() < 6 || (at.y() > 9.6 && at.y() < 10.2)));

        assertThat(warnings(bonded)).anyMatch(warning -> warning.contains("has a wall"));
    }

    @Test
    void stairsMissAVolumeThatFittedCellsKeep() {
        Setup setup = Setup.of(body(2, at -> at.y() < 7.3).build(), Runs.PLAIN);

        assertThat(setup.warnings()).isEmpty();
        assertThat(setup.warnings(Scheme.defaults().withEdges(Scheme.Edges.STAIRS)))
                .singleElement()
                .asString()
                .contains("4.1% less volume", "(0.5, 7)");
    }

    @Test
    void theFacetsOfAThinRodMissItsVolumeButThoseOfABallDoNot() {
        assertThat(warnings(body(3, at -> Math.hypot(Math.hypot(at.x() - 9.1, at.y() - 8.8), at.get(2) - 4.2) < 3.4)))
                .noneMatch(warning -> warning.contains("volume"));
        assertThat(warnings(body(3, at -> Math.hypot(at.x() - 9.1, at.y() - 8.8) < 2.4)))
                .anyMatch(warning -> warning.contains("less volume"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.5, 0.785, 1.1})
    void cornersAndCurvesAreNeitherWallsNorGaps(double angle) {
        Predicate<Vector> triangle = at -> {
            double x = Math.cos(angle) * (at.x() - 10.1) + Math.sin(angle) * (at.y() - 9.7) + 3;
            double y = Math.cos(angle) * (at.y() - 9.7) - Math.sin(angle) * (at.x() - 10.1) + 3;
            return x > 0 && y > 0 && x + y < 10;
        };
        Predicate<Vector> disc = at -> Math.hypot(at.x() - 10 - angle, at.y() - 9.7) < 4 + angle;
        for (Predicate<Vector> shape : List.of(triangle, triangle.negate(), disc, disc.negate())) {
            assertThat(warnings(body(2, shape))).noneMatch(warning -> warning.matches(".*(wall|gap).*"));
        }
    }

    private static Model.Builder body(int dimensions, Predicate<Vector> shape) {
        return Model.on(dimensions == 2 ? Grid.of(1, 20, 20) : Grid.of(1, 20, 20, 8))
                .material(RUBBER, Region.where(shape));
    }

    private static List<String> warnings(Model.Builder body) {
        return Setup.of(body.build(), Runs.PLAIN).warnings().stream()
                .map(Object::toString)
                .toList();
    }
}
