package org.piola.kernel.internal.solid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.piola.kernel.internal.codegen.LoopTarget;
import org.piola.kernel.internal.codegen.Passes;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.layout.AbsorbingLayers;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Grading;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowPlan;

/** The mass that the cells of one layer give to their faces, and what absorbing layers add to the faces' damping. */
final class LayerMasses {
    private static final int DENSITY = 0;
    private static final int SHEAR = 1;

    final Slots slots;

    /** By slot. */
    final int[] materials;

    final Map<Integer, CellShape> moved = new HashMap<>();

    /** By profile and slot. */
    final double[][] graded;

    /** By direction and slot: what a cell gives to a face. */
    private final double[][] given;

    private final double[] drags;

    LayerMasses(Solid solid, Layout layout, Fit fit, Slots slots, int layer, IntFunction<Passes> gradedValues) {
        this.slots = slots;
        int sides = 2 * solid.dimensions();
        materials = new int[slots.count()];
        Arrays.fill(materials, CellMap.EMPTY);
        given = new double[sides][slots.count()];
        drags = new double[AbsorbingLayers.areIn(solid.model()) ? slots.count() : 0];
        graded = new double[Grading.valuesPerNode(solid.model())][slots.count()];
        Grading grading = new Grading(layout);
        for (int row = 0; row < slots.rows(); row++) {
            int index = layout.order().row(row, layer);
            List<RowPlan.Span> spans = Slots.spans(layout, row, layer);
            double[] strengths = spans.stream().anyMatch(RowPlan.Span::inLayer)
                    ? new AbsorbingLayers(solid.model(), layout.nodes()).strengths(index)
                    : new double[0];
            for (RowPlan.Span span : spans) {
                int length = span.to() - span.from();
                int first = slots.of(row, span.from());
                double[][] profiles = grading.of(span, index);
                for (int k = 0; k < profiles.length; k++) {
                    System.arraycopy(profiles[k], 0, graded[k], first, length);
                }
                double[] values = evaluate(gradedValues.apply(span.material()), profiles, length);
                BitSet movedColumns = fit.movedIn(index);
                Arrays.fill(materials, first, first + length, span.material());
                for (int i = 0; i < length; i++) {
                    double density = values[DENSITY * length + i];
                    double[] shares = null;
                    if (movedColumns.get(span.from() + i)) {
                        Place cell = layout.order().place(span.from() + i, index);
                        CellShape shape = fit.shape(cell);
                        moved.put(first + i, shape);
                        shares = fit.shares(cell, shape);
                    }
                    double weight = solid.model().isAxisymmetric()
                            ? solid.weight(
                                    layout.order().place(span.from() + i, index),
                                    moved.getOrDefault(first + i, CellShape.plain(2)))
                            : 1;
                    for (int side = 0; side < sides; side++) {
                        given[side][first + i] = weight * density * (shares == null ? 1.0 / sides : shares[side]);
                    }
                    if (span.inLayer()) {
                        drags[first + i] = strengths[span.from() + i] * Math.sqrt(values[SHEAR * length + i] / density);
                    }
                }
            }
        }
    }

    /** Returns the loop that gives a material's density and shear modulus from its graded values, which follow them. */
    static Passes gradedValues(Solid solid, int index) {
        Constitution material = solid.materials().get(index).loadedFrom(0, 2);
        return new Program()
                .store(0, DENSITY, density(solid, material))
                .store(
                        0,
                        SHEAR,
                        material.lastingShear(solid.dimensions())
                                .times(1 / solid.units().stress()))
                .compile(LoopTarget.PLAIN);
    }

    /** Returns the mass of a face between two plain cells of a material, which is NaN if its density is graded. */
    static double plainMass(Solid solid, int index) {
        Expr density = density(solid, solid.materials().get(index));
        return density.isConstant() ? 2 * (density.value * (1.0 / (2 * solid.dimensions()))) : Double.NaN;
    }

    double given(int side, int slot) {
        return given[side][slot];
    }

    boolean hasDrags() {
        return drags.length > 0;
    }

    double drag(int slot) {
        return hasDrags() ? drags[slot] : 0;
    }

    private static Expr density(Solid solid, Constitution material) {
        return material.density().times(1 / solid.units().density());
    }

    private static double[] evaluate(Passes loop, double[][] graded, int length) {
        double[] values = new double[(2 + graded.length) * length];
        for (int k = 0; k < graded.length; k++) {
            System.arraycopy(graded[k], 0, values, (2 + k) * length, length);
        }
        Streams streams = new Streams(length);
        streams.point(0, values, 0);
        loop.run(streams, 0, length);
        return values;
    }
}
