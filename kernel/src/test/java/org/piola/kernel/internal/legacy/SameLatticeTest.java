package org.piola.kernel.internal.legacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.motion.SolidStrips;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.internal.runtime.Damping;
import org.piola.kernel.internal.runtime.SavedState;
import org.piola.kernel.internal.runtime.Wishes;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.model.Model;

/** With the links of release 0.2.0, the solid on faces is that release's compact lattice, stored in another way. */
class SameLatticeTest {
    private static final int FIRST = 40;
    private static final int LAST = 640;
    private static final Offset<Double> ROUNDING = within(1e-12);

    /** Both materials have {@code lambda + 2 mu = 4}, and the cells and densities are 1. */
    private static final double MODULUS = 4;

    @ParameterizedTest
    @EnumSource(names = {"PLANE", "SPACE"})
    void theSolidReachesTheStrainThatTheReleaseDid(OldRun run) throws IOException {
        Model model = run.model();
        int size = model.grid().dimensions();
        Solid usual = Solid.of(model, 1, run.timeStep(), Precision.DOUBLE, Damping.NONE);
        double oldLink = 1 / (size * run.timeStep() * run.timeStep());
        Solid solid = new Solid(
                model,
                usual.materials(),
                usual.units(),
                Precision.DOUBLE,
                Damping.NONE,
                usual.meanGradient(),
                oldLink / (size * MODULUS));
        OptionalInt one = OptionalInt.of(1);
        try (Crew crew = new Crew(1);
                InputStream first = run.state(FIRST);
                InputStream last = run.state(LAST)) {
            Layout layout = Layout.of(model, Band.whole(model.grid()), crew);
            SavedState heads = new SavedState(layout, run.timeStep());
            Migration migration = Migration.read(solid, false, heads.readHeader(new double[12], first), first, 1);
            SavedState.Header header = heads.readHeader(new double[12], last);
            OldRows expected = new OldRows(OldFormat.of(header.flags(), solid), solid, layout, List.of(1.0), crew);
            expected.read(header, last);
            try (SolidStrips strips = SolidStrips.start(
                    solid, layout, Fit.stairs(layout), new Wishes(one, one, OptionalInt.empty(), one, 1, 1))) {
                for (int layer = 0; layer < solid.layers(); layer++) {
                    strips.adopt(layer, DoubleBuffer.wrap(migration.layer(layer)));
                }
                for (int step = FIRST; step < LAST; step++) {
                    strips.advance(new Block(step, new byte[1]));
                }
                strips.measure(new Block(LAST, new byte[] {Block.FIELDS}));
                assertSameGradients(strips, expected);
            }
        }
    }

    private static void assertSameGradients(SolidStrips strips, OldRows expected) {
        Layout layout = strips.layout();
        int size = layout.dimensions();
        double largest = 0;
        for (int row = 0; row < layout.height(); row++) {
            double[][] fields = strips.read(row, LAST, new FieldRow(layout)).planes();
            for (int x = 0; x < layout.width(); x++) {
                OldCell cell = Objects.requireNonNull(expected.at(layout.order().place(x, row)));
                for (int entry = 0; entry < size * size; entry++) {
                    double gradient = cell.gradient(entry / size, entry % size);
                    assertThat(fields[new FieldPlanes(size).gradient() + entry][x])
                            .isCloseTo(gradient, ROUNDING);
                    largest = Math.max(largest, gradient);
                }
            }
        }
        assertThat(largest).isGreaterThan(0.55);
    }
}
