package org.piola.kernel.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.physics.Direction;
import org.piola.kernel.internal.physics.FaceMaterial;
import org.piola.kernel.internal.physics.FaceRule;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.internal.physics.Units;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.simulation.Scheme;

/** Completes the links that plain streaming leaves open: exposed faces, bonds between materials, periodic seams. */
final class Faces {
    private final int width;
    private final boolean newton;
    private final FaceMaterial[] materials;

    /** By boundary, shifted by one so that unnamed faces come first. */
    private final BoundaryValues[] values;

    private final FaceRule rule = new FaceRule();
    private final FaceRule otherRule = new FaceRule();
    private final double[] population = new double[Planes.COMPONENTS];
    private final double[] state = new double[Planes.COMPONENTS];

    Faces(Blueprint blueprint, List<LiveRow> rows) {
        width = blueprint.layout.width();
        newton = blueprint.scheme.tractionRule() == Scheme.TractionRule.NEWTON;
        materials = blueprint.media.stream().map(FaceMaterial::new).toArray(FaceMaterial[]::new);
        List<Boundary> boundaries = new ArrayList<>(List.of(Boundary.free()));
        boundaries.addAll(blueprint.layout.model().boundaries());
        List<List<Vector>> centres = new ArrayList<>();
        boundaries.forEach(boundary -> centres.add(new ArrayList<>()));
        for (LiveRow row : rows) {
            for (LiveRow.Face face : row.faces) {
                List<Vector> ofBoundary = centres.get(face.plan.boundary() + 1);
                face.dataIndex = ofBoundary.size();
                ofBoundary.add(blueprint.layout.nodes().faceCentre(face.plan.x(), row.plan.y(), face.plan.direction()));
            }
        }
        values = new BoundaryValues[boundaries.size()];
        Arrays.setAll(
                values,
                i -> new BoundaryValues(
                        boundaries.get(i), centres.get(i), blueprint.timeStep, blueprint.tuning.depth()));
    }

    void prepare(long firstStep, int levels) {
        for (BoundaryValues boundary : values) {
            boundary.prepare(firstStep, levels);
        }
    }

    /** Closes the exposed faces of nodes that have just collided, and their bonds to the row below. */
    void close(LiveRow row, int level, long step, int from, int to) {
        for (int i = row.firstFace(from); i < row.faces.length && row.faces[i].plan.x() < to; i++) {
            LiveRow.Face face = row.faces[i];
            solve(row, face, level, step);
            row.stored.write(face.plan.x(), Direction.opposite(face.plan.direction()), step + 1, rule.incoming);
            face.tractionX = rule.traction(0);
            face.tractionY = rule.traction(1);
            face.work += face.tractionX * rule.velocity[0] + face.tractionY * rule.velocity[1];
        }
        for (int i = row.firstBondBelow(from); i < row.bondsBelow.length && row.bondsBelow[i].x() < to; i++) {
            RowPlan.Bond bond = row.bondsBelow[i];
            join(bond, row.stored.below(), bond.x(), row.stored, Direction.NORTH, step);
        }
    }

    /**
     * Completes the links {@code from <= x < to} along a row. Link x lies between the nodes x - 1 and x, and both must
     * have collided.
     */
    void link(LiveRow row, long step, int from, int to) {
        if (to > width && row.plan.wraps()) {
            row.stored.readSent(width - 1, Direction.EAST, step, population);
            row.stored.readSent(0, Direction.WEST, step, state);
            row.stored.write(0, Direction.EAST, step + 1, population);
            row.stored.write(width - 1, Direction.WEST, step + 1, state);
        }
        for (int i = row.firstBondLeft(from); i < row.bondsLeft.length && row.bondsLeft[i].x() < to; i++) {
            RowPlan.Bond bond = row.bondsLeft[i];
            join(bond, row.stored, bond.x() - 1, row.stored, Direction.EAST, step);
        }
    }

    /** Applies a face's rule to what its node has just sent, and changes nothing. The rule holds the results. */
    FaceRule solve(LiveRow row, LiveRow.Face face, int level, long step) {
        RowPlan.Face plan = face.plan;
        FaceMaterial material = materials[plan.material()];
        BoundaryValues boundary = values[plan.boundary() + 1];
        Boundary.Type type = boundary.type();
        double scale = type == Boundary.Type.TRACTION || type == Boundary.Type.PRESSURE
                ? plan.weight() * material.perStress
                : material.perVelocity;
        rule.face(plan.direction());
        rule.given[0] = scale * boundary.get(level, 0, face.dataIndex);
        rule.given[1] = scale * boundary.get(level, 1, face.dataIndex);
        row.stored.readSent(plan.x(), plan.direction(), step, rule.outgoing);
        if (newton && (type == Boundary.Type.TRACTION || type == Boundary.Type.FREE)) {
            rule.closeByNewton(material, stateAfterCollision(row, plan.x(), step));
        } else {
            rule.close(type, material);
        }
        return rule;
    }

    Boundary.Type typeOf(LiveRow.Face face) {
        return values[face.plan.boundary() + 1].type();
    }

    Units unitsOf(LiveRow.Face face) {
        return materials[face.plan.material()].units();
    }

    private double[] stateAfterCollision(LiveRow row, int x, long step) {
        Arrays.fill(state, 0);
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            row.stored.readSent(x, direction, step, population);
            for (int k = 0; k < Planes.COMPONENTS; k++) {
                state[k] += population[k];
            }
        }
        return state;
    }

    /** Replaces the two populations that have streamed across a bond by those that it sends back. */
    private void join(RowPlan.Bond bond, StoredRow before, int beforeX, StoredRow after, int forward, long step) {
        int backward = Direction.opposite(forward);
        int afterX = bond.x() == width ? 0 : bond.x();
        rule.face(forward);
        otherRule.face(backward);
        after.read(afterX, forward, step + 1, rule.outgoing);
        before.read(beforeX, backward, step + 1, otherRule.outgoing);
        FaceRule.bond(rule, materials[bond.materialBefore()], otherRule, materials[bond.material()]);
        before.write(beforeX, backward, step + 1, rule.incoming);
        after.write(afterX, forward, step + 1, otherRule.incoming);
    }
}
