package org.piola.kernel.internal.solid;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.agrona.BitUtil;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.expr.Precision;

/** The state of one layer, inside one of its strip's arrays. */
public final class Layer {
    public final LayerPlan plan;
    public final Values values;
    private final SolidPlanes planes;
    private final int offset;
    private final int stride;
    private final int along;

    private Layer(LayerPlan plan, Values values, SolidPlanes planes, int offset, int stride, int along) {
        this.plan = plan;
        this.values = values;
        this.planes = planes;
        this.offset = offset;
        this.stride = stride;
        this.along = along;
    }

    /** Returns the distance between planes: an odd number of cache lines, with room for the largest layer or a few small ones. */
    public static int stride(int mostSlots, Precision precision) {
        int line = Values.perCacheLine(precision);
        return (BitUtil.align(mostSlots * Math.max(1, 512 / mostSlots), line) / line | 1) * line;
    }

    /**
     * Packs layers side by side on shelves, the largest first, so that all have the same stride and it can be compiled
     * into the loops. The calling thread touches the memory first.
     */
    public static List<Layer> allocate(Solid solid, List<LayerPlan> plans, int stride) {
        SolidPlanes planes = new SolidPlanes(solid);
        int start = Values.alignedStart(solid.precision());
        int shelf = Math.multiplyExact(planes.inState(), stride);
        NavigableMap<Integer, Deque<Integer>> shelvesByRoom = new TreeMap<>();
        int[] shelfOf = new int[plans.size()];
        int[] columns = new int[plans.size()];
        int shelves = 0;
        for (int i : IntStream.range(0, plans.size())
                .boxed()
                .sorted(Comparator.comparingInt(layer -> -plans.get(layer).slots.count()))
                .toList()) {
            int count = plans.get(i).slots.count();
            Map.Entry<Integer, Deque<Integer>> fitting = shelvesByRoom.ceilingEntry(count);
            shelfOf[i] = fitting == null ? shelves++ : fitting.getValue().remove();
            columns[i] = fitting == null ? 0 : stride - fitting.getKey();
            if (fitting != null && fitting.getValue().isEmpty()) {
                shelvesByRoom.remove(fitting.getKey());
            }
            shelvesByRoom
                    .computeIfAbsent(stride - columns[i] - count, room -> new ArrayDeque<>())
                    .add(shelfOf[i]);
        }
        int perArray = Math.max(1, Values.LONGEST_ARRAY / shelf);
        List<Values> arrays = new ArrayList<>();
        for (int left = shelves; left > 0; left -= perArray) {
            arrays.add(Values.of(solid.precision(), start + Math.min(left, perArray) * shelf));
        }
        int along = solid.order().along();
        return IntStream.range(0, plans.size())
                .mapToObj(i -> new Layer(
                        plans.get(i),
                        arrays.get(shelfOf[i] / perArray),
                        planes,
                        start + shelfOf[i] % perArray * shelf + columns[i],
                        stride,
                        along))
                .toList();
    }

    /** Returns the index of a plane's first slot. */
    public int start(int plane) {
        return offset + plane * stride;
    }

    /** Returns the place of a face: its distance from the start of the first of some planes of faces, in the state or the work. */
    public int place(int slot, int axis) {
        return planes.displacement(axis, 0) * stride + slot;
    }

    public int slotOf(int place) {
        return place % stride;
    }

    public double displacement(int place, int component) {
        double most = values.get(start(planes.displacement(0, component)) + place);
        return planes.hasRemainder ? most + values.get(start(planes.remainder(0, component)) + place) : most;
    }

    public void setDisplacement(int place, int component, double value) {
        int index = start(planes.displacement(0, component)) + place;
        values.set(index, value);
        if (planes.hasRemainder) {
            values.set(start(planes.remainder(0, component)) + place, value - values.get(index));
        }
    }

    public double velocity(int place, int component) {
        return values.get(start(planes.velocity(0, component)) + place);
    }

    public void setVelocity(int place, int component, double value) {
        values.set(start(planes.velocity(0, component)) + place, value);
    }

    /** Shows the face on a periodic seam to the last cell of its row. Call it whenever the faces have moved. */
    public void wrap() {
        for (int k = 0; plan.slots.hasSeams() && k < planes.dimensions; k++) {
            plan.slots.wrapFirst(values, start(planes.displacement(along, k)), 0, stride);
            if (planes.hasRemainder) {
                plan.slots.wrapFirst(values, start(planes.remainder(along, k)), 0, stride);
            }
        }
    }

    /** Takes over the same layer of another strip. */
    public void copy(Layer source) {
        for (int plane = 0; plane < planes.inState(); plane++) {
            source.values.copyTo(source.start(plane), values, start(plane), plan.slots.count());
        }
    }

    /** Returns the doubles that {@link #save} gives. */
    public int savedLength() {
        int[] faces = plan.slots.faceRuns();
        int withFaces = IntStream.range(0, faces.length / 2)
                .map(run -> faces[2 * run + 1])
                .sum();
        int cells = Arrays.stream(plan.runs).mapToInt(LayerPlan.Run::length).sum();
        return Math.toIntExact((long) planes.hinge() * withFaces + (long) (planes.inState() - planes.hinge()) * cells);
    }

    /** Gives each plane of the faces at the slots that have one, and then each plane of the cells at the solid ones. */
    public void save(DoubleBuffer out) {
        int first = out.position();
        transfer(out, true);
        // Only the sign of a zero can depend on the length of a chunk.
        for (int i = first; i < out.position(); i++) {
            out.put(i, out.get(i) + 0.0);
        }
    }

    /** Returns the most that a component of a face's displacement differs from that in some saved values. */
    public double distanceFrom(double[] saved) {
        int[] faces = plan.slots.faceRuns();
        double largest = 0;
        for (int plane = 0, i = 0; plane < planes.velocity(0, 0); plane++) {
            for (int run = 0; run < faces.length; run += 2) {
                for (int at = start(plane) + faces[run], end = at + faces[run + 1]; at < end; at++) {
                    double gap = Math.abs(values.get(at) - saved[i++]);
                    largest = gap > largest ? gap : largest;
                }
            }
        }
        return largest;
    }

    public void load(DoubleBuffer in) {
        transfer(in, false);
        wrap();
    }

    private void transfer(DoubleBuffer buffer, boolean outwards) {
        int[] faces = plan.slots.faceRuns();
        for (int plane = 0; plane < planes.inState(); plane++) {
            boolean ofFaces = plane < planes.hinge();

            for (int run = 0; run < (ofFaces ? faces.length / 2 : plan.runs.length); run++) {
                int from = start(plane) + (ofFaces ? faces[2 * run] : plan.runs[run].slot());
                int length = ofFaces ? faces[2 * run + 1] : plan.runs[run].length();
                if (outwards) {
                    values.read(from, length, buffer);
                } else {
                    values.write(from, length, buffer);
                }
            }
        }
    }
}
