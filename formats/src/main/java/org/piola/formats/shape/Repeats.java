package org.piola.formats.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.agrona.collections.Long2LongHashMap;

/** Triangles that a surface has more than once. */
final class Repeats {
    private static final int NONE = -1;

    private Repeats() {}

    /** Keeps one copy of each, or two of a wall that two bodies share, since each needs it to be closed. */
    static Surface removed(Surface surface) {
        Edges edges = new Edges(surface);
        Long2LongHashMap seen = new Long2LongHashMap(NONE);
        int[] firstCopies = new int[surface.triangles()];
        int[] secondCopies = new int[surface.triangles()];
        Arrays.fill(secondCopies, NONE);
        int count = 0;
        for (int triangle = 0; triangle < surface.triangles(); triangle++) {
            long name = name(surface, edges, triangle);
            int earlier = (int) seen.get(name);
            if (earlier == NONE) {
                seen.put(name, count);
                firstCopies[count++] = triangle;
            } else if (secondCopies[earlier] == NONE) {
                secondCopies[earlier] = triangle;
            }
        }
        if (count == surface.triangles()) {
            return surface;
        }
        IntStream walls = walls(surface.only(Arrays.stream(firstCopies, 0, count)), secondCopies);
        return surface.only(
                IntStream.concat(Arrays.stream(firstCopies, 0, count), walls.map(wall -> secondCopies[wall])));
    }

    /** The vertices at which every triangle is there more than once. */
    static BitSet verticesOf(Surface surface) {
        Edges edges = new Edges(surface);
        Long2LongHashMap copies = new Long2LongHashMap(0);
        long[] names = IntStream.range(0, surface.triangles())
                .mapToLong(triangle -> name(surface, edges, triangle))
                .toArray();
        Arrays.stream(names).forEach(name -> copies.put(name, copies.get(name) + 1));
        BitSet repeated = new BitSet();
        repeated.set(0, surface.vertices().size());
        IntStream.range(0, surface.sides())
                .filter(side -> copies.get(names[side / 3]) == 1)
                .forEach(side -> repeated.clear(surface.from(side)));
        return repeated;
    }

    /** Its highest vertex and the edge across from it, which are the same in any order of the corners. */
    private static long name(Surface surface, Edges edges, int triangle) {
        int highest = 3 * triangle;
        for (int side = highest + 1; side < 3 * triangle + 3; side++) {
            highest = surface.from(side) > surface.from(highest) ? side : highest;
        }
        return (long) edges.of(Surface.next(highest)) * surface.vertices().size() + surface.from(highest);
    }

    /** A wall is a patch that was repeated as a whole, and ends where it meets other patches. */
    private static IntStream walls(Surface single, int[] secondCopies) {
        Edges edges = new Edges(single);
        Patches patches = new Patches(single, edges);
        boolean[] walls = patches.ending(edges, edge -> edges.uses(edge) > 2);
        for (int triangle = 0; triangle < single.triangles(); triangle++) {
            walls[patches.of(triangle)] &= secondCopies[triangle] != NONE;
        }
        return IntStream.range(0, single.triangles()).filter(triangle -> walls[patches.of(triangle)]);
    }
}
