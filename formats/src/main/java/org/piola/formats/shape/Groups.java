package org.piola.formats.shape;

import java.util.stream.IntStream;

/** Numbers from zero, which start apart and are joined into groups. */
final class Groups {
    private final int[] parents;

    Groups(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    void join(int one, int other) {
        parents[leader(one)] = leader(other);
    }

    /** The member that stands for a member's group. */
    int leader(int member) {
        int found = member;
        while (parents[found] != found) {
            parents[found] = parents[parents[found]];
            found = parents[found];
        }
        return found;
    }
}
