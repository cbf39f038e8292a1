package org.piola.formats.shape;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;

/** What ImageJ, OME-TIFF and Python's tifffile say of a stack, in the description of its first page. */
final class TiffDescription {
    private static final Pattern IMAGE_J = Pattern.compile("^(\\w+)=(.*)$", Pattern.MULTILINE);
    private static final Pattern OME_PIXELS = Pattern.compile("<(?:\\w+:)?Pixels\\s([^>]*)>");
    private static final Pattern ATTRIBUTE = Pattern.compile("(\\w{1,40})=\"([^\"]*)\"");
    private static final Pattern SHAPE = Pattern.compile("^\\{.*\"shape\": ?\\[([0-9, ]*)]");
    private static final Pattern AXES = Pattern.compile("\"axes\": ?\"([A-Z]*)\"");

    private final Map<String, String> values = new HashMap<>();
    private final List<Interleaving.Axis> axes = new ArrayList<>();
    private final TiffTags first;

    /** Whether the first directory may stand for all the pages, whose pixels then follow each other. */
    private boolean mayBeTruncated;

    TiffDescription(TiffTags first) throws IOException {
        this.first = first;
        String text = first.text(BaselineTIFFTagSet.TAG_IMAGE_DESCRIPTION);
        int samples = first.value(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1);
        Matcher ome = OME_PIXELS.matcher(text);
        Matcher shape = SHAPE.matcher(text);
        if (text.startsWith("ImageJ=") || text.startsWith("SCIFIO=")) {
            IMAGE_J.matcher(text)
                    .results()
                    .forEach(entry -> values.put(entry.group(1), entry.group(2).strip()));
            mayBeTruncated = true;
            add('C', count("channels"));
            add(
                    'Z',
                    values.containsKey("slices")
                            ? count("slices")
                            : count("images") / count("channels") / count("frames"));
            add('T', count("frames"));
        } else if (ome.find()) {
            ATTRIBUTE.matcher(ome.group(1)).results().forEach(entry -> values.put(entry.group(1), entry.group(2)));
            values.getOrDefault("DimensionOrder", "")
                    .chars()
                    .skip(2)
                    .limit(3)
                    .forEach(letter -> add(
                            (char) letter, count("Size" + (char) letter) / (letter == 'C' ? Math.max(1, samples) : 1)));
        } else if (shape.find()) {
            mayBeTruncated = text.contains("\"truncated\": true");
            addShape(
                    shape.group(1).split(","),
                    AXES.matcher(text)
                            .results()
                            .map(found -> found.group(1))
                            .findFirst()
                            .orElse(""),
                    samples);
        }
    }

    /** The last axes of an array are those of a page. Unnamed ones are taken in ImageJ's order. */
    private void addShape(String[] sizes, String letters, int samples) {
        boolean hasSamples = samples > 1
                || (sizes[sizes.length - 1].strip().equals("1")
                        && first.value(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, 1) > 1);
        int leading = sizes.length - (hasSamples ? 3 : 2);
        String names = letters.length() == sizes.length
                ? letters
                : leading == 2 ? "ZC" : leading == 3 ? "TZC" : "Z".repeat(Math.max(0, leading));
        for (int axis = leading - 1; axis >= 0; axis--) {
            add(names.charAt(axis), whole(sizes[axis]));
        }
    }

    private void add(char letter, int size) {
        if (size > 1) {
            axes.add(new Interleaving.Axis(
                    letter == 'C'
                            ? Interleaving.Kind.CHANNEL
                            : letter == 'T' ? Interleaving.Kind.FRAME : Interleaving.Kind.SPACE,
                    size));
        }
    }

    private int count(String key) {
        return whole(values.getOrDefault(key, ""));
    }

    private static int whole(String text) {
        return text.strip().matches("[1-9][0-9]{0,8}") ? Integer.parseInt(text.strip()) : 1;
    }

    Interleaving interleaving() {
        return new Interleaving(axes);
    }

    boolean mayBeTruncated() {
        return mayBeTruncated;
    }

    /** A drawing's dots per inch tell nothing of the part, unless they differ between its axes. */
    Optional<PixelSize> pixelSize() throws IOException {
        List<Double> sides = Stream.of("X", "Y", "Z")
                .map(axis -> length("PhysicalSize" + axis, Double.NaN))
                .toList();
        String unit = values.getOrDefault("PhysicalSizeXUnit", "um");
        if (Double.isNaN(sides.get(0))) {
            unit = values.getOrDefault("unit", "").replaceFirst("^pixels?$", "");
            double width = 1 / first.ratio(BaselineTIFFTagSet.TAG_X_RESOLUTION);
            double height = 1 / first.ratio(BaselineTIFFTagSet.TAG_Y_RESOLUTION);
            sides = List.of(width, height, length("spacing", unit.isEmpty() ? Double.NaN : 1));
            if (unit.isEmpty() && width == height && !values.containsKey("spacing")) {
                return Optional.empty();
            }
        }
        List<Double> known = sides.stream()
                .takeWhile(side -> side > 0 && Double.isFinite(side))
                .toList();
        return known.size() < 2
                ? Optional.empty()
                : Optional.of(new PixelSize(known, unit.replaceAll("\\\\u00B5|\\P{Graph}+", "u")));
    }

    private double length(String key, double absent) {
        try {
            return Math.abs(Double.parseDouble(values.getOrDefault(key, "")));
        } catch (NumberFormatException none) {
            return absent;
        }
    }
}
