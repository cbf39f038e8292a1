package org.piola.harness.casefile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.piola.formats.formula.Formula;
import org.piola.formats.formula.FormulaException;
import org.piola.formats.formula.FormulaField;
import org.piola.formats.formula.Scope;
import org.piola.formats.input.InputException;
import org.piola.formats.input.Numbers;
import org.piola.formats.input.Place;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Field;

/** What a key, or one element of its list, holds. A conversion that fails reports why, and gives nothing. */
record Value(String key, Object content, Place place, Findings findings) {
    private static final int MAX_QUOTED = 80;

    static String quote(String text) {
        return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
    }

    <T> Optional<T> reject(String predicate, String cure) {
        return findings.error(place, quote(key) + " " + predicate, cure);
    }

    void warn(String predicate, String cure) {
        findings.warn(place, quote(key) + " " + predicate, cure);
    }

    /** Reports the mistake of a file that this value names, at both lines. */
    <T> Optional<T> refer(InputException mistake) {
        String message = String.valueOf(mistake.getMessage());
        return findings.error(place, quote(key) + " cannot be used", message);
    }

    <T> Located<T> locate(T value) {
        return new Located<>(value, place);
    }

    Optional<String> text() {
        return content instanceof String text ? Optional.of(text) : mistyped("text", "Put it in double quotes.");
    }

    Optional<Double> number() {
        if (!(content instanceof Number number)) {
            return mistyped("a number", "Write one such as 0.5 or 2e3, with no quotes and no unit.");
        }
        return Double.isFinite(number.doubleValue())
                ? Optional.of(number.doubleValue())
                : reject("must be finite, not " + number, "Give an ordinary number.");
    }

    /** A number that passes a test, which {@code range} puts into words. */
    Optional<Double> number(DoublePredicate test, String range, String cure) {
        return number().flatMap(number -> test.test(number)
                ? Optional.of(number)
                : reject("must be " + range + ", not " + Numbers.rounded(number, 12), cure));
    }

    Optional<Double> positive() {
        return number(number -> number > 0, "positive", "Give a value above zero.");
    }

    Optional<Formula> formula(Scope scope) {
        if (content instanceof Number) {
            return number().map(Formula::constant);
        }
        if (!(content instanceof String text)) {
            return mistyped("a number or a formula", "Write one such as 0.5 or \"0.1 * x\".");
        }
        try {
            Formula formula = Formula.parse(text, scope);
            return formula.isConstant() && !Double.isFinite(formula.valueAt(0, 0, 0))
                    ? reject("is not finite: " + quote(text), "Look for a division by zero, or a bad root or log.")
                    : Optional.of(formula);
        } catch (FormulaException e) {
            return reject("has a mistake at column " + e.column() + " of " + quote(text) + ": " + e.reason(), e.cure());
        }
    }

    /** A number, or a formula of constants with its number in its place. */
    Optional<Value> constant(Scope scope) {
        return formula(scope)
                .flatMap(formula -> formula.isConstant()
                        ? Optional.of(new Value(key, formula.valueAt(0, 0, 0), place, findings))
                        : reject("cannot vary with position or time", "Give a number, or a formula of constants."));
    }

    Optional<Vector> vector(int dimensions) {
        return perAxis(dimensions, Value::number).map(Value::toVector);
    }

    static Vector toVector(List<Double> components) {
        return Vector.of(components.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** A list of pairs of numbers. */
    Optional<List<Vector>> points() {
        return isListOfLists()
                ? list(point -> point.sized(2, Value::number, "").map(Value::toVector))
                : mistyped("a list of pairs", "Write " + key + " = [[0, 0], [1, 0], [1, 1]].");
    }

    boolean isListOfLists() {
        return content instanceof Node.Items array
                && array.nodes().stream().allMatch(node -> node.content() instanceof Node.Items);
    }

    /** The parts of a direction, which may leave the plane of a 2D case. */
    <T> Optional<List<T>> direction(int dimensions, Function<Value, Optional<T>> part) {
        return elements().size() == 3 ? list(part) : perAxis(dimensions, part);
    }

    /** A path from the folder of the case file, which is noted as one of the case's inputs. */
    Optional<Path> file() {
        return text().flatMap(name -> {
            // In "C:\temp\new.png" the escapes are valid, and give a tab and a line end.
            if (name.chars().anyMatch(Character::isISOControl)) {
                return reject("has a backslash that double quotes turn into a control character", TomlAdvice.BACKSLASH);
            }
            try {
                Path written = findings.file().resolveSibling(name);
                // A case from Windows should also run on a cluster.
                Path path = Files.exists(written) ? written : findings.file().resolveSibling(name.replace('\\', '/'));
                findings.inputFiles().add(path);
                return Optional.of(path);
            } catch (InvalidPathException e) {
                return reject("is not a path: " + e.getReason(), "Check the name of the file.");
            }
        });
    }

    Optional<Field> vectorField(Scope scope) {
        return perAxis(scope.dimensions(), element -> element.formula(scope)).map(FormulaField::new);
    }

    /** A list with one element for each axis. */
    <T> Optional<List<T>> perAxis(int dimensions, Function<Value, Optional<T>> element) {
        boolean fitsOther = content instanceof Node.Items array && array.nodes().size() == (dimensions == 2 ? 3 : 2);
        return sized(dimensions, element, fitsOther ? " " + Dimensions.reason(dimensions) : "");
    }

    private <T> Optional<List<T>> sized(int count, Function<Value, Optional<T>> element, String note) {
        return content instanceof Node.Items array && array.nodes().size() == count
                ? list(element)
                : mistyped(
                        "a list of " + count + " values",
                        "Write " + key + " = " + Dimensions.list(count, "x", "y", "z") + "." + note);
    }

    /** A list. A lone value stands for a list of one. */
    <T> Optional<List<T>> list(Function<Value, Optional<T>> element) {
        List<Value> elements = elements();
        List<T> converted = new ArrayList<>();
        elements.forEach(value -> element.apply(value).ifPresent(converted::add));
        return converted.size() == elements.size() ? Optional.of(List.copyOf(converted)) : Optional.empty();
    }

    Optional<Value> notEmpty() {
        return elements().isEmpty() ? reject("is an empty list", "Give at least one.") : Optional.of(this);
    }

    Optional<Section> section() {
        return section("[" + key + "]");
    }

    List<Section> sections() {
        String header = "[[" + key + "]]";
        if (!(content instanceof Node.Items)) {
            mistyped("a list of sections", "Start each with " + header + ", in double brackets.");
            return List.of();
        }
        return elements().stream()
                .flatMap(value -> value.section(header).stream())
                .toList();
    }

    Optional<Section> section(String header) {
        return content instanceof Node.Keys table
                ? Optional.of(new Section(header, table, place, findings))
                : mistyped("a section", "Start it with " + header + " on a line of its own.");
    }

    /** Keys in braces, such as {@code example} shows. */
    Optional<Section> table(String name, String example) {
        return content instanceof Node.Keys ? section(name) : mistyped("keys in braces", "Write " + example + ".");
    }

    List<Value> elements() {
        if (!(content instanceof Node.Items array)) {
            return List.of(this);
        }
        return array.nodes().stream()
                .map(node -> new Value(key, node.content(), node.place(), findings))
                .toList();
    }

    <T> Optional<T> mistyped(String expected, String cure) {
        return reject("must be " + expected + ", not " + describe(), cure);
    }

    private String describe() {
        if (content instanceof String text) {
            return "the text " + quote(text);
        }
        if (content instanceof Node.Items array) {
            return "a list of " + array.nodes().size();
        }
        return content instanceof Node.Keys ? "a section" : content.toString();
    }
}
