package org.piola.formats.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;

class PolygonTest {
    @Test
    void tangledOutlinesAgreeWithJava2dForPointsInAnyOrder() {
        Random random = new Random(1);
        for (int corners = 3; corners < 40; corners++) {
            List<Vector> outline = Stream.generate(() -> Vector.of(random.nextDouble(), random.nextDouble()))
                    .limit(corners)
                    .toList();
            Path2D reference = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            reference.moveTo(outline.get(0).x(), outline.get(0).y());
            outline.forEach(corner -> reference.lineTo(corner.x(), corner.y()));
            double[] x = random.doubles(200).toArray();
            double[] y = IntStream.range(0, 200)
                    .mapToDouble(i -> Math.floor(i / 20.0) / 10)
                    .toArray();
            boolean[] inside = new boolean[200];
            new Polygon(outline).select(Points.of(x, y), inside);
            for (int i = 0; i < inside.length; i++) {
                assertThat(inside[i]).isEqualTo(reference.contains(x[i], y[i]));
            }
        }
    }

    @Test
    void itAvoidsOnlyBoxesThatAreClearOfItsCorners() {
        Polygon triangle = new Polygon(List.of(Vector.of(0, 0), Vector.of(2, 0), Vector.of(0, 1)));
        assertThat(triangle.avoids(Vector.of(2.1, 0), Vector.of(3, 1))).isTrue();
        assertThat(triangle.avoids(Vector.of(-1, -1), Vector.of(0, 0))).isFalse();
        assertThat(triangle.avoids(Vector.of(0, 0, 8), Vector.of(1, 1, 9))).isFalse();
    }

    @Test
    void aPointOnASharedEdgeBelongsToExactlyOnePolygon() {
        double[] diagonal = IntStream.range(1, 100).mapToDouble(i -> 0.007 * i).toArray();
        boolean[] below = new boolean[diagonal.length];
        boolean[] above = new boolean[diagonal.length];
        Vector start = Vector.of(0, 0);
        Vector end = Vector.of(0.7, 0.7);
        new Polygon(List.of(start, Vector.of(0.7, 0), end)).select(Points.of(diagonal, diagonal), below);
        new Polygon(List.of(start, end, Vector.of(0, 0.7))).select(Points.of(diagonal, diagonal), above);
        for (int i = 0; i < diagonal.length; i++) {
            assertThat(below[i]).isNotEqualTo(above[i]);
        }
    }
}
