package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.piola.formats.shape.Labels;
import org.piola.formats.shape.Mesh;
import org.piola.formats.shape.Picture;
import org.piola.formats.shape.PictureFile;
import org.piola.formats.shape.Remark;
import org.piola.formats.shape.Scan;
import org.piola.formats.shape.ShapeException;
import org.piola.formats.shape.Stretch;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;

/** Reads {@code image}: a picture, a stack of them, or a scan. */
final class PictureReader {
    private final Value image;
    private final Path file;
    private final ImageKeys keys;

    /** Empty if the domain is faulty. The file is still opened, for its own mistakes. */
    private final Optional<Grid> box;

    private PictureReader(Value image, Path file, ImageKeys keys, Optional<Grid> box) {
        this.image = image;
        this.file = file;
        this.keys = keys;
        this.box = box;
    }

    static Optional<Region> read(Value image, Section section, int dimensions, Optional<Grid> box, Mesh.Use use) {
        Optional<ImageKeys> keys = ImageKeys.read(section, dimensions);
        Optional<Path> file = image.file();
        if (file.isEmpty() || keys.isEmpty()) {
            return Optional.empty();
        }
        PictureReader reader = new PictureReader(image, file.get(), keys.get(), box);
        Optional<Value> scale = section.optional("scale");
        try {
            Optional<Scan> scan = Scan.open(file.get());
            if (scan.isPresent()) {
                return reader.scanned(scan.get(), scale, use);
            }
            PictureFile picture = PictureFile.open(file.get(), keys.get().selection());
            return scale.isPresent()
                    ? scale.get()
                            .reject(
                                    "has no meaning for a picture, which is stretched over the box",
                                    "Remove it, and give 'size' under [domain] the picture's true lengths.")
                    : reader.stretched(picture);
        } catch (ShapeException e) {
            return reader.reject(e.reason(), e.cure());
        }
    }

    private Optional<Region> scanned(Scan scan, Optional<Value> scale, Mesh.Use use) throws ShapeException {
        if (keys.color().isPresent()) {
            return reject("stores labels, not colours", "Pick the part with 'label' in place of 'color'.");
        }
        Optional<OptionalDouble> factor = ShapeReader.factor(scale);
        Optional<Grid> grid = boxFor(scan.slices());
        if (grid.isEmpty() || factor.isEmpty()) {
            return Optional.empty();
        }
        Scan.Part part = scan.part(keys.labels(), keys.selection(), factor.get(), keys.flips(), grid.get(), use);
        image.findings().inputFiles().add(scan.dataFile());
        report(part.remarks(), scan.describe(keys.flips()));
        return Optional.of(part.region());
    }

    private Optional<Region> stretched(PictureFile picture) throws ShapeException {
        Optional<Stretch> stretch = boxFor(picture.slices()).map(grid -> new Stretch(grid, keys.flips()));
        if (stretch.isEmpty()) {
            return Optional.empty();
        }
        report(picture.remarks(stretch.get()), picture.describe(keys.flips()));
        return keys.labels().isEmpty()
                ? shown(picture, stretch.get())
                : Optional.of(picture.labelled(keys.labels(), stretch.get()));
    }

    private Optional<Region> shown(PictureFile source, Stretch stretch) throws ShapeException {
        Picture picture = source.colours();
        Optional<Integer> color = keys.color();
        // Small labels are all dark, and in 16 bits they even round to one colour.
        Optional<Labels> hidden = picture.isOneColour() || (color.isEmpty() && picture.looksBlack())
                ? severalLabels(source)
                : Optional.empty();
        if (hidden.isPresent() && picture.isAllDark()) {
            return reject(
                    "looks all dark, but stores the values " + hidden.get().listing(),
                    "Pick those of the part with 'label', as in label = 1, or save the part as black on white.");
        }
        if (color.isEmpty()) {
            if (picture.isAllDark()) {
                warn(
                        "has only pixels darker than mid-grey, so its shape is the whole box",
                        "Save the part as black on white, or pick it with 'label' or 'color'.");
            } else if (picture.hasDarkBackground()) {
                warn(
                        "has a dark background, and that was taken as the shape",
                        "If the part is the light one, as in a mask, pick it with label = 255 or color = \"#ffffff\". If it is the dark one, say so with color = \"#000000\".");
            }
            return Optional.of(picture.dark(stretch));
        }
        if (picture.isLossy()) {
            warn(
                    "has JPEG compression, which blurs thin parts and similar colours into their neighbours",
                    "Look at the shape with 'piola check', or save the drawing as a PNG.");
        }
        return Optional.of(picture.painted(color.get(), stretch));
    }

    private static Optional<Labels> severalLabels(PictureFile source) {
        try {
            return Optional.of(source.labels()).filter(labels -> !labels.areAllAlike());
        } catch (ShapeException storesColours) {
            return Optional.empty();
        }
    }

    private Optional<Grid> boxFor(int slices) {
        return box.flatMap(grid -> slices > 1 && grid.dimensions() == 2
                ? reject(
                        "is a stack of " + slices + " slices, but the case is 2D",
                        "Name one picture, or give 'size' three lengths.")
                : Optional.of(grid));
    }

    private void report(List<Remark> remarks, String lie) {
        remarks.forEach(remark -> warn(remark.reason(), remark.cure()));
        image.findings().images().add(file.getFileName() + ": " + lie);
    }

    private <T> Optional<T> reject(String reason, String cure) {
        return image.reject(ShapeReader.names(file, reason), cure);
    }

    private void warn(String reason, String cure) {
        image.warn(ShapeReader.names(file, reason), cure);
    }
}
