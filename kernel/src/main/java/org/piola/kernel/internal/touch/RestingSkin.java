package org.piola.kernel.internal.touch;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.Triples;

/** All the exposed faces of a body at rest, numbered layer by layer. */
final class RestingSkin {
    /** In cells: faces that start further apart than this are never taken for each other's neighbours. */
    private static final double KIN = 6;

    /** The cosine below which two faces lie on different sides of something, and the least thickness that this can have. */
    private static final double TURNED = 0.3;

    private static final double THINNEST = 0.15;

    /** What two faces are to each other. */
    enum Relation {
        /** They have the solid between them, so they look as if they overlapped. */
        BACK_TO_BACK,
        /** They start near each other, so a rough surface can make them look as if they overlapped. */
        NEIGHBOURS,
        STRANGERS
    }

    final RowOrder order;
    final int dimensions;
    final int count;
    final long[] nodes;
    final int[] sides;
    final double[] centres;
    final double[] normals;
    final double[] masses;
    final boolean[] loose;

    RestingSkin(RowOrder order, List<SkinLayer> layers) {
        this.order = order;
        dimensions = order.dimensions();
        nodes = layers.stream()
                .flatMapToLong(layer -> Arrays.stream(layer.nodes()))
                .toArray();
        count = nodes.length;
        sides = layers.stream()
                .flatMapToInt(layer -> Arrays.stream(layer.sides()))
                .toArray();
        centres = joined(layers, SkinLayer::centres);
        normals = joined(layers, SkinLayer::normals);
        masses = joined(layers, SkinLayer::masses);
        loose = new boolean[count];
        int first = 0;
        for (SkinLayer layer : layers) {
            System.arraycopy(layer.loose(), 0, loose, first, layer.loose().length);
            first += layer.loose().length;
        }
    }

    Place cell(int face) {
        return order.place((int) (nodes[face] % order.width()), (int) (nodes[face] / order.width()));
    }

    /** Compares a face with an image of another. */
    Relation relation(int face, int other, int image) {

        double cosine = Triples.dot(normals, face, normals, other);
        if (squaredDistance(face, other, image) > KIN * KIN) {
            return Relation.STRANGERS;
        }
        double facing = ahead(face, other, image) + ahead(other, face, -image);
        return cosine < TURNED && facing < -THINNEST * Math.sqrt(2 - 2 * cosine)
                ? Relation.BACK_TO_BACK
                : Relation.NEIGHBOURS;
    }

    double squaredDistance(int face, int other, int image) {
        double square = 0;
        for (int k = 0; k < dimensions; k++) {
            square += apart(face, other, image, k) * apart(face, other, image, k);
        }
        return square;
    }

    /** Returns how far a face lies in front of an image of another. */
    double ahead(int face, int other, int image) {
        double ahead = 0;
        for (int k = 0; k < dimensions; k++) {
            ahead += apart(face, other, image, k) * normals[3 * other + k];
        }
        return ahead;
    }

    private double apart(int face, int other, int image, int k) {
        return centres[3 * face + k]
                - centres[3 * other + k]
                - (double) Images.along(image, k) * order.grid().cells(k);
    }

    private static double[] joined(List<SkinLayer> layers, Function<SkinLayer, double[]> values) {
        return layers.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
    }
}
