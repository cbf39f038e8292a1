package org.piola.kernel.material;

import java.util.List;

/** A rubber whose distortion energy is a function of the first isochoric invariant alone. */
sealed interface FirstInvariantLaw extends RubberLaw
        permits FirstInvariantLaw.Yeoh, FirstInvariantLaw.Gent, WeightedRubber {
    Term distortionEnergy(Term invariant);

    /** The derivative of {@link #distortionEnergy}. */
    Term slope(Term invariant);

    @Override
    default SpatialLaw with(VolumeTerm other) {
        return new WeightedRubber(other, List.of(this), List.of(RecordedTerm.of(1)));
    }

    @Override
    default Term energy(Term d, Term j) {
        Isochoric strain = new Isochoric(d, j);
        return distortionEnergy(strain.first()).plus(volume().energy(strain));
    }

    @Override
    default Term shearResponse(Term d, Term j) {
        Isochoric strain = new Isochoric(d, j);
        return slope(strain.roughFirst()).times(strain.firstShear());
    }

    @Override
    default Term volumeResponse(Term d, Term j) {
        Isochoric strain = new Isochoric(d, j);
        return slope(strain.roughFirst()).times(strain.firstVolume()).plus(volume().response(strain));
    }

    record Yeoh(double bulk, double c1, double c2, double c3) implements FirstInvariantLaw {
        @Override
        public VolumeTerm volume() {
            return new VolumeTerm.Logarithmic(RecordedTerm.of(bulk));
        }

        @Override
        public Term distortionEnergy(Term invariant) {
            return invariant.times(c3).plus(c2).times(invariant).plus(c1).times(invariant);
        }

        @Override
        public Term slope(Term invariant) {
            return invariant.times(3 * c3).plus(2 * c2).times(invariant).plus(c1);
        }
    }

    record Gent(double bulk, double mu, double jm) implements FirstInvariantLaw {
        @Override
        public VolumeTerm volume() {
            return new VolumeTerm.Logarithmic(RecordedTerm.of(bulk));
        }

        @Override
        public Term distortionEnergy(Term invariant) {
            // The logarithm of the slack's fourth root, which stays in range until the material all but locks.
            Term root = slack(invariant).sqrt();
            Term rootLessOne = invariant
                    .times(-1 / jm)
                    .dividedBy(root.plus(1).times(root.sqrt().plus(1)));
            return rootLessOne.log1p().times(-2 * mu * jm);
        }

        @Override
        public Term slope(Term invariant) {
            return invariant.constant(mu / 2).dividedBy(slack(invariant));
        }

        @Override
        public Term margin(Term d, Term j) {
            return slack(new Isochoric(d, j).roughFirst());
        }

        private Term slack(Term invariant) {
            return invariant.times(-1 / jm).plus(1);
        }
    }
}
