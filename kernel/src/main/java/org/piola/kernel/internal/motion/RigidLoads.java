package org.piola.kernel.internal.motion;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.Pose;
import org.piola.kernel.internal.rigid.Resultant;
import org.piola.kernel.internal.rigid.RigidMass;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Rigid;

/** What a model gives a rigid body: the parts of its motion that are not free, its force and moment, and the weight of its mass. */
final class RigidLoads {
    private final Units units;
    private final int firstTurn;
    private final @Nullable Prescribed displacement;
    private final @Nullable Prescribed rotation;
    private final @Nullable Prescribed force;
    private final @Nullable Prescribed moment;
    private final Weight[] weights;
    private final double[] arm = new double[3];
    private final double[] pull = new double[3];

    /** A load on some points of equal mass, which have these arms at time zero. */
    private record Weight(Prescribed acceleration, List<double[]> homes, double mass) {}

    RigidLoads(Solid solid, Parts parts, Rigid body, RigidMass shape) {
        units = solid.units();
        firstTurn = parts.freedoms().get(solid.dimensions());
        Function<Optional<Field>, @Nullable Prescribed> given =
                field -> field.map(value -> new Prescribed(value, Points.of(parts.origin()), 1))
                        .orElse(null);
        displacement = given.apply(body.displacement());
        rotation = given.apply(body.rotation());
        force = given.apply(body.force());
        moment = given.apply(body.moment());
        Nodes nodes = new Nodes(solid.order());
        weights = IntStream.range(0, solid.model().loads().size())
                .filter(load -> shape.massUnder(load) > 0)
                .mapToObj(load -> {
                    List<Vector> points = shape.loaded().get(load).points();
                    return new Weight(
                            new Prescribed(solid.model().loads().get(load).value(), nodes.points(points), 1),
                            arms(parts, points, shape.about()),
                            shape.massUnder(load) / points.size() / (units.density() * units.volume()));
                })
                .toArray(Weight[]::new);
    }

    /** Returns some points in cells from a reference. */
    static List<double[]> arms(Parts parts, List<Vector> points, Vector about) {
        return points.stream()
                .map(point -> {
                    double[] arm = parts.inCells(point);
                    Triples.combine(arm, -1, parts.inCells(about), arm);
                    return arm;
                })
                .toList();
    }

    /** Returns where one of the six coordinates is to be after the coming step. */
    double target(int way, Instant now) {
        Prescribed given = way < 3 ? displacement : rotation;
        if (given == null) {
            return 0;
        }
        double[][] values = given.at(0, now.nextTime);
        return way < 3 ? values[way][0] / units.length() : values[way - firstTurn][0];
    }

    /** Adds them all, times a factor. */
    void addTo(Resultant total, double factor, Pose pose, Instant now) {
        double scale = factor * now.share;
        for (int k = 0; force != null && k < units.dimensions(); k++) {
            total.force[k] += scale * force.at(0, now.time)[k][0] / units.force();
        }
        for (int way = firstTurn; moment != null && way < Resultant.WAYS; way++) {
            total.force[way] += scale * moment.at(0, now.time)[way - firstTurn][0] / units.energy();
        }
        for (Weight weight : weights) {
            double[][] accelerations = weight.acceleration.at(0, now.time);
            for (int point = 0; point < weight.homes.size(); point++) {
                double[] home = weight.homes.get(point);
                for (int k = 0; k < units.dimensions(); k++) {
                    arm[k] = home[k] + Triples.row(pose.turned, k, home);
                    pull[k] = scale * weight.mass * accelerations[k][point] / units.acceleration();
                }
                total.addForce(arm, pull);
            }
        }
    }
}
