package org.piola.validation.contact;

/**
 * What a floor does to the centre of mass of a body that hits it.
 *
 * @param rebound its last speed over its first
 * @param travel how far it moves towards the floor before it turns
 */
record Bounce(double rebound, double travel) {
    /** Integrates the floor's force over the body's mass, which is given at every step. */
    static Bounce of(double speed, double[] decelerations, double step) {
        double velocity = speed;
        double position = 0;
        double travel = 0;
        for (double deceleration : decelerations) {
            velocity -= step * deceleration;
            position += step * velocity;
            travel = Math.max(travel, position);
        }
        return new Bounce(-velocity / speed, travel);
    }
}
