package org.piola.kernel.internal.legacy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.initial.InitialCheck;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.runtime.SavedState;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Matter;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.solid.SolidPlanes;
import org.piola.kernel.internal.solid.SolidStreams;

/** Turns the rows of an old state into the layers of a solid. It holds both for the whole body, in one process. */
public final class Migration {
    /** A cell is eased if a face is further than this share of its H from where it had it. */
    private static final double MISFIT = 1e-4;

    /** In cells: how far round such a cell the others give way. */
    private static final int EASED_DEPTH = 3;

    private final Planner planner;
    private final SolidPlanes planes;
    private final OldRows rows;
    private final Estimates estimates;
    private final HeldFaces held;
    private final List<Direction> sides;
    private final List<Layer> layers;
    private final Accounts accounts;

    /** Where the solid stores a face. */
    private record Slot(Layer layer, int index, int axis) {
        int place() {
            return layer.place(index, axis);
        }
    }

    /**
     * Reads the rows that follow a header. The cells are fitted if the solid's are.
     *
     * @throws IOException if they are cut short, or do not fit the solid
     */
    public static Migration read(Solid solid, boolean isFitted, SavedState.Header header, InputStream in, int threads)
            throws IOException {
        OldFormat format = OldFormat.of(header.flags(), solid);
        try (Crew crew = new Crew(threads)) {
            Layout stairs = Layout.of(solid.model(), Band.whole(solid.model().grid()), crew);
            List<Double> densities = InitialCheck.of(stairs, solid.materials(), Matter::limitingModulus, crew)
                    .densities();
            OldRows rows = new OldRows(format, solid, stairs, densities, crew);
            rows.read(header, in);
            Fit fit = isFitted ? Fit.smooth(stairs, stairs.band(), crew) : Fit.stairs(stairs);
            return new Migration(new Planner(solid, stairs, fit, SolidStreams.of(solid, 1)), rows, header.step(), crew);
        }
    }

    private Migration(Planner planner, OldRows rows, long step, Crew crew) {
        this.planner = planner;
        this.rows = rows;
        Solid solid = planner.solid;
        planes = new SolidPlanes(solid);
        sides = Direction.all(solid.dimensions());
        held = new HeldFaces(planner, step);
        Skins skins = new Skins(rows, planner.layout);
        estimates = new Estimates(rows, skins, planner);
        double skinEnergy =
                skins.energy(Math.max(0, (double) step - 0.5) * solid.units().time());
        accounts = rows.accounts().plus(-skinEnergy / solid.units().stress(), 0, 0, 0);
        List<LayerPlan> plans = planner.plan(new Band(0, solid.layers()), crew);
        int slots = plans.stream().mapToInt(plan -> plan.slots.count()).max().orElseThrow();
        layers = Layer.allocate(solid, plans, Layer.stride(slots, solid.precision()));
        cells().forEach(cell -> fill(cell, step));
        ease(hold());
    }

    /** Returns the sums at the saved instant, bar the last half step of what acts inside the body. */
    public Accounts accounts() {
        return accounts;
    }

    /** Returns what {@link Layer#load} takes, and then the last force of each obstacle on the layer. */
    public double[] layer(int index) {
        DoubleBuffer values =
                DoubleBuffer.allocate(layers.get(index).savedLength() + rows.obstacleForces[index].length);
        layers.get(index).save(values);
        return values.put(rows.obstacleForces[index]).array();
    }

    private Stream<Place> cells() {
        return layers.stream()
                .flatMap(layer -> Arrays.stream(layer.plan.runs))
                .flatMap(run -> IntStream.range(run.span().from(), run.span().to())
                        .mapToObj(x -> planner.layout.order().place(x, run.row())));
    }

    private void fill(Place cell, long step) {
        OldCell old = estimates.at(estimates.donor(cell));
        Slot own = slot(cell, sides.get(planes.dimensions));
        set(own, planes.hinge(), estimates.hinge(old));
        Constitution material =
                planner.solid.model().materials().get(old.material).expressions();
        for (int value = 0; value < material.memoryPlanes(planes.dimensions); value++) {
            set(own, planes.memory(value), old.values[rows.format.memory(value)]);
        }
        for (Direction side : sides) {
            if (side.sign() < 0 || !isSolid(cell.moved(side, 1))) {
                fillFace(cell, side, step);
            }
        }
    }

    /** The stiffer of two cells has more say in where their face is. */
    private void fillFace(Place cell, Direction side, long step) {
        boolean isShared = isSolid(cell.moved(side, 1));
        Place other = isShared ? cell.moved(side, 1) : cell;
        Direction back = isShared ? side.opposite() : side;
        double[] near = estimates.displacement(cell, planner.fit.shape(cell), side);
        double[] far = estimates.displacement(other, planner.fit.shape(other), back);
        OldCell first = estimates.at(cell);
        OldCell second = estimates.at(other);
        double say = estimates.hinge(second) / (estimates.hinge(first) + estimates.hinge(second));
        double share = second.mass / (first.mass + second.mass);
        Slot slot = slot(cell, side);
        OldFormat format = rows.format;
        for (int k = 0; k < near.length; k++) {
            int own = k;
            ToDoubleFunction<ToDoubleFunction<OldCell>> mean =
                    value -> (1 - share) * value.applyAsDouble(first) + share * value.applyAsDouble(second);
            double displacement = near[k] + say * (far[k] - near[k]);
            slot.layer.setDisplacement(slot.place(), k, displacement);
            slot.layer.setVelocity(
                    slot.place(),
                    k,
                    (1 - share) * estimates.velocity(cell, side, k, step)
                            + share * estimates.velocity(other, back, k, step));
            if (format.hasNotes()) {
                double travel =
                        mean.applyAsDouble(old -> old.displacement(own) - old.values[format.notedDisplacement(own)]);
                set(slot, planes.notedDisplacement(slot.axis, k), displacement - travel);
                set(
                        slot,
                        planes.notedForce(slot.axis, k),
                        mean.applyAsDouble(old -> old.values[format.notedForce(own)]));
            }
        }
    }

    /** Sets the held faces, and returns the directions in which each is held. */
    private Map<Slot, List<Vector>> hold() {
        Map<Slot, List<Vector>> directions = new HashMap<>();
        Map<ExposedFace, Layer> homes = new LinkedHashMap<>();
        for (Layer layer : layers) {
            for (ExposedFace face : layer.plan.exposed) {
                if (!held.directions(face).isEmpty()) {
                    directions.put(new Slot(layer, face.slot(), face.axis()), held.directions(face));
                    homes.put(face, layer);
                }
            }
        }
        homes.keySet().stream()
                .collect(Collectors.groupingBy(ExposedFace::boundary))
                .values()
                .forEach(faces -> held.set(faces, face -> Objects.requireNonNull(homes.get(face))));
        return directions;
    }

    private void ease(Map<Slot, List<Vector>> directions) {
        Set<Place> eased = cells().filter(this::misfits).collect(Collectors.toCollection(HashSet::new));
        for (int ring = 0; ring < EASED_DEPTH; ring++) {
            eased.addAll(eased.stream()
                    .flatMap(cell -> sides.stream().map(side -> beyond(cell, side)))
                    .filter(this::isSolid)
                    .collect(Collectors.toSet()));
        }
        Easing easing = new Easing(planner.solid);
        Map<Slot, Easing.Face> faces = new HashMap<>();
        cells().filter(eased::contains).forEach(cell -> {
            List<Easing.Face> own = sides.stream()
                    .map(side -> faces.computeIfAbsent(
                            slot(cell, side),
                            slot -> new Easing.Face(
                                    displacement(slot),
                                    give(cell, side, eased),
                                    directions.getOrDefault(slot, List.of()))))
                    .toList();
            easing.add(planner.fit.shape(cell), own, estimates.at(estimates.donor(cell)), !planner.fit.isMoved(cell));
        });
        easing.run();
        faces.forEach((slot, face) -> {
            for (int k = 0; k < planes.dimensions; k++) {
                slot.layer.setDisplacement(slot.place(), k, face.displacement[k]);
            }
        });
    }

    /** A hinge is a measure of its cell's shear modulus. A face of a cell that is not eased stays where it is. */
    private double give(Place cell, Direction side, Set<Place> eased) {
        Place other = beyond(cell, side);
        double own = estimates.hinge(estimates.at(cell));
        if (!isSolid(other)) {
            return 1 / own;
        }
        return eased.contains(other) ? 1 / (own + estimates.hinge(estimates.at(other))) : 0;
    }

    private boolean misfits(Place cell) {
        if (planner.fit.isMoved(cell)) {
            return true;
        }
        double misfit = 0;
        double strain = 0;
        for (Direction side : sides) {
            double[] own = estimates.displacement(cell, CellShape.plain(planes.dimensions), side);
            double[] stored = displacement(slot(cell, side));
            for (int k = 0; k < own.length; k++) {
                misfit += Math.abs(stored[k] - own[k]);
                strain += Math.abs(estimates.at(cell).gradient(k, side.axis()));
            }
        }
        return misfit > MISFIT * strain;
    }

    private double[] displacement(Slot slot) {
        return IntStream.range(0, planes.dimensions)
                .mapToDouble(k -> slot.layer.displacement(slot.place(), k))
                .toArray();
    }

    private Slot slot(Place cell, Direction side) {
        Place holder = planner.layout.nodes().wrap(Planner.holder(cell, side));
        Layer layer = layers.get((int) holder.get(planner.layout.order().through()));
        return new Slot(layer, planner.slotOf(holder), side.axis());
    }

    private static void set(Slot slot, int plane, double value) {
        slot.layer.values.set(slot.layer.start(plane) + slot.index, value);
    }

    private Place beyond(Place cell, Direction side) {
        return planner.layout.nodes().wrap(cell.moved(side, 1));
    }

    private boolean isSolid(Place cell) {
        return planner.layout.cells().at(cell) != CellMap.EMPTY;
    }
}
