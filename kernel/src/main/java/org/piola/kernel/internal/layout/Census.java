package org.piola.kernel.internal.layout;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is known of a whole body, or of a band of it, without its rows.
 *
 * @param hasFittedCells whether any cell has been fitted to a surface that its faces miss
 * @param slantedFaces by boundary: its first face that is a step of a slanted or curved edge
 * @param probes by number: the stencil of each probe that lies there
 */
public record Census(
        long solidCells,
        long faces,
        boolean hasFittedCells,
        Map<Integer, Place> slantedFaces,
        Map<Integer, Stencil> probes)
        implements Serializable {
    static final Census NONE = new Census(0, 0, false, Map.of(), Map.of());

    static Census of(List<RowPlan> rows, RowOrder order, Map<Integer, Stencil> probes) {
        Map<Integer, Place> slanted = new HashMap<>();
        for (RowPlan row : rows) {
            row.faces().stream()
                    .filter(face -> face.slant().isPresent())
                    .forEach(face -> slanted.computeIfAbsent(
                            face.boundary(),
                            first -> order.place(face.x(), row.index()).moved(face.direction(), 0.5)));
        }
        return new Census(
                rows.stream().mapToLong(RowPlan::solidCells).sum(),
                rows.stream().mapToLong(row -> row.faces().size()).sum(),
                false,
                slanted,
                probes);
    }

    /** Adds up those of some bands, which must be in order. */
    public static Census sum(List<Census> bands) {
        return bands.stream().reduce(NONE, Census::and);
    }

    private Census and(Census later) {
        Map<Integer, Place> slanted = new HashMap<>(later.slantedFaces);
        slanted.putAll(slantedFaces);
        Map<Integer, Stencil> both = new HashMap<>(probes);
        both.putAll(later.probes);
        return new Census(
                solidCells + later.solidCells,
                faces + later.faces,
                hasFittedCells || later.hasFittedCells,
                slanted,
                both);
    }
}
