package org.piola.tools.fit;

import java.util.Locale;

/** A test in which a thin specimen keeps its volume, and is stretched along its first axis. Its third is free. */
public enum Pull {
    UNIAXIAL(-0.5),
    BIAXIAL(1),
    PLANAR(0);

    /** The second stretch is the first to this power. */
    final double across;

    Pull(double across) {
        this.across = across;
    }

    /** Returns the logarithms of the first two stretches. */
    double[] strains(double stretch) {
        return new double[] {Math.log(stretch), across * Math.log(stretch)};
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
