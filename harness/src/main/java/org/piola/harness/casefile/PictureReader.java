package org.piola.harness.casefile;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.piola.formats.shape.Labels;
import org.piola.formats.shape.Picture;
import org.piola.formats.shape.PictureFile;
import org.piola.formats.shape.ShapeException;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;

/** Reads {@code image}, with the {@code color} or {@code label} that picks its pixels. */
final class PictureReader {
    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

    private final Value image;
    private final Path file;

    /** Empty if the domain is faulty. The file is still read, for its own mistakes. */
    private final Optional<Grid> box;

    private PictureReader(Value image, Path file, Optional<Grid> box) {
        this.image = image;
        this.file = file;
        this.box = box;
    }

    static Optional<Region> read(Value image, Section section, Optional<Grid> box) {
        if (section.has("color") && section.has("label")) {
            return section.optional("label").flatMap(label -> label.reject("cannot be used with 'color'", "Keep one."));
        }
        Optional<Integer> color = section.optional("color").flatMap(PictureReader::color);
        Optional<Integer> label = section.optional("label").flatMap(PictureReader::label);
        Optional<Path> file = image.file();
        if (file.isEmpty() || color.isPresent() != section.has("color") || label.isPresent() != section.has("label")) {
            return Optional.empty();
        }
        PictureReader reader = new PictureReader(image, file.get(), box);
        try {
            return label.isPresent() ? reader.labelled(label.get()) : reader.shown(color);
        } catch (ShapeException e) {
            return reader.reject(e.reason(), e.cure());
        }
    }

    private Optional<Region> labelled(int label) throws ShapeException {
        Labels labels = PictureFile.labels(file);
        Optional<Grid> grid = boxFor(labels.slices());
        return grid.isEmpty() ? Optional.empty() : Optional.of(labels.of(label, grid.get()));
    }

    private Optional<Region> shown(Optional<Integer> color) throws ShapeException {
        Picture picture = PictureFile.read(file);
        Optional<Grid> grid = boxFor(picture.slices());
        if (grid.isEmpty()) {
            return Optional.empty();
        }
        // Small labels are all dark, and in 16 bits they even round to one colour.
        Optional<Labels> hidden =
                picture.isOneColour() || (color.isEmpty() && picture.looksBlack()) ? severalLabels() : Optional.empty();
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
            }
            return Optional.of(picture.dark(grid.get()));
        }
        if (picture.isLossy()) {
            warn(
                    "has JPEG compression, which blurs thin parts and similar colours into their neighbours",
                    "Look at the shape with 'piola check', or save the drawing as a PNG.");
        }
        return Optional.of(picture.painted(color.get(), grid.get()));
    }

    private Optional<Labels> severalLabels() {
        try {
            return Optional.of(PictureFile.labels(file)).filter(labels -> !labels.areAllAlike());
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

    private <T> Optional<T> reject(String reason, String cure) {
        return image.reject(ShapeReader.names(file, reason), cure);
    }

    private void warn(String reason, String cure) {
        image.warn(ShapeReader.names(file, reason), cure);
    }

    private static Optional<Integer> label(Value value) {
        return value.number(number -> number == (int) number, "a whole number", "Give a stored value, as in label = 1.")
                .map(Double::intValue);
    }

    private static Optional<Integer> color(Value value) {
        return value.text()
                .flatMap(text -> COLOR.matcher(text).matches()
                        ? Optional.of(Integer.parseInt(text.substring(1), 16))
                        : value.reject(
                                "cannot be " + Value.quote(text), "Write it as \"#rrggbb\", such as \"#ff0000\"."));
    }
}
