package org.piola.formats.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.piola.formats.shape.Solids.all;
import static org.piola.formats.shape.Solids.brick;
import static org.piola.formats.shape.Solids.flipped;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.shape.Solids.Triangle;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;

class MeshTest {
    private static final Grid BOX = Grid.of(0.5, 20, 20, 20).withOrigin(Vector.of(-5, -5, -5));

    /** Every half unit, so that rays pass exactly through the faces, edges and vertices of the meshes. */
    private static final Points LATTICE = Points.of(lattice(1), lattice(21), lattice(21 * 21));

    private final Random random = new Random(7);

    @TempDir
    Path folder;

    private static double[] lattice(int stride) {
        return IntStream.range(0, 21 * 21 * 21)
                .map(i -> i / stride % 21)
                .mapToDouble(i -> i / 2.0 - 5)
                .toArray();
    }

    private Mesh mesh(List<Triangle> triangles) throws Exception {
        return mesh(triangles, OptionalDouble.empty(), Mesh.Use.MATERIAL);
    }

    private Mesh mesh(List<Triangle> triangles, OptionalDouble scale, Mesh.Use use) throws Exception {
        return Mesh.read(
                Files.write(folder.resolve("part.stl"), Solids.binary(triangles)),
                Mesh.Options.scaled(scale),
                BOX,
                use);
    }

    @Test
    void itAvoidsOnlyBoxesThatAreClearOfItsVertices() throws Exception {
        Mesh brick = mesh(Solids.brick(0, 0, 0, 0.5, 0.5, 0.5));
        assertThat(brick.avoids(Vector.of(0, 0, 0.6), Vector.of(1, 1, 1))).isTrue();
        assertThat(brick.avoids(Vector.of(-1, -1, -1), Vector.of(0, 0, 0))).isFalse();
    }

    private static void assertHolds(Mesh mesh, Predicate<Vector> expected) {
        assertHolds(mesh, expected, point -> true);
    }

    private static void assertHolds(Mesh mesh, Predicate<Vector> expected, Predicate<Vector> judged) {
        boolean[] inside = new boolean[LATTICE.count()];
        mesh.select(LATTICE, inside);
        assertThat(IntStream.range(0, inside.length)
                        .filter(i -> judged.test(LATTICE.get(i)) && inside[i] != expected.test(LATTICE.get(i)))
                        .limit(5)
                        .mapToObj(LATTICE::get))
                .isEmpty();
    }

    private static void assertIsBall(Mesh mesh) {
        assertHolds(mesh, p -> p.length() < 4, p -> Math.abs(p.length() - 4) > 0.05);
    }

    private static Predicate<Vector> in(double x0, double y0, double z0, double x1, double y1, double z1) {
        return p -> x0 <= p.x() && p.x() < x1 && y0 <= p.y() && p.y() < y1 && z0 <= p.z() && p.z() < z1;
    }

    private static List<Triangle> cube(double half) {
        return brick(-half, -half, -half, half, half, half);
    }

    private static Predicate<Vector> inCube(double half) {
        return in(-half, -half, -half, half, half, half);
    }

    private static List<Triangle> moved(List<Triangle> triangles, UnaryOperator<Vertex> move) {
        return triangles.stream()
                .map(t -> new Triangle(move.apply(t.a()), move.apply(t.b()), move.apply(t.c())))
                .toList();
    }

    private List<Triangle> jumbled(List<Triangle> triangles) {
        List<Triangle> mixed = new ArrayList<>(triangles);
        mixed.replaceAll(triangle -> random.nextBoolean() ? triangle : triangle.flipped());
        Collections.shuffle(mixed, random);
        return mixed;
    }

    @Test
    void raysThroughEdgesAndVerticesCountOnce() throws Exception {
        assertHolds(mesh(brick(-2, -3, -1, 2, 1, 4)), in(-2, -3, -1, 2, 1, 4));
        Mesh octahedron =
                mesh(Solids.revolved(List.of(new Vertex(0, -4, 0), new Vertex(4, 0, 0), new Vertex(0, 4, 0)), 4, 0));
        assertHolds(octahedron, p -> taxicab(p) < 4, p -> taxicab(p) != 4);
        assertThat(octahedron.remarks()).isEmpty();
    }

    private static double taxicab(Vector p) {
        return Math.abs(p.x()) + Math.abs(p.y()) + Math.abs(p.z());
    }

    @Test
    void nestedShellsAlternateHoweverTheyAreWound() throws Exception {
        Mesh mesh = mesh(jumbled(all(all(cube(4), cube(3)), all(cube(2), cube(1)))));
        assertHolds(
                mesh,
                inCube(4).and(inCube(3).negate()).or(inCube(2).and(inCube(1).negate())));
        assertThat(mesh.remarks()).singleElement().asString().contains("a cavity or a bonded insert");
    }

    @Test
    void aCavityIsBeyondDoubtIfItIsWoundAsOne() throws Exception {
        assertThat(mesh(all(cube(4), flipped(cube(2)))).remarks()).isEmpty();
    }

    @Test
    void anInsertFillsItsCavityAndMayBeHollow() throws Exception {
        Mesh filled = mesh(all(all(cube(4), flipped(cube(2))), cube(2)));
        assertHolds(filled, inCube(4));
        assertThat(filled.remarks()).isEmpty();
        List<Triangle> hollow = all(cube(4), flipped(cube(2)));
        assertHolds(
                mesh(all(hollow, all(cube(2), flipped(cube(1))))),
                inCube(4).and(inCube(1).negate()));
        assertHolds(mesh(all(hollow, flipped(hollow))), inCube(4).and(inCube(2).negate()));
    }

    @Test
    void overlappingShellsAreJoinedAndKeepTheirCavities() throws Exception {
        Mesh mesh = mesh(jumbled(all(all(cube(3), cube(2)), brick(1, -1, -1, 5, 1, 1))));
        assertHolds(mesh, inCube(3).and(inCube(2).negate()).or(in(1, -1, -1, 5, 1, 1)));
        assertThat(mesh.remarks()).asString().contains("touch or overlap");
    }

    @Test
    void aShellIsNoCavityIfItTouchesTheSurfaceOrBridgesACavity() throws Exception {
        assertHolds(mesh(all(cube(3), brick(-1, -1, -3, 1, 1, 3))), inCube(3));
        Predicate<Vector> rod = in(-3, -0.5, -0.5, 3, 0.5, 0.5);
        assertHolds(
                mesh(all(all(cube(4), flipped(cube(2))), brick(-3, -0.5, -0.5, 3, 0.5, 0.5))),
                inCube(4).and(inCube(2).negate()).or(rod));
    }

    @Test
    void bodiesThatShareFacesOrEdgesAreJoined() throws Exception {
        List<Triangle> eight = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            int x = -2 * (i % 2);
            int y = -2 * (i / 2 % 2);
            int z = -2 * (i / 4);
            eight.addAll(brick(x, y, z, x + 2, y + 2, z + 2));
        }
        assertHolds(mesh(eight), inCube(2));
        assertHolds(mesh(jumbled(eight)), inCube(2));
        assertHolds(
                mesh(all(brick(0, 0, 0, 4, 1, 1), brick(0, 0, 0, 1, 4, 1))),
                in(0, 0, 0, 4, 1, 1).or(in(0, 0, 0, 1, 4, 1)));
        assertHolds(mesh(all(brick(0, 0, 0, 4, 2, 2), brick(0, 0, 0, 2, 2, 2))), in(0, 0, 0, 4, 2, 2));
    }

    @Test
    void repeatedAndDegenerateTrianglesChangeNothing() throws Exception {
        List<Triangle> ball = Solids.sphere(4, 24);
        Vertex a = ball.get(40).a();
        Vertex b = ball.get(40).b();
        List<Triangle> flat = List.of(new Triangle(a, a, b), new Triangle(a, a, a));
        for (List<Triangle> extra : List.of(ball, flipped(ball), ball.subList(30, 700), flat)) {
            Mesh mesh = mesh(jumbled(all(ball, extra)));
            assertIsBall(mesh);
            assertThat(mesh.remarks()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-4, 2e-3})
    void cornersThatWereRoundedApartAreWelded(double noise) throws Exception {
        Mesh mesh = mesh(moved(
                Solids.sphere(4, 24),
                v -> v.plus(new Vertex(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(noise))));
        assertIsBall(mesh);
        assertThat(mesh.remarks()).isEmpty();
    }

    @Test
    void facesThatWereDividedDifferentlyAreStitched() throws Exception {
        List<Vertex> meridian = Solids.meridian(4, 24);
        Mesh mesh = mesh(all(
                Solids.revolved(meridian.subList(0, 16), 64, 0), Solids.revolved(meridian.subList(15, 25), 90, 0.3)));
        assertIsBall(mesh);
        assertThat(mesh.remarks()).isEmpty();
    }

    @Test
    void smallGapsAreCoveredWithARemark() throws Exception {
        List<Triangle> ball = new ArrayList<>(Solids.sphere(4, 24));
        ball.subList(570, 574).clear();
        ball.remove(1700);
        Mesh mesh = mesh(ball);
        assertIsBall(mesh);
        assertThat(mesh.remarks()).singleElement().asString().contains("has 2 gaps");
    }

    @Test
    void anOpenMeshIsRefusedWithThePlaceOfTheGap() {
        assertThatThrownBy(() -> mesh(brick(0, 0, 0, 2, 4, 3).subList(0, 10)))
                .hasMessageContainingAll("too open", "a gap", "around (1, 2, 3)");
        assertThatThrownBy(() -> mesh(cube(1).subList(0, 1))).hasMessageContaining("too open");
    }

    @Test
    void aPartInAnotherUnitIsRefusedWithTheScaleAndBoxThatFit() throws Exception {
        List<Triangle> large = brick(1000, 0, 0, 9000, 2200, 3000);
        assertRefused(large, "800 times larger", "scale = 0.001", "origin = [1, 0, 0] and size = [8, 2.5, 3]");
        assertRefused(cube(0.004), "times smaller", "scale = 1000", "origin = [-4, -4, -4] and size = [8, 8, 8]");
        assertRefused(brick(5, 0, 0, 9, 1, 2), "misses the box", "origin = [5, 0, 0] and size = [4, 1, 2]");
        assertHolds(mesh(cube(4000), OptionalDouble.of(0.001), Mesh.Use.MATERIAL), inCube(4));
    }

    private void assertRefused(List<Triangle> triangles, String... phrases) {
        assertThatThrownBy(() -> mesh(triangles))
                .isInstanceOfSatisfying(
                        ShapeException.class,
                        e -> assertThat(e.reason() + e.cure()).contains(phrases));
    }

    @Test
    void theBoxMayCutAPartAndSaysSoUnlessItIsAHole() throws Exception {
        List<Triangle> bar = brick(-7, 0, 0, 7, 1, 1);
        assertHolds(mesh(bar), in(-7, 0, 0, 7, 1, 1));
        assertThat(mesh(bar).remarks()).singleElement().asString().contains("cut by the box", "size = [14, 1, 1]");
        assertThat(mesh(bar, OptionalDouble.empty(), Mesh.Use.HOLE).remarks()).isEmpty();
        assertThat(mesh(cube(5)).remarks()).isEmpty();
        assertThat(mesh(cube(4000), OptionalDouble.of(1), Mesh.Use.MATERIAL).remarks())
                .singleElement()
                .asString()
                .contains("800 times larger");
    }

    @Test
    void aPointTriesAFewOfAHundredThousandTriangles() throws Exception {
        List<Triangle> ball = Solids.sphere(4, 160);
        Mesh mesh = mesh(ball);
        assertIsBall(mesh);
        // Cut cells, and so the points that are asked about, are spread evenly over the surface.
        double trials = IntStream.range(0, 10_000)
                .mapToObj(i -> new Vertex(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .map(direction -> direction.times(4 / Math.sqrt(direction.dot(direction))))
                .mapToInt(point -> mesh.trials(point.x(), point.y()))
                .average()
                .orElseThrow();
        assertThat(ball).hasSizeGreaterThan(100_000);
        assertThat(trials).isLessThan(20);
    }
}
