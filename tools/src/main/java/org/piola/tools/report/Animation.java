package org.piola.tools.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.harness.output.Course;
import org.piola.harness.output.Schedule;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;

/** The frames of a run's report. Their number, bytes and share of the run's time are all bounded. */
final class Animation {
    private static final int MOST_BYTES_IN_PLANE = 5_400_000;
    private static final int MOST_BYTES_IN_SPACE = 10_400_000;
    private static final int MOST_KEPT = 240;
    private static final int LEAST_FRAMES = 8;
    private static final int MOST_FRAMES = 120;
    private static final double SHARE_OF_RUN = 0.03;

    /** In node updates, like the costs below: so little that any run can spare it. */
    private static final double ALWAYS_AFFORDABLE = 1e8;

    private static final double COST_PER_NODE_READ = 15;
    private static final double COST_PER_POINT = 60;
    private static final double COST_OF_PAUSE_PER_CELL = 2;

    /** From here to the first regular frame, each power of two gets one, in case the run fails early. */
    private static final long FIRST_EARLY_STEP = 256;

    /** A run until rest may stop long before its end, so it gets so many frames each time that its steps double. */
    private static final int FRAMES_PER_DOUBLING = 8;

    private static final long LEAST_STEPS_BETWEEN = 64;

    final DrawnNodes nodes;

    /** They are found first, since other ranks cannot be asked once a run has failed. */
    final DrawnCorners corners;

    final List<Frame> frames = new ArrayList<>();
    final MovedObstacles obstacles;
    private final Peaks peaks;
    private final List<Plane> planes;
    private final Schedule regular;
    private final int mostBytes;
    private final boolean mayStopEarly;

    Animation(Setup setup, Scheme.Edges edges, List<Plane> planes, Course course, long steps, boolean mayStopEarly) {
        this.mayStopEarly = mayStopEarly;
        nodes = DrawnNodes.of(setup);
        corners = DrawnCorners.of(nodes, setup, edges);
        peaks = new Peaks(nodes, corners);
        obstacles = new MovedObstacles(setup.model().obstacles());
        this.planes = planes;
        mostBytes = nodes.dimensions() == 3 ? MOST_BYTES_IN_SPACE : MOST_BYTES_IN_PLANE;
        double cells = (double) setup.solidCells();
        double cost = COST_PER_NODE_READ * nodes.nodesRead()
                + COST_PER_POINT * (nodes.dimensions() == 3 ? nodes.solidPoints() : nodes.points())
                + COST_OF_PAUSE_PER_CELL * cells;
        double affordable = Math.floor(Math.max(ALWAYS_AFFORDABLE, SHARE_OF_RUN * cells * (double) steps) / cost);
        regular = new Schedule((double) steps / Math.max(LEAST_FRAMES, Math.min(MOST_FRAMES, affordable)), course);
    }

    boolean isDue(long step) {
        return step == 0 || nextAfter(step - 1) == step;
    }

    long nextAfter(long step) {
        long between = Math.max(LEAST_STEPS_BETWEEN, Long.highestOneBit(step) / FRAMES_PER_DOUBLING);
        if (mayStopEarly && between < regular.after(0)) {
            return (step / between + 1) * between;
        }
        long early = Math.max(FIRST_EARLY_STEP, Long.highestOneBit(step) << 1);
        return early < regular.after(0) ? early : regular.after(step);
    }

    void add(Simulation simulation, double time) {
        Frame.of(simulation, nodes, peaks, planes, time).ifPresent(frame -> {
            frame.poses = obstacles.in(simulation);
            frames.add(frame);
        });
        while (frames.size() > MOST_KEPT
                || frames.stream().mapToInt(frame -> frame.packed.length).sum() > mostBytes) {
            dropLeastMissed();
        }
    }

    private void dropLeastMissed() {
        frames.remove((int) IntStream.range(1, frames.size() - 1)
                .boxed()
                .min(Comparator.comparingDouble(i -> frames.get(i + 1).time - frames.get(i - 1).time))
                .orElseThrow());
    }

    /** By axis, the range that holds the drawn nodes' cells in every frame. */
    List<Range> visited() {
        int[][] solid = IntStream.range(0, nodes.points())
                .filter(point -> nodes.materialOf(point) >= 0)
                .mapToObj(nodes::drawnIndices)
                .toArray(int[][]::new);
        List<DoubleSummaryStatistics> ranges = Stream.generate(DoubleSummaryStatistics::new)
                .limit(nodes.dimensions())
                .toList();
        for (Frame frame : frames) {
            List<double[]> motion = frame.motion(planes, solid.length);
            for (int axis = 0; axis < ranges.size(); axis++) {
                for (int point = 0; point < solid.length; point++) {
                    ranges.get(axis).accept(nodes.before(axis, solid[point][axis], 0.5) + motion.get(axis)[point]);
                    ranges.get(axis).accept(nodes.before(axis, solid[point][axis] + 1, 0.5) + motion.get(axis)[point]);
                }
            }
        }
        return ranges.stream()
                .map(range -> new Range(range.getMin(), range.getMax()))
                .toList();
    }

    /** The frames so far, for a checkpoint. */
    byte[] toBytes() {
        int size = frames.stream()
                .mapToInt(frame -> Double.BYTES * (1 + frame.poses.length) + Integer.BYTES + frame.packed.length)
                .sum();
        ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        for (Frame frame : frames) {
            bytes.putDouble(frame.time).putInt(frame.packed.length).put(frame.packed);
            Arrays.stream(frame.poses).forEach(bytes::putDouble);
        }
        return bytes.array();
    }

    void restore(byte[] saved) {
        for (ByteBuffer bytes = ByteBuffer.wrap(saved).order(ByteOrder.LITTLE_ENDIAN); bytes.hasRemaining(); ) {
            Frame frame = new Frame(bytes.getDouble(), new byte[bytes.getInt()]);
            bytes.get(frame.packed);
            frame.poses = DoubleStream.generate(bytes::getDouble)
                    .limit(obstacles.length())
                    .toArray();
            frames.add(frame);
        }
    }
}
