package org.piola.kernel.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * How a rigid body moves, and what acts on it. Each part of its displacement and rotation is either given or free. The fields
 * are functions of time, and are read at the origin. In a plane a rotation or a moment has one component. In space it has
 * three, and a rotation is a vector along its axis, as long as its angle. Immutable.
 */
public final class Rigid {
    private Optional<Field> displacement = Optional.empty();
    private Optional<Field> rotation = Optional.empty();
    private Set<Integer> freeAxes = Set.of(0, 1, 2);
    private Set<Integer> freeTurns = Set.of(0, 1, 2);
    private Optional<Field> force = Optional.empty();
    private Optional<Field> moment = Optional.empty();
    private double mass;
    private double density;

    private Rigid() {}

    /** Returns a body with no mass, of which every part is free. */
    public static Rigid free() {
        return new Rigid();
    }

    /** Returns a body with no mass, of which no part moves. */
    public static Rigid held() {
        return free().with(copy -> {
            copy.freeAxes = Set.of();
            copy.freeTurns = Set.of();
        });
    }

    /** Gives the displacement of its reference point, which must start from zero, but along some axes that stay free. */
    public Rigid withDisplacement(Field value, int... free) {
        return with(copy -> {
            copy.displacement = Optional.of(value);
            copy.freeAxes = indices(free, value);
        });
    }

    /** Gives its rotation, which must start from zero, but for some components that stay free. */
    public Rigid withRotation(Field value, int... free) {
        return with(copy -> {
            copy.rotation = Optional.of(value);
            copy.freeTurns = indices(free, value);
        });
    }

    /** Puts a force on its reference point. It must be zero along the axes that are held. */
    public Rigid withForce(Field value) {
        return with(copy -> copy.force = Optional.of(value));
    }

    public Rigid withMoment(Field value) {
        return with(copy -> copy.moment = Optional.of(value));
    }

    /** Spreads a mass evenly over its shape. In a plane, that is per unit thickness. */
    public Rigid withMass(double total) {
        return with(copy -> {
            copy.mass = checked("mass", total);
            copy.density = 0;
        });
    }

    /** Gives a body that {@link Boundary#filling fills a region} its mass by its volume. */
    public Rigid withDensity(double perVolume) {
        return with(copy -> {
            copy.density = checked("density", perVolume);
            copy.mass = 0;
        });
    }

    public Optional<Field> displacement() {
        return displacement;
    }

    public Optional<Field> rotation() {
        return rotation;
    }

    public boolean isFreeAlong(int axis) {
        return freeAxes.contains(axis);
    }

    public boolean isFreeToTurn(int component) {
        return freeTurns.contains(component);
    }

    public Optional<Field> force() {
        return force;
    }

    public Optional<Field> moment() {
        return moment;
    }

    /** Returns the mass that was given, or 0. */
    public double mass() {
        return mass;
    }

    /** Returns the density that was given, or 0. */
    public double density() {
        return density;
    }

    /** Refuses a body that a grid with so many axes cannot have. */
    void checkFits(int dimensions) {
        int turns = dimensions == 2 ? 1 : 3;
        displacement.ifPresent(value -> ConstantField.require(dimensions, "a rigid body's displacement", value));
        force.ifPresent(value -> ConstantField.require(dimensions, "a rigid body's force", value));
        rotation.ifPresent(value -> ConstantField.require(turns, "a rigid body's rotation", value));
        moment.ifPresent(value -> ConstantField.require(turns, "a rigid body's moment", value));
    }

    private static Set<Integer> indices(int[] free, Field value) {
        return Arrays.stream(free)
                .mapToObj(index -> Objects.checkIndex(index, value.components()))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static double checked(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("the " + name + " must be finite and not negative, not " + value);
        }
        return value;
    }

    private Rigid with(Consumer<Rigid> change) {
        Rigid copy = new Rigid();
        copy.displacement = displacement;
        copy.rotation = rotation;
        copy.freeAxes = freeAxes;
        copy.freeTurns = freeTurns;
        copy.force = force;
        copy.moment = moment;
        copy.mass = mass;
        copy.density = density;
        change.accept(copy);
        return copy;
    }
}
