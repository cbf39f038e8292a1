package org.piola.kernel.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;

/** A condition on exposed faces: all of them, until {@link #on} or {@link #within} narrows it. Immutable. */
public final class Boundary {
    /** The kinds of condition. More may be added. */
    public enum Type {
        FREE,
        CLAMPED,
        ROLLER,
        ABSORBING,
        DISPLACEMENT,
        VELOCITY,
        TRACTION,
        PRESSURE,
        RIGID
    }

    private final Type type;
    private final Field value;
    private Set<BoxSide> sides = Set.of();
    private Region region = Region.everywhere();
    private boolean reportsForce;
    private Set<Integer> freeAxes = Set.of();
    private boolean carriesTraction;
    private double depth;
    private Optional<Rigid> motion = Optional.empty();
    private Optional<Region> filling = Optional.empty();
    private int coveredMaterials;
    private Optional<Vector> about = Optional.empty();

    private Boundary(Type type, Field value) {
        this.type = type;
        this.value = value;
    }

    private static Boundary of(Type type, Field value) {
        String use = "a " + type + " boundary";
        return new Boundary(
                type,
                type == Type.PRESSURE ? ConstantField.require(1, use, value) : ConstantField.requireVector(use, value));
    }

    private Boundary with(Consumer<Boundary> change) {
        Boundary copy = new Boundary(type, value);
        copy.sides = sides;
        copy.region = region;
        copy.reportsForce = reportsForce;
        copy.freeAxes = freeAxes;
        copy.carriesTraction = carriesTraction;
        copy.depth = depth;
        copy.motion = motion;
        copy.filling = filling;
        copy.coveredMaterials = coveredMaterials;
        copy.about = about;
        change.accept(copy);
        return copy;
    }

    public static Boundary free() {
        return of(Type.FREE, Field.constant(0, 0));
    }

    /** Returns faces that stay where they start. */
    public static Boundary clamped() {
        return of(Type.CLAMPED, Field.constant(0, 0));
    }

    /** Returns faces that slide freely along themselves and do not move along their normal. */
    public static Boundary roller() {
        return of(Type.ROLLER, Field.constant(0, 0));
    }

    /** Returns dashpots that take up the waves that meet them head on. */
    public static Boundary absorbing() {
        return of(Type.ABSORBING, Field.constant(0, 0));
    }

    /** Returns dashpots on faces that also carry a traction. A wave of velocity v enters with the traction {@code 2 rho c v}. */
    public static Boundary absorbing(Field traction) {
        return of(Type.ABSORBING, traction).with(copy -> copy.carriesTraction = true);
    }

    /** Returns faces that follow a displacement, which must start from the initial one. */
    public static Boundary displacement(Field displacement) {
        return of(Type.DISPLACEMENT, displacement);
    }

    public static Boundary velocity(Field velocity) {
        return of(Type.VELOCITY, velocity);
    }

    /** Returns a force per undeformed area, whose direction does not follow the surface. */
    public static Boundary traction(Field traction) {
        return of(Type.TRACTION, traction).with(copy -> copy.carriesTraction = true);
    }

    /** Returns a scalar pressure that follows the deforming surface. Positive values push on the body. */
    public static Boundary pressure(Field pressure) {
        return of(Type.PRESSURE, pressure);
    }

    /** Returns faces that are bonded to one rigid plate. */
    public static Boundary rigid(Rigid motion) {
        return of(Type.RIGID, Field.constant(0, 0)).with(copy -> copy.motion = Optional.of(motion));
    }

    /**
     * Returns this rigid plate as a body that fills a region. It takes no cells, and its faces are all those of the solid that
     * touch it, whatever other boundaries say.
     *
     * @param materials how many of the model's materials, from the first, give way to it. It gives way to the rest, and to holes.
     */
    public Boundary filling(Region body, int materials) {
        if (type != Type.RIGID || materials < 0) {
            throw new IllegalArgumentException("only a rigid boundary can fill a region, over zero or more materials");
        }
        return with(copy -> {
            copy.filling = Optional.of(body);
            copy.coveredMaterials = materials;
        });
    }

    /**
     * Sets the point that its moment is taken round. That of a rigid body moves with it, and is also the one that its displacement
     * and force refer to. By default it is the origin, or for a rigid body its centre of mass.
     */
    public Boundary about(Vector point) {
        return with(copy -> copy.about = Optional.of(point));
    }

    /** Returns this condition on the faces that lie in these sides of the grid's box. */
    public Boundary on(Side... boxSides) {
        return onBox(Arrays.stream(boxSides).map(BoxSide::of).toArray(BoxSide[]::new));
    }

    /** Does the same as {@link #on}, for any of the six sides of a box in space. */
    public Boundary onBox(BoxSide... boxSides) {
        return with(copy -> copy.sides = Set.copyOf(Arrays.asList(boxSides)));
    }

    /** Returns this condition on the faces whose centres lie in a region. */
    public Boundary within(Region faces) {
        return with(copy -> copy.region = faces);
    }

    /** Returns this condition with its total force and moment included in every sample. */
    public Boundary reportingForce() {
        return with(copy -> copy.reportsForce = true);
    }

    /** Returns this displacement or velocity with no hold, and so no force, along some axes. Its values for those are ignored. */
    public Boundary freeAlong(int... axes) {
        if (type != Type.DISPLACEMENT && type != Type.VELOCITY) {
            throw new IllegalArgumentException("only a displacement or a velocity can leave an axis free");
        }
        return with(copy -> copy.freeAxes = Arrays.stream(axes)
                .mapToObj(axis -> Objects.checkIndex(axis, value.components()))
                .collect(Collectors.toUnmodifiableSet()));
    }

    /**
     * Returns these dashpots with a damping layer inside them, which also takes up slanted and surface waves. Make it two
     * wavelengths deep. The boundary must be {@link #on} some sides of the box.
     */
    public Boundary withDepth(double thickness) {
        if (type != Type.ABSORBING || carriesTraction) {
            throw new IllegalArgumentException(
                    "only an absorbing boundary with no traction can have a layer, which would damp the wave that enters");
        } else if (!(thickness > 0 && Double.isFinite(thickness))) {
            throw new IllegalArgumentException("the depth must be positive and finite, not " + thickness);
        }
        return with(copy -> copy.depth = thickness);
    }

    public Set<Integer> freeAxes() {
        return freeAxes;
    }

    /** Returns whether its value is a force per undeformed area. */
    public boolean carriesTraction() {
        return carriesTraction;
    }

    /** Returns the thickness of its damping layer, or 0. */
    public double depth() {
        return depth;
    }

    public Type type() {
        return type;
    }

    /** Returns the prescribed value, which is zero for the types that take none. */
    public Field value() {
        return value;
    }

    /** Returns those of its {@link #boxSides} that a box in the plane has. */
    public Set<Side> sides() {
        return Arrays.stream(Side.values())
                .filter(side -> sides.contains(BoxSide.of(side)))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Returns the sides that it is limited to, or none if it is not limited. */
    public Set<BoxSide> boxSides() {
        return sides;
    }

    /** Returns this condition, if a grid with so many axes can have it. */
    Boundary fitting(int dimensions) {
        if (type == Type.DISPLACEMENT || type == Type.VELOCITY || carriesTraction) {
            ConstantField.require(dimensions, "a " + type + " boundary", value);
        }
        motion.ifPresent(rigid -> rigid.checkFits(dimensions));
        if (about.filter(point -> point.dimensions() != dimensions).isPresent()) {
            throw new IllegalArgumentException("a boundary's reference point needs " + dimensions + " coordinates");
        }
        if (depth > 0 && sides.isEmpty()) {
            throw new IllegalArgumentException("an absorbing layer must lie along named sides of the box");
        }
        if (sides.stream().anyMatch(side -> side.axis() >= dimensions)) {
            throw new IllegalArgumentException("a grid in the plane has no front or back");
        }
        return this;
    }

    public Region region() {
        return region;
    }

    public boolean reportsForce() {
        return reportsForce;
    }

    /** Returns how a rigid boundary moves. */
    public Optional<Rigid> motion() {
        return motion;
    }

    public Optional<Region> filling() {
        return filling;
    }

    /** Returns how many materials give way to its {@link #filling}. */
    public int coveredMaterials() {
        return coveredMaterials;
    }

    /** Returns the reference point that was given. */
    public Optional<Vector> about() {
        return about;
    }
}
