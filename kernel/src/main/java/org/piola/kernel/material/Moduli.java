package org.piola.kernel.material;

/** The small-strain stiffness of an isotropic solid. The moduli are those of three dimensions. */
public final class Moduli {
    private final double lambda;
    private final double shear;

    private Moduli(double lambda, double shear) {
        this.lambda = lambda;
        this.shear = shear;
        if (!(shear > 0 && bulk() > 0 && Double.isFinite(bulk()))) {
            throw new IllegalArgumentException(
                    "the shear and bulk moduli must be positive and finite, not " + shear + " and " + bulk());
        }
    }

    public static Moduli lame(double lambda, double shear) {
        return new Moduli(lambda, shear);
    }

    public static Moduli bulkAndShear(double bulk, double shear) {
        return new Moduli(bulk - 2 * shear / 3, shear);
    }

    public static Moduli shearAndPoisson(double shear, double poissonRatio) {
        return new Moduli(2 * shear * poissonRatio / (1 - 2 * poissonRatio), shear);
    }

    public static Moduli youngAndPoisson(double young, double poissonRatio) {
        return shearAndPoisson(young / (2 * (1 + poissonRatio)), poissonRatio);
    }

    public double lambda() {
        return lambda;
    }

    public double shear() {
        return shear;
    }

    public double bulk() {
        return lambda + 2 * shear / 3;
    }

    @Override
    public String toString() {
        return "lambda " + lambda + ", shear " + shear;
    }
}
