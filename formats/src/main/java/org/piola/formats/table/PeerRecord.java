package org.piola.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Problem;
import org.piola.kernel.geometry.Vector;

/**
 * A ground motion in the layout of the PEER database: a header with a count and a time step, and then only values.
 *
 * @param line that of the count and the step
 * @param body the lines below it
 */
record PeerRecord(int line, long count, double step, List<Line> body) {
    private static final int HEADER_LINES = 20;
    private static final String UNSIGNED = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[ED][+-]?\\d++)?";
    private static final Pattern NUMBER = Pattern.compile("(?i)[+-]?" + UNSIGNED);

    /** "NPTS= 3930, DT= .0100 SEC", and "3930 0.0100 NPTS, DT". */
    private static final List<Pattern> HEADERS = List.of(
            Pattern.compile("(?i)\\bNPTS\\s*+=\\s*+(\\d{1,18}+)[\\s,]*+DT\\s*+=\\s*+(-?" + UNSIGNED + ")(?!,\\d)"),
            Pattern.compile("(?i)^\\s*+(\\d{1,18}+)[\\s,]++(-?" + UNSIGNED + ")[\\s,]*+NPTS[\\s,]++DT"));

    private static final Pattern GAP = Pattern.compile("\\s++|(?<=\\d)(?=[-+]\\d*+\\.)");
    private static final Pattern ENDING = Pattern.compile("(?i)\\.(\\d++)(?:[ED][+-](\\d++))?$");

    /** Empty for any other file, such as a table of times and values that has kept the header of its record. */
    static Optional<PeerRecord> in(List<Line> lines) {
        for (int index = 0; index < Math.min(HEADER_LINES, lines.size()); index++) {
            for (Pattern style : HEADERS) {
                Matcher header = style.matcher(lines.get(index).heading());
                if (header.find()) {
                    List<Line> body = lines.subList(index + 1, lines.size()).stream()
                            .filter(line -> !line.isComment())
                            .toList();
                    long count = Long.parseLong(header.group(1));
                    return Optional.of(new PeerRecord(lines.get(index).number(), count, valueOf(header.group(2)), body))
                            .filter(record -> !record.isTable());
                }
            }
        }
        return Optional.empty();
    }

    private boolean isTable() {
        List<Line> rows = body.stream()
                .dropWhile(row -> Separator.ofNumbers(row.text()).isEmpty())
                .toList();
        if (rows.size() < 2) {
            return false;
        }
        String first = rows.get(0).text();
        if (rows.size() == count) {
            return true;
        }
        // Two values to a line make half as many lines as NPTS, and so does a table of every other row.
        boolean hasPairs = fields(first.replaceAll("[,;]", " ")).size() == 2;
        if (hasPairs && rows.size() == (count + 1) / 2) {
            return beginWithTimes(rows);
        }
        return hasPairs || Separator.COMMA.isIn(first) || Separator.SEMICOLON.isIn(first);
    }

    /** Whether the first numbers of the rows rise by whole steps. */
    private boolean beginWithTimes(List<Line> rows) {
        double[] steps = rows.stream()
                .map(row -> fields(row.text().replaceAll("[,;]", " ")).stream()
                        .findFirst()
                        .orElse(""))
                .mapToDouble(field -> NUMBER.matcher(field).matches() ? valueOf(field) / step : Double.NaN)
                .toArray();
        return IntStream.range(1, steps.length)
                .mapToDouble(row -> steps[row] - steps[row - 1])
                .allMatch(rise -> rise > 0.5 && Math.abs(rise - Math.rint(rise)) < 0.01);
    }

    /** The line above the count names it, as in "VELOCITY TIME SERIES IN UNITS OF CM/S", and so does an ending such as .VT2. */
    static Optional<Motion> motionIn(Path file, List<Line> lines, int countLine) {
        List<String> header = lines.stream()
                .takeWhile(line -> line.number() <= countLine)
                .map(line -> line.heading().toUpperCase(Locale.ROOT))
                .toList();
        String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
        return Stream.of(Motion.values())
                .filter(motion -> header.stream().anyMatch(line -> line.matches("\\s*" + motion + "\\b.*")))
                .findFirst()
                .or(() -> Stream.of(Motion.values())
                        .filter(motion -> name.endsWith("." + motion.name().charAt(0) + "T2"))
                        .findFirst());
    }

    /** The first value is at time zero. */
    Table table(Path file) throws InputException {
        if (count > Line.MAX_ROWS) {
            throw Line.tooMany(file, line);
        }
        if (count == 0 || !(step > 0 && Double.isFinite(step * count))) {
            throw refusal(file, line, "NPTS and DT must both be above zero", "Correct the header.");
        }
        List<Double> values = new ArrayList<>();
        for (Line row : body) {
            add(file, row, values);
        }
        if (values.size() < count) {
            throw refusal(
                    file,
                    line,
                    "NPTS is " + count + ", but the record ends after " + values.size() + " values",
                    "Copy the file again, or correct NPTS if it was shortened on purpose.");
        }
        List<Vector> points = IntStream.range(0, values.size())
                .mapToObj(index -> Vector.of(index * step, values.get(index)))
                .toList();
        Optional<Table.Fault> fault = Table.fault(points);
        if (fault.isPresent()) {
            throw refusal(file, line, "the values change too fast to compute", "Check DT and the values.");
        }
        return Table.of(points);
    }

    /** Zeros may fill up the last line, and a closing remark may follow it. */
    private void add(Path file, Line row, List<Double> values) throws InputException {
        List<String> fields = fields(row.text());
        if (values.size() == count && !fields.stream().allMatch(NUMBER.asMatchPredicate())) {
            return;
        }
        for (String field : fields) {
            if (!NUMBER.matcher(field).matches() || Double.isInfinite(valueOf(field))) {
                throw refusal(
                        file,
                        row.number(),
                        Numerals.quote(field) + " is not a finite number",
                        "Below the header of a PEER record, write only values such as -.1234E-02.");
            }
            if (values.size() < count) {
                values.add(valueOf(field));
            } else if (valueOf(field) != 0) {
                throw refusal(
                        file,
                        row.number(),
                        "the record has more than the " + count + " values that NPTS gives on line " + line,
                        "Keep one record in the file, and correct NPTS.");
            }
        }
    }

    private static List<String> fields(String text) {
        return GAP.splitAsStream(text.strip()).flatMap(PeerRecord::apart).toList();
    }

    /** Numbers that fill their fields touch without even a sign. They all end in as many digits as the last one. */
    private static Stream<String> apart(String run) {
        Matcher ending = ENDING.matcher(run);
        if (run.indexOf('.') == run.lastIndexOf('.') || !ending.find()) {
            return Stream.of(run);
        }
        String exponent = ending.group(2) == null
                ? ""
                : "[EDed][+-]\\d{" + ending.group(2).length() + "}";
        List<String> parts = Pattern.compile(
                        "\\G[+-]?\\d*+\\.\\d{" + ending.group(1).length() + "}" + exponent)
                .matcher(run)
                .results()
                .map(MatchResult::group)
                .toList();
        boolean fieldsAreFull =
                parts.stream().skip(1).map(String::length).distinct().count() == 1
                        && parts.get(0).length() <= parts.get(1).length();
        return fieldsAreFull && String.join("", parts).equals(run) ? parts.stream() : Stream.of(run);
    }

    private static double valueOf(String number) {
        return Numerals.Mark.POINT.parse(number);
    }

    private static InputException refusal(Path file, int line, String cause, String cure) {
        return new InputException(new Problem(file, line, cause, cure));
    }
}
