package org.piola.formats.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.piola.formats.formula.Lexer.Kind;
import org.piola.formats.formula.Lexer.Token;
import org.piola.formats.input.Spelling;

/** Recursive descent, with one method for each level of precedence, from the loosest to the tightest. */
final class Parser {
    static final int MAX_LENGTH = 20_000;
    static final int MAX_NESTING = 100;
    static final Set<String> KEYWORDS = Set.of("and", "or", "not");
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    private final List<Token> tokens;
    private final Scope scope;
    private final ProgramBuilder builder = new ProgramBuilder();
    private int position;
    private int nesting;

    private Parser(List<Token> tokens, Scope scope) {
        this.tokens = tokens;
        this.scope = scope;
    }

    static Program parse(String text, Scope scope) throws FormulaException {
        if (text.length() > MAX_LENGTH) {
            throw new FormulaException(
                    MAX_LENGTH + 1, "the formula is longer than " + MAX_LENGTH + " characters", "Shorten it.");
        }
        Parser parser = new Parser(Lexer.split(text), scope);
        int result = parser.disjunction();
        if (parser.peek().kind() != Kind.END) {
            throw parser.expectedOperator("Remove it.");
        }
        return parser.builder.build(result);
    }

    private int disjunction() throws FormulaException {
        int value = conjunction();
        while (accept("or")) {
            value = builder.apply(Operator.OR, value, conjunction());
        }
        return value;
    }

    private int conjunction() throws FormulaException {
        int value = negation();
        while (accept("and")) {
            value = builder.apply(Operator.AND, value, negation());
        }
        return value;
    }

    private int negation() throws FormulaException {
        return accept("not") ? builder.apply(Operator.NOT, nested(this::negation)) : comparisons();
    }

    /** A chain such as {@code 0 < x < 1} means what it does on paper: every link holds. */
    private int comparisons() throws FormulaException {
        int left = sum();
        int value = left;
        for (boolean first = true; COMPARISONS.contains(peek().text()); first = false) {
            String symbol = next().text();
            int right = sum();
            int link = compare(symbol, left, right);
            value = first ? link : builder.apply(Operator.AND, value, link);
            left = right;
        }
        return value;
    }

    private int compare(String symbol, int a, int b) {
        return switch (symbol) {
            case "<" -> builder.apply(Operator.LESS, a, b);
            case ">" -> builder.apply(Operator.LESS, b, a);
            case "<=" -> builder.apply(Operator.LESS_OR_EQUAL, a, b);
            case ">=" -> builder.apply(Operator.LESS_OR_EQUAL, b, a);
            case "==" -> builder.apply(Operator.EQUAL, a, b);
            default -> builder.apply(Operator.NOT, builder.apply(Operator.EQUAL, a, b));
        };
    }

    private int sum() throws FormulaException {
        int value = product();
        while (sees("+") || sees("-")) {
            Operator operator = next().text().equals("+") ? Operator.ADD : Operator.SUBTRACT;
            value = builder.apply(operator, value, product());
        }
        return value;
    }

    private int product() throws FormulaException {
        int value = signed();
        while (sees("*") || sees("/")) {
            Operator operator = next().text().equals("*") ? Operator.MULTIPLY : Operator.DIVIDE;
            value = builder.apply(operator, value, signed());
        }
        return value;
    }

    private int signed() throws FormulaException {
        if (accept("-")) {
            return builder.apply(Operator.NEGATE, nested(this::signed));
        }
        return accept("+") ? nested(this::signed) : power();
    }

    private int power() throws FormulaException {
        int base = atom();
        return accept("^") || accept("**") ? builder.apply(Operator.POWER, base, nested(this::signed)) : base;
    }

    private int atom() throws FormulaException {
        Token token = next();
        if (token.kind() == Kind.NUMBER) {
            double value = Double.parseDouble(token.text());
            if (Double.isInfinite(value)) {
                throw error(token, "the number " + token.text() + " is too large", "Keep it under 1e308.");
            }
            return builder.literal(value);
        }
        if (token.kind() == Kind.NAME && !KEYWORDS.contains(token.text())) {
            return sees("(") ? call(token) : named(token);
        }
        if (token.text().equals("(")) {
            int value = nested(this::disjunction);
            close(token);
            return value;
        }
        throw error(token, "expected a value but found " + token.describe(), "Put a number, a name or '(' here.");
    }

    private int named(Token token) throws FormulaException {
        String name = token.text();
        Variable variable = scope.variable(name);
        if (variable != null) {
            return builder.input(variable);
        }
        Double constant = scope.constant(name);
        if (constant != null) {
            return builder.literal(constant);
        }
        if (scope.isTaken(name)) {
            throw error(token, "'" + name + "' is a function", "Write " + name + "(...).");
        }
        if (name.equals(Variable.Z.symbol())) {
            throw error(
                    token,
                    "unknown name 'z', as the case is 2D",
                    "Use one of: " + String.join(", ", scope.valueNames())
                            + ". Or give 'size' under [domain] three lengths to make the case 3D.");
        }
        throw error(token, "unknown name '" + name + "'", Spelling.suggest(name, scope.valueNames()));
    }

    private int call(Token token) throws FormulaException {
        String name = token.text();
        Curve curve = scope.curve(name);
        if (curve != null) {
            return builder.lookup(curve, arguments(token, 1, false).get(0));
        }
        Operator operator = Operator.FUNCTIONS.get(name);
        if (operator == null) {
            throw scope.isTaken(name)
                    ? error(token, "'" + name + "' is not a function", "To multiply, write " + name + " * (...).")
                    : error(token, "unknown function '" + name + "'", Spelling.suggest(name, scope.functionNames()));
        }
        List<Integer> values = arguments(token, operator.arity(), operator == Operator.MIN || operator == Operator.MAX);
        return switch (operator.arity()) {
            case 1 -> builder.apply(operator, values.get(0));
            case 2 ->
                values.stream().reduce((a, b) -> builder.apply(operator, a, b)).orElseThrow();
            default -> builder.apply(operator, values.get(0), values.get(1), values.get(2));
        };
    }

    private List<Integer> arguments(Token function, int arity, boolean orMore) throws FormulaException {
        Token open = next();
        List<Integer> values = new ArrayList<>();
        do {
            values.add(nested(this::disjunction));
        } while (accept(","));
        close(open);
        if (values.size() < arity || (values.size() > arity && !orMore)) {
            String wanted = arity + (orMore ? " or more" : "") + (arity == 1 ? " argument" : " arguments");
            throw error(
                    function,
                    function.describe() + " takes " + wanted + ", not " + values.size(),
                    "Separate arguments with commas, and write decimals with a point.");
        }
        return values;
    }

    private void close(Token open) throws FormulaException {
        if (peek().kind() == Kind.END) {
            throw error(open, "this '(' is never closed", "Add a ')'.");
        }
        if (!accept(")")) {
            throw expectedOperator("Close the bracket first.");
        }
    }

    private FormulaException expectedOperator(String otherwise) {
        Token token = peek();
        String cure = otherwise;
        if (token.kind() != Kind.SYMBOL || sees("(")) {
            cure = "To multiply, write '*'.";
        } else if (sees(",")) {
            cure = "Write decimals with a point.";
        }
        return error(token, "expected an operator but found " + token.describe(), cure);
    }

    private interface Rule {
        int parse() throws FormulaException;
    }

    /** Every recursion passes through here, which bounds the stack. */
    private int nested(Rule rule) throws FormulaException {
        if (++nesting > MAX_NESTING) {
            throw error(peek(), "the formula is nested more than " + MAX_NESTING + " deep", "Flatten it.");
        }
        int value = rule.parse();
        nesting--;
        return value;
    }

    private Token peek() {
        return tokens.get(position);
    }

    private Token next() {
        return tokens.get(position++);
    }

    private boolean sees(String text) {
        return peek().text().equals(text);
    }

    private boolean accept(String text) {
        boolean found = sees(text);
        if (found) {
            position++;
        }
        return found;
    }

    private static FormulaException error(Token token, String reason, String cure) {
        return new FormulaException(token.column(), reason, cure);
    }
}
