package org.piola.kernel.internal.contact;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Steady sliding under Coulomb's law feeds a vibration, which only loss in the body keeps from lowering the mean friction. */
public final class Chatter {
    private static final double GREATEST_CALM_FRICTION = 0.2;

    /** Impacts alone take a smaller share of the energy than this. */
    private static final double LOSS_OF_SLIDING = 0.02;

    private Chatter() {}

    /** Returns the warnings for a run with no damping, in which contact has taken a share of the energy. */
    public static List<Problem> warnings(Model model, double lostShare) {
        boolean isLossless = model.materials().stream()
                .anyMatch(material -> !material.expressions().dissipates());
        if (!isLossless || !(lostShare > LOSS_OF_SLIDING)) {
            return List.of();
        }
        Stream<Problem> ofObstacles = IntStream.range(0, model.obstacles().size())
                .filter(index -> model.obstacles().get(index).friction() > GREATEST_CALM_FRICTION)
                .mapToObj(index -> warning(Part.OBSTACLE, index));
        boolean isRough = model.hasSelfContact() && model.selfFriction() > GREATEST_CALM_FRICTION;
        return Stream.concat(ofObstacles, isRough ? Stream.of(warning(Part.SCHEME, 0)) : Stream.empty())
                .toList();
    }

    private static Problem warning(Part part, int index) {
        return new Problem(
                part,
                index,
                "has a friction above " + GREATEST_CALM_FRICTION
                        + (part == Part.OBSTACLE ? ", and the body has" : " with itself, and has")
                        + " slid with nothing to damp it, so it may have chattered and felt too little friction",
                "give each material a viscosity, and check that doubling it changes little");
    }
}
