package org.piola.kernel.internal.legacy;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;

/** Puts held faces where their boundaries have taken them by a step. An error there would stay for good, since supports only set velocities. */
record HeldFaces(Planner planner, long step) {
    /** Returns the unit vectors along which a face is held. */
    List<Vector> directions(ExposedFace face) {
        int size = planner.solid.dimensions();
        return switch (planner.layout.typeOf(face.boundary())) {
            case ROLLER -> List.of(face.normal());
            case CLAMPED, VELOCITY, DISPLACEMENT ->
                IntStream.range(0, size)
                        .filter(axis -> !boundaryOf(face).freeAxes().contains(axis))
                        .mapToObj(axis -> Direction.of(axis, 1, size).vector())
                        .toList();
            default -> List.of();
        };
    }

    /** Sets some held faces, each in its layer, which all have one boundary. */
    void set(List<ExposedFace> faces, Function<ExposedFace, Layer> layerOf) {
        Solid solid = planner.solid;
        Nodes nodes = planner.layout.nodes();
        Points points = nodes.points(
                faces.stream().map(face -> nodes.position(face.centre())).toList());
        double[][] initial = sample(solid.model().initialDisplacement().at(points), points, 0);
        Boundary boundary = boundaryOf(faces.get(0));
        Points given = boundary.value().isUniform() ? Points.of(points.get(0)) : points;
        double[][][] travels = travels(boundary, given);
        for (int i = 0; i < faces.size(); i++) {
            ExposedFace face = faces.get(i);
            Layer layer = layerOf.apply(face);
            int own = i;
            int point = Math.min(i, given.count() - 1);
            double length = solid.units().length();
            double[] displacement = held(
                    face,
                    k -> layer.displacement(layer.place(face.slot(), face.axis()), k),
                    k -> (initial[k][own] + travels[1][k][point]) / length - solid.unstored(k, face.centre()::get));
            double[] velocity = held(
                    face,
                    k -> layer.velocity(layer.place(face.slot(), face.axis()), k),
                    k -> step == 0 ? Double.NaN : (travels[1][k][point] - travels[0][k][point]) / length);
            for (int k = 0; k < velocity.length; k++) {
                layer.setDisplacement(layer.place(face.slot(), face.axis()), k, displacement[k]);
                layer.setVelocity(layer.place(face.slot(), face.axis()), k, velocity[k]);
            }
        }
    }

    /** Returns a vector with its held parts as they are wanted. A field that has no value at the face leaves it alone. */
    private double[] held(ExposedFace face, IntToDoubleFunction present, IntToDoubleFunction wanted) {
        int size = planner.solid.dimensions();
        Vector result = Vectors.of(size, present);
        Vector gap = Vectors.of(size, k -> {
            double difference = wanted.applyAsDouble(k) - present.applyAsDouble(k);
            return Double.isFinite(difference) ? difference : 0;
        });
        for (Vector normal : directions(face)) {
            result = Vectors.sum(result, Vectors.times(normal, Vectors.dot(gap, normal)));
        }
        return IntStream.range(0, size).mapToDouble(result::get).toArray();
    }

    /** Returns, by component and point, how far a boundary had moved a step ago, and then how far it has now. */
    private double[][][] travels(Boundary boundary, Points points) {
        double[][][] travels = new double[2][points.dimensions()][points.count()];
        double timeStep = planner.solid.units().time();
        Field.Sampler sampler = boundary.value().at(points);
        for (int now = 0; now < 2 && step > 0 && boundary.type() == Boundary.Type.DISPLACEMENT; now++) {
            add(travels[now], sample(sampler, points, (double) (step - 1 + now) * timeStep), 1);
            add(travels[now], sample(sampler, points, 0), -1);
        }
        for (long past = 0; past < step && boundary.type() == Boundary.Type.VELOCITY; past++) {
            double[][] velocities = sample(sampler, points, ((double) past + 0.5) * timeStep);
            add(travels[0], velocities, past < step - 1 ? timeStep : 0);
            add(travels[1], velocities, timeStep);
        }
        return travels;
    }

    private static void add(double[][] sums, double[][] values, double factor) {
        for (int k = 0; k < sums.length; k++) {
            for (int i = 0; i < sums[k].length; i++) {
                sums[k][i] += factor * values[k][i];
            }
        }
    }

    private static double[][] sample(Field.Sampler sampler, Points points, double time) {
        double[][] values = new double[points.dimensions()][points.count()];
        sampler.sample(time, 0, points.count(), values);
        return values;
    }

    private Boundary boundaryOf(ExposedFace face) {
        return planner.solid.model().boundaries().get(face.boundary());
    }
}
