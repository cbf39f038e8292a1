package org.piola.kernel.material;

/** A law that is a function of the volume-free invariants, plus a {@link VolumeTerm}. */
interface RubberLaw extends BulkyLaw {
    VolumeTerm volume();

    SpatialLaw with(VolumeTerm other);

    @Override
    default Term volumeModulus() {
        return volume().bulk();
    }

    @Override
    default SpatialLaw withVolumeModulus(Term modulus) {
        return with(volume().with(modulus));
    }

    @Override
    default SpatialLaw unitVolumeTerm() {
        return new MooneyRivlin(volume().with(RecordedTerm.of(1)), RecordedTerm.of(0), RecordedTerm.of(0));
    }
}
