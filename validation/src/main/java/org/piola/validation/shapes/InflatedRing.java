package org.piola.validation.shapes;

import java.util.function.DoubleUnaryOperator;

/**
 * A ring in plane strain, or a hollow sphere, under inner pressure at finite strain. Its radial equation is
 * integrated outwards, from the inner displacement that leaves the outer edge free.
 *
 * @param pressure over the shear modulus
 * @param dimensions 2 for the ring, and 3 for the sphere
 */
public record InflatedRing(double inner, double outer, Law law, double pressure, int dimensions) {
    private static final int STEPS = 2000;
    private static final int BISECTIONS = 40;
    private static final int NEWTON_STEPS = 8;
    private static final double NUDGE = 1e-6;

    public InflatedRing(double inner, double outer, Law law, double pressure) {
        this(inner, outer, law, pressure, 2);
    }

    /** The nominal stress along one principal stretch, over the shear modulus. It shares no code with the kernel. */
    public interface Law {
        double stress(double along, double across);

        /** Returns the stress along the hoop, for a law that is not isotropic. The other is then the radial one. */
        default double hoopStress(double hoop, double radial) {
            return stress(hoop, radial);
        }
    }

    /** Takes a modulus over the shear modulus. */
    public static Law logNeoHookean(double lambda) {
        return (along, across) -> along + (lambda * StrictMath.log(along * across) - 1) / along;
    }

    /** The same law in a sphere, which has two equal stretches along its hoops. */
    public static Law logNeoHookeanSphere(double lambda) {
        return new Law() {
            @Override
            public double stress(double radial, double hoop) {
                return radial + (lambda * StrictMath.log(radial * hoop * hoop) - 1) / radial;
            }

            @Override
            public double hoopStress(double hoop, double radial) {
                return hoop + (lambda * StrictMath.log(radial * hoop * hoop) - 1) / hoop;
            }
        };
    }

    /** Takes moduli over the shear modulus. */
    public static Law mooneyRivlin(double bulk, double c01) {
        return (along, across) -> {
            double j = along * across;
            double scale = 1 / StrictMath.cbrt(j * j);
            double first = along * along + across * across + 1;
            double second = j * j + first - 1;
            return (0.5 - c01) * scale * (2 * along - 2 * first / (3 * along))
                    + c01 * scale * scale * (2 * along * (across * across + 1) - 4 * second / (3 * along))
                    + bulk * StrictMath.log(j) / along;
        };
    }

    /** Returns the radial displacement as a function of the undeformed radius. */
    public DoubleUnaryOperator displacement() {
        double low = pressure < 0 ? -0.25 * inner : 0;
        double high = 0.75 * inner;
        double[] radii = new double[STEPS + 1];
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (shoot(middle, radii) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return radius -> {
            double place = (radius - inner) / (outer - inner) * STEPS;
            int step = Math.max(0, Math.min(STEPS - 1, (int) place));
            return radii[step] + (place - step) * (radii[step + 1] - radii[step]) - radius;
        };
    }

    /** Fills in the deformed radii by the midpoint rule, and returns the nominal radial stress at the outer edge. */
    private double shoot(double innerDisplacement, double[] radii) {
        double h = (outer - inner) / STEPS;
        radii[0] = inner + innerDisplacement;
        double stress = -pressure * radii[0] / inner * StrictMath.pow(radii[0] / inner, dimensions - 2);
        for (int i = 0; i < STEPS; i++) {
            double at = inner + i * h;
            Slopes start = slopes(at, radii[i], stress);
            Slopes middle = slopes(at + h / 2, radii[i] + h / 2 * start.radius, stress + h / 2 * start.stress);
            radii[i + 1] = radii[i] + h * middle.radius;
            stress += h * middle.stress;
        }
        return stress;
    }

    private record Slopes(double radius, double stress) {}

    private Slopes slopes(double at, double radius, double radialStress) {
        double hoop = radius / at;
        double radial = 1 / hoop;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double stress = law.stress(radial, hoop);
            radial -= (stress - radialStress) * NUDGE / (law.stress(radial + NUDGE, hoop) - stress);
        }
        return new Slopes(radial, (dimensions - 1) * (law.hoopStress(hoop, radial) - radialStress) / at);
    }
}
