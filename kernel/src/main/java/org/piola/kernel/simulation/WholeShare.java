package org.piola.kernel.simulation;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;

/** All the rows as one share, which the leader reaches by fetching them from their ranks. */
record WholeShare(Driver driver, OwnShare own) implements Share {
    @Override
    public int index() {
        return 0;
    }

    @Override
    public int count() {
        return 1;
    }

    @Override
    public int threads() {
        return own.threads();
    }

    @Override
    public int materialAt(int... cell) {
        return own.materialAt(cell);
    }

    @Override
    public void forEachRow(int multiple, Consumer<Row> visitor) {
        driver.forEachRow(y -> true, z -> true, visitor);
    }

    @Override
    public long stateBytes() {
        return driver.stateBytes();
    }

    @Override
    public void saveState(OutputStream out) throws IOException {
        driver.saveRows(out);
    }

    @Override
    public void restoreState(InputStream in) throws IOException {
        driver.restoreRows(in);
    }
}
