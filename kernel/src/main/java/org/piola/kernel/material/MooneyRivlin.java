package org.piola.kernel.material;

record MooneyRivlin(VolumeTerm volume, Term c10, Term c01) implements RubberLaw {
    @Override
    public SpatialLaw with(VolumeTerm other) {
        return new MooneyRivlin(other, c10, c01);
    }

    @Override
    public Term energy(Term d, Term j) {
        Isochoric strain = new Isochoric(d, j);
        return mix(strain.first(), strain.second()).plus(volume.energy(strain));
    }

    @Override
    public Term shearResponse(Term d, Term j) {
        Isochoric strain = new Isochoric(d, j);
        return mix(strain.firstShear(), strain.secondShear());
    }

    @Override
    public Term volumeResponse(Term d, Term j) {
        Isochoric strain = new Isochoric(d, j);
        return mix(strain.firstVolume(), strain.secondVolume()).plus(volume.response(strain));
    }

    @Override
    public Term triaxialResponse(Term d, Term j) {
        return new Isochoric(d, j).secondTriaxial().times(c01);
    }

    private Term mix(Term first, Term second) {
        return first.times(c10).plus(second.times(c01));
    }
}
