package org.piola.kernel.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Revolution;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.measure.RestSearch;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.Resultant;
import org.piola.kernel.internal.rigid.RigidMass;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;
import org.piola.kernel.model.Rigid;

/**
 * Finds the plain cases that have no static answer: a body that nothing holds against its loads, and an incompressible one that
 * is shut in and squeezed. It judges the undeformed body as a whole. A stage finds the other cases when it fails.
 */
final class Restraints {
    /** The loads are tried at so many times. A squeeze is judged at the first of those, or earlier, that moves anything. */
    private static final int TIMES = 16;

    /** The share of the loads, or of a motion, that may be left over by the cells' rendering of a shape. */
    private static final double LEFT_OVER = 0.02;

    /** A way is not held if it moves the supports by less than the root of this, for each unit that it moves the body. */
    private static final double UNHELD = 1e-9;

    private static final int SAMPLED_CELLS = 4096;

    private final Setup setup;
    private final Scheme scheme;
    private final Model model;
    private final Parts parts;
    private final Nodes nodes;
    private final Map<Integer, RigidMass> masses;
    private final double end;
    private final int size;

    /** By boundary, of which {@link RowPlan#UNNAMED} is one. */
    private final Map<Integer, List<Facet>> facets = new TreeMap<>();

    Restraints(Setup setup, Scheme scheme, Map<Integer, RigidMass> masses, double end) {
        this.setup = setup;
        this.scheme = scheme;
        this.masses = masses;
        this.end = end;
        model = setup.model();
        parts = new Parts(model);
        nodes = new Nodes(RowOrder.of(model.grid()));
        size = model.grid().dimensions();
    }

    List<Problem> problems() {
        boolean isIncompressible = model.materials().stream()
                .allMatch(material ->
                        material.isIncompressible() && !material.expressions().isSheet());
        // Earlier releases ran such a body until its end, and warned.
        boolean mayBeLoose =
                (!scheme.stages().isEmpty() || model.materials().stream().anyMatch(Material::isIncompressible))
                        && model.obstacles().isEmpty()
                        && IntStream.range(0, model.boundaries().size()).noneMatch(this::holdsEveryWay);
        boolean mayBeShutIn = isIncompressible && !setup.hasLooseFaces();
        if (mayBeLoose || mayBeShutIn) {
            setup.forEachFacet(scheme.edges(), facet -> {
                if (facet.materialBeyond() < 0) {
                    facets.computeIfAbsent(facet.boundary(), fresh -> new ArrayList<>())
                            .add(facet);
                }
            });
        }
        return Stream.concat(
                        mayBeLoose ? unheld().stream() : Stream.empty(),
                        mayBeShutIn ? squeezed().stream() : Stream.empty())
                .toList();
    }

    private boolean holdsEveryWay(int index) {
        Boundary boundary = model.boundaries().get(index);
        return switch (boundary.type()) {
            case CLAMPED, DISPLACEMENT, VELOCITY -> boundary.freeAxes().isEmpty();
            case RIGID -> parts.freeOf(index).length == 0;
            default -> false;
        };
    }

    private Optional<Problem> unheld() {
        List<Integer> ways = parts.freedoms();
        Resultant supports = supports();
        DMatrixRMaj holding = new DMatrixRMaj(ways.size(), ways.size());
        for (int entry = 0; entry < ways.size() * ways.size(); entry++) {
            holding.set(entry, supports.inertia(ways.get(entry / ways.size()), ways.get(entry % ways.size())));
        }
        double least = UNHELD * CommonOps_DDRM.elementMaxAbs(holding);
        EigenDecomposition_F64<DMatrixRMaj> modes = DecompositionFactory_DDRM.eig(ways.size(), true, true);
        int count = modes.decompose(holding) ? ways.size() : 0;
        for (int i = 0; i < TIMES; i++) {
            Loads loads = loadsAt(
                    scheme.stages().isEmpty()
                            ? end
                            : scheme.stages().get((i + 1) * (scheme.stages().size() - 1) / TIMES));
            double[] left = new double[Resultant.WAYS];
            for (int mode = 0; mode < count; mode++) {
                DMatrixRMaj shape = modes.getEigenVector(mode);
                double along = modes.getEigenvalue(mode).real > least
                        ? 0
                        : IntStream.range(0, count)
                                .mapToDouble(k -> shape.get(k) * loads.sum.force[ways.get(k)])
                                .sum();
                IntStream.range(0, count).forEach(k -> left[ways.get(k)] += along * shape.get(k));
            }
            // A moment alone may only turn the body until its loads are in line.
            int worst = IntStream.range(0, size)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> Math.abs(left[k])))
                    .orElseThrow();
            if (Math.abs(left[worst]) > LEFT_OVER * loads.sizes && supports.inertia(worst, worst) <= least) {
                return Optional.of(
                        new Problem(
                                Part.SCHEME,
                                0,
                                "has no state of rest, since nothing holds it against its load along "
                                        + "xyz".charAt(worst),
                                "hold it that way with a clamp, a roller, a displacement or an obstacle, or balance the loads"));
            }
        }
        return Optional.empty();
    }

    /** Returns, as an inertia, the sum of the squares of what each rigid motion of the body does to its held faces. */
    private Resultant supports() {
        Resultant sum = new Resultant();
        for (int height = 0; model.isAxisymmetric() && height < 2; height++) {
            // The hoop holds a ring in every way but along its axis.
            sum.addSlider(new double[] {0, height, 0}, new double[] {1, 0, 0}, 1);
        }
        facets.forEach((index, own) -> {
            for (Facet facet : own) {
                for (Vector direction : heldDirections(index, facet)) {
                    sum.addSlider(arm(centre(facet)), triple(direction), 1);
                }
            }
        });
        return sum;
    }

    private List<Vector> heldDirections(int index, Facet facet) {
        if (index == RowPlan.UNNAMED) {
            return List.of();
        }
        Boundary boundary = model.boundaries().get(index);
        IntPredicate isHeld = switch (boundary.type()) {
            case CLAMPED, DISPLACEMENT, VELOCITY -> axis -> !boundary.freeAxes().contains(axis);
            case RIGID -> axis -> !boundary.motion().orElseThrow().isFreeAlong(axis);
            default -> axis -> false;
        };
        return boundary.type() == Boundary.Type.ROLLER
                ? List.of(Vectors.times(
                        facet.area(),
                        1 / Math.max(Double.MIN_NORMAL, facet.area().length())))
                : IntStream.range(0, size)
                        .filter(isHeld)
                        .mapToObj(axis -> Direction.of(axis, 1, size).vector())
                        .toList();
    }

    /** The sum of some forces, and that of their sizes. */
    private final class Loads {
        final Resultant sum = new Resultant();
        double sizes;

        void add(Vector place, Vector force) {
            if (Double.isFinite(force.length())) {
                sum.addForce(arm(place), triple(force));
                sizes += force.length();
            }
        }
    }

    private Loads loadsAt(double time) {
        Loads loads = new Loads();
        facets.forEach((index, own) -> {
            Boundary boundary = index == RowPlan.UNNAMED
                    ? Boundary.free()
                    : model.boundaries().get(index);
            if (boundary.carriesTraction() || boundary.type() == Boundary.Type.PRESSURE) {
                double[][] values = valuesOf(
                        boundary.value(), own.stream().map(this::centre).toList(), time);
                for (int i = 0; i < own.size(); i++) {
                    Vector area = areaOf(own.get(i));
                    loads.add(
                            centre(own.get(i)),
                            values.length == 1
                                    ? Vectors.times(area, -values[0][i])
                                    : Vectors.times(vector(values, i), area.length()));
                }
            }
        });
        masses.forEach((part, mass) -> parts.motion(part)
                .flatMap(Rigid::force)
                .ifPresent(force ->
                        loads.add(mass.about(), vector(valuesOf(force, List.of(parts.origin()), time), 0))));
        IntStream.range(0, model.loads().size()).forEach(index -> addBodyLoad(index, time, loads));
        return loads;
    }

    private void addBodyLoad(int index, double time, Loads loads) {
        Load load = model.loads().get(index);
        if (load.position().isPresent()) {
            if (!load.isMoment()) {
                loads.add(
                        load.position().get(),
                        vector(valuesOf(load.value(), List.of(load.position().get()), time), 0));
            }
            return;
        }
        masses.values().stream().filter(mass -> mass.massUnder(index) > 0).forEach(mass -> {
            Vector centre = mass.loaded().get(index).centre();
            loads.add(
                    centre,
                    Vectors.times(vector(valuesOf(load.value(), List.of(centre), time), 0), mass.massUnder(index)));
        });
        Grid grid = model.grid();
        SplittableRandom random = new SplittableRandom(0);
        List<Vector> places = Stream.generate(
                        () -> nodes.position(Place.of(size, axis -> random.nextInt(grid.cells(axis)))))
                .limit(SAMPLED_CELLS)
                .toList();
        int[] materials = CellMap.paint(model, nodes.points(places), new BitSet());
        boolean[] inside = new boolean[SAMPLED_CELLS];
        load.region().select(nodes.points(places), inside);
        double[][] values = valuesOf(load.value(), places, time);
        double volume = StrictMath.pow(grid.spacing(), size) * (double) grid.cellCount() / SAMPLED_CELLS;
        int[] loaded = IntStream.range(0, SAMPLED_CELLS)
                .filter(i -> inside[i] && materials[i] != CellMap.EMPTY)
                .toArray();
        double before = loads.sizes;
        for (int i : loaded) {
            double density = model.materials().get(materials[i]).expressions().densityAt(places.get(i));
            loads.add(
                    places.get(i),
                    Vectors.times(
                            vector(values, i),
                            volume
                                    * density
                                    * Revolution.of(model).girthAt(places.get(i).x())));
        }
        // A sample is uncertain, which must not refuse loads that balance.
        loads.sizes += (loads.sizes - before) * 4 / Math.sqrt(Math.max(1, loaded.length)) / LEFT_OVER;
    }

    /** Every face is held along its normal, so the volume changes by what the supports push in. */
    private Optional<Problem> squeezed() {
        double length = model.grid().spacing() * RestSearch.longest(model.grid());
        for (double time = end; time > end * 1e-9; time /= 2) {
            double[] inflows = new double[model.boundaries().size()];
            double swept = 0;
            double area = 0;
            for (Map.Entry<Integer, List<Facet>> own : facets.entrySet()) {
                Optional<IntFunction<Vector>> motion = smallMotion(own.getKey(), own.getValue(), time);
                if (motion.isEmpty()) {
                    return Optional.empty();
                }
                for (int i = 0; i < own.getValue().size(); i++) {
                    Vector normal = areaOf(own.getValue().get(i));
                    inflows[own.getKey()] += Vectors.dot(normal, motion.get().apply(i));
                    swept += normal.length() * motion.get().apply(i).length();
                    area += normal.length();
                }
            }
            if (swept < 1e-3 * length * area) {
                int worst = IntStream.range(0, inflows.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> Math.abs(inflows[i])))
                        .orElseThrow();
                return Math.abs(Arrays.stream(inflows).sum()) > LEFT_OVER * swept
                        ? Optional.of(parts.problem(
                                worst,
                                "changes the volume of an incompressible solid that is held on every side",
                                "leave a face free for it to bulge through, or give its true bulk modulus"))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Returns the displacement of each facet of a boundary, or nothing if they are not all held along their normals. */
    private Optional<IntFunction<Vector>> smallMotion(int index, List<Facet> own, double time) {
        Boundary boundary = model.boundaries().get(index);
        List<Vector> centres = own.stream().map(this::centre).toList();
        if (boundary.type() == Boundary.Type.ROLLER) {
            return Optional.of(i -> parts.origin());
        } else if (own.stream()
                .anyMatch(facet -> IntStream.range(0, size)
                        .anyMatch(axis -> Math.abs(facet.area().get(axis))
                                        > LEFT_OVER * facet.area().length()
                                && heldDirections(index, facet).stream().noneMatch(held -> held.get(axis) == 1)))) {
            return Optional.empty();
        } else if (boundary.type() == Boundary.Type.RIGID) {
            // A plate that turns is left to the stages.
            Rigid body = boundary.motion().orElseThrow();
            Vector travel = body.displacement()
                    .map(field -> vector(valuesOf(field, List.of(parts.origin()), time), 0))
                    .orElseGet(parts::origin);
            return Arrays.stream(parts.freeOf(index)).anyMatch(way -> way >= 3)
                    ? Optional.empty()
                    : Optional.of(i -> travel);
        }
        boolean isVelocity = boundary.type() == Boundary.Type.VELOCITY;
        double[][] values = boundary.type() == Boundary.Type.CLAMPED
                ? new double[size][own.size()]
                : valuesOf(boundary.value(), centres, isVelocity ? time / 2 : time);
        return Optional.of(i -> Vectors.times(vector(values, i), isVelocity ? time : 1));
    }

    private double[][] valuesOf(Field field, List<Vector> places, double time) {
        double[][] values = new double[field.components()][places.size()];
        field.at(nodes.points(places)).sample(time, 0, places.size(), values);
        return values;
    }

    private Vector vector(double[][] values, int point) {
        return Vectors.of(size, axis -> values[axis][point]);
    }

    private Vector areaOf(Facet facet) {
        return Vectors.times(
                facet.area(), Revolution.of(model).girthAt(centre(facet).x()));
    }

    private Vector centre(Facet facet) {
        return Vectors.of(
                size,
                axis -> IntStream.range(0, facet.corners())
                        .mapToDouble(k -> facet.corner(k).get(axis))
                        .average()
                        .orElseThrow());
    }

    /** Returns a place in lengths of the grid, so that turns and translations weigh about the same. */
    private double[] arm(Vector place) {
        double[] arm = parts.inCells(place);
        Triples.scale(arm, 1.0 / RestSearch.longest(model.grid()));
        return arm;
    }

    private static double[] triple(Vector vector) {
        return new double[] {vector.x(), vector.y(), vector.z()};
    }
}
