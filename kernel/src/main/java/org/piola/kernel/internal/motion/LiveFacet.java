package org.piola.kernel.internal.motion;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.contact.FacetShape;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.solid.ExposedFace;

/** The facet of an exposed face, as its cell's gradient has deformed it. Its layer must be the one that a bench has in hand. */
final class LiveFacet implements FacetShape {
    /** In cells: a facet reaches a little past its corners, so that nothing slips between two. */
    private static final double OVERHANG = 0.06;

    private final Bench bench;
    private final double[] cofactors = new double[9];
    private final double[] deformation = new double[9];
    private final double[] room = new double[3];
    private @Nullable ExposedFace face;

    LiveFacet(Bench bench) {
        this.bench = bench;
    }

    LiveFacet of(ExposedFace exposed) {
        face = exposed;
        return this;
    }

    /** Sets its outward normal times its area, by Nanson's formula. */
    void findArea(double[] out) {
        ExposedFace own = read();
        Triples.set(room, 0, own.normal().x(), own.normal().y(), own.normal().z());
        for (int k = 0; k < 3; k++) {
            out[k] = own.size() * Triples.row(cofactors, k, room);
        }
    }

    @Override
    public void findNormal(double[] out) {
        findArea(out);
        Triples.normalise(out, 0);
    }

    @Override
    public double reach(double[] direction) {
        ExposedFace own = read();
        for (int k = 0; k < 3; k++) {
            room[k] = Triples.column(cofactors, k, direction);
        }
        double stretch = Triples.dot(deformation, 0, cofactors, 0) / Math.sqrt(Triples.dot(room, room));
        double width = Math.max(1, bench.dimensions == 2 ? own.size() : Math.sqrt(own.size()));
        return stretch * (width * Math.sqrt(bench.dimensions - 1.0) / 2 + OVERHANG);
    }

    private ExposedFace read() {
        ExposedFace own = Objects.requireNonNull(face);
        boolean isBehind = own.side().sign() > 0;
        bench.findDeformation(
                isBehind ? own.behind() : own.slot(), isBehind && own.axis() == bench.through, deformation);
        Triples.cofactors(deformation, cofactors);
        return own;
    }
}
