package org.piola.validation.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A reference for a disc that hits a floor, which shares no code with the kernel: linear triangles in rings that fit the
 * circle, with lumped mass and central differences. The disc is logarithmic neo-Hookean, with a unit radius, density and
 * shear modulus. The floor is a spring on each node of the rim, and so takes no energy.
 */
final class DiscElements {
    /** The square of the angle by which a node on its spring swings in a step. Stability needs well under 4. */
    private static final double FLOOR = 1;

    /** The share of a ring's width that a pressure wave crosses in a step. */
    private static final double COURANT = 0.4;

    private final double lambda;
    private final int rings;
    private final double[] x;
    private final double[] y;
    private final double[] mass;
    private final List<Triangle> triangles = new ArrayList<>();

    /** Three nodes, the undeformed area, and the gradients of the shape functions of the last two nodes. */
    private record Triangle(int a, int b, int c, double area, double bx, double by, double cx, double cy) {}

    /** Ring k has 6k nodes, of which the first is the lowest. */
    DiscElements(double poissonRatio, int rings) {
        this.rings = rings;
        lambda = 2 * poissonRatio / (1 - 2 * poissonRatio);
        x = new double[node(rings + 1, 0)];
        y = new double[x.length];
        mass = new double[x.length];
        for (int ring = 1; ring <= rings; ring++) {
            for (int place = 0; place < 6 * ring; place++) {
                double angle = Math.PI * place / (3 * ring);
                x[node(ring, place)] = StrictMath.sin(angle) * ring / rings;
                y[node(ring, place)] = -StrictMath.cos(angle) * ring / rings;
            }
            for (int place = 0; place < 6 * ring; place++) {
                int inner = place - place / ring;
                join(node(ring - 1, inner), node(ring, place), node(ring, place + 1));
                if (place % ring < ring - 1) {
                    join(node(ring - 1, inner), node(ring, place + 1), node(ring - 1, inner + 1));
                }
            }
        }
    }

    /** Throws the disc at a floor that lies a gap below it. */
    Bounce bounce(double speed, double gap, double duration) {
        double step = COURANT / (rings * Math.sqrt(lambda + 2));
        double wholeMass = Arrays.stream(mass).sum();
        double[][] position = {x.clone(), y.clone()};
        double[][] velocity = new double[2][x.length];
        Arrays.fill(velocity[1], -speed);
        double[] decelerations = new double[(int) Math.round(duration / step)];
        for (int i = 0; i < decelerations.length; i++) {
            double[][] force = new double[2][x.length];
            triangles.forEach(triangle -> addForces(triangle, position, force));
            for (int node = node(rings, 0); node < x.length; node++) {
                double push = FLOOR * mass[node] * Math.max(0, -1 - gap - position[1][node]) / (step * step);
                force[1][node] += push;
                decelerations[i] += push / wholeMass;
            }
            for (int axis = 0; axis < 2; axis++) {
                for (int node = 0; node < x.length; node++) {
                    velocity[axis][node] += step * force[axis][node] / mass[node];
                    position[axis][node] += step * velocity[axis][node];
                }
            }
        }
        return Bounce.of(speed, decelerations, step);
    }

    private void addForces(Triangle t, double[][] position, double[][] force) {
        double xb = position[0][t.b] - position[0][t.a];
        double xc = position[0][t.c] - position[0][t.a];
        double yb = position[1][t.b] - position[1][t.a];
        double yc = position[1][t.c] - position[1][t.a];
        double f11 = xb * t.bx + xc * t.cx;
        double f12 = xb * t.by + xc * t.cy;
        double f21 = yb * t.bx + yc * t.cx;
        double f22 = yb * t.by + yc * t.cy;
        // P = F + (lambda ln J - 1) cof F / J
        double j = f11 * f22 - f12 * f21;
        double volume = (lambda * StrictMath.log(j) - 1) / j;
        spread(t, f11 + volume * f22, f12 - volume * f21, force[0]);
        spread(t, f21 - volume * f12, f22 + volume * f11, force[1]);
    }

    /** Turns one row of the stress into forces on the three nodes. */
    private static void spread(Triangle t, double alongX, double alongY, double[] force) {
        double onB = t.area * (alongX * t.bx + alongY * t.by);
        double onC = t.area * (alongX * t.cx + alongY * t.cy);
        force[t.a] += onB + onC;
        force[t.b] -= onB;
        force[t.c] -= onC;
    }

    /** Takes the nodes anticlockwise. */
    private void join(int a, int b, int c) {
        double twice = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
        triangles.add(new Triangle(
                a,
                b,
                c,
                twice / 2,
                (y[c] - y[a]) / twice,
                (x[a] - x[c]) / twice,
                (y[a] - y[b]) / twice,
                (x[b] - x[a]) / twice));
        for (int node : List.of(a, b, c)) {
            mass[node] += twice / 6;
        }
    }

    private static int node(int ring, int place) {
        return ring == 0 ? 0 : 1 + 3 * ring * (ring - 1) + place % (6 * ring);
    }
}
