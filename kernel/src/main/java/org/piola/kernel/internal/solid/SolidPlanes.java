package org.piola.kernel.internal.solid;

import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.expr.Precision;

/**
 * The planes of a layer's state, and those of its work, which last only for a step. A slot holds a cell and the face
 * behind it on each axis. Its faces' planes come first. The planes of a vector's components follow one another, so one loop
 * serves each component in turn if its streams are moved on by a plane.
 */
public final class SolidPlanes {
    public final int dimensions;
    public final boolean hasRemainder;
    public final boolean hasLoads;

    /** The planes that the material with the longest memory needs. */
    public final int remembered;

    /** In space a loop takes one component at a time, since more planes at once would defeat the prefetcher. */
    public final int componentsPerLoop;

    public final boolean dissipates;
    public final boolean iteratesPressure;

    private final int entries;
    private final int notes;
    private final boolean isRevolved;

    public SolidPlanes(Solid solid) {
        dimensions = solid.dimensions();
        entries = dimensions * dimensions;
        componentsPerLoop = dimensions > 2 ? 1 : dimensions;
        hasRemainder = solid.precision() == Precision.SINGLE;
        hasLoads = solid.hasLoads();
        isRevolved = solid.model().isAxisymmetric();
        dissipates = solid.materials().stream()
                .anyMatch(solid.damping().isStaged() ? Constitution::fades : Constitution::dissipates);
        iteratesPressure = solid.materials().stream().anyMatch(Constitution::iteratesPressure);
        notes = solid.damping().seeksRest() ? 2 : 0;
        remembered = solid.materials().stream()
                .mapToInt(material -> material.memoryPlanes(solid.revolution().lawSize(dimensions)))
                .max()
                .orElseThrow();
    }

    public int displacement(int axis, int component) {
        return dimensions * axis + component;
    }

    /** That of the half step before. */
    public int velocity(int axis, int component) {
        return entries + displacement(axis, component);
    }

    /** A float cannot add a small step to a large displacement, so a second one keeps what the first has lost. */
    public int remainder(int axis, int component) {
        return 2 * entries + displacement(axis, component);
    }

    /** At the last check of a search for rest. */
    public int notedDisplacement(int axis, int component) {
        return (hasRemainder ? 3 : 2) * entries + displacement(axis, component);
    }

    public int notedForce(int axis, int component) {
        return entries + notedDisplacement(axis, component);
    }

    /** The first plane of the cell. */
    public int hinge() {
        return notedDisplacement(0, 0) + notes * entries;
    }

    public int memory(int value) {
        return hinge() + 1 + value;
    }

    /** An iterated pressure and the strain that it works on, at the last check of a search for rest. */
    public int notedPressure() {
        return memory(remembered);
    }

    public int notedSwelling() {
        return notedPressure() + 1;
    }

    public int inState() {
        return notedPressure() + (iteratesPressure ? 2 : 0);
    }

    /** The planes of the work begin with those that a neighbour's hinges read. */
    public int gradient(int row, int column) {
        return dimensions * column + row;
    }

    /** Each loop over the components finds a copy of it. */
    public int newHinge() {
        return entries;
    }

    public int oldHinge() {
        return newHinge() + dimensions / componentsPerLoop;
    }

    public int link() {
        return oldHinge() + 1;
    }

    /** Minus the force of the cell on a face. It takes the place of a row of the stress, and of the sag. */
    public int pullBehind(int component, int axis) {
        return pullAhead(component, axis) + entries;
    }

    public int pullAhead(int component, int axis) {
        return link() + 1 + dimensions * axis + component;
    }

    public int stress(int row, int column) {
        return pullAhead(row, column);
    }

    /** The sag along an axis, less that along the last. */
    int sag(int component, int axis) {
        return pullBehind(component, axis);
    }

    /** The force of the loads on each face of the cell. */
    public int load(int component) {
        return link() + 1 + 2 * entries + component;
    }

    public int newMemory(int value) {
        return load(hasLoads ? dimensions : 0) + value;
    }

    /** What the material has dissipated in the last step. */
    public int loss() {
        return newMemory(remembered);
    }

    int hoopStrain() {
        return loss() + (dissipates ? 1 : 0);
    }

    int hoopStress() {
        return hoopStrain() + 1;
    }

    public int inWork() {
        return hoopStrain() + (isRevolved ? 2 : 0);
    }
}
