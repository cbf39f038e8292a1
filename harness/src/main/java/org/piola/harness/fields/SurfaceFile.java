package org.piola.harness.fields;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.piola.harness.output.WholeFile;
import org.piola.harness.output.Zlib;
import org.piola.kernel.simulation.Simulation;

/** The surface at one instant as a {@code .vtp} file, with its motion at the corners and its stress on the facets. */
final class SurfaceFile {
    private static final int VALUES_PER_BLOCK = 1 << 12;

    private final SurfaceMesh mesh;
    private final List<SurfaceCell> cells;
    private final OutputStream out;

    /** What a facet makes of a component of a vector at one of its points. */
    private interface Estimate {
        double at(int facet, int point, int axis);
    }

    private SurfaceFile(SurfaceMesh mesh, List<SurfaceCell> cells, OutputStream out) {
        this.mesh = mesh;
        this.cells = cells;
        this.out = out;
    }

    /** The simulation must have been sampled at this step. */
    static void write(Path file, SurfaceMesh mesh, double time, Simulation simulation) throws IOException {
        List<SurfaceCell> cells = SurfaceCell.of(mesh, simulation);
        double[] pressures = mesh.pressures(simulation.contactPressures());
        WholeFile.write(file, channel -> {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            new SurfaceFile(mesh, cells, out).writeAll(time, pressures);
            out.flush();
        });
    }

    private void writeAll(double time, double[] pressures) throws IOException {
        String kind = mesh.grid.dimensions() == 2 ? "Lines" : "Polys";
        text("""
                <?xml version="1.0"?>
                <VTKFile type="PolyData" version="1.0" byte_order="LittleEndian" header_type="UInt64" \
                compressor="vtkZLibDataCompressor">
                  <PolyData>
                    <FieldData>
                      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">%s</DataArray>
                    </FieldData>
                    <Piece NumberOfPoints="%s" NumberOf%s="%s">
                      <PointData Vectors="displacement">
                """.formatted(time, mesh.points(), kind, mesh.facets()));
        vectors("displacement", meansAtPoints(this::displacement));
        vectors("velocity", meansAtPoints((facet, point, axis) -> cell(facet).velocity(axis)));
        text("      </PointData>\n      <CellData Scalars=\"von_mises\">\n");
        array(
                "Float64",
                "cauchy_stress",
                6,
                6 * Double.BYTES,
                mesh.facets(),
                (block, facet) -> cell(facet).stress.put(block));
        scalars("von_mises", facet -> cell(facet).stress.vonMises());
        scalars("max_principal_stress", facet -> cell(facet).stress.largestPrincipal());
        scalars("contact_pressure", facet -> pressures[facet]);
        integers("material", mesh.facets(), mesh.materials::getInt);
        integers("boundary", mesh.facets(), mesh.boundaries::getInt);
        text("      </CellData>\n      <Points>\n");
        vectors("Points", mesh.coordinates);
        text("      </Points>\n      <" + kind + ">\n");
        integers("connectivity", mesh.connectivity.size(), mesh.connectivity::getInt);
        integers("offsets", mesh.facets(), facet -> (facet + 1) * mesh.cornersPerFacet);
        text("      </" + kind + ">\n    </Piece>\n  </PolyData>\n</VTKFile>\n");
    }

    private SurfaceCell cell(int facet) {
        return cells.get(mesh.cellOf[facet]);
    }

    /** Carrying it from the node along its gradient keeps it of second order. */
    private double displacement(int facet, int point, int axis) {
        double sum = cell(facet).displacement(axis);
        for (int along = 0; along < mesh.grid.dimensions(); along++) {
            sum += cell(facet).gradient(axis, along) * mesh.offset(point, facet, along);
        }
        return sum;
    }

    /** Weighs the facets at each point by their areas, and returns three components for each. */
    private double[] meansAtPoints(Estimate estimate) {
        double[] sums = new double[3 * mesh.points()];
        double[] areas = new double[mesh.points()];
        for (int i = 0; i < mesh.connectivity.size(); i++) {
            int facet = i / mesh.cornersPerFacet;
            int point = mesh.connectivity.getInt(i);
            areas[point] += mesh.areas[facet];
            for (int axis = 0; axis < mesh.grid.dimensions(); axis++) {
                sums[3 * point + axis] += mesh.areas[facet] * estimate.at(facet, point, axis);
            }
        }
        Arrays.setAll(sums, i -> sums[i] / areas[i / 3]);
        return sums;
    }

    private void vectors(String name, double[] components) throws IOException {
        array("Float64", name, 3, Double.BYTES, components.length, (block, i) -> block.putDouble(components[i]));
    }

    private void scalars(String name, IntToDoubleFunction ofFacet) throws IOException {
        array("Float64", name, 1, Double.BYTES, mesh.facets(), (block, i) -> block.putDouble(ofFacet.applyAsDouble(i)));
    }

    private void integers(String name, int count, IntUnaryOperator value) throws IOException {
        array("Int32", name, 1, Integer.BYTES, count, (block, i) -> block.putInt(value.applyAsInt(i)));
    }

    /** Writes an array of some values, each of which puts so many bytes in a block. */
    private void array(String type, String name, int components, int bytes, int count, ObjIntConsumer<ByteBuffer> value)
            throws IOException {
        ByteBuffer block = ByteBuffer.allocate(bytes * VALUES_PER_BLOCK).order(ByteOrder.LITTLE_ENDIAN);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        List<Integer> sizes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            value.accept(block, i);
            if (!block.hasRemaining() || i == count - 1) {
                byte[] deflated = Zlib.deflate(block.flip());
                packed.writeBytes(deflated);
                sizes.add(deflated.length);
                block.clear();
            }
        }
        text(PackedArray.opening(type, name, components, (long) bytes * count, block.capacity(), sizes));
        out.write(Base64.getEncoder().encode(packed.toByteArray()));
        text("</DataArray>\n");
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.US_ASCII));
    }
}
