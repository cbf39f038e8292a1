package org.piola.kernel.internal.motion;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.constitutive.Tangent;
import org.piola.kernel.internal.expr.Substitution;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Solid;

/** The plane waves that meet an absorbing face head on, in the material at rest. For one thread. */
final class Impedances {
    private final Solid solid;
    private final Layout layout;
    private final Map<Integer, Tangent> tangents = new HashMap<>();
    private final Map<Key, Wave[]> known = new HashMap<>();

    /** @param impedance its density times its speed, in lattice units */
    record Wave(Vector motion, double impedance) {}

    /** A material that is not graded is the same at every site. */
    private record Key(int material, Vector normal, Vector site) {}

    Impedances(Solid solid, Layout layout) {
        this.solid = solid;
        this.layout = layout;
    }

    Wave[] of(ExposedFace face) {
        int material = layout.cells().at(face.cell());
        Vector site = layout.model().materials().get(material).isGraded()
                ? layout.nodes().position(face.cell())
                : layout.grid().origin();
        return known.computeIfAbsent(new Key(material, face.normal(), site), this::find);
    }

    private Wave[] find(Key key) {
        Constitution material = layout.model().materials().get(key.material).expressions();
        int size = layout.dimensions();
        double scale = material.densityAt(key.site)
                / solid.units().density()
                / solid.units().stress();
        double[] squares = tangents
                .computeIfAbsent(key.material, fresh -> Tangent.atRest(material.elastic(), size))
                .acoustic(key.normal)
                .entries()
                .stream()
                .mapToDouble(entry -> scale * Substitution.replace(entry, Substitution.valuesAt(key.site)).value)
                .toArray();
        EigenDecomposition_F64<DMatrixRMaj> waves = DecompositionFactory_DDRM.eig(size, true, true);
        if (!waves.decompose(new DMatrixRMaj(size, size, true, squares))) {
            throw new IllegalStateException("the waves of a material could not be found");
        }
        return IntStream.range(0, size)
                .mapToObj(wave -> new Wave(
                        Vectors.of(size, waves.getEigenVector(wave)::get), Math.sqrt(waves.getEigenvalue(wave).real)))
                .toArray(Wave[]::new);
    }
}
