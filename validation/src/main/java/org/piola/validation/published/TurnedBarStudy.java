package org.piola.validation.published;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Model;
import org.piola.validation.recorded.Recording;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A free bar must not know at what angle it lies on the grid. */
final class TurnedBarStudy implements Study {
    private static final Check.Target ALIKE = new Check.Within(0.01);
    private static final int CELLS = 56;
    private static final double LENGTH = 48;
    private static final double THICKNESS = 8;
    private static final double WAVENUMBER = 4.73 / LENGTH;
    private static final double COSH_SHARE = 0.1329;
    private static final double ROUGH_PERIOD = 190;
    private static final String NOTE =
            "The bar is 48 cells long. Along the grid its error is of second order, and may be the square of the spacing over the thickness. That reference is recorded from CalculiX.";

    @Override
    public String name() {
        return "turned-bar";
    }

    @Override
    public String title() {
        return "The first frequency of a free bar 8 cells thick, at four angles to the grid";
    }

    @Override
    public Findings run(Effort effort) {
        double alongTheGrid = frequency(0, effort);
        Recording elements = Recording.named("free-bar");
        Check absolute = new Check(
                "frequency at 0 degrees",
                alongTheGrid,
                elements.finest().get(0),
                "CalculiX",
                new Check.Within(1 / (THICKNESS * THICKNESS)));
        Stream<Check> turned = IntStream.of(15, 30, 45)
                .mapToObj(degrees -> new Check(
                        "frequency at " + degrees + " degrees, over that at 0",
                        frequency(Math.toRadians(degrees), effort) / alongTheGrid,
                        1,
                        "isotropy",
                        ALIKE));
        return new Findings(
                List.of(NOTE, FreeVibration.NOTE),
                Stream.concat(Stream.of(absolute), turned).toList(),
                List.of(elements.table("elements across", "CalculiX's frequency")),
                List.of());
    }

    /** The bar starts with the shape of the first mode of a free beam. */
    private static double frequency(double angle, Effort effort) {
        ToDoubleFunction<Vector> along =
                at -> (at.x() - CELLS / 2.0) * StrictMath.cos(angle) + (at.y() - CELLS / 2.0) * StrictMath.sin(angle);
        ToDoubleFunction<Vector> across =
                at -> (at.y() - CELLS / 2.0) * StrictMath.cos(angle) - (at.x() - CELLS / 2.0) * StrictMath.sin(angle);
        Model.Builder bar = Model.on(Grid.of(1, CELLS, CELLS))
                .material(
                        FreeVibration.RUBBER,
                        Region.where(at -> Math.abs(along.applyAsDouble(at)) < LENGTH / 2
                                && Math.abs(across.applyAsDouble(at)) < THICKNESS / 2));
        return FreeVibration.frequency(
                bar,
                at -> {
                    double phase = WAVENUMBER * along.applyAsDouble(at);
                    double deflection = StrictMath.cos(phase) - COSH_SHARE * StrictMath.cosh(phase);
                    double slide = WAVENUMBER
                            * (StrictMath.sin(phase) + COSH_SHARE * StrictMath.sinh(phase))
                            * across.applyAsDouble(at);
                    return Vector.of(
                            slide * StrictMath.cos(angle) - deflection * StrictMath.sin(angle),
                            slide * StrictMath.sin(angle) + deflection * StrictMath.cos(angle));
                },
                ROUGH_PERIOD,
                effort);
    }
}
