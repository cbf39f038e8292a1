package org.piola.formats.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Which shells are bodies and which are cavities. A shell that lies wholly inside a body, clear of its surface, is a
 * cavity in it, and one inside a cavity is a body again. One that is written twice, in a body that is written once, is the wall of an insert. The solid is the union of the
 * bodies, each less its cavities.
 */
final class Nesting {
    /** A step, in sizes of the mesh, that is longer than a float's rounding and lies in no plane that a part would have. */
    private static final Vertex CLEARANCE = new Vertex(1.0e-6, 1.618e-6, 2.414e-6);

    /** Shells are compared at points along their edges: about this many in all, and at least their vertices. */
    private static final int SAMPLES = 1 << 20;

    private static final int MOST_SAMPLES_PER_SIDE = 256;

    private final Rays rays;
    private final int[] found;

    /** For each shell, those that hold all of it, in rising order. */
    private final int[][] containers;

    /** The pairs of a shell and another that holds some of it. */
    private final LongHashSet entering = new LongHashSet();

    private final int[] depths;
    private @Nullable Vertex overlap;
    private final double[] volumes;

    Nesting(Surface closed, Shells shells, Rays rays, BitSet repeatedVertices) {
        this.rays = rays;
        found = new int[shells.count()];
        containers = new int[shells.count()][];
        depths = new int[shells.count()];
        volumes = new double[shells.count()];
        if (shells.count() == 1) {
            containers[0] = new int[0];
            return;
        }
        sample(closed, shells);
        for (int shell = 0; shell < containers.length; shell++) {
            int inner = shell;
            containers[shell] = Arrays.stream(containers[shell])
                    .filter(outer -> !entering.contains(pair(outer, inner)))
                    .toArray();
        }
        boolean[] isSingle = new boolean[shells.count()];
        for (int triangle = 0; triangle < closed.triangles(); triangle++) {
            volumes[shells.of(triangle)] += shells.sense(triangle) * closed.volumeUnder(triangle);
            isSingle[shells.of(triangle)] |= !repeatedVertices.get(closed.from(3 * triangle));
        }
        freeBodiesThatCrossCavities();
        // A shell has more containers than any of them has.
        IntStream.range(0, containers.length)
                .boxed()
                .sorted(Comparator.comparingInt(shell -> containers[shell].length))
                .forEachOrdered(shell -> {
                    int depth = Arrays.stream(containers[shell])
                            .map(outer -> depths[outer] + 1)
                            .max()
                            .orElse(0);
                    boolean isInsert =
                            !isSingle[shell] && Arrays.stream(containers[shell]).anyMatch(outer -> isSingle[outer]);
                    depths[shell] = isInsert ? depth + depth % 2 : depth;
                });
    }

    private void sample(Surface closed, Shells shells) {
        double size = Bounds.of(closed).size();
        Vertex clearance = CLEARANCE.times(size);
        double length = IntStream.range(0, closed.sides())
                .mapToDouble(side -> closed.start(side).distanceTo(closed.end(side)))
                .sum();
        double interval = Math.max(length / SAMPLES, size / MOST_SAMPLES_PER_SIDE);
        for (int side = 0; side < closed.sides(); side++) {
            int count = 1 + (int) (closed.start(side).distanceTo(closed.end(side)) / interval);
            for (int i = 0; i < count; i++) {
                Vertex place = closed.start(side).towards(closed.end(side), (double) i / count);
                note(shells.of(side / 3), place.plus(clearance));
                note(shells.of(side / 3), place.minus(clearance));
            }
        }
    }

    private void note(int shell, Vertex place) {
        int around = rays.shellsAround(place.x(), place.y(), place.z(), found);
        int count = 0;
        for (int i = 0; i < around; i++) {
            if (found[i] != shell) {
                entering.add(pair(shell, found[i]));
                found[count++] = found[i];
            }
        }
        int[] before = containers[shell];
        int others = count;
        if (before == null) {
            containers[shell] = Arrays.copyOf(found, others);
        } else if (!Arrays.equals(before, 0, before.length, found, 0, others)) {
            overlap = overlap == null ? place : overlap;
            containers[shell] = Arrays.stream(before)
                    .filter(outer -> Arrays.binarySearch(found, 0, others, outer) >= 0)
                    .toArray();
        }
    }

    /** Only the winding tells a rod across a cavity from a second cavity: it is wound as the body round both is. */
    private void freeBodiesThatCrossCavities() {
        for (long pair : entering.stream().sorted().toList()) {
            int shell = (int) (pair / containers.length);
            int other = (int) (pair % containers.length);
            if (containers[shell].length == 1
                    && Arrays.equals(containers[shell], containers[other])
                    && volumes[shell] * volumes[containers[shell][0]] > 0
                    && volumes[shell] * volumes[other] < 0) {
                containers[shell] = new int[0];
            }
        }
    }

    private long pair(int shell, int other) {
        return (long) shell * containers.length + other;
    }

    /** A place where one shell passes into another, or touches it. */
    Optional<Vertex> overlap() {
        return Optional.ofNullable(overlap);
    }

    /** A place on a cavity that is not wound as one: against the body round it, and each of them one way throughout. */
    Optional<Vertex> doubt(Surface closed, Shells shells) {
        boolean[] isMixed = new boolean[depths.length];
        IntStream.range(0, closed.triangles())
                .forEach(triangle -> isMixed[shells.of(triangle)] |= shells.sense(triangle) < 0);
        IntPredicate isInDoubt = shell -> depths[shell] % 2 == 1
                && Arrays.stream(containers[shell])
                        .anyMatch(outer -> depths[outer] + 1 == depths[shell]
                                && (isMixed[shell] || isMixed[outer] || volumes[shell] * volumes[outer] > 0));
        return IntStream.range(0, closed.triangles())
                .filter(triangle -> isInDoubt.test(shells.of(triangle)))
                .mapToObj(triangle -> closed.start(3 * triangle))
                .findFirst();
    }

    /** Whether a point is solid, given the shells that hold it. */
    boolean isSolid(int[] around, int count) {
        for (int i = 0; i < count; i++) {
            if (depths[around[i]] % 2 == 0 && !hasCavity(around[i], around, count)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasCavity(int body, int[] around, int count) {
        for (int i = 0; i < count; i++) {
            if (depths[around[i]] % 2 == 1 && Arrays.binarySearch(containers[around[i]], body) >= 0) {
                return true;
            }
        }
        return false;
    }
}
