package org.piola.kernel.internal.touch;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;

/**
 * The surface that joins the middles of the exposed faces. Each corner of the faces gives one patch, whose members are the faces round
 * it: two in a plane, and a ring in space that runs anticlockwise from outside. So the surface depends on no other face.
 */
final class Patches {
    /** A corner has twelve faces round it. */
    static final int MOST_MEMBERS = 12;

    private static final int NONE = -1;

    final int perFace;

    /** By patch, and one more: its first member. */
    final int[] starts;

    /** By member. */
    final int[] faces;

    final int[] images;
    final int[] patches;

    /** By face and corner: the member that it is there. */
    final int[] members;

    Patches(RestingSkin skin) {
        perFace = 1 << (skin.dimensions - 1);
        faces = new int[Math.multiplyExact(perFace, skin.count)];
        images = new int[faces.length];
        patches = new int[faces.length];
        members = new int[faces.length];
        Arrays.fill(members, NONE);
        Walk walk = new Walk(skin);
        IntArrayList firsts = new IntArrayList();
        int member = 0;
        for (int entry = 0; entry < members.length; entry++) {
            if (members[entry] == NONE && walk.begin(entry / perFace, entry % perFace)) {
                firsts.addInt(member);
                do {
                    faces[member] = walk.face;
                    images[member] = walk.image();
                    patches[member] = firsts.size() - 1;
                    members[walk.entry()] = member++;
                    walk.cross();
                } while (members[walk.entry()] == NONE);
            }
        }
        firsts.addInt(member);
        starts = firsts.toIntArray();
    }

    int count() {
        return starts.length - 1;
    }

    /** Goes from face to face round a corner. */
    private static final class Walk {
        private final RestingSkin skin;
        private final Grid grid;
        private final int size;
        private final Long2LongHashMap numbers;

        /** The face's cell, which may lie past a periodic side, and on which side of it the corner lies along each axis. */
        private final int[] cell = new int[3];

        private final int[] signs = new int[3];
        private int face;

        /** The axis of the face's normal, and that along which it is left. */
        private int normal;

        private int exit;

        Walk(RestingSkin skin) {
            this.skin = skin;
            grid = skin.order.grid();
            size = skin.dimensions;
            numbers = new Long2LongHashMap(2 * skin.count, 0.65f, NONE);
            for (int own = 0; own < skin.count; own++) {
                numbers.put(6 * skin.nodes[own] + skin.sides[own], own);
            }
        }

        /** Returns false for the end of a segment, which is begun from its start. */
        boolean begin(int first, int corner) {
            face = first;
            Place place = skin.cell(face);
            Arrays.setAll(cell, axis -> (int) place.get(axis));
            Direction side = Direction.all(size).get(skin.sides[face]);
            normal = side.axis();
            signs[normal] = side.sign();
            int product = side.sign();
            for (int k = 1; k < size; k++) {
                signs[(normal + k) % size] = (corner >> (k - 1) & 1) * 2 - 1;
                product *= signs[(normal + k) % size];
            }
            exit = (normal + (size == 2 || product > 0 ? 1 : 2)) % size;
            return size == 3 || product == 1 - 2 * normal;
        }

        /** Cells that share only an edge are kept apart. */
        void cross() {
            int next = find(exit);
            int turned = exit;
            if (next == NONE) {
                step(exit);
                next = find(normal);
                turned = normal;
            }
            if (next == NONE) {
                step(normal);
                next = find(exit);
                turned = exit;
            }
            exit = size == 3 ? 3 - normal - exit : 1 - turned;
            normal = turned;
            face = next;
        }

        int entry() {
            int corner = 0;
            for (int k = 1; k < size; k++) {
                corner |= signs[(normal + k) % size] > 0 ? k : 0;
            }
            return (face << (size - 1)) + corner;
        }

        int image() {
            return Images.of(period(0), period(1), period(2));
        }

        private int period(int axis) {
            return axis < size ? Math.floorDiv(cell[axis], grid.cells(axis)) : 0;
        }

        private void step(int axis) {
            cell[axis] += signs[axis];
            signs[axis] = -signs[axis];
        }

        private int find(int axis) {
            long node = skin.order.node(Place.of(size, k -> Math.floorMod(cell[k], grid.cells(k))));
            return (int)
                    numbers.get(6 * node + Direction.of(axis, signs[axis], size).index());
        }
    }
}
