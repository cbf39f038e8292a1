package org.piola.validation.shapes;

import java.util.List;
import java.util.function.UnaryOperator;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Model;
import org.piola.validation.refinement.Node;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Effort;

/** A static problem with round surfaces, whose displacement is known everywhere. */
interface RoundBody {
    /** Takes the cells across the length that the body is measured by. */
    Model model(int cells, Placement placement);

    /** Returns the exact displacement by position. A plane body gives two components. */
    UnaryOperator<Vector> exact();

    default double error(int cells, Placement placement, Effort effort) {
        return meanError(Rest.read(model(cells, placement), effort.execution(), Node::allOf), exact());
    }

    /** Returns the mean length of the nodes' errors, over that of the exact displacements. */
    static double meanError(List<Node> nodes, UnaryOperator<Vector> exact) {
        double errors = 0;
        double lengths = 0;
        for (Node node : nodes) {
            Vector wanted = exact.apply(node.position());
            double square = 0;
            for (int axis = 0; axis < wanted.dimensions(); axis++) {
                square += StrictMath.pow(node.displacement().get(axis) - wanted.get(axis), 2);
            }
            errors += Math.sqrt(square);
            lengths += wanted.length();
        }
        return errors / lengths;
    }
}
