package org.piola.tools.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.Located;
import org.piola.harness.output.Summary;
import org.piola.harness.output.Zlib;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;

/**
 * What the page's scripts draw, as the JSON that they read.
 *
 * @param low the box's lowest corner
 * @param nodes the coordinates of the drawn nodes, by axis
 * @param materials one byte per point, packed: 0 for an empty cell, otherwise its material counted from 1
 * @param corners the bytes of the {@link DrawnCorners}, packed
 * @param rounding the share of a quantity's size that rounding may come to over a run
 */
record PageData(
        List<Double> low,
        List<Double> high,
        List<List<Double>> nodes,
        String materials,
        List<String> materialNames,
        String corners,
        double rounding,
        boolean isSheet,
        boolean isRevolved,
        List<PackedFrame> frames,
        @Nullable ObstacleFrames obstacles,
        List<Marker> probes,
        @Nullable Marker failure,
        double time,
        List<Table> tables,
        List<LoadCurves.Plot> loadCurves,
        List<Double> frequencies) {
    private static final double ROUNDING_OF_DOUBLES = 1e-11;
    private static final double ROUNDING_OF_SINGLES = 1e-6;

    record PackedFrame(double time, String data) {}

    record Marker(String name, List<Double> at) {}

    /** Curves that share their instants. Merged ones have only the extremes of neighbouring rows. */
    record Table(List<Double> times, boolean isMerged, List<Curve> curves) {}

    /** Its values are 16-bit levels from {@code low} to {@code high}, in base64. */
    record Curve(String heading, String plot, String name, double low, double high, String data) {}

    /** What goes with the frames: the curves of a run, or the frequencies of modes. */
    record Story(
            @Nullable Marker failure,
            double time,
            List<Table> tables,
            List<LoadCurves.Plot> loadCurves,
            List<Double> frequencies) {
        static Story ofRun(Summary summary, Traces traces, LoadCurves loadCurves) {
            Summary.Failure failure = summary.failure();
            return new Story(
                    failure == null ? null : new Marker("failed here", failure.position()),
                    summary.time(),
                    List.of(table(traces.probes), table(traces.energy)),
                    loadCurves.plots(),
                    List.of());
        }

        static Story ofModes(List<Double> frequencies) {
            return new Story(null, frequencies.size(), List.of(), List.of(), frequencies);
        }
    }

    static PageData of(Case definition, Setup setup, Animation animation, Story story) {
        Grid grid = setup.model().grid();
        DrawnNodes nodes = animation.nodes;
        return new PageData(
                byAxis(grid, grid.origin()::get),
                byAxis(grid, axis -> grid.coordinate(axis, grid.cells(axis) - 0.5)),
                byAxis(
                        grid,
                        axis -> IntStream.range(0, nodes.count(axis))
                                .mapToObj(i -> nodes.coordinate(axis, i))
                                .toList()),
                packed(materials(nodes)),
                IntStream.range(
                                0,
                                Math.min(
                                        Range.COARSE,
                                        definition.body().materials().size()))
                        .mapToObj(index -> Markup.name(definition.settings().materialName(index)))
                        .toList(),
                packed(animation.corners.toBytes()),
                definition.scheme().precision() == Scheme.Precision.SINGLE ? ROUNDING_OF_SINGLES : ROUNDING_OF_DOUBLES,
                Plane.of(definition.body()).contains(Plane.THICKNESS),
                definition.body().isAxisymmetric(),
                animation.frames.stream()
                        .map(frame -> new PackedFrame(frame.time, base64(frame.packed)))
                        .toList(),
                story.frequencies.isEmpty() ? ObstacleFrames.of(setup.model().obstacles(), animation) : null,
                definition.body().probes().stream()
                        .limit(Traces.MOST_PROBES)
                        .map(Located::value)
                        .map(probe -> new Marker(Markup.name(probe.name()), byAxis(grid, probe.position()::get)))
                        .toList(),
                story.failure,
                story.time,
                story.tables,
                story.loadCurves,
                story.frequencies);
    }

    private static Table table(Curves<?> curves) {
        return new Table(
                Arrays.stream(curves.times()).boxed().toList(),
                curves.isMerged(),
                IntStream.range(0, curves.lines.size())
                        .mapToObj(i -> curve(curves.lines.get(i), curves.values(i)))
                        .toList());
    }

    private static <T> List<T> byAxis(Grid grid, IntFunction<T> part) {
        return IntStream.range(0, grid.dimensions()).mapToObj(part).toList();
    }

    private static byte[] materials(DrawnNodes nodes) {
        byte[] bytes = new byte[nodes.points()];
        for (int point = 0; point < bytes.length; point++) {
            bytes[point] = (byte) Math.min(Range.COARSE, nodes.materialOf(point) + 1);
        }
        return bytes;
    }

    private static Curve curve(Curves.Line<?> line, double[] values) {
        Range scale = Range.of(values);
        ByteBuffer levels = ByteBuffer.allocate(Short.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(value -> levels.putShort((short) scale.level(value, Range.FINE)));
        return new Curve(
                line.heading(),
                line.plot(),
                Markup.name(line.name()),
                scale.low(),
                scale.high(),
                base64(levels.array()));
    }

    static String packed(byte[] bytes) {
        return base64(Zlib.deflate(ByteBuffer.wrap(bytes)));
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
