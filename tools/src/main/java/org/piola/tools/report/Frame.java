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
    static Optional<Frame> of(Simulation simulation, DrawnNodes nodes, List<Plane> planes, double time) {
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
        ByteBuffer bytes = ByteBuffer.allocate((planes.size() + 1) * (4 * Double.BYTES + 2 * count[0]))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int plane = 0; plane < values.length; plane++) {
            boolean isShape = planes.get(plane).isShape();
            if (!put(values[plane], isShape, !isShape, bytes)) {
                return Optional.empty();
            }
        }
        List<ContactPressure> pressed = simulation.contactPressures();
        if (!pressed.isEmpty() && !put(DrawnPressures.of(pressed, nodes), false, false, bytes)) {
            return Optional.empty();
        }
        return Optional.of(new Frame(time, Zlib.deflate(bytes.flip())));
    }

    private static boolean put(double[] values, boolean isShape, boolean cutsPeaks, ByteBuffer bytes) {
        Range whole = Range.of(values);
        if (!Double.isFinite(whole.width())) {
            return false;
        }
        Range scale = cutsPeaks ? withoutPeaks(values, whole) : whole;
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
        return true;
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
