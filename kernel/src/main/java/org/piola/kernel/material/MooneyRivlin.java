package org.piola.kernel.material;

import java.util.Optional;

record MooneyRivlin(double bulk, double c10, double c01) implements IsotropicLaw {
    @Override
    public Term energy(Term d, Term j) {
        Isochoric strain = new Isochoric(d, j);
        return mix(strain.first(), strain.second()).plus(strain.bulkEnergy(bulk));
    }

    @Override
    public Term shearResponse(Term d, Term j) {
        Isochoric strain = new Isochoric(d, j);
        return mix(strain.firstShear(), strain.secondShear());
    }

    @Override
    public Term volumeResponse(Term d, Term j) {
        Isochoric strain = new Isochoric(d, j);
        return mix(strain.firstVolume(), strain.secondVolume()).plus(strain.bulkResponse(bulk));
    }

    @Override
    public Optional<Term> outOfPlaneStress(Term d, Term j) {
        return Optional.of(new Isochoric(d, j).outOfPlaneStress(this, bulk));
    }

    private Term mix(Term first, Term second) {
        return first.times(c10).plus(second.times(c01));
    }
}
