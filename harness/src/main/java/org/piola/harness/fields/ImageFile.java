package org.piola.harness.fields;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piola.harness.casefile.Grids;
import org.piola.harness.casefile.Plane;
import org.piola.harness.output.SharedFile;
import org.piola.harness.output.WholeFile;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.simulation.Simulation;

/**
 * One instant as a {@code .vti} file, whose points are the nodes. Its arrays are inline, since VTK's reader loses appended
 * data with expat 2.6 or later. The leader writes the text, and each rank its own part of every array.
 */
final class ImageFile {
    private final Packing packing;
    private final Map<Long, byte[]> texts = new LinkedHashMap<>();
    private final List<List<Placing.Part>> parts = new ArrayList<>();
    private long length;

    private ImageFile(Packing packing) {
        this.packing = packing;
    }

    static void write(Path file, Grid grid, Plane plane, double time, Simulation simulation) throws IOException {
        // A state that has gone wrong is not written.
        simulation.sample();
        Packing packing = new Packing(
                SharedFile.nameOf(file),
                List.of(grid.cells(0), grid.cells(1), Grids.layers(grid)),
                grid.dimensions(),
                plane);
        WholeFile.write(file, channel -> {
            SharedFile shared = new SharedFile(WholeFile.unfinished(file), simulation);
            try {
                ImageFile image = new ImageFile(packing);
                image.plan(header(grid, time), shared.onEveryShare(packing));
                shared.onEveryShare(new Placing(packing, image.parts));
                for (Map.Entry<Long, byte[]> text : image.texts.entrySet()) {
                    SharedFile.writeAt(
                            SharedFile.nameOf(WholeFile.unfinished(file)),
                            true,
                            text.getKey(),
                            text.getValue().length,
                            out -> out.write(text.getValue()));
                }
            } catch (IOException | UncheckedIOException failure) {
                WholeFile.discardScratchOf(file);
                throw failure;
            }
        });
    }

    private void plan(String header, List<PackedArray.Packed[]> shares) {
        String before = header;
        for (int array = 0; array < packing.arrays(); array++) {
            int index = array;
            List<PackedArray.Packed> packed =
                    shares.stream().map(share -> share[index]).toList();
            PointArray kind = packing.isOfCells(array)
                    ? PointArray.HIDDEN
                    : packing.pointArrays().get(array);
            add(before
                    + (packing.isOfCells(array) ? "      </PointData>\n      <CellData>\n" : "")
                    + PackedArray.opening(
                            kind.type,
                            kind.label,
                            kind.components,
                            packing.bytes(array),
                            packing.blockBytes(array),
                            packed.stream()
                                    .flatMap(share -> share.sizes().stream())
                                    .toList()));
            parts.add(Placing.plan(length, packed));
            length += Placing.textLength(
                    packed.stream().mapToLong(PackedArray.Packed::length).sum());
            before = "</DataArray>\n";
        }
        add(before + "      </CellData>\n    </Piece>\n  </ImageData>\n</VTKFile>\n");
    }

    private void add(String text) {
        texts.put(length, text.getBytes(StandardCharsets.US_ASCII));
        length += text.length();
    }

    private static String header(Grid grid, double time) {
        return """
                <?xml version="1.0"?>
                <VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64" \
                compressor="vtkZLibDataCompressor">
                  <ImageData WholeExtent="%1$s" Origin="%2$s %3$s %4$s" Spacing="%5$s %5$s %5$s">
                    <FieldData>
                      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">%6$s</DataArray>
                    </FieldData>
                    <Piece Extent="%1$s">
                      <PointData Scalars="von_mises" Vectors="displacement">
                """.formatted(
                        "0 " + (grid.cells(0) - 1) + " 0 " + (grid.cells(1) - 1) + " 0 " + (Grids.layers(grid) - 1),
                        grid.coordinate(0, 0),
                        grid.coordinate(1, 0),
                        grid.dimensions() > 2 ? Double.toString(grid.coordinate(2, 0)) : "0",
                        grid.spacing(),
                        time);
    }
}
