package org.piola.kernel.internal.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Stencil;

/** The nodes that the probes read, numbered in order of probe, and how their values make each probe's. */
public final class ProbeNodes {
    private static final Site[] NONE = {};

    private final FieldPlanes planes;
    private final List<Stencil> stencils;
    private final Site[][] byRow;
    private final int count;

    /** By probe and axis: what to add to the interpolated displacement. */
    private final List<double[]> seamOffsets;

    /** A node of a row. */
    public record Site(int x, int number) {}

    public ProbeNodes(Layout layout) {
        planes = new FieldPlanes(layout.dimensions());
        stencils = layout.probes();
        List<Stencil.Entry> entries =
                stencils.stream().flatMap(stencil -> stencil.entries().stream()).toList();
        count = entries.size();
        Site[][] rows = new Site[layout.height()][];
        Arrays.fill(rows, NONE);
        IntStream.range(0, count)
                .boxed()
                .collect(Collectors.groupingBy(number -> entries.get(number).row()))
                .forEach((row, numbers) -> rows[row] = numbers.stream()
                        .map(number -> new Site(entries.get(number).x(), number))
                        .toArray(Site[]::new));
        byRow = rows;
        seamOffsets =
                stencils.stream().map(stencil -> seamOffset(layout, stencil)).toList();
    }

    int count() {
        return count;
    }

    /** A node's values are the first of the {@link FieldPlanes}: displacement, velocity and Cauchy stress. */
    public int valuesPerNode() {
        return planes.gradient();
    }

    public Site[] inRow(int row) {
        return byRow[row];
    }

    /** Interpolates the values of every probe from those of all the nodes. */
    public List<double[]> interpolate(double[] nodeValues) {
        List<double[]> probes = new ArrayList<>();
        int next = 0;
        for (int probe = 0; probe < stencils.size(); probe++) {
            double[] sum = new double[valuesPerNode()];
            for (Stencil.Entry entry : stencils.get(probe).entries()) {
                for (int value = 0; value < sum.length; value++) {
                    sum[value] +=
                            (value < planes.cauchy() ? entry.weight() : entry.stressWeight()) * nodeValues[next++];
                }
            }
            for (int axis = 0; axis < planes.dimensions(); axis++) {
                sum[planes.displacement() + axis] += seamOffsets.get(probe)[axis];
            }
            probes.add(sum);
        }
        return probes;
    }

    /** A prestrained periodic body's displacement jumps at the seam, always by as much as it did at the start. */
    private static double[] seamOffset(Layout layout, Stencil stencil) {
        double[] offset = new double[layout.dimensions()];
        double[][] ends = new double[layout.dimensions()][2];
        for (Stencil.Entry entry : stencil.entries()) {
            Place node = layout.order().place(entry.x(), entry.row());
            for (int axis = 0; axis < offset.length; axis++) {
                int cells = layout.grid().cells(axis);
                double turns = (entry.image().get(axis) - node.get(axis)) / cells;
                if (turns != 0) {
                    Place first = node.moved(axis, -0.5 - node.get(axis));
                    List<Vector> seam = Stream.of(first, first.moved(axis, cells))
                            .map(layout.nodes()::position)
                            .toList();
                    layout.model()
                            .initialDisplacement()
                            .at(layout.nodes().points(seam))
                            .sample(0, 0, 2, ends);
                    Arrays.setAll(offset, k -> offset[k] + entry.weight() * turns * (ends[k][1] - ends[k][0]));
                }
            }
        }
        return offset;
    }
}
