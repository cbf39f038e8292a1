package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Phrases;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Names what a model or a scheme asks for that the paper's lattice cannot do. */
final class PaperLimits {
    static final String CURE = "use the compact lattice, with lattice = \"compact\" under [scheme]";

    private final List<Problem> problems = new ArrayList<>();

    private PaperLimits() {}

    static List<Problem> objections(Layout stairs, Scheme scheme) {
        if (stairs.dimensions() > 2) {
            return List.of(new Problem(Part.SCHEME, 0, "asks for the paper's lattice, which is 2D only", CURE));
        }
        PaperLimits limits = new PaperLimits();
        Model model = stairs.model();
        for (int index = 0; index < model.materials().size(); index++) {
            List<String> options = model.materials().get(index).expressions().options();
            limits.refuse(!options.isEmpty(), Part.MATERIAL, index, "has " + String.join(" and ", options));
        }
        for (int index = 0; index < model.boundaries().size(); index++) {
            limits.check(stairs, index);
        }
        for (int index = 0; index < model.obstacles().size(); index++) {
            limits.refuse(true, Part.OBSTACLE, index, "needs contact");
        }
        limits.refuse(model.isAxisymmetric(), Part.SCHEME, 0, "is axisymmetric");
        limits.refuse(scheme.hasAutomaticDamping(), Part.SCHEME, 0, "has automatic damping");
        limits.refuse(!scheme.stages().isEmpty(), Part.SCHEME, 0, "has stages");
        limits.refuse(scheme.restHorizon().isPresent(), Part.SCHEME, 0, "is to run until rest");
        return limits.problems;
    }

    private void check(Layout stairs, int index) {
        Boundary boundary = stairs.model().boundaries().get(index);
        refuse(boundary.motion().isPresent(), Part.BOUNDARY, index, "is a rigid body");
        refuse(!boundary.freeAxes().isEmpty(), Part.BOUNDARY, index, "has a free component");
        refuse(
                boundary.type() == Boundary.Type.ABSORBING && boundary.carriesTraction(),
                Part.BOUNDARY,
                index,
                "has a traction on absorbing faces");
        refuse(boundary.depth() > 0, Part.BOUNDARY, index, "has an absorbing layer (depth)");
        if (boundary.type() == Boundary.Type.ROLLER) {
            stairs.slantedFace(index)
                    .ifPresent(place -> problems.add(new Problem(
                            Part.BOUNDARY,
                            index,
                            "is a roller on a slanted edge, as at " + Phrases.place(place)
                                    + ", which would grip on the paper's lattice",
                            CURE)));
        }
    }

    private void refuse(boolean isAsked, Part part, int index, String what) {
        if (isAsked) {
            problems.add(new Problem(part, index, what + ", which the paper's lattice cannot run", CURE));
        }
    }
}
