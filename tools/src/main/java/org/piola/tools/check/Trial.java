package org.piola.tools.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a specimen takes tension, compression and shear.
 *
 * @param curves with z held in plane strain, as the case holds it; none repeats an earlier one
 * @param freeBars in plane strain, the uniaxial curves with z free as well, which a data sheet shows
 */
record Trial(Specimen specimen, List<StressCurve> curves, List<StressCurve> freeBars) {
    static Trial of(Specimen specimen) {

        List<Loading> bars = Stream.of(new Loading(3, 0, 0), new Loading(3, 1, 1))
                .filter(bar -> specimen.isInPlaneStrain()
                        && Balance.atRest(specimen.material(), bar)
                                .instability()
                                .isEmpty())
                .toList();
        return new Trial(specimen, distinct(specimen, Loading.all(specimen.dimensions())), distinct(specimen, bars));
    }

    private static List<StressCurve> distinct(Specimen specimen, List<Loading> loadings) {
        List<StressCurve> curves = new ArrayList<>();
        for (Loading loading : loadings) {
            StressCurve curve = StressCurve.of(specimen.material(), loading);
            if (curves.stream().noneMatch(curve::repeats)) {
                curves.add(curve);
            }
        }
        return List.copyOf(curves);
    }

    /** The onset at the least strain in each of compression, tension and shear, where there is one. */
    List<Onset> firstOnsets() {
        return Stream.of("compression", "tension", "shear")
                .map(kind -> curves.stream()
                        .flatMap(curve -> curve.onsets().stream())
                        .filter(onset -> onset.kind().equals(kind))
                        .min(Comparator.comparingDouble(
                                onset -> Math.abs(onset.point().strain()))))
                .flatMap(Optional::stream)
                .toList();
    }
}
