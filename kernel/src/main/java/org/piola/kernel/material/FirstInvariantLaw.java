package org.piola.kernel.material;

import java.util.List;

/** A rubber whose distortion energy is a function of the first isochoric invariant alone. */
sealed interface FirstInvariantLaw extends RubberLaw
        permits FirstInvariantLaw.Yeoh, FirstInvariantLaw.Gent, FirstInvariantLaw.ArrudaBoyce, WeightedRubber {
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

    /** The first five terms of the eight-chain model's series. */
    record ArrudaBoyce(VolumeTerm volume, double mu, double locking) implements FirstInvariantLaw {
        private static final List<Double> SERIES = List.of(1.0 / 2, 1.0 / 20, 11.0 / 1050, 19.0 / 7000, 519.0 / 673750);

        /** Each {@code I^n - 3^n} has the invariant less 3 as a factor, which is taken out so that nothing cancels. */
        @Override
        public Term distortionEnergy(Term invariant) {
            Term quotient = invariant.constant(0);
            Term sum = quotient;
            for (int n = 0; n < SERIES.size(); n++) {
                quotient = quotient.times(invariant.plus(3)).plus(StrictMath.pow(3, n));
                sum = sum.plus(quotient.times(weight(n)));
            }
            return sum.times(invariant);
        }

        @Override
        public Term slope(Term invariant) {
            Term sum = invariant.constant(0);
            for (int n = SERIES.size() - 1; n >= 0; n--) {
                sum = sum.times(invariant.plus(3)).plus((n + 1) * weight(n));
            }
            return sum;
        }

        private double weight(int n) {
            return mu * SERIES.get(n) * StrictMath.pow(locking, -2 * n);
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
