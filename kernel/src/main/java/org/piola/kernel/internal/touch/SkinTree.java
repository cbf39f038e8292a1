package org.piola.kernel.internal.touch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.piola.kernel.internal.layout.Bisection;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Triples;

/**
 * A tree of boxes round the faces' places and normals, which finds the faces that are near each other and turned towards each other.
 * Its shape comes from the body at rest, and only its boxes follow the motion.
 */
final class SkinTree {
    private static final int LEAF = 8;

    /** A key has the face's side, then the bits of its cell's indices in turn, and then its number. */
    private static final int BITS_OF_PLACE = 30;

    private static final int BITS_OF_NUMBER = 30;

    /** A box has the least of a place and a normal, then the greatest, and then the largest radius. */
    private static final int BOX = 13;

    private static final int HIGH = 6;
    private static final int RADIUS = 12;

    /** Is shown each face and each image of another at most once, in one of the two orders. */
    interface Visitor {
        void visit(int face, int other, int image);
    }

    private final Skin skin;
    private final Visitor visitor;
    private final int[] order;

    /** By node: its faces in that order, and its second child, or 0 in a leaf. The first child is the next node. */
    private final IntArrayList froms = new IntArrayList();

    private final IntArrayList tos = new IntArrayList();
    private final IntArrayList seconds = new IntArrayList();
    private final double[] boxes;

    // The search in hand.
    private final double[] shift = new double[3];
    private int image;
    private double reach;
    private double spare;
    private double cosine;

    SkinTree(Skin skin, Visitor visitor) {
        this.skin = skin;
        this.visitor = visitor;
        long[] keys = IntStream.range(0, skin.resting.count)
                .mapToLong(face -> key(skin.resting, face))
                .sorted()
                .toArray();
        order = Arrays.stream(keys)
                .mapToInt(key -> (int) (key & ((1L << BITS_OF_NUMBER) - 1)))
                .toArray();
        split(keys, 0, keys.length);
        boxes = new double[BOX * froms.size()];
    }

    /** Visits at least the pairs that lie within some reach of either's patches, or a little further, and whose normals have less than some cosine. */
    void search(double within, double further, double below) {
        spare = further;
        reach = within;
        cosine = below;
        refit();
        double span = reach + spare + boxes[RADIUS];
        for (int k = 0; k < 3; k++) {
            span += boxes[HIGH + k] - boxes[k];
        }
        for (int z = 0; z <= skin.images.within(span, 2); z++) {
            for (int y = -skin.images.within(span, 1); y <= skin.images.within(span, 1); y++) {
                for (int x = -skin.images.within(span, 0); x <= skin.images.within(span, 0); x++) {
                    image = Images.of(x, y, z);
                    Triples.set(
                            shift,
                            0,
                            skin.images.shift(image, 0),
                            skin.images.shift(image, 1),
                            skin.images.shift(image, 2));
                    if (image >= Images.HOME) {
                        compare(0, 0);
                    }
                }
            }
        }
    }

    private void compare(int node, int other) {
        if (!mayMeet(BOX * node, BOX * other)) {
            return;
        }
        boolean isSame = node == other && image == Images.HOME;
        int second = seconds.getInt(node);
        int otherSecond = seconds.getInt(other);
        if (second == 0 && otherSecond == 0) {
            for (int i = froms.getInt(node), end = tos.getInt(other); i < tos.getInt(node); i++) {
                for (int j = isSame ? i + 1 : froms.getInt(other); j < end; j++) {
                    visitor.visit(order[i], order[j], image);
                }
            }
        } else if (isSame) {
            compare(node + 1, node + 1);
            compare(node + 1, second);
            compare(second, second);
        } else if (size(node) >= size(other)) {
            compare(node + 1, other);
            compare(second, other);
        } else {
            compare(node, other + 1);
            compare(node, otherSecond);
        }
    }

    private int size(int node) {
        return tos.getInt(node) - froms.getInt(node);
    }

    private boolean mayMeet(int box, int other) {
        double square = 0;
        double least = 0;
        for (int k = 0; k < 3; k++) {
            double apart = Math.max(
                    0,
                    Math.max(
                            boxes[box + k] - boxes[other + HIGH + k] - shift[k],
                            boxes[other + k] + shift[k] - boxes[box + HIGH + k]));
            square += apart * apart;
            double low = boxes[box + 3 + k];
            double high = boxes[box + HIGH + 3 + k];
            double otherLow = boxes[other + 3 + k];
            double otherHigh = boxes[other + HIGH + 3 + k];
            least += Math.min(Math.min(low * otherLow, low * otherHigh), Math.min(high * otherLow, high * otherHigh));
        }
        double radius = Math.max(boxes[box + RADIUS], boxes[other + RADIUS]);
        double furthest = Math.sqrt(reach * reach + radius * radius) + spare;
        return square < furthest * furthest && least < cosine;
    }

    private void refit() {
        for (int node = froms.size() - 1; node >= 0; node--) {
            int box = BOX * node;
            Arrays.fill(boxes, box, box + HIGH, Double.POSITIVE_INFINITY);
            Arrays.fill(boxes, box + HIGH, box + BOX, Double.NEGATIVE_INFINITY);
            int second = BOX * seconds.getInt(node);
            for (int i = froms.getInt(node); second == 0 && i < tos.getInt(node); i++) {
                for (int k = 0; k < 3; k++) {
                    include(box + k, skin.positions[3 * order[i] + k]);
                    include(box + 3 + k, skin.normals[3 * order[i] + k]);
                }
                boxes[box + RADIUS] = Math.max(boxes[box + RADIUS], skin.radii[order[i]]);
            }
            for (int k = 0; second > 0 && k < BOX; k++) {
                boxes[box + k] = k < HIGH
                        ? Math.min(boxes[box + BOX + k], boxes[second + k])
                        : Math.max(boxes[box + BOX + k], boxes[second + k]);
            }
        }
    }

    private void include(int low, double value) {
        boxes[low] = Math.min(boxes[low], value);
        boxes[low + HIGH] = Math.max(boxes[low + HIGH], value);
    }

    /** A node's faces are divided by the highest bit in which their keys differ. */
    private void split(long[] keys, int from, int to) {
        int node = froms.size();
        froms.addInt(from);
        tos.addInt(to);
        seconds.addInt(0);
        if (to - from > LEAF) {
            long bit = Long.highestOneBit(keys[from] ^ keys[to - 1]);
            int middle = from + Bisection.first(to - from, i -> (keys[from + i] & bit) != 0);
            split(keys, from, middle);
            seconds.setInt(node, froms.size());
            split(keys, middle, to);
        }
    }

    private static long key(RestingSkin skin, int face) {
        int size = skin.dimensions;
        int longest = 0;
        for (int axis = 0; axis < size; axis++) {
            longest = Math.max(longest, skin.order.grid().cells(axis));
        }
        int top = Integer.SIZE - Integer.numberOfLeadingZeros(longest);
        Place cell = skin.cell(face);
        int main = 0;
        for (int axis = 1; axis < size; axis++) {
            main = Math.abs(skin.normals[3 * face + axis]) > Math.abs(skin.normals[3 * face + main]) ? axis : main;
        }
        long key = 2L * main + (skin.normals[3 * face + main] > 0 ? 1 : 0);
        for (int i = 0; i < BITS_OF_PLACE; i++) {
            int bit = top - 1 - i / size;
            key = 2 * key + (bit < 0 ? 0 : (int) cell.get(i % size) >> bit & 1);
        }
        return key << BITS_OF_NUMBER | face;
    }
}
