package org.piola.kernel.internal.touch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Triples;

/** The surface where it is now, with a normal at the middle of each face. */
final class Skin {
    /** A patch counts towards a face's normal by this power of their cosine at rest, so that a sharp edge stays sharp. */
    private static final int SHARPNESS = 16;

    private static final double LEAST_WEIGHT = 1e-4;

    final RestingSkin resting;
    final Patches patches;
    final Images images;

    /** By face and axis. */
    final double[] positions;

    final double[] normals;

    /** By face: the distance to the furthest middle of its patches. */
    final double[] radii;

    /** By patch and axis. */
    final double[] middles;

    /** The patch in hand: its middle, its members' offsets from there, and its outward area. */
    final double[] middle = new double[3];

    final double[] offsets = new double[3 * Patches.MOST_MEMBERS];
    final double[] area = new double[3];

    /** By member. */
    private final float[] weights;

    private final BitSet everyPatch = new BitSet();
    private final BitSet everyFace = new BitSet();
    private final BitSet focusedPatches = new BitSet();
    private final BitSet focusedFaces = new BitSet();

    Skin(RestingSkin resting, double[] periods, double[] positions) {
        this.resting = resting;
        this.positions = positions;
        patches = new Patches(resting);
        images = new Images(periods);
        normals = new double[positions.length];
        radii = new double[resting.count];
        middles = new double[3 * patches.count()];
        weights = new float[patches.faces.length];
        everyPatch.set(0, patches.count());
        everyFace.set(0, resting.count);
        double[] lengths = new double[9];
        IntStream.range(0, resting.dimensions)
                .forEach(axis -> lengths[4 * axis] = resting.order.grid().cells(axis));
        Images atRest = new Images(lengths);
        for (int patch = 0; patch < patches.count(); patch++) {
            take(patch, resting.centres, atRest);
            double length = Math.sqrt(Triples.dot(area, area)) + Double.MIN_NORMAL;
            for (int member = patches.starts[patch]; member < patches.starts[patch + 1]; member++) {
                double weight = Math.max(0, Triples.dot(area, 0, resting.normals, patches.faces[member]) / length);
                for (int power = 1; power < SHARPNESS; power *= 2) {
                    weight *= weight;
                }
                weights[member] = (float) (weight + LEAST_WEIGHT);
            }
        }
    }

    /** Call it when the positions have changed. */
    void update() {
        update(everyPatch, everyFace);
    }

    /** Brings only what is in focus up to date. */
    void updateFocus() {
        update(focusedPatches, focusedFaces);
    }

    /** Puts in focus the patches round some faces, and the normals of their members. */
    void focusOn(BitSet faces) {
        focusedPatches.clear();
        focusedFaces.clear();
        addPatches(faces);
        for (int patch = focusedPatches.nextSetBit(0); patch >= 0; patch = focusedPatches.nextSetBit(patch + 1)) {
            for (int member = patches.starts[patch]; member < patches.starts[patch + 1]; member++) {
                focusedFaces.set(patches.faces[member]);
            }
        }
        addPatches(focusedFaces);
    }

    private void addPatches(BitSet faces) {
        for (int face = faces.nextSetBit(0); face >= 0; face = faces.nextSetBit(face + 1)) {
            for (int corner = 0; corner < patches.perFace; corner++) {
                focusedPatches.set(patches.patches[patches.members[face * patches.perFace + corner]]);
            }
        }
    }

    private void update(BitSet somePatches, BitSet someFaces) {
        Arrays.fill(normals, 0);
        Arrays.fill(radii, 0);
        for (int patch = somePatches.nextSetBit(0); patch >= 0; patch = somePatches.nextSetBit(patch + 1)) {
            for (int k = 0, size = take(patch), member = patches.starts[patch]; k < size; k++, member++) {
                int face = patches.faces[member];
                Triples.add(area, 0, weights[member], normals, face);
                radii[face] = Math.max(radii[face], Triples.dot(offsets, k, offsets, k));
            }
            Triples.set(middles, patch, middle[0], middle[1], middle[2]);
        }
        for (int face = someFaces.nextSetBit(0); face >= 0; face = someFaces.nextSetBit(face + 1)) {
            radii[face] = Math.sqrt(radii[face]);
            Triples.normalise(normals, face);
        }
    }

    /** Takes a patch in hand, and returns the count of its members. */
    int take(int patch) {
        return take(patch, positions, images);
    }

    private int take(int patch, double[] places, Images copies) {
        int first = patches.starts[patch];
        int size = patches.starts[patch + 1] - first;
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = 0; k < size; k++) {
            int at = 3 * patches.faces[first + k];
            int image = patches.images[first + k];
            Triples.set(offsets, k, places[at], places[at + 1], places[at + 2]);
            for (int axis = 0; image != Images.HOME && axis < 3; axis++) {
                offsets[3 * k + axis] += copies.shift(image, axis);
            }
            x += offsets[3 * k];
            y += offsets[3 * k + 1];
            z += offsets[3 * k + 2];
        }
        double share = 1.0 / size;
        Triples.set(middle, 0, x * share, y * share, z * share);
        for (int k = 0; k < size; k++) {
            Triples.add(middle, 0, -1, offsets, k);
        }
        if (size == 2) {
            Triples.set(area, 0, offsets[4] - offsets[1], offsets[0] - offsets[3], 0);
            return size;
        }
        x = 0;
        y = 0;
        z = 0;
        for (int to = 0, from = 3 * size - 3; to < 3 * size; from = to, to += 3) {
            x += offsets[from + 1] * offsets[to + 2] - offsets[from + 2] * offsets[to + 1];
            y += offsets[from + 2] * offsets[to] - offsets[from] * offsets[to + 2];
            z += offsets[from] * offsets[to + 1] - offsets[from + 1] * offsets[to];
        }
        Triples.set(area, 0, x / 2, y / 2, z / 2);
        return size;
    }

    /** Returns the square of the distance from a face to an image of one of some places. */
    double squaredDistance(int face, double[] places, int other, int image) {
        double x = positions[3 * face] - places[3 * other];
        double y = positions[3 * face + 1] - places[3 * other + 1];
        double z = positions[3 * face + 2] - places[3 * other + 2];
        if (image != Images.HOME) {
            x -= images.shift(image, 0);
            y -= images.shift(image, 1);
            z -= images.shift(image, 2);
        }
        return x * x + y * y + z * z;
    }
}
