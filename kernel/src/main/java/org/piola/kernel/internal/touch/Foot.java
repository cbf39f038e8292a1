package org.piola.kernel.internal.touch;

import java.util.Arrays;
import org.piola.kernel.internal.layout.Triples;

/** The point of the surface that lies under a face: some weights of a patch's members, with the normal there and the gap. */
final class Foot {

    final int[] faces = new int[Patches.MOST_MEMBERS];
    final double[] weights = new double[Patches.MOST_MEMBERS];
    final double[] normal = new double[3];
    int size;

    /** It is negative where the face is under the surface. */
    double gap;

    /** The square of how far the face lies to one side of it. */
    double aside;

    /** The member with the most weight, and which image of it the face is over. */
    int main;

    int mainImage;

    /** Whether its members can be pushed. */
    boolean isLoose;

    private final Skin skin;
    private final Patches patches;

    /** The face, from the middle of the patch in hand. */
    private final double[] point = new double[3];

    private final double[] miss = new double[3];
    private final double[] sides = new double[Patches.MOST_MEMBERS];

    // The best so far: its squared distance, its patch, and which image of the face lies over that.
    private double least;
    private int patch;
    private int image;

    Foot(Skin skin) {
        this.skin = skin;
        patches = skin.patches;
    }

    /** Looks in the patches round an image of another face, and returns whether the face has a foot in any. */
    boolean find(int face, int other, int ofOther) {
        least = Double.POSITIVE_INFINITY;
        int likeliest = likeliestCorner(face, other, ofOther);
        boolean isInside = false;
        for (int k = 0; k < patches.perFace && !isInside; k++) {
            int member = patches.members[other * patches.perFace + (likeliest ^ k)];
            int ofFace = patches.images[member] - ofOther;
            if (!isMember(face, ofFace, patches.patches[member])) {
                isInside = tryPatch(face, ofFace, patches.patches[member]);
            }
        }
        if (least == Double.POSITIVE_INFINITY) {
            return false;
        }
        measure(face);
        return true;
    }

    private int likeliestCorner(int face, int other, int ofOther) {
        int likeliest = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < patches.perFace; corner++) {
            int member = patches.members[other * patches.perFace + corner];
            double square =
                    skin.squaredDistance(face, skin.middles, patches.patches[member], ofOther - patches.images[member]);
            if (square < nearest) {
                nearest = square;
                likeliest = corner;
            }
        }
        return likeliest;
    }

    private boolean isMember(int face, int ofFace, int candidate) {
        for (int member = patches.starts[candidate]; member < patches.starts[candidate + 1]; member++) {
            if (patches.faces[member] == face && patches.images[member] == ofFace) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the face lies over its inside, and is nearer to it than to any patch before. */
    private boolean tryPatch(int face, int ofFace, int candidate) {
        int count = skin.take(candidate);
        for (int k = 0; k < 3; k++) {
            point[k] = skin.positions[3 * face + k] + skin.images.shift(ofFace, k) - skin.middle[k];
        }
        double before = least;
        boolean isInside = count > 2 && tryTriangles(count);
        for (int to = 0, from = count - 1; !isInside && to < (count == 2 ? 1 : count); from = to++) {
            double fromSquare = Triples.dot(skin.offsets, from, skin.offsets, from);
            double product = Triples.dot(skin.offsets, from, skin.offsets, to);
            double along = Triples.dot(point, 0, skin.offsets, to)
                    - Triples.dot(point, 0, skin.offsets, from)
                    + fromSquare
                    - product;
            double square = fromSquare - 2 * product + Triples.dot(skin.offsets, to, skin.offsets, to);
            double share = along <= 0 ? 0 : along >= square ? 1 : along / square;
            offer(count, from, 1 - share, to, share);
        }
        if (least < before) {
            patch = candidate;
            image = ofFace;
        }
        return isInside && least < before;
    }

    /** A patch in space is a fan of triangles round its middle, and is seen along its own normal. */
    private boolean tryTriangles(int count) {
        for (int k = 0; k < count; k++) {
            sides[k] = Triples.volume(skin.offsets, k, point, 0, skin.area);
        }
        for (int to = 0, from = count - 1; to < count; from = to++) {
            if (sides[from] >= 0 && sides[to] <= 0) {
                double whole = Triples.volume(skin.offsets, from, skin.offsets, to, skin.area);
                if (whole > 0 && sides[from] - sides[to] <= whole) {
                    offer(count, from, -sides[to] / whole, to, sides[from] / whole);
                    return true;
                }
            }
        }
        return false;
    }

    /** What the shares of two members leave belongs to the middle. */
    private void offer(int count, int from, double ofFrom, int to, double ofTo) {
        Triples.set(miss, 0, point[0], point[1], point[2]);
        Triples.add(skin.offsets, from, -ofFrom, miss, 0);
        Triples.add(skin.offsets, to, -ofTo, miss, 0);
        double square = Triples.dot(miss, miss);
        if (square < least) {
            least = square;
            size = count;
            Arrays.fill(weights, 0, count, Math.max(0, 1 - ofFrom - ofTo) / count);
            weights[from] += ofFrom;
            weights[to] += ofTo;
        }
    }

    /** Beside held faces, the loose ones stand for the whole patch. */
    private void measure(int face) {
        int first = patches.starts[patch];
        double loose = 0;
        for (int k = 0; k < size; k++) {
            loose += skin.resting.loose[patches.faces[first + k]] ? weights[k] : 0;
        }
        isLoose = loose > 0;
        Arrays.fill(normal, 0);
        Arrays.fill(miss, 0);
        int kept = 0;
        double heaviest = 0;
        for (int k = 0; k < size; k++) {
            int member = patches.faces[first + k];
            if (weights[k] > 0 && (skin.resting.loose[member] || !isLoose)) {
                double weight = isLoose ? weights[k] / loose : weights[k];
                Triples.add(skin.normals, member, weight, normal, 0);
                for (int axis = 0; axis < 3; axis++) {
                    miss[axis] += weight
                            * (skin.positions[3 * face + axis]
                                    - skin.positions[3 * member + axis]
                                    + skin.images.shift(image - patches.images[first + k], axis));
                }
                if (weight > heaviest) {
                    heaviest = weight;
                    main = member;
                    mainImage = patches.images[first + k] - image;
                }
                faces[kept] = member;
                weights[kept++] = weight;
            }
        }
        size = kept;
        Triples.normalise(normal, 0);
        gap = Triples.dot(miss, normal);
        aside = Triples.dot(miss, miss) - gap * gap;
    }
}
