package org.piola.formats.shape;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Puts a scan where its header says.
 *
 * @param first the centre of the first voxel
 * @param steps from one voxel to the next, along each of the three indices
 */
record VoxelAxes(Vertex first, List<Vertex> steps) implements PixelMap {
    /** In voxels. Headers hold floats, and nodes between two voxels must all fall on one side. */
    private static final double NUDGE = 1e-7;

    /** Three steps that enclose under this share of the product of their lengths lie in a plane. */
    private static final double FLAT = 1e-3;

    static VoxelAxes of(Vertex first, List<Vertex> steps) throws ShapeException {
        VoxelAxes axes = new VoxelAxes(first, steps);
        double volume = Math.abs(axes.volume());
        if (!(volume > FLAT * axes.side(0) * axes.side(1) * axes.side(2))
                || !Double.isFinite(volume + 1 / volume + first.dot(first))) {
            throw ShapeException.damagedHeader("a spacing, origin or direction that places no voxel");
        }
        return axes;
    }

    /** Steps of these lengths along x, y and z. */
    static List<Vertex> straight(IntToDoubleFunction spacing) {
        return IntStream.range(0, 3)
                .mapToObj(index -> Vertex.of(axis -> axis == index ? spacing.applyAsDouble(index) : 0))
                .toList();
    }

    double side(int index) {
        return Math.sqrt(steps.get(index).dot(steps.get(index)));
    }

    /** That of a voxel, which is negative if the indices make a left-handed set. */
    double volume() {
        return steps.get(0).cross(steps.get(1)).dot(steps.get(2));
    }

    Vertex at(double column, double row, double slice) {
        return first.plus(steps.get(0).times(column))
                .plus(steps.get(1).times(row))
                .plus(steps.get(2).times(slice));
    }

    /** The box round the voxels between two corners, both included. */
    Bounds around(int[] least, int[] most) {
        return IntStream.range(0, 8)
                .mapToObj(corner ->
                        Vertex.of(index -> (corner >> index) % 2 == 0 ? least[index] - 0.5 : most[index] + 0.5))
                .map(indices -> at(indices.x(), indices.y(), indices.z()))
                .map(corner -> new Bounds(corner, corner))
                .reduce(Bounds::with)
                .orElseThrow();
    }

    VoxelAxes times(double factor) {
        return new VoxelAxes(
                first.times(factor),
                steps.stream().map(step -> step.times(factor)).toList());
    }

    /** Mirrored along some axes, about a point. */
    VoxelAxes mirrored(Set<Integer> flips, Vertex about) {
        UnaryOperator<Vertex> mirror =
                step -> Vertex.of(axis -> flips.contains(axis) ? -step.get(axis) : step.get(axis));
        return new VoxelAxes(
                about.plus(mirror.apply(first.minus(about))),
                steps.stream().map(mirror).toList());
    }

    @Override
    public double position(int axis, double x, double y, double z, Pixels pixels) {
        Vertex normal = steps.get((axis + 1) % 3).cross(steps.get((axis + 2) % 3));
        double index = new Vertex(x, y, z).minus(first).dot(normal) / normal.dot(steps.get(axis)) + 0.5 + NUDGE;
        return axis == 1 ? pixels.height() - index : index;
    }

    @Override
    public double grain(Pixels pixels) {
        return sides(pixels).max().orElseThrow();
    }

    /** Those of a voxel. A single slice has two. */
    DoubleStream sides(Pixels pixels) {
        return IntStream.range(0, pixels.slices() > 1 ? 3 : 2).mapToDouble(this::side);
    }

    @Override
    public boolean isEndless() {
        return false;
    }
}
