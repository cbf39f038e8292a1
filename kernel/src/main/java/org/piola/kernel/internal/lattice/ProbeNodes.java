package org.piola.kernel.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Stencil;
import org.piola.kernel.internal.physics.Readout;
import org.piola.kernel.internal.physics.Tensors;
import org.piola.kernel.simulation.Sample;

/** The nodes that the probes read, numbered in order of probe, and how their values make each probe's. */
final class ProbeNodes {
    /** A node's values are the first planes of {@link Readout#fields}: displacement, velocity and Cauchy stress. */
    static final int VALUES = Readout.GRADIENT;

    private static final Node[] NONE = {};

    private final List<Stencil> stencils;
    private final Node[][] byRow;
    private final int count;

    /** By probe: what to add to the interpolated displacement. */
    private final List<Vector> seamOffsets;

    record Node(int x, int number) {}

    private record State(Vector displacement, Vector velocity, Tensor cauchyStress) implements Sample.PointState {}

    ProbeNodes(Layout layout) {
        stencils = layout.probes();
        List<Stencil.Entry> entries =
                stencils.stream().flatMap(stencil -> stencil.entries().stream()).toList();
        count = entries.size();
        Node[][] rows = new Node[layout.height()][];
        Arrays.fill(rows, NONE);
        IntStream.range(0, count)
                .boxed()
                .collect(Collectors.groupingBy(number -> entries.get(number).y()))
                .forEach((y, numbers) -> rows[y] = numbers.stream()
                        .map(number -> new Node(entries.get(number).x(), number))
                        .toArray(Node[]::new));
        byRow = rows;
        seamOffsets =
                stencils.stream().map(stencil -> seamOffset(layout, stencil)).toList();
    }

    int count() {
        return count;
    }

    Node[] inRow(int y) {
        return byRow[y];
    }

    /** Interpolates every probe from the values of all the nodes. */
    List<Sample.PointState> interpolate(double[] nodeValues) {
        List<Sample.PointState> states = new ArrayList<>();
        int number = 0;
        for (int probe = 0; probe < stencils.size(); probe++) {
            double[] sum = new double[VALUES];
            for (Stencil.Entry entry : stencils.get(probe).entries()) {
                for (int value = 0; value < VALUES; value++) {
                    sum[value] += entry.weight() * nodeValues[number * VALUES + value];
                }
                number++;
            }
            Vector offset = seamOffsets.get(probe);
            states.add(new State(
                    Vector.of(sum[Readout.DISPLACEMENT] + offset.x(), sum[Readout.DISPLACEMENT + 1] + offset.y()),
                    Vector.of(sum[Readout.VELOCITY], sum[Readout.VELOCITY + 1]),
                    Tensors.fromEntries(sum, Readout.CAUCHY)));
        }
        return states;
    }

    /** A prestrained periodic body's displacement jumps at the seam, always by as much as it did at the start. */
    private static Vector seamOffset(Layout layout, Stencil stencil) {
        double[] offset = new double[2];
        double[][] ends = new double[2][2];
        for (Stencil.Entry entry : stencil.entries()) {
            for (Axis axis : Axis.values()) {
                int turns = axis == Axis.X ? entry.turnsX() : entry.turnsY();
                if (turns != 0) {
                    Nodes nodes = layout.nodes();
                    List<Vector> seam = axis == Axis.X
                            ? List.of(nodes.position(-0.5, entry.y()), nodes.position(layout.width() - 0.5, entry.y()))
                            : List.of(
                                    nodes.position(entry.x(), -0.5), nodes.position(entry.x(), layout.height() - 0.5));
                    layout.model().initialDisplacement().at(Nodes.points(seam)).sample(0, 0, 2, ends);
                    Arrays.setAll(offset, k -> offset[k] + entry.weight() * turns * (ends[k][1] - ends[k][0]));
                }
            }
        }
        return Vector.of(offset);
    }
}
