package org.piola.formats.shape;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

/** Reads pictures with no keys beside them. */
final class Pictures {
    private Pictures() {}

    static Picture read(Path file) throws ShapeException {
        return PictureFile.open(file, Selection.NONE).colours();
    }

    static Labels labels(Path file) throws ShapeException {
        return PictureFile.open(file, Selection.NONE).labels();
    }

    static Region labelled(Path file, long label, Grid box) throws ShapeException {
        return PictureFile.open(file, Selection.NONE).labelled(List.of(new Label.Stored(label)), over(box));
    }

    static Stretch over(Grid box) {
        return new Stretch(box, Set.of());
    }

    static boolean holds(Region region, Vector point) {
        boolean[] inside = new boolean[1];
        region.select(Points.of(point), inside);
        return inside[0];
    }

    static List<Vector> centres(Grid grid) {
        return IntStream.range(0, (int) grid.cellCount())
                .mapToObj(i -> new int[] {
                    i % grid.cells(0), i / grid.cells(0) % grid.cells(1), i / grid.cells(0) / grid.cells(1)
                })
                .map(cell -> Vector.of(
                        grid.coordinate(0, cell[0]), grid.coordinate(1, cell[1]), grid.coordinate(2, cell[2])))
                .toList();
    }

    static Path resource(String name) {
        return Path.of("src/test/resources/org/piola/formats/shape", name);
    }
}
