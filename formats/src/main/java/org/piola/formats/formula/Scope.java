package org.piola.formats.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that a formula may use beyond the variables and the built-in functions. */
public final class Scope {
    private final Map<String, Double> constants = new TreeMap<>(Map.of("pi", Math.PI));
    private final Map<String, Curve> curves = new TreeMap<>();

    private final int dimensions;

    /** The names of a case in the plane. */
    public Scope() {
        this(2);
    }

    /** In the plane {@code z} is no variable, so a case may give that name to something of its own. */
    public Scope(int dimensions) {
        this.dimensions = dimensions;
    }

    public int dimensions() {
        return dimensions;
    }

    /** Whether {@code name} is spelt so that a formula can refer to it. */
    public static boolean isWellFormed(String name) {
        return !name.isEmpty()
                && Lexer.startsName(name.charAt(0))
                && name.chars().allMatch(c -> Lexer.continuesName((char) c));
    }

    /** Whether {@code name} already means something in a formula. */
    public boolean isTaken(String name) {
        return constants.containsKey(name)
                || curves.containsKey(name)
                || variable(name) != null
                || Parser.KEYWORDS.contains(name)
                || Operator.FUNCTIONS.containsKey(name);
    }

    public boolean hasConstant(String name) {
        return constants.containsKey(name);
    }

    /** Gives a free, well-formed name to a number. */
    public void define(String name, double value) {
        constants.put(requireFree(name), value);
    }

    /** Gives a free, well-formed name to a function. */
    public void define(String name, Curve curve) {
        curves.put(requireFree(name), curve);
    }

    private String requireFree(String name) {
        if (!isWellFormed(name) || isTaken(name)) {
            throw new IllegalArgumentException("cannot define " + name);
        }
        return name;
    }

    private List<Variable> variables() {
        return Stream.of(Variable.values())
                .filter(variable -> variable != Variable.Z || dimensions > 2)
                .toList();
    }

    @Nullable
    Variable variable(String name) {
        for (Variable variable : variables()) {
            if (variable.symbol().equals(name)) {
                return variable;
            }
        }
        return null;
    }

    @Nullable
    Double constant(String name) {
        return constants.get(name);
    }

    @Nullable
    Curve curve(String name) {
        return curves.get(name);
    }

    List<String> valueNames() {
        List<String> names = new ArrayList<>();
        for (Variable variable : variables()) {
            names.add(variable.symbol());
        }
        names.addAll(constants.keySet());
        return names;
    }

    List<String> functionNames() {
        List<String> names = new ArrayList<>(Operator.FUNCTIONS.keySet());
        names.addAll(curves.keySet());
        names.sort(null);
        return names;
    }
}
