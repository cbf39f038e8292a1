package org.piola.validation.shapes;

import java.util.List;
import java.util.function.UnaryOperator;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;

/** Thirty degrees of the inflated ring, between two rollers. It matches the whole ring only if they do not grip. */
final class RingSector implements RoundBody {
    private static final double ANGLE = Math.PI / 6;
    private static final List<Integer> MIRRORS = List.of(0, 1);

    private final PressedShell ring = new PressedShell(2);

    @Override
    public Model model(int cells, Placement placement) {
        return ring.pressed(cells, placement, MIRRORS, PressedShell.RISE_TIME)
                .hole(Region.where(at -> depthBelowCut(at) < 0))
                .boundary(placement.rollers(PressedShell.spacing(cells), MIRRORS))
                .boundary(Boundary.roller().within(Region.where(at -> depthBelowCut(at) < depthInWall(at))))
                .build();
    }

    private static double depthInWall(Vector at) {
        return Math.min(at.length() - PressedShell.INNER, PressedShell.OUTER - at.length());
    }

    private static double depthBelowCut(Vector at) {
        return at.x() * StrictMath.sin(ANGLE) - at.y() * StrictMath.cos(ANGLE);
    }

    @Override
    public UnaryOperator<Vector> exact() {
        return ring.exact();
    }
}
