package org.uwram.word.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.uwram.LimitExceededException;
import org.uwram.word.formula.loop.Pass;

/**
 * Reads a formula by recursive descent. An assignment only gives a name a new term, and the caller's rows are written
 * once, at the end, so the graph has no order but that of its inputs.
 *
 * <pre>
 * formula    = (name | "(" parameter {"," parameter} ")") "->" (expression | "{" {statement} "}")
 * parameter  = ["long" ["[" "]"]] name
 * statement  = ["long" | "var" | "return"] expression ";"
 * expression = name assignment expression | operand {operator operand}
 * operand    = prefix operand | literal | name | name "(" expression {"," expression} ")" | "(" expression ")"
 * </pre>
 */
final class Parser {
    private static final int MAX_CHARACTERS = 65_536, MAX_OPERATIONS = 2048, MAX_NESTING = 64;

    /** From the loosest to the tightest. */
    private static final List<Set<String>> PRECEDENCE = List.of(
            Set.of("|"),
            Set.of("^"),
            Set.of("&"),
            Set.of("==", "!="),
            Set.of("<<", ">>", ">>>"),
            Set.of("+", "-"),
            Set.of("*"));

    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "&=", "|=", "^=", "+=", "-=", "*=", "<<=", ">>=", ">>>=");
    private static final Set<String> PREFIXES = Set.of("~", "-", "+", "!");

    private final List<Token> tokens;
    private final Graph graph = new Graph();
    private final Operators operators = new Operators(graph);
    private final Map<String, Term> names = new HashMap<>();
    private final List<String> arrays = new ArrayList<>();

    /** The scatters and their checks, and in the end the writes. */
    private final List<Node> effects = new ArrayList<>();

    private boolean takesNumber;

    /** A bit for each array that has been used in this way. */
    private int rows, tables, assigned, scattered;

    private int next;
    private int nesting;

    /** Whether the last expression was, as a whole, an assignment. */
    private boolean wasStatement;

    private Parser(String text) {
        tokens = Token.split(text);
    }

    static Definition parse(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new LimitExceededException("the length of a formula in characters", text.length(), MAX_CHARACTERS);
        }
        return new Parser(text).formula();
    }

    private Definition formula() {
        parameters();
        Token arrow = expect("->");
        Node result = accept("{") ? block() : soleExpression();
        if (!peek(0).is("")) {
            throw unexpected("an operator or the end");
        }
        if (Integer.bitCount(tables) == arrays.size()) {
            throw arrow.mistake("a formula needs a row among its parameters");
        }
        for (int i = 0; i < arrays.size(); i++) {
            if (has(assigned, i)) {
                Node last = operators.row(Objects.requireNonNull(names.get(arrays.get(i))), arrow);
                effects.add(graph.node(Kind.WRITE, i, last));
            }
        }
        effects.add(result);
        List<Node> nodes = graph.neededBy(effects);
        if (nodes.size() > MAX_OPERATIONS) {
            throw new LimitExceededException("the number of a formula's operations", nodes.size(), MAX_OPERATIONS);
        }
        return new Definition(new Signature(takesNumber, arrays, tables, assigned | scattered), nodes, result);
    }

    private void parameters() {
        if (peek(0).isName() && peek(1).is("->")) {
            parameter();
            return;
        }
        if (!accept("(")) {
            throw unexpected("parameters, as in (a, b) -> a &= b,");
        }
        do {
            parameter();
        } while (accept(","));
        expect(")");
    }

    private void parameter() {
        boolean isNumber = accept("long");
        if (isNumber && accept("[")) {
            expect("]");
            isNumber = false;
        }
        Token name = newName();
        if (isNumber) {
            if (!names.isEmpty()) {
                throw name.mistake("only the first parameter can be a number");
            }
            takesNumber = true;
            names.put(name.text(), operators.ofNumber(graph.node(Kind.GIVEN, 0)));
        } else {
            if (arrays.size() == Pass.MAX_ARRAYS) {
                throw name.mistake("a formula has at most " + Pass.MAX_ARRAYS + " rows and tables");
            }
            names.put(name.text(), Term.ofRow(graph.node(Kind.ROW, arrays.size())));
            arrays.add(name.text());
        }
    }

    private Node soleExpression() {
        Token start = peek(0);
        if (accept("scatter", "(")) {
            scatter(start);
            return graph.constant(0);
        }
        Term value = expression();
        return wasStatement ? graph.constant(0) : result(value, start);
    }

    private Node block() {
        while (!accept("}")) {
            if (accept("return")) {
                Token start = peek(0);
                Node result = start.is(";") ? graph.constant(0) : result(expression(), start);
                endStatement();
                if (!accept("}")) {
                    throw unexpected("'}' after return,");
                }
                return result;
            }
            if (!accept(";")) {
                statement();
                endStatement();
            }
        }
        return graph.constant(0);
    }

    private void statement() {
        Token start = peek(0);
        if (accept("scatter", "(")) {
            scatter(start);
        } else if (accept("var") || accept("long")) {
            Token name = newName();
            expect("=");
            Term value = expression();
            names.put(name.text(), start.is("long") ? operators.ofNumber(operators.number(value, start)) : value);
        } else if (start.is("")) {
            throw unexpected("'}'");
        } else {
            expression();
            if (!wasStatement && (peek(0).is(";") || peek(0).is("}"))) {
                throw start.mistake("this value is not used; assign it or return it");
            }
        }
    }

    private void endStatement() {
        if (!peek(0).is("}") && !accept(";")) {
            throw unexpected("an operator or ';'");
        }
    }

    private Node result(Term value, Token start) {
        if (value.number() == null) {
            if (!peek(0).is("") && !peek(0).is(";") && !peek(0).is("}")) {
                throw unexpected("an operator");
            }
            throw start.mistake("a formula returns a number; assign this row to a parameter");
        }
        return operators.number(value, start);
    }

    private Term expression() {
        enter();
        boolean assigns = peek(0).isName() && ASSIGNMENTS.contains(peek(1).text());
        Term value = assigns ? assignment() : operation(0);
        wasStatement = assigns;
        nesting--;
        return value;
    }

    private Term assignment() {
        Token name = take(), operator = take();
        Term value;
        if (operator.is("=")) {
            value = expression();
        } else {
            Term old = valueOf(name);
            String symbol = operator.text().substring(0, operator.text().length() - 1);
            value = operators.binary(operator, symbol, old, expression());
        }
        int array = arrays.indexOf(name.text());
        if (array >= 0) {
            useAsRow(name, array);
            assigned |= 1 << array;
            value = Term.ofRow(operators.row(value, operator));
        }
        names.put(name.text(), value);
        return value;
    }

    /** Reads operands that are joined by operators of this precedence or a tighter one. */
    private Term operation(int loosest) {
        Term left = operand();
        for (int level = precedence(peek(0)); level >= loosest; level = precedence(peek(0))) {
            Token operator = take();
            left = operators.binary(operator, operator.text(), left, operation(level + 1));
        }
        return left;
    }

    private static int precedence(Token token) {
        int level = PRECEDENCE.size() - 1;
        while (level >= 0 && !PRECEDENCE.get(level).contains(token.text())) {
            level--;
        }
        return level;
    }

    private Term operand() {
        Token token = peek(0);
        if (PREFIXES.contains(token.text())) {
            enter();
            Term value = operators.unary(take(), operand());
            nesting--;
            return value;
        }
        if (token.isLiteral()) {
            return operators.literal(take().value());
        }
        if (accept("(")) {
            Term value = expression();
            expect(")");
            return value;
        }
        if (!token.isName()) {
            throw unexpected("a name, a number or '('");
        }
        take();
        return accept("(") ? call(token) : valueOf(token);
    }

    private Term call(Token function) {
        if (function.is("scatter")) {
            throw function.mistake("scatter has no value, so it must be a statement of its own");
        }
        if (!function.is("gather")) {
            return operators.call(function, arguments(!peek(0).is(")")));
        }
        int table = table();
        List<Term> addresses = arguments(accept(","));
        Operators.requireCount(function, 1 + addresses.size(), 2);
        if (has(scattered, table)) {
            throw function.mistake("a table cannot be gathered from after a scatter to it; use two formulas");
        }
        return Term.ofRow(graph.node(Kind.GATHER, table, operators.blocks(addresses.getFirst(), function)));
    }

    private void scatter(Token function) {
        int table = table();
        List<Term> arguments = arguments(accept(","));
        Operators.requireCount(function, 1 + arguments.size(), 3);
        Node addresses = operators.blocks(arguments.get(0), function);
        scattered |= 1 << table;
        effects.add(graph.node(Kind.CHECK_ADDRESSES, table, addresses));
        effects.add(graph.unshared(Kind.SCATTER, table, addresses, operators.blocks(arguments.get(1), function)));
    }

    /** Reads the rest of a call, up to its closing parenthesis. */
    private List<Term> arguments(boolean hasAny) {
        List<Term> arguments = new ArrayList<>();
        if (hasAny) {
            do {
                arguments.add(expression());
            } while (accept(","));
        }
        expect(")");
        return arguments;
    }

    private int table() {
        Token name = take();
        int array = arrays.indexOf(name.text());
        if (array < 0) {
            throw name.mistake("a table must be one of the formula's arrays");
        }
        if (has(rows, array)) {
            throw name.mistake(name + " is a row, so it cannot also be a table");
        }
        tables |= 1 << array;
        return array;
    }

    private Term valueOf(Token name) {
        Term value = names.get(name.text());
        if (value == null) {
            throw name.mistake(name + " is not a parameter, and has not been assigned");
        }
        int array = arrays.indexOf(name.text());
        if (array >= 0) {
            useAsRow(name, array);
        }
        return value;
    }

    private void useAsRow(Token name, int array) {
        if (has(tables, array)) {
            throw name.mistake(name + " is a table, so it cannot also be a row");
        }
        rows |= 1 << array;
    }

    private Token newName() {
        if (!peek(0).isName()) {
            throw unexpected("a name");
        }
        if (names.containsKey(peek(0).text())) {
            throw peek(0).mistake(peek(0) + " is already defined");
        }
        return take();
    }

    private void enter() {
        if (nesting++ > MAX_NESTING) {
            throw peek(0).mistake("expressions nest at most " + MAX_NESTING + " deep");
        }
    }

    private static boolean has(int set, int array) {
        return (set >>> array & 1) != 0;
    }

    private Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    private Token take() {
        Token token = peek(0);
        next++;
        return token;
    }

    /** Takes these tokens if all of them come next. */
    private boolean accept(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!peek(i).is(texts[i])) {
                return false;
            }
        }
        next += texts.length;
        return true;
    }

    private Token expect(String text) {
        if (!peek(0).is(text)) {
            throw unexpected("'" + text + "'");
        }
        return take();
    }

    private IllegalArgumentException unexpected(String wanted) {
        return peek(0).mistake("expected " + wanted + " but found " + peek(0));
    }
}
