package org.piola.validation.waves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;
import org.piola.validation.study.Vectors;

/** What comes back from an absorbing layer, found by comparison with a body so long that nothing does. */
final class AbsorbingLayerStudy implements Study {
    private static final int CELLS_PER_WAVELENGTH = 16;
    private static final double DEPTH = 2;
    private static final double SIZE = 1e-8;
    private static final Material SOLID = Material.of(Laws.neoHookean(Moduli.lame(1, 1)), 1);
    private static final double RAYLEIGH_SPEED = Math.sqrt(2 - 2 / Math.sqrt(3));
    private static final List<Double> HEIGHTS = List.of(0.0, -0.25, -0.5);
    private static final Check.Target QUIET = new Check.Near(0.01);

    /** Lysmer and Kuhlemeyer's dashpots reflect this share of a plane shear wave at 45 degrees. */
    private static final double DASHPOT_ECHO = 0.1694;

    private static final ShearPacket PACKET =
            new ShearPacket(SIZE, (double) cells(Math.sqrt(2)) / CELLS_PER_WAVELENGTH);
    private static final Wave SHEAR = new Wave("shear wave at 45 degrees", 6, 24, AbsorbingLayerStudy::slantedShear);
    private static final Wave BURST = new Wave(
            "Rayleigh wave",
            4,
            18,
            (length, depth) -> halfSpace(
                    length,
                    depth,
                    periods -> StrictMath.sin(2 * Math.PI * periods)
                            * StrictMath.exp(-(periods - 4) * (periods - 4) / 2)));
    private static final Wave RICKER = new Wave(
            "Rayleigh wave from a Ricker wavelet",
            4,
            14,
            (length, depth) -> halfSpace(length, depth, periods -> Signal.ricker(Math.PI * (periods - 1.5))));
    private static final List<String> NOTES = List.of(
            "The solid has lambda = mu = 1 and density 1, with 16 cells per wavelength. The layer is two wavelengths deep, and the probes are one wavelength before it. The echo is the largest difference in their displacement from that in a body too long to return anything, over the largest displacement there.",
            "The shear wave is a packet in a strip that is periodic along the layer. The Rayleigh wave comes from a vertical force on the surface, four wavelengths from the probes, in a body six deep whose lowest two are a layer in every run. Both have a Gaussian envelope, with a standard deviation of one cycle.",
            "Dashpots alone are put at the place where the layer would end. They return 17% of a plane shear wave at 45 degrees, and the packet's spread of angles can move that by a tenth. They are not meant to absorb a Rayleigh wave, and the table gives their echo for comparison.",
            "The packet's arrival is the mean time of its squared displacement at the probes of the long body, against that of the exact Fourier integral. At 16 cells per wavelength the lattice's group speed is off by about 0.6%.");

    /** Makes a body that ends at some x with an absorbing side, given its length and the depth of that side's layer. */
    private interface Body {
        Model.Builder of(double length, double depth);
    }

    /** A wave of unit length that starts at x = 0, and is read at a distance from there. */
    private record Wave(String label, double distance, double duration, Body body) {
        List<Sample> motion(double length, double depth, Effort effort) {
            Model.Builder model = body.of(length, depth);
            HEIGHTS.forEach(y -> model.probe(Vector.of(distance, y)));
            try (Simulation simulation = Simulation.start(model.build(), Scheme.defaults(), effort.execution())) {
                return UnitBlock.follow(simulation, duration, 0.04, false);
            }
        }
    }

    private record Echoes(String label, double layer, double dashpots, List<Sample> unbounded) {
        Check ofLayer(Check.Target target) {
            return new Check(label + ": echo of the layer", layer, 0, "longer body", target);
        }
    }

    @Override
    public String name() {
        return "absorbing-layer";
    }

    @Override
    public String title() {
        return "The echo of a Rayleigh wave and a slanted shear wave from an absorbing layer";
    }

    @Override
    public Findings run(Effort effort) {
        Echoes shear = echoes(SHEAR, effort);
        List<Echoes> all = new ArrayList<>(List.of(shear));
        List<Check> checks = new ArrayList<>(List.of(
                shear.ofLayer(QUIET),
                new Check(
                        shear.label + ": echo of dashpots",
                        shear.dashpots,
                        DASHPOT_ECHO,
                        "plane wave",
                        new Check.Within(0.1)),
                arrival(shear.unbounded)));
        if (!effort.coarse()) {
            Echoes burst = echoes(BURST, effort);
            Echoes ricker = echoes(RICKER, effort);
            all.addAll(List.of(burst, ricker));
            checks.add(burst.ofLayer(QUIET));
            checks.add(
                    ricker.ofLayer(
                            new Check.KnownMiss(
                                    QUIET,
                                    new Check.Near(0.012),
                                    "A Ricker wavelet also holds waves much longer than that of its peak frequency, for which the layer is thin.")));
        }
        Table table = new Table(
                "echoes",
                List.of("wave", "layer", "dashpots alone"),
                all.stream()
                        .map(echoes -> new Table.Row(echoes.label, List.of(echoes.layer, echoes.dashpots)))
                        .toList());
        return new Findings(NOTES, checks, List.of(table), List.of());
    }

    private static Echoes echoes(Wave wave, Effort effort) {
        effort.progress().accept(wave.label);
        // Even a pressure wave cannot reach this far end and return to the probes in time.
        List<Sample> unbounded =
                wave.motion(Math.ceil((Math.sqrt(3) * wave.duration + wave.distance) / 2 + DEPTH), DEPTH, effort);
        double length = wave.distance + 1 + DEPTH;
        return new Echoes(
                wave.label,
                echo(wave.motion(length, DEPTH, effort), unbounded),
                echo(wave.motion(length, 0, effort), unbounded),
                unbounded);
    }

    private static Check arrival(List<Sample> samples) {
        return new Check(
                SHEAR.label + ": time of arrival",
                meanTime(samples, (sample, probe) -> sample.probe(probe).displacement()),
                meanTime(
                        samples,
                        (sample, probe) ->
                                PACKET.displacement(Vector.of(SHEAR.distance, HEIGHTS.get(probe)), sample.time())),
                "exact",
                new Check.Within(0.01));
    }

    private static double meanTime(List<Sample> samples, BiFunction<Sample, Integer, Vector> displacement) {
        double moment = 0;
        double total = 0;
        for (Sample sample : samples) {
            for (int probe = 0; probe < HEIGHTS.size(); probe++) {
                Vector moved = displacement.apply(sample, probe);
                moment += sample.time() * Vectors.dot(moved, moved);
                total += Vectors.dot(moved, moved);
            }
        }
        return moment / total;
    }

    private static double echo(List<Sample> found, List<Sample> unbounded) {
        double worst = 0;
        double peak = 0;
        for (int i = 0; i < unbounded.size(); i++) {
            for (int probe = 0; probe < HEIGHTS.size(); probe++) {
                Vector expected = unbounded.get(i).probe(probe).displacement();
                worst = Math.max(
                        worst,
                        Vectors.sum(1, found.get(i).probe(probe).displacement(), -1, expected)
                                .length());
                peak = Math.max(peak, expected.length());
            }
        }
        return worst / peak;
    }

    private static Model.Builder halfSpace(double length, double depth, DoubleUnaryOperator historyInPeriods) {
        Field force = new Signal(Vector.of(0, -SIZE), time -> historyInPeriods.applyAsDouble(RAYLEIGH_SPEED * time));
        return Model.on(Grid.of(1.0 / CELLS_PER_WAVELENGTH, cells(length), cells(6))
                        .withOrigin(Vector.of(0, -6)))
                .material(SOLID)
                .boundary(Boundary.roller().on(Side.LEFT))
                .boundary(Boundary.traction(force).on(Side.TOP).within(Region.where(at -> at.x() < 0.125)))
                .boundary(absorbing(DEPTH).on(Side.BOTTOM))
                .boundary(absorbing(depth).on(Side.RIGHT));
    }

    /** The packet starts still, so half of it goes to the left, where every run has the same layer. */
    private static Model.Builder slantedShear(double length, double depth) {

        return Model.on(Grid.of(1.0 / CELLS_PER_WAVELENGTH, cells(length + 12), cells(PACKET.period()))
                        .withOrigin(Vector.of(-12, -1))
                        .periodicIn(Axis.Y))
                .material(SOLID)
                .initialDisplacement(Field.of((at, time) -> PACKET.start(at)))
                .boundary(absorbing(DEPTH).on(Side.LEFT))
                .boundary(absorbing(depth).on(Side.RIGHT));
    }

    private static Boundary absorbing(double depth) {
        return depth > 0 ? Boundary.absorbing().withDepth(depth) : Boundary.absorbing();
    }

    private static int cells(double wavelengths) {
        return (int) Math.round(wavelengths * CELLS_PER_WAVELENGTH);
    }
}
