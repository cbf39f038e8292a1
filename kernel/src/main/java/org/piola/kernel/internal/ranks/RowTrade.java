package org.piola.kernel.internal.ranks;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.runtime.LocalStrips;

/** Brings each rank the fields of the rows that it asks for, straight from their owners. All ranks use it at once. */
public final class RowTrade {
    private final ByteBuffer nothing = Transport.buffer(1).limit(0);

    private final LocalStrips local;
    private final List<Band> bands;
    private final Transport transport;
    private final FieldRow fields;
    private final int rowBytes;
    private ByteBuffer outgoing = Transport.buffer(1);
    private ByteBuffer incoming = Transport.buffer(1);

    public RowTrade(LocalStrips local, List<Band> bands, Transport transport, FieldRow fields) {
        this.local = local;
        this.bands = bands;
        this.transport = transport;
        this.fields = fields;
        rowBytes = Math.multiplyExact(Double.BYTES, fields.length());
    }

    /**
     * Returns the function that gives each of the rows that this rank wants, until the next call.
     *
     * @param wanted gives the rows that any rank wants
     */
    public IntFunction<FieldRow> fetch(IntFunction<int[]> wanted, long step) {
        int own = transport.rank();
        int[] mine = wanted.apply(own);
        incoming = sized(incoming, mine.length);
        Map<Integer, Integer> places = new HashMap<>();
        for (int shift = 1; shift < bands.size(); shift++) {
            int to = (own + shift) % bands.size();
            int from = Math.floorMod(own - shift, bands.size());
            int[] sent = ownedBy(own, wanted.apply(to));
            outgoing = sized(outgoing, sent.length);
            DoubleBuffer values = outgoing.asDoubleBuffer();
            Arrays.stream(sent).forEach(row -> local.read(row, step, fields).writeTo(values));
            int[] received = ownedBy(from, mine);
            transport.exchange(
                    new Transport.Neighbour(
                            received.length == 0 ? Transport.NOBODY : from,
                            nothing,
                            slice(places.size(), received.length)),
                    new Transport.Neighbour(sent.length == 0 ? Transport.NOBODY : to, outgoing, nothing));
            Arrays.stream(received).forEach(row -> places.put(row, places.size()));
        }
        return row -> {
            Integer place = places.get(row);
            if (place == null) {
                return local.read(row, step, fields);
            }
            fields.readFrom(row, slice(place, 1).asDoubleBuffer());
            return fields;
        };
    }

    private int[] ownedBy(int rank, int[] rows) {
        return Arrays.stream(rows)
                .filter(row ->
                        bands.get(rank).contains(row / local.layout().order().rowsPerLayer()))
                .toArray();
    }

    private ByteBuffer slice(int firstRow, int rows) {
        return incoming.slice(firstRow * rowBytes, rows * rowBytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer sized(ByteBuffer buffer, int rows) {
        long bytes = (long) rows * rowBytes;
        return buffer.capacity() < bytes
                ? Transport.buffer(bytes)
                : buffer.clear().limit((int) bytes);
    }
}
