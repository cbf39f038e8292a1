package org.piola.kernel.material;

/** The energy that a rubber law gives to a change of volume. All forms have the same bulk modulus at small strain. */
sealed interface VolumeTerm {
    Term bulk();

    VolumeTerm with(Term otherBulk);

    Term energy(Isochoric strain);

    /** Returns the derivative by j. */
    Term response(Isochoric strain);

    /** Feng and Chu's, {@code K (log J)^2 / 2}. */
    record Logarithmic(Term bulk) implements VolumeTerm {
        @Override
        public VolumeTerm with(Term otherBulk) {
            return new Logarithmic(otherBulk);
        }

        @Override
        public Term energy(Isochoric strain) {
            return strain.j().log1p().squared().times(bulk.times(0.5));
        }

        @Override
        public Term response(Isochoric strain) {
            return strain.j().log1p().times(strain.inverseJacobian().times(bulk));
        }
    }

    /** That of Arruda and Boyce's law in Abaqus and CalculiX, {@code K ((J^2 - 1) / 2 - log J) / 2}. */
    record Mixed(Term bulk) implements VolumeTerm {
        @Override
        public VolumeTerm with(Term otherBulk) {
            return new Mixed(otherBulk);
        }

        @Override
        public Term energy(Isochoric strain) {
            return strain.j()
                    .squared()
                    .times(0.5)
                    .plus(strain.j().log1pDefect())
                    .times(bulk.times(0.5));
        }

        @Override
        public Term response(Isochoric strain) {
            return strain.j()
                    .times(strain.j().plus(2))
                    .times(strain.inverseJacobian().times(bulk.times(0.5)));
        }
    }

    /** That of Abaqus and CalculiX, {@code K (J - 1)^2 / 2}. */
    record Quadratic(Term bulk) implements VolumeTerm {
        @Override
        public VolumeTerm with(Term otherBulk) {
            return new Quadratic(otherBulk);
        }

        @Override
        public Term energy(Isochoric strain) {
            return strain.j().squared().times(bulk.times(0.5));
        }

        @Override
        public Term response(Isochoric strain) {
            return strain.j().times(bulk);
        }
    }
}
