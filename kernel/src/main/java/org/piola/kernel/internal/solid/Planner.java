package org.piola.kernel.internal.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.codegen.Passes;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.fit.EdgeStress;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.layout.Staircase;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.Boundary;

/** Plans the layers of a solid. Safe for any thread. A layer's number may lie past a periodic side. */
public final class Planner {
    /** In layers: how far beyond those that are planned the layout must have rows, and the fit must hold. */
    public static final int REACH = 1 + EdgeStress.RADIUS;

    /** The cosine above which a fitted face lies in the surface that it stands for, and not round a corner of it. */
    private static final double ALIKE = 0.966;

    public final Solid solid;
    public final Layout layout;
    public final Fit fit;
    public final SolidStreams streams;
    private final Staircase staircase;
    private final List<Passes> gradedValues;
    private final Map<Integer, Slots> slots = new ConcurrentHashMap<>();

    public Planner(Solid solid, Layout layout, Fit fit, SolidStreams streams) {
        this.solid = solid;
        this.layout = layout;
        this.fit = fit;
        this.streams = streams;
        staircase = new Staircase(layout);
        gradedValues = IntStream.range(0, solid.model().materials().size())
                .mapToObj(material -> LayerMasses.gradedValues(solid, material))
                .toList();
    }

    /** Returns the plans of some layers, in order. */
    public List<LayerPlan> plan(Band band, Crew crew) {
        return crew.map(band.count(), () -> new IntFunction<LayerPlan>() {
            private @Nullable LayerMasses last;
            private @Nullable LayerPlan before;

            @Override
            public LayerPlan apply(int i) {
                int layer = band.from() + i;
                FaceMasses masses =
                        new FaceMasses(layout.order(), cells(layer), last == null ? cells(layer - 1) : last);
                LayerPlan plan = plan(layer, masses, before);
                last = masses.here();
                before = plan;
                return plan;
            }
        });
    }

    /** Takes a face of a layer. */
    public interface FaceVisitor {
        void visit(int slot, int axis, double mass);
    }

    /** Shows each face that has mass. */
    public void forEachFace(int layer, FaceVisitor visitor) {
        FaceMasses masses = new FaceMasses(layout.order(), cells(layer), cells(layer - 1));
        Slots slots = masses.here().slots;
        for (int row = 0; row < slots.rows(); row++) {
            for (int slot = slots.firstSlot(row); slot < slots.firstSlot(row + 1); slot++) {
                for (int axis = 0; axis < solid.dimensions(); axis++) {
                    double mass = masses.mass(row, slot, axis);
                    if (mass > 0) {
                        visitor.visit(slot, axis, mass);
                    }
                }
            }
        }
    }

    public Slots slots(int layer) {
        return slots.computeIfAbsent(layer, fresh -> new Slots(layout, fresh, streams.chunk()));
    }

    /** Returns the node of a cell, in a layer that is not wrapped. */
    public Place place(int x, int row, int layer) {
        RowOrder order = layout.order();
        return Place.of(order.dimensions(), axis -> axis == order.along() ? x : axis == order.through() ? layer : row);
    }

    /** Returns the slot of a cell in its own layer. It may lie past a periodic side. */
    public int slotOf(Place cell) {
        RowOrder order = layout.order();
        return slots((int) cell.get(order.through()))
                .of(rowOf(cell), (int) layout.nodes().wrap(order.along(), order.column(cell)));
    }

    /** Returns the cell whose slot holds a face. */
    public static Place holder(Place cell, Direction side) {
        return side.sign() > 0 ? cell.moved(side, 1) : cell;
    }

    /** Shows each exposed face of a layer's cells, in order. */
    void forEachFace(int layer, BiConsumer<Place, RowPlan.Face> visitor) {
        for (int row = 0; row < layout.order().rowsPerLayer(); row++) {
            int index = layout.order().row(row, layer);
            for (RowPlan.Face face :
                    index < 0 ? List.<RowPlan.Face>of() : layout.row(index).faces()) {
                visitor.accept(place(face.x(), row, layer), face);
            }
        }
    }

    private int rowOf(Place cell) {
        return solid.dimensions() == 2 ? 0 : (int) cell.get(layout.order().across());
    }

    private LayerMasses cells(int layer) {
        return new LayerMasses(solid, layout, fit, slots(layer), layer, gradedValues::get);
    }

    private LayerPlan plan(int layer, FaceMasses masses, @Nullable LayerPlan before) {
        Slots own = masses.here().slots;
        List<LayerPlan.Run> runs = new ArrayList<>();
        for (int row = 0; row < own.rows(); row++) {
            for (RowPlan.Span span : Slots.spans(layout, row, layer)) {
                runs.add(new LayerPlan.Run(
                        own.of(row, span.from()), layout.order().row(row, layer), span));
            }
        }
        List<ExposedFace> exposed = new ArrayList<>();
        for (int cellLayer = layer - 1; cellLayer <= layer; cellLayer++) {
            forEachFace(cellLayer, (cell, face) -> {
                if (holder(cell, face.direction()).get(layout.order().through()) == layer) {
                    exposed.add(exposed(cell, face, masses));
                }
            });
        }
        exposed.sort(Comparator.comparingInt(ExposedFace::slot));
        return new LayerPlan(
                own,
                new ChunkTables(solid, layout, layer, streams.chunk(), masses, slots(layer + 1)),
                runs,
                List.copyOf(exposed),
                before);
    }

    private ExposedFace exposed(Place unwrapped, RowPlan.Face face, FaceMasses masses) {
        Direction side = face.direction();
        Place holder = holder(unwrapped, side);
        int slot = slotOf(holder);
        int row = Math.floorMod(rowOf(holder), masses.here().slots.rows());
        Place cell = layout.nodes().wrap(unwrapped);
        Vector normal = layout.typeOf(face.boundary()) == Boundary.Type.ROLLER
                ? staircase.rollerSlant(face, layout.order().row(cell)).orElseGet(side::vector)
                : face.normal();
        double size = Math.abs(side.dot(face.normal()));
        CellShape shape = fit.shape(cell);
        if (fit.isMoved(cell)) {
            size = shape.area(side.index()).length();
            // The face's own normal suits its centre, so that a disc can turn in a round bore.
            Vector own = Vectors.times(shape.area(side.index()), 1 / size);
            normal = Vectors.dot(own, normal) > ALIKE ? own : normal;
        }
        return new ExposedFace(
                slot,
                side,
                side.axis() == layout.order().along() ? slot - 1 : masses.behind(row, slot, side.axis()),
                masses.mass(row, slot, side.axis()),
                masses.drag(row, slot, side.axis()),
                face.boundary(),
                cell,
                cell.with(axis -> cell.get(axis) + shape.centre(side.index(), axis)),
                size,
                solid.revolution().weight(cell.get(0) + shape.centre(side.index(), 0)),
                normal);
    }
}
