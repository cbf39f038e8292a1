package org.piola.kernel.internal.measure;

/** The numbers of the energies in a {@link Tally}. */
public final class EnergyIndex {
    public static final int KINETIC = 0;
    public static final int STRAIN = 1;
    public static final int WORK = 2;
    public static final int DISSIPATED = 3;

    /** What the lattice holds besides kinetic and strain energy, if it can count that. */
    public static final int LATTICE = 4;

    public static final int COUNT = 5;

    private EnergyIndex() {}
}
