package org.piola.tools.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.zip.InflaterInputStream;
import org.piola.harness.output.Zlib;
import org.piola.kernel.simulation.ContactPressure;
import org.piola.kernel.simulation.Simulation;

/** The chosen nodes at one instant, quantised and compressed as {@code docs/formats.md} describes. */
final class Frame {
    private static final int PERCENTILE_SAMPLES = 2000;
    private static final double OUTLYING_SHARE = 0.003;
    private static final double NARROWEST_SCALE = 0.05;

    final double time;
    final byte[] packed;

    /** By obstacle that is a rigid body, in order: see {@link MovedObstacles}. */
    double[] poses = {};

    Frame(double time, byte[] packed) {
        this.time = time;
        this.packed = packed;
    }

    /** Returns nothing if a value is not finite, as in a run that is about to be stopped. */
    static Optional<Frame> of(Simulation simulation, DrawnNodes nodes, Peaks peaks, List<Plane> planes, double time) {
        double[][] values = new double[planes.size()][nodes.solidPoints()];
        int[] columns = nodes.indices(0);
        int[] count = {0};
        simulation.previewRows(y -> nodes.has(1, y), z -> nodes.has(2, z), row -> {
            for (int x : columns) {
                if (row.materials()[x] >= 0) {
                    for (int plane = 0; plane < values.length; plane++) {
                        values[plane][count[0]] = planes.get(plane).at(row, x, nodes.dimensions());
                    }
                    count[0]++;
                }
            }
        });
        if (count[0] == 0) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.allocate((planes.size() + 1) * (10 * Double.BYTES + 2 * count[0]))
                .order(ByteOrder.LITTLE_ENDIAN);
        List<Peaks.Peak> ends = new ArrayList<>();
        for (int plane = 0; plane < values.length; plane++) {
            if (!Double.isFinite(Range.of(values[plane]).width())) {
                return Optional.empty();
            }
            Peaks.Peak least = peaks.of(values[plane], -1, planes.get(plane));
            Peaks.Peak most = peaks.of(values[plane], 1, planes.get(plane));
            ends.addAll(List.of(least, most));
            boolean isShape = planes.get(plane).isShape();
            Range whole = new Range(least.value(), most.value());
            put(values[plane], whole, isShape ? whole : withoutPeaks(values[plane], whole), isShape, bytes);
        }
        ends.forEach(end -> end.place().forEach(bytes::putDouble));
        List<ContactPressure> pressed = simulation.contactPressures();
        if (!pressed.isEmpty()) {
            double[] pressures = DrawnPressures.of(pressed, nodes);
            Range whole = Range.of(pressures);
            if (!Double.isFinite(whole.width())) {
                return Optional.empty();
            }
            put(pressures, whole, whole, false, bytes);
        }
        return Optional.of(new Frame(time, Zlib.deflate(bytes.flip())));
    }

    private static void put(double[] values, Range whole, Range scale, boolean isShape, ByteBuffer bytes) {
        bytes.putDouble(whole.low())
                .putDouble(whole.high())
                .putDouble(scale.low())
                .putDouble(scale.high());
        // Differences between neighbours compress far better than the levels.
        int previous = 0;
        for (double value : values) {
            int level = scale.level(value, isShape ? Range.FINE : Range.COARSE);
            if (isShape) {
                bytes.putShort((short) (level - previous));
            } else {
                bytes.put((byte) (level - previous));
            }
            previous = level;
        }
    }

    /** Reads back the displacement of each solid point, by axis. */
    List<double[]> motion(List<Plane> planes, int points) {
        ByteBuffer bytes = ByteBuffer.wrap(inflated()).order(ByteOrder.LITTLE_ENDIAN);
        List<double[]> motion = new ArrayList<>();
        for (Plane plane : planes) {
            bytes.position(bytes.position() + 2 * Double.BYTES);
            Range scale = new Range(bytes.getDouble(), bytes.getDouble());
            if (plane.isShape()) {
                double[] values = new double[points];
                for (int point = 0, level = 0; point < points; point++) {
                    level = (level + bytes.getShort()) & Range.FINE;
                    values[point] = scale.low() + scale.width() * level / Range.FINE;
                }
                motion.add(values);
            } else {
                bytes.position(bytes.position() + points);
            }
        }
        return motion;
    }

    private byte[] inflated() {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The peak under a point load would leave no colours for the rest of the body. */
    private static Range withoutPeaks(double[] values, Range whole) {
        if (values.length < PERCENTILE_SAMPLES) {
            return whole;
        }
        double[] sorted = new SplittableRandom(0)
                .ints(PERCENTILE_SAMPLES, 0, values.length)
                .mapToDouble(i -> values[i])
                .sorted()
                .toArray();
        int outlying = (int) (OUTLYING_SHARE * sorted.length);
        double margin = NARROWEST_SCALE * whole.width();
        Range bulk = new Range(
                Math.max(whole.low(), sorted[outlying] - margin),
                Math.min(whole.high(), sorted[sorted.length - 1 - outlying] + margin));
        return bulk.width() < whole.width() / 2 ? bulk : whole;
    }
}
