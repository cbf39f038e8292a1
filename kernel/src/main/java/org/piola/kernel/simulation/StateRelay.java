package org.piola.kernel.simulation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.legacy.Migration;
import org.piola.kernel.internal.motion.SolidStrips;
import org.piola.kernel.internal.ranks.Errands.Errand;
import org.piola.kernel.internal.runtime.SavedValues;

/** Moves the layers of a saved state between one stream on the leader and the ranks that own them, a few at a time. */
record StateRelay(Station station, long step) {
    private static final int NODES_AT_A_TIME = 1 << 16;

    /** Work on the layers {@code from <= y < to} of a rank. */
    private interface Piece {
        void move(int rank, int from, int to) throws IOException;
    }

    void save(OutputStream out) throws IOException {
        station.share(step).saveState(out);
        forEachPieceOfFollowers((rank, from, to) -> out.write(station.errands.runOn(rank, new Save(from, to, step))));
    }

    void restore(boolean migrates, InputStream in) throws IOException {
        station.share(step).restore(0, station.local().band().to(), migrates, in);
        forEachPieceOfFollowers((rank, from, to) -> {
            byte[] bytes = new byte[station.errands.runOn(rank, new Measure(from, to, migrates))];
            SavedValues.fill(bytes, bytes.length, in);
            station.errands.runOn(rank, new Restore(from, to, step, migrates, bytes));
        });
    }

    /** Gives every layer of a solid its part of an old state. */
    void adopt(Migration migration) throws IOException {
        for (int layer = 0; layer < station.local().band().to(); layer++) {
            new Adopt(layer, List.of(migration.layer(layer))).run(station);
        }
        forEachPieceOfFollowers((rank, from, to) -> station.errands.runOn(
                rank,
                new Adopt(
                        from,
                        IntStream.range(from, to).mapToObj(migration::layer).toList())));
    }

    private void forEachPieceOfFollowers(Piece piece) throws IOException {
        int layers = Math.max(
                1,
                NODES_AT_A_TIME
                        / station.stairs().width()
                        / station.stairs().order().rowsPerLayer());
        for (int rank = 1; rank < station.bands().size(); rank++) {
            int end = rank == station.bands().size() - 1
                    ? station.local().layers()
                    : station.bands().get(rank).to();
            for (int from = station.bands().get(rank).from(); from < end; from += layers) {
                piece.move(rank, from, Math.min(end, from + layers));
            }
        }
    }

    private record Adopt(int from, List<double[]> layers) implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            for (int i = 0; i < layers.size(); i++) {
                ((SolidStrips) station.local()).adopt(from + i, DoubleBuffer.wrap(layers.get(i)));
            }
            return true;
        }
    }

    /** See {@link SolidStrips#countOnce}. */
    record CountOnce() implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) {
            ((SolidStrips) station.local()).countOnce();
            return true;
        }
    }

    private record Save(int from, int to, long step) implements Errand<Station, byte[]> {
        @Override
        public byte[] run(Station station) throws IOException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            station.share(step).save(from, to, out);
            return out.toByteArray();
        }
    }

    private record Measure(int from, int to, boolean migrates) implements Errand<Station, Integer> {
        @Override
        public Integer run(Station station) {
            OwnShare share = station.share(0);
            return Math.toIntExact(share.bytes(from, to, migrates));
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // An errand is only sent and run.
    private record Restore(int from, int to, long step, boolean migrates, byte[] bytes)
            implements Errand<Station, Boolean> {
        @Override
        public Boolean run(Station station) throws IOException {
            station.share(step).restore(from, to, migrates, new ByteArrayInputStream(bytes));
            return true;
        }
    }
}
