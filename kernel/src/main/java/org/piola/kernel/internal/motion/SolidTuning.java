package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.piola.kernel.internal.codegen.VectorSupport;
import org.piola.kernel.internal.layout.AbsorbingLayers;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Grading;
import org.piola.kernel.internal.layout.Occupancy;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.measure.Pacer;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.runtime.Tuning;
import org.piola.kernel.internal.runtime.Wishes;
import org.piola.kernel.internal.solid.Form;
import org.piola.kernel.internal.solid.LayerPlan;
import org.piola.kernel.internal.solid.Shapes;
import org.piola.kernel.internal.solid.Solid;
import org.piola.kernel.internal.solid.SolidPlanes;
import org.piola.kernel.internal.solid.SolidStreams;

/** Chooses how a solid's work is laid out, and estimates the memory that it then takes, before the model is laid out. */
public final class SolidTuning {
    private static final int GREATEST_DEPTH = 4;

    /** With fewer layers than this for each level, a strip's ghosts cost more than the level saves. */
    private static final int LAYERS_PER_LEVEL = 32;

    /** A strip that is no larger stays in cache from one step to the next. */
    private static final double CACHED_BYTES = 1 << 22;

    /** The work on so many cells of a layer, and of its neighbours, takes about 6 MB of cache. */
    private static final int CELLS_PER_TILE = 6144;

    /** Each tile copies the work of two rows. */
    private static final int FEWEST_ROWS_PER_TILE = 16;

    /** In cells of a loop: what a layer costs by itself, and a face that is listed. */
    private static final int LAYER_COST = 32;

    private static final int FACE_COST = 2;

    /** Besides its planes, a layer has its plan and its lists, and so does each of its rows. */
    private static final int BYTES_PER_LAYER = 1500;

    private static final int BYTES_PER_ROW = 1000;

    /** A chunk's two lines in the table, for each slot. */
    private static final int BYTES_PER_SLOT = 14;

    /** For each face of the staircase: its plan, and its share of the moved corners and of the fitted chunks' tables. */
    private static final int BYTES_PER_FACE = 1500;

    /** The same for a face that obstacles can touch, or that may be under pressure. */
    private static final int BYTES_PER_LISTED_FACE = 300;

    /** For the body's contact with itself: what a rank keeps of each of its exposed faces, and what the leader keeps of every one. */
    private static final int BYTES_PER_OWN_FACE = 350;

    private static final int BYTES_PER_LEADERS_FACE = 400;

    private static final int MOST_BANDS_TRIED = 8;

    /** A little under the most elements of an array, and the most bytes of a message. */
    private static final double LONGEST = 2.1e9;

    private SolidTuning() {}

    public static Tuning choose(Solid solid, Wishes wishes) {
        RowOrder order = solid.order();
        int threads = Tuning.threads(order, wishes);
        int height = Math.max(1, order.layers() / wishes.ranks());
        int layers = height / threads;
        // A step in space does so much with each value that it hides the memory by itself.
        boolean isShallow = order.dimensions() > 2 || layerBytes(solid) * layers <= CACHED_BYTES;
        // A rigid body joins distant faces, so each step must wait for the sums of the one before.
        int depth = new Parts(solid.model()).rigid().length > 0
                ? 1
                : wishes.depth()
                        .orElse(isShallow ? 1 : Math.max(1, Math.min(GREATEST_DEPTH, layers / LAYERS_PER_LEVEL)));
        // The step is looked at too often for a longer block, and a rank's ghosts come in one message from each
        // neighbour.
        depth = Math.min(depth, Pacer.LONGEST_BLOCK);
        if (wishes.ranks() > 1) {
            depth = (int) Math.max(
                    1, Math.min(depth, Math.min(height, LONGEST / 2 / layerBytes(solid)) / solid.reach()));
        }
        return new Tuning(
                wishes.ranks(),
                threads,
                depth,
                order.dimensions() == 2
                        ? Math.min(order.width(), 1 << 30)
                        : wishes.tileWidth().orElse(rowsPerTile(order)),
                VectorSupport.lanes(wishes.lanes()));
    }

    private static int rowsPerTile(RowOrder order) {
        int rows = order.rowsPerLayer();
        long tiles = Math.round((double) order.width() * rows / CELLS_PER_TILE);
        return (int) Math.min(
                rows, Math.max(FEWEST_ROWS_PER_TILE, Math.ceil((double) rows / (double) Math.max(1, tiles))));
    }

    /** Returns the layers that a strip holds on each side of its own. The velocity at a node needs one more than a step does. */
    public static int ghosts(int reach, int depth) {
        return Math.max(depth * reach, reach + 1);
    }

    /** Returns the most planes that lie in one array, each as long as a layer. */
    public static int planesPerArray(Solid solid) {
        SolidPlanes planes = new SolidPlanes(solid);
        return IntStream.of(
                        planes.inState(),
                        planes.inWork(),
                        Loops.SPARE_PLANES,
                        new FieldPlanes(solid.dimensions()).count())
                .max()
                .orElseThrow();
    }

    /** Returns about the heap of the rank that needs most. It saturates. */
    public static long bytes(Solid solid, Tuning tuning) {
        // Trying every band of a large job would be slow, and the thickest have the most void in them.
        return Occupancy.shareOut(solid.model(), tuning.ranks()).stream()
                .sorted(Comparator.comparingInt(Band::count).reversed())
                .limit(MOST_BANDS_TRIED)
                .mapToLong(band -> (long) bytes(solid, tuning, band))
                .max()
                .orElseThrow();
    }

    static double work(LayerPlan plan) {
        int fitted = Arrays.stream(plan.matter)
                .mapToInt(cells -> cells.form() == Form.PLAIN ? 0 : cells.to() - cells.from())
                .sum();
        return LAYER_COST + plan.slots.count() + fitted + (double) FACE_COST * plan.exposed.size();
    }

    private static double bytes(Solid solid, Tuning tuning, Band band) {
        RowOrder order = solid.order();
        SolidPlanes planes = new SolidPlanes(solid);
        int size = solid.dimensions();
        int ghosts = ghosts(solid.reach(), tuning.depth());
        int threads = tuning.threads();
        boolean hasEnds = order.grid().isPeriodic(order.through()) || tuning.ranks() > 1;
        double layers = band.count() + 1 + 2.0 * ghosts * (hasEnds ? threads : threads - 1);
        double messageLayers = tuning.ranks() > 1 ? 4 * ghosts + 1 : 0;
        Occupancy occupancy = Occupancy.of(solid.model(), band);
        double slots = slotsPerLayer(solid, tuning.lanes());
        int graded = Grading.valuesPerNode(solid.model());
        double planesPerSlot = planes.inState()
                + size
                + (solid.model().isAxisymmetric() ? Shapes.size(solid) + 2 * size : 0)
                + (graded > 0 ? graded + 1 + 2 * size : 0)
                + (AbsorbingLayers.areIn(solid.model()) ? 3 * size : 0);
        int copies = solid.damping().isStaged() ? 2 : solid.damping().seeksRest() ? 1 : 0;
        double perSlot = solid.precision().bytes * planesPerSlot
                + Double.BYTES * copies * planes.inState()
                + BYTES_PER_SLOT * (1 - occupancy.solidShare());
        double bench = solid.precision().bytes
                        * (3.0 * tuning.depth() * planes.inWork() + Loops.SPARE_PLANES + Bench.scratchPlanes(size))
                + Double.BYTES * (new FieldPlanes(size).count() + 4.0 * size);
        boolean listsFaces = solid.hasPressure() || !solid.model().obstacles().isEmpty();
        double cells = (double) order.width() * order.rowsPerLayer() * band.count();
        double faces = occupancy.facesPerCell() * cells;
        return (layers + messageLayers) * slots * occupancy.storedShare() * perSlot
                + threads * slots * bench
                + (tuning.tileWidth() < order.rowsPerLayer()
                        ? layers
                                * 3
                                * order.width()
                                * occupancy.storedShare()
                                * planes.inWork()
                                * solid.precision().bytes
                        : 0)
                + layers * (BYTES_PER_LAYER + (double) BYTES_PER_ROW * order.rowsPerLayer())
                + faces * (size - 1) / 2 * (BYTES_PER_FACE + (listsFaces ? BYTES_PER_LISTED_FACE : 0))
                + (faces + occupancy.sidesPerCell() * cells)
                        * (BYTES_PER_OWN_FACE + (double) tuning.ranks() * BYTES_PER_LEADERS_FACE);
    }

    private static double slotsPerLayer(Solid solid, int lanes) {
        RowOrder order = solid.order();
        int chunk = SolidStreams.of(solid, lanes).chunk();
        double chunks = Math.ceil((order.width() + 1.0) / chunk) + (order.grid().isPeriodic(order.along()) ? 1 : 0);
        return chunk * (2 + chunks * (order.rowsPerLayer() + order.dimensions() - 2.0));
    }

    private static double layerBytes(Solid solid) {
        return (double) solid.precision().bytes * new SolidPlanes(solid).inState() * slotsPerLayer(solid, 1);
    }
}
