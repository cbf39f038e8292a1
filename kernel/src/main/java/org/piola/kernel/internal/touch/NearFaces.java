package org.piola.kernel.internal.touch;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.agrona.collections.IntArrayList;
import org.piola.kernel.internal.layout.Triples;

/**
 * Gives each face the nearest one that is turned towards it. It chooses from a list of likely pairs, which is made again when the
 * surface has moved or turned. The list is part of a run's state, and is saved as the places from which it was made.
 */
final class NearFaces {
    static final int NONE = -1;

    /** Faces are turned towards each other if their normals have a smaller cosine. A cube's corner on a plane has -0.58. */
    private static final double OPPOSED = -0.3;

    /** What the list allows for: in cells, a change of distance, and a change of each normal. */
    private static final double SPARE_REACH = 0.5;

    private static final double SPARE_TURN = 0.2;

    /** The fewest steps for which a turn is put up with. The normal of a crushed face can flicker. */
    private static final int SHORTEST_LIFE = 32;

    /** The last answer of {@link #nearest}, and which image of it is meant. */
    int other;

    int image;

    private final Skin skin;
    private final SkinTree tree;

    /** As they are found: a face, another, and its image. */
    private final IntArrayList found = new IntArrayList(0, Integer.MIN_VALUE);

    /** The others and their images, sorted by the face, and where each face's begin. */
    private int[] listed = {};

    private final int[] starts;
    private final BitSet involved = new BitSet();

    /** The skin as it was when the list was made. */
    private final double[] positions;

    private final double[] normals;

    private int age;

    private double reach;
    private double spare;

    NearFaces(Skin skin) {
        this.skin = skin;
        tree = new SkinTree(skin, this::consider);
        starts = new int[skin.resting.count + 2];
        positions = new double[skin.positions.length];
        normals = new double[positions.length];
    }

    /** Lists the pairs in which a face is within some reach of the other's patches, for one use. This and the next also update the skin. */
    void prepareOnce(double within) {
        skin.update();
        list(within, 0);
        age = 0;
    }

    /** Does the same for one step after another. */
    void prepareStep(double within) {
        boolean isStale = age == 0 || hasMoved();
        if (!isStale && age < SHORTEST_LIFE) {
            skin.updateFocus();
            age++;
            return;
        }
        skin.update();
        if (isStale || hasTurned()) {
            list(within, SPARE_REACH);
        }
        age = 1;
    }

    void forget() {
        age = 0;
    }

    int savedLength() {
        return 1 + (age == 0 ? 0 : positions.length);
    }

    void save(DoubleBuffer out) {
        out.put(age).put(positions, 0, savedLength() - 1);
    }

    void load(DoubleBuffer in, double within) {
        age = (int) in.get();
        if (age > 0) {
            in.get(skin.positions);
            skin.update();
            list(within, SPARE_REACH);
        }
    }

    /** Returns whether a face has any. */
    boolean nearest(int face) {
        double least = Double.POSITIVE_INFINITY;
        other = NONE;
        for (int pair = 2 * starts[face]; pair < 2 * starts[face + 1]; pair += 2) {
            int candidate = listed[pair];
            double square = skin.squaredDistance(face, skin.positions, candidate, listed[pair + 1]);
            boolean isNearer = square < least
                    || (square == least && (candidate == other ? listed[pair + 1] < image : candidate < other));
            if (isNearer
                    && square < reach * reach + skin.radii[candidate] * skin.radii[candidate]
                    && Triples.dot(skin.normals, face, skin.normals, candidate) < OPPOSED) {
                least = square;
                other = candidate;
                image = listed[pair + 1];
            }
        }
        return other != NONE;
    }

    private boolean isWithin(double square, int face) {
        double furthest = Math.sqrt(reach * reach + skin.radii[face] * skin.radii[face]) + spare;
        return square < furthest * furthest;
    }

    /** No two faces have come nearer by more than the diagonal of the box round all their moves. */
    private boolean hasMoved() {
        double square = 0;
        for (int k = 0; k < skin.resting.dimensions; k++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = k; i < positions.length; i += 3) {
                double move = skin.positions[i] - positions[i];
                least = move < least ? move : least;
                most = move > most ? move : most;
            }
            square += (most - least) * (most - least);
        }
        return square > SPARE_REACH * SPARE_REACH;
    }

    private boolean hasTurned() {
        for (int face = 0; face < skin.resting.count; face++) {
            if (Triples.dot(skin.normals, face, normals, face) < 1 - SPARE_TURN * SPARE_TURN / 2) {
                return true;
            }
        }
        return false;
    }

    private void list(double within, double further) {
        reach = within;
        spare = further;
        System.arraycopy(skin.positions, 0, positions, 0, positions.length);
        System.arraycopy(skin.normals, 0, normals, 0, normals.length);

        found.clear();
        involved.clear();
        Arrays.fill(starts, 0);
        tree.search(reach, spare, OPPOSED + 2 * SPARE_TURN);
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        listed = listed.length < found.size() ? new int[2 * found.size()] : listed;
        for (int i = 0; i < found.size(); i += 3) {
            int pair = 2 * starts[found.getInt(i) + 1]++;
            listed[pair] = found.getInt(i + 1);
            listed[pair + 1] = found.getInt(i + 2);
        }
        skin.focusOn(involved);
    }

    private void consider(int first, int second, int ofSecond) {
        if (Triples.dot(normals, first, normals, second) < OPPOSED + 2 * SPARE_TURN) {
            double square = skin.squaredDistance(first, positions, second, ofSecond);
            boolean isNear = isWithin(square, second);
            boolean isNearInTurn = isWithin(square, first);
            if ((isNear || isNearInTurn)
                    && (skin.resting.loose[first] || skin.resting.loose[second])
                    && skin.resting.relation(first, second, ofSecond) != RestingSkin.Relation.BACK_TO_BACK) {
                add(isNear, first, second, ofSecond);
                add(isNearInTurn, second, first, -ofSecond);
            }
        }
    }

    private void add(boolean isWanted, int face, int near, int ofNear) {
        if (isWanted) {
            found.addInt(face);
            found.addInt(near);
            found.addInt(ofNear);
            starts[face + 2]++;
            involved.set(face);
            involved.set(near);
        }
    }
}
