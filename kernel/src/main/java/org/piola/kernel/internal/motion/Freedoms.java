package org.piola.kernel.internal.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.Planner;

/** All that has mass, as the entries of one vector: the components of the faces, and then those of the rigid bodies' points. */
public final class Freedoms {
    private final List<Layer> layers = new ArrayList<>();

    /** By layer: the places of its faces. */
    private final List<int[]> places = new ArrayList<>();

    private final List<RigidBody> bodies;
    private final int dimensions;
    private final double[] masses;

    private interface Visitor {
        void visit(Layer layer, int place, int component, int entry);
    }

    Freedoms(Planner planner, List<LiveLayer> own, List<RigidBody> bodies) {
        this.bodies = bodies;
        dimensions = planner.solid.dimensions();
        DoubleStream.Builder all = DoubleStream.builder();
        for (LiveLayer layer : own) {
            IntStream.Builder faces = IntStream.builder();
            planner.forEachFace(layer.index, (slot, axis, mass) -> {
                faces.add(layer.state.place(slot, axis));
                IntStream.range(0, dimensions).forEach(component -> all.add(mass));
            });
            layers.add(layer.state);
            places.add(faces.build().toArray());
        }
        bodies.forEach(body -> body.masses.masses().forEach(all));
        masses = all.build().toArray();
    }

    public double[] masses() {
        return masses;
    }

    public double[] displacements() {
        double[] out = new double[masses.length];
        int next = forEach((layer, place, component, entry) -> out[entry] = layer.displacement(place, component));
        for (RigidBody body : bodies) {
            next = body.readPoints(out, next);
        }
        return out;
    }

    /** Sets the velocities to a multiple of a vector. The next step takes out what the supports do not allow. */
    public void launch(double[] vector, double factor) {
        int next = forEach(
                (layer, place, component, entry) -> layer.setVelocity(place, component, factor * vector[entry]));
        for (RigidBody body : bodies) {
            next = body.masses.launch(vector, factor, next);
        }
    }

    /** Puts the faces at a multiple of a vector, only to be looked at. */
    public void pose(double[] vector, double factor) {
        forEach((layer, place, component, entry) -> layer.setDisplacement(place, component, factor * vector[entry]));
        layers.forEach(Layer::wrap);
        launch(vector, 0);
    }

    private int forEach(Visitor visitor) {
        int entry = 0;
        for (int i = 0; i < layers.size(); i++) {
            for (int place : places.get(i)) {
                for (int component = 0; component < dimensions; component++) {
                    visitor.visit(layers.get(i), place, component, entry++);
                }
            }
        }
        return entry;
    }
}
