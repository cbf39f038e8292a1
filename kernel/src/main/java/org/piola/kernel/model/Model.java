package org.piola.kernel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;

/** A body on a grid, with its initial state, boundaries, loads and probes. Immutable, and cheap to build. */
public final class Model {
    private final Grid grid;
    private final List<Material> materials;
    private final List<Region> materialRegions;
    private final List<Region> holes;
    private final List<Boundary> boundaries;
    private final List<Load> loads;
    private final List<Obstacle> obstacles;
    private final List<Vector> probes;
    private final Field initialDisplacement;
    private final Field initialVelocity;
    private final boolean isAxisymmetric;
    private final boolean hasSelfContact;
    private final double selfFriction;

    private Model(Builder builder) {
        grid = builder.grid;
        materials = List.copyOf(builder.materials);
        materialRegions = List.copyOf(builder.materialRegions);
        holes = List.copyOf(builder.holes);
        isAxisymmetric = builder.isAxisymmetric;
        boundaries = Stream.concat(
                        builder.boundaries.stream(),
                        reachesAxis() ? Stream.of(Boundary.roller().on(Side.LEFT)) : Stream.empty())
                .toList();
        loads = List.copyOf(builder.loads);
        obstacles = List.copyOf(builder.obstacles);
        probes = List.copyOf(builder.probes);
        initialDisplacement = builder.displacement;
        initialVelocity = builder.velocity;
        hasSelfContact = builder.hasSelfContact;
        selfFriction = builder.selfFriction;
    }

    public static Builder on(Grid grid) {
        return new Builder(grid);
    }

    public boolean isAxisymmetric() {
        return isAxisymmetric;
    }

    /** Returns whether the left side of the grid is an axis of revolution. The last of the boundaries is then a roller on it. */
    public boolean reachesAxis() {
        return isAxisymmetric && grid.origin().x() == 0;
    }

    public Grid grid() {
        return grid;
    }

    public List<Material> materials() {
        return materials;
    }

    /** Returns where the material with this index applies. */
    public Region regionOf(int material) {
        return materialRegions.get(material);
    }

    public List<Region> holes() {
        return holes;
    }

    public List<Boundary> boundaries() {
        return boundaries;
    }

    public List<Load> loads() {
        return loads;
    }

    public List<Obstacle> obstacles() {
        return obstacles;
    }

    public List<Vector> probes() {
        return probes;
    }

    public Field initialDisplacement() {
        return initialDisplacement;
    }

    public Field initialVelocity() {
        return initialVelocity;
    }

    public boolean hasSelfContact() {
        return hasSelfContact;
    }

    public double selfFriction() {
        return selfFriction;
    }

    /** Collects a model. Parts of one kind are numbered from 0 in the order added, and later ones win. */
    public static final class Builder {
        private final Grid grid;
        private final List<Material> materials = new ArrayList<>();
        private final List<Region> materialRegions = new ArrayList<>();
        private final List<Region> holes = new ArrayList<>();
        private final List<Boundary> boundaries = new ArrayList<>();
        private final List<Load> loads = new ArrayList<>();
        private final List<Obstacle> obstacles = new ArrayList<>();
        private final List<Vector> probes = new ArrayList<>();
        private Field displacement;
        private Field velocity;
        private boolean isAxisymmetric;
        private boolean hasSelfContact = true;
        private double selfFriction;

        private Builder(Grid grid) {
            this.grid = grid;
            displacement = Field.constant(new double[grid.dimensions()]);
            velocity = displacement;
        }

        /** Fills the whole grid. */
        public Builder material(Material material) {
            return material(material, Region.everywhere());
        }

        /** Fills the cells whose centres lie in a region. Materials that touch are bonded. */
        public Builder material(Material material, Region region) {
            materials.add(material);
            materialRegions.add(region);
            return this;
        }

        /** Empties the cells whose centres lie in a region, whatever their material. */
        public Builder hole(Region region) {
            holes.add(region);
            return this;
        }

        /** Adds a condition. Exposed faces without one are free. */
        public Builder boundary(Boundary boundary) {
            boundaries.add(boundary.fitting(grid.dimensions()));
            return this;
        }

        /** Adds a load. Loads that overlap add up. */
        public Builder load(Load load) {
            int dimensions = grid.dimensions();
            if (!load.isMoment()) {
                ConstantField.require(dimensions, "a load", load.value());
            } else if (load.value().components() != 1) {
                ConstantField.require(
                        dimensions * (dimensions + 1) / 2, "a moment that is not an explosion", load.value());
            }
            load.position().ifPresent(this::checkFits);
            loads.add(load);
            return this;
        }

        /** Adds a rigid obstacle. The body must start outside it. */
        public Builder obstacle(Obstacle obstacle) {
            if (!obstacle.velocity().isEmpty() && obstacle.velocity().size() != grid.dimensions()) {
                throw new IllegalArgumentException("an obstacle's velocity needs " + grid.dimensions()
                        + " components, not " + obstacle.velocity().size());
            }
            obstacle.motion().ifPresent(rigid -> rigid.checkFits(grid.dimensions()));
            obstacle.about().ifPresent(this::checkFits);
            obstacles.add(obstacle);
            return this;
        }

        /** Says whether the body's free and loaded faces keep out of each other. By default they do, on the compact lattice. */
        public Builder selfContact(boolean isOn) {
            hasSelfContact = isOn;
            return this;
        }

        /** Sets Coulomb's coefficient between those faces. The default is 0. */
        public Builder selfFriction(double coefficient) {
            selfFriction = Obstacle.checkedFriction(coefficient);
            return this;
        }

        /**
         * Says whether a plane model is the section of a body of revolution, with x as the radius and y along the axis. Forces, masses and
         * energies are then those of the whole ring, and the stress out of the plane is that of the hoop. A rigid body is free only along y,
         * and moments mean nothing.
         */
        public Builder axisymmetric(boolean isOn) {
            if (isOn && grid.dimensions() != 2) {
                throw new IllegalArgumentException("only a plane model can be axisymmetric");
            }
            isAxisymmetric = isOn;
            return this;
        }

        /** Adds a point, in or on the body, whose state is included in every sample. */
        public Builder probe(Vector position) {
            checkFits(position);
            probes.add(position);
            return this;
        }

        /** Sets the displacement at time zero. Along a periodic axis only its gradient has to be periodic. */
        public Builder initialDisplacement(Field field) {
            displacement = ConstantField.require(grid.dimensions(), "the initial displacement", field);
            return this;
        }

        public Builder initialVelocity(Field field) {
            velocity = ConstantField.require(grid.dimensions(), "the initial velocity", field);
            return this;
        }

        public Model build() {
            if (materials.isEmpty()) {
                throw new IllegalStateException("a model needs a material");
            }
            return new Model(this);
        }

        private void checkFits(Vector position) {
            if (position.dimensions() != grid.dimensions()) {
                throw new IllegalArgumentException(
                        "a position needs " + grid.dimensions() + " coordinates, not " + position);
            }
        }
    }
}
