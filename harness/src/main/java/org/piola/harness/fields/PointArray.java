package org.piola.harness.fields;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.piola.harness.casefile.Plane;
import org.piola.kernel.simulation.Row;

/** The arrays of a field file that have a value at every node. */
enum PointArray {
    DISPLACEMENT("displacement", "Float64", 3),
    VELOCITY("velocity", "Float64", 3),
    /** In VTK's order for a symmetric tensor: xx, yy, zz, xy, yz, xz. */
    CAUCHY_STRESS("cauchy_stress", "Float64", 6),
    VON_MISES("von_mises", "Float64", 1),
    MAX_PRINCIPAL_STRESS("max_principal_stress", "Float64", 1),
    GREEN_STRAIN("green_strain", "Float64", 6),
    JACOBIAN("jacobian", "Float64", 1),
    THICKNESS_STRETCH("thickness_stretch", "Float64", 1),
    MATERIAL("material", "Int32", 1),
    FILL("fill", "Float64", 1),
    HIDDEN("vtkGhostType", "UInt8", 1);

    private static final byte HIDDEN_POINT = 2;
    private static final int[][] TENSOR_ORDER = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

    final String label;
    final String type;
    final int components;

    PointArray(String label, String type, int components) {
        this.label = label;
        this.type = type;
        this.components = components;
    }

    /** Only a sheet changes its thickness. */
    static List<PointArray> of(Plane plane) {
        return Stream.of(values())
                .filter(array -> array != THICKNESS_STRETCH || plane == Plane.STRESS)
                .toList();
    }

    int bytesPerNode() {
        return components * Integer.parseInt(type.replaceAll("\\D", "")) / Byte.SIZE;
    }

    void put(Row row, Strain strain, int x, int dimensions, ByteBuffer out) {
        boolean hidden = row.materials()[x] < 0;
        switch (this) {
            case DISPLACEMENT, VELOCITY -> putMotion(row, x, dimensions, out);
            case CAUCHY_STRESS -> Stress.at(row, x, dimensions).put(out);
            case VON_MISES -> out.putDouble(Stress.at(row, x, dimensions).vonMises());
            case MAX_PRINCIPAL_STRESS ->
                out.putDouble(Stress.at(row, x, dimensions).largestPrincipal());
            case GREEN_STRAIN -> {
                for (int[] axes : TENSOR_ORDER) {
                    out.putDouble(hidden ? 0 : strain.green(axes[0], axes[1], x));
                }
            }
            case JACOBIAN -> out.putDouble(row.jacobian()[x]);
            case THICKNESS_STRETCH -> out.putDouble(strain.thicknessStretch(x));
            case MATERIAL -> out.putInt(row.materials()[x]);
            case FILL -> out.putDouble(row.fill()[x]);
            case HIDDEN -> out.put(hidden ? HIDDEN_POINT : 0);
        }
    }

    private void putMotion(Row row, int x, int dimensions, ByteBuffer out) {
        for (int axis = 0; axis < components; axis++) {
            out.putDouble(axis >= dimensions ? 0 : (this == VELOCITY ? row.velocity(axis) : row.displacement(axis))[x]);
        }
    }
}
