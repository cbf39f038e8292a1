package org.piola.kernel.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.codegen.NodeRule;

/** Free faces or bonds of one row, in order. A curved edge has a great many, so they are held as plain arrays. */
final class Links {
    private static final Contacts.Site[] NO_SITES = {};
    private static final Links NONE = new Links(List.of());

    final int[] columns;
    final NodeRule[] rules;

    /** Each node's part of the two masses. */
    final double[] shares;

    private final LiveRow.@Nullable Jump[] jumps;

    private final Contacts.@Nullable Site[] sites;

    record Link(int x, NodeRule rule, double share, LiveRow.@Nullable Jump jump, Contacts.@Nullable Site site) {}

    private Links(List<Link> links) {
        columns = links.stream().mapToInt(Link::x).toArray();
        rules = links.stream().map(Link::rule).toArray(NodeRule[]::new);
        shares = links.stream().mapToDouble(Link::share).toArray();
        jumps = links.stream().anyMatch(link -> link.jump != null)
                ? links.stream().map(Link::jump).toArray(LiveRow.Jump[]::new)
                : LiveRow.NO_JUMPS;
        sites = links.stream().anyMatch(link -> link.site != null)
                ? links.stream().map(Link::site).toArray(Contacts.Site[]::new)
                : NO_SITES;
    }

    /** Returns another row's in place of new ones, if they are the same. */
    static Links of(Stream<Link> links, @Nullable Links known) {
        List<Link> all = links.toList();
        Links fresh = all.isEmpty() ? NONE : new Links(all);
        return known != null && fresh.isSameAs(known) ? known : fresh;
    }

    private boolean isSameAs(Links other) {
        return Arrays.equals(columns, other.columns)
                && Arrays.equals(rules, other.rules)
                && Arrays.equals(shares, other.shares)
                && Arrays.equals(jumps, other.jumps)
                && Arrays.equals(sites, other.sites);
    }

    boolean isEmpty() {
        return columns.length == 0;
    }

    LiveRow.@Nullable Jump jump(int index) {
        return jumps.length == 0 ? null : jumps[index];
    }

    Stream<LiveRow.@Nullable Jump> jumps() {
        return Arrays.stream(jumps);
    }

    Contacts.@Nullable Site site(int index) {
        return sites.length == 0 ? null : sites[index];
    }

    Stream<Contacts.@Nullable Site> sites() {
        return Arrays.stream(sites);
    }

    /** Returns the index of the first at or after x. */
    int first(int x) {
        return LiveRow.countBelow(columns, x);
    }
}
