package org.piola.formats.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.shape.Solids.Triangle;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;

/** Bodies that are bonded, as gmsh writes them: each wall once, and wound as it comes. */
class AssemblyTest {
    private static final Grid BOX = Grid.of(1, 30, 20, 20).withOrigin(Vector.of(-8, -6, -4));

    @TempDir
    Path folder;

    private static Mesh read(String name, Optional<Mesh.Enclosed> enclosed, String... solids) throws ShapeException {
        return Mesh.read(
                Pictures.resource("gmsh/" + name + ".stl"),
                new Mesh.Options(OptionalDouble.empty(), List.of(solids), enclosed),
                BOX,
                Mesh.Use.MATERIAL);
    }

    private static long volume(Region region) {
        return Pictures.centres(BOX).stream()
                .filter(centre -> Pictures.holds(region, centre))
                .count();
    }

    @ParameterizedTest
    @CsvSource({"rod, 1040", "bonded-cubes, 2000", "named, 1000"})
    void bondedBodiesAreOneSolid(String name, long volume) throws Exception {
        Mesh mesh = read(name, Optional.empty());
        assertThat(volume(mesh)).isEqualTo(volume);
        assertThat(mesh.remarks()).isEmpty();
    }

    @Test
    void curvedBodiesAreOneSolid() throws Exception {
        Mesh mesh = read("sleeve", Optional.empty());
        assertThat(List.of(
                        Vector.of(0, 0.1, 5),
                        Vector.of(0, 0.1, -1),
                        Vector.of(0, 3.5, 5),
                        Vector.of(4, 0.1, 5),
                        Vector.of(5.7, 0.1, 5)))
                .allMatch(point -> Pictures.holds(mesh, point));
        assertThat(Pictures.holds(mesh, Vector.of(0, 3.5, -1))).isFalse();
        assertThat(mesh.remarks()).isEmpty();
    }

    /** A cavity gives the same file as the insert, and an insert between the cups the same surfaces. */
    @ParameterizedTest
    @CsvSource({"insert", "cups"})
    void aSpaceThatMayBeEitherIsNamedUntilTheCaseSaysWhich(String name) throws Exception {
        assertThat(read(name, Optional.empty()).remarks())
                .singleElement()
                .asString()
                .contains("a cavity or a bonded insert", "enclosed = ");
        for (Mesh.Enclosed enclosed : Mesh.Enclosed.values()) {
            Mesh mesh = read(name, Optional.of(enclosed));
            assertThat(volume(mesh)).isEqualTo(enclosed == Mesh.Enclosed.SOLID ? 1000 : 936);
            assertThat(mesh.remarks()).isEmpty();
        }
    }

    @Test
    void aNamedSolidIsABodyOfItsOwn() throws Exception {
        Mesh rubber = read("named", Optional.empty(), "rubber");
        assertThat(volume(rubber)).isEqualTo(936);
        assertThat(rubber.remarks()).isEmpty();
        assertThat(volume(read("named", Optional.empty(), "Steel core"))).isEqualTo(64);
    }

    /** The cells' centres may lie near the rim of the top, or in its very plane. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.45, 0.5, 0.9})
    void theFacesOfANamedSurfaceAreThoseThatItCrosses(double shift) throws Exception {
        Grid grid = BOX.withOrigin(Vector.of(shift - 8, shift - 6, shift - 4));
        Region top = MeshFaces.on(
                grid,
                MeshFaces.read(
                        Pictures.resource("gmsh/named.stl"),
                        new Mesh.Options(OptionalDouble.empty(), List.of("top"), Optional.empty()),
                        BOX));
        Mesh body = read("named", Optional.empty());
        int[] found = new int[3];
        for (Vector centre : Pictures.centres(grid)) {
            for (int axis = 0; axis < 3; axis++) {
                int along = axis;
                DoubleFunction<Vector> ahead = cells -> Vector.of(IntStream.range(0, 3)
                        .mapToDouble(i -> centre.get(i) + (i == along ? cells : 0))
                        .toArray());
                boolean isExposed = Pictures.holds(body, centre) != Pictures.holds(body, ahead.apply(1));
                found[axis] += isExposed && Pictures.holds(top, ahead.apply(0.5)) ? 1 : 0;
            }
        }
        assertThat(found).containsExactly(0, 0, 100);
    }

    /** Cubes of a random heap, with each wall once and wound at random. */
    @Test
    void anyHeapOfBondedCubesIsRead() throws Exception {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            Map<Set<Vertex>, List<Triangle>> walls = new LinkedHashMap<>();
            int cubes = 0;
            for (int column = 0; column < 9; column++) {
                for (int z = 0, height = 1 + random.nextInt(2); z < height; z++, cubes++) {
                    int y = column / 3;
                    List<Triangle> cube = Solids.brick(column % 3, y, z, column % 3 + 1, y + 1, z + 1);
                    for (int side = 0; side < 12; side += 2) {
                        List<Triangle> wall = cube.subList(side, side + 2);
                        walls.put(
                                wall.stream()
                                        .flatMap(half -> half.corners().stream())
                                        .collect(Collectors.toSet()),
                                random.nextBoolean() ? wall : Solids.flipped(wall));
                    }
                }
            }
            Path file = Files.write(
                    folder.resolve("heap.stl"),
                    Solids.binary(walls.values().stream().flatMap(List::stream).toList()));
            assertThat(volume(Mesh.read(file, Mesh.Options.scaled(OptionalDouble.empty()), BOX, Mesh.Use.MATERIAL)))
                    .isEqualTo(cubes);
        }
    }

    @Test
    void aGapInAnAssemblyIsNamedAsTheCause() throws Exception {
        String text = Files.readString(Pictures.resource("gmsh/bonded-cubes.stl"))
                .replaceFirst("(?s)facet normal.*?endfacet", "");
        Path file = Files.writeString(folder.resolve("gap.stl"), text);
        assertThatThrownBy(() -> Mesh.read(file, Mesh.Options.scaled(OptionalDouble.empty()), BOX, Mesh.Use.MATERIAL))
                .hasMessageContaining("walls that its bodies share, and a gap through");
    }
}
