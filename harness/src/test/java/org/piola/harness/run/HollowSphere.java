package org.piola.harness.run;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A ball about the origin with a cavity, as a binary STL file. */
final class HollowSphere {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;

    private HollowSphere() {}

    /** Each shell has {@code n} bands from pole to pole, and {@code 4 n (n - 1)} triangles. */
    static byte[] stl(double inner, double outer, int n) {
        int triangles = 8 * n * (n - 1);
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES + triangles * TRIANGLE_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        file.position(HEADER_BYTES).putInt(triangles);
        // A negative radius turns the shell inside out.
        for (double radius : new double[] {outer, -inner}) {
            for (int ring = 1; ring < n; ring++) {
                for (int turn = 0; turn < 2 * n; turn++) {
                    putTriangle(file, radius, n, new int[][] {{ring, turn}, {ring + 1, turn + 1}, {ring, turn + 1}});
                    putTriangle(file, radius, n, new int[][] {{ring - 1, turn}, {ring, turn}, {ring, turn + 1}});
                }
            }
        }
        return file.array();
    }

    private static void putTriangle(ByteBuffer file, double radius, int n, int[][] corners) {
        file.putFloat(0).putFloat(0).putFloat(0);
        for (int[] corner : corners) {
            double down = Math.PI * corner[0] / n;
            double round = Math.PI * (corner[1] % (2 * n)) / n;
            double across = corner[0] % n == 0 ? 0 : radius * Math.sin(down);
            file.putFloat((float) (across * Math.cos(round)) + 0f)
                    .putFloat((float) (across * Math.sin(round)) + 0f)
                    .putFloat((float) (radius * Math.cos(down)));
        }
        file.putShort((short) 0);
    }
}
