package org.piola.kernel.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.paper.FilteredState;
import org.piola.kernel.internal.paper.PaperStrips;
import org.piola.kernel.internal.ranks.RowTrade;
import org.piola.kernel.internal.ranks.Transport;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.internal.runtime.SavedValues;

/** The rows that this process steps, at one instant. */
record OwnShare(LocalStrips local, List<Band> bands, Optional<Transport> transport, long step) implements Share {
    /** About the nodes that a rank is sent in one round. */
    private static final int NODES_PER_ROUND = 1 << 14;

    @Override
    public int index() {
        return bands.indexOf(local.layout().band());
    }

    @Override
    public int count() {
        return bands.size();
    }

    @Override
    public int threads() {
        return local.tuning().threads();
    }

    @Override
    public int materialAt(int... cell) {
        return local.layout().cells().at(Place.of(cell.length, axis -> cell[axis]));
    }

    @Override
    public void forEachRow(int multiple, Consumer<Row> visitor) {
        ShownRows rows = new ShownRows(local.layout());
        FieldRow fields = new FieldRow(local.layout());
        if (transport.isEmpty()) {
            rows.forEach(0, rows.count(), row -> true, row -> local.read(row, step, fields), visitor);
            return;
        }
        long multiples = ((long) rows.count() + multiple - 1) / multiple;
        IntUnaryOperator first = rank -> (int) Math.min(rows.count(), multiples * rank / count() * multiple);
        int perRound = rows.group()
                * Math.max(
                        1,
                        NODES_PER_ROUND / rows.group() / local.layout().grid().cells(0));
        RowTrade trade = new RowTrade(local, bands, transport.get(), fields);
        RuntimeException failure = null;
        for (long round = 0; round < (multiples / count() + 1) * multiple / perRound + 2; round++) {
            long done = round;
            // Rounds end at multiples of their length, so that no plane is read twice.
            IntBinaryOperator edge = (rank, end) -> (int) Math.max(
                    first.applyAsInt(rank),
                    Math.min(first.applyAsInt(rank + 1), (first.applyAsInt(rank) / perRound + done + end) * perRound));
            IntFunction<FieldRow> received =
                    trade.fetch(rank -> rows.storedFor(edge.applyAsInt(rank, 0), edge.applyAsInt(rank, 1)), step);
            try {
                if (failure == null) {
                    rows.forEach(
                            edge.applyAsInt(index(), 0), edge.applyAsInt(index(), 1), row -> true, received, visitor);
                }
            } catch (RuntimeException e) {
                // The others are waiting for this rank's rows, so it must go on to the end.
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public long stateBytes() {
        return bytes(local.band().from(), local.band().to(), false);
    }

    @Override
    public void saveState(OutputStream out) throws IOException {
        save(local.band().from(), local.band().to(), out);
    }

    @Override
    public void restoreState(InputStream in) throws IOException {
        restore(local.band().from(), local.band().to(), false, in);
    }

    /** This and the next two take the layers {@code from <= layer < to}. */
    long bytes(int from, int to, boolean migrates) {
        return Double.BYTES
                * IntStream.range(from, to)
                        .mapToLong(layer -> savedLength(layer, migrates))
                        .sum();
    }

    void save(int from, int to, OutputStream out) throws IOException {
        SavedValues values = new SavedValues();
        for (int layer = from; layer < to; layer++) {
            int own = layer;
            values.write(local.stateLength(layer), buffer -> local.save(own, step, buffer), out);
        }
    }

    /** Rows that release 0.1.0 saved with a filter are migrated. */
    void restore(int from, int to, boolean migrates, InputStream in) throws IOException {
        SavedValues values = new SavedValues();
        for (int layer = from; layer < to; layer++) {
            DoubleBuffer saved = values.read(savedLength(layer, migrates), in);
            local.load(layer, step, migrates ? filtered().convert(local.layout().row(layer), saved) : saved);
        }
    }

    private int savedLength(int layer, boolean migrates) {
        return migrates ? filtered().length(local.layout().row(layer)) : local.stateLength(layer);
    }

    private FilteredState filtered() {
        return new FilteredState(((PaperStrips) local).lattice);
    }
}
