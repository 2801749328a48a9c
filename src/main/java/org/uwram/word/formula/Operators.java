package org.uwram.word.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The meaning of each operator, and of each function that uses no table. A token says where to report a mistake. */
final class Operators {
    private static final Map<String, Kind> OF_ROWS =
            Map.of("&", Kind.AND, "|", Kind.OR, "^", Kind.XOR, "+", Kind.ADD, "-", Kind.SUBTRACT);

    private static final Map<String, Kind> WITHIN_BLOCKS = Map.of(
            "addBlocks", Kind.ADD_BLOCKS,
            "subtractBlocks", Kind.SUBTRACT_BLOCKS,
            "multiplyBlocks", Kind.MULTIPLY_BLOCKS,
            "shiftBlocksLeft", Kind.SHIFT_BLOCKS_LEFT,
            "shiftBlocksRight", Kind.SHIFT_BLOCKS_RIGHT,
            "lessBlocks", Kind.LESS_BLOCKS,
            "equalBlocks", Kind.EQUAL_BLOCKS);

    private static final Map<String, Kind> REDUCTIONS =
            Map.of("bitCount", Kind.BIT_COUNT, "lowestSetBit", Kind.LOWEST_SET, "highestSetBit", Kind.HIGHEST_SET);

    private final Graph graph;

    Operators(Graph graph) {
        this.graph = graph;
    }

    Term literal(BigInteger value) {
        return new Term(null, graph.constant(value.longValue()), value, false);
    }

    /** As a row, a number is the lowest block. */
    Term ofNumber(Node number) {
        return new Term(graph.node(Kind.PLACED, 0, number), number, null, false);
    }

    Term unary(Token operator, Term x) {
        if (operator.is("!")) {
            if (!x.isTest()) {
                throw operator.mistake("'!' needs a test; '~' flips the bits of a row");
            }
            return test(graph.binary(Kind.XOR, number(x, operator), graph.constant(1)));
        }
        if (operator.is("~")) {
            return binary(operator, "^", x, literal(BigInteger.ONE.negate()));
        }
        return binary(operator, operator.text(), literal(BigInteger.ZERO), x);
    }

    Term binary(Token at, String symbol, Term a, Term b) {
        refuseTest(a, at);
        refuseTest(b, at);
        BigInteger exact = exactly(symbol, a.exact(), b.exact());
        if (exact != null && exact.bitLength() <= Token.MAX_LITERAL_BITS) {
            return literal(exact);
        }
        return switch (symbol) {
            case "==" -> test(graph.binary(Kind.XOR, differ(a, b, at), graph.constant(1)));
            case "!=" -> test(differ(a, b, at));
            case "*" -> product(a, b, at);
            case "<<" -> shift(Kind.SHIFT_LEFT, Kind.SHIFT_BLOCKS_LEFT, a, b, at);
            case ">>", ">>>" -> shift(Kind.SHIFT_RIGHT, Kind.SHIFT_BLOCKS_RIGHT, a, b, at);
            default -> {
                Kind kind = Objects.requireNonNull(OF_ROWS.get(symbol));
                Kind ofNumbers = switch (kind) {
                    case ADD -> Kind.ADD_BLOCKS;
                    case SUBTRACT -> Kind.SUBTRACT_BLOCKS;
                    default -> kind;
                };
                Node row = graph.binary(kind, row(a, at), row(b, at));
                yield new Term(row, combine(ofNumbers, a.inOneLong(), b.inOneLong()), null, false);
            }
        };
    }

    Term call(Token name, List<Term> arguments) {
        Kind kind = WITHIN_BLOCKS.get(name.text());
        if (kind != null) {
            requireCount(name, arguments.size(), 2);
            return Term.ofRow(graph.binary(kind, blocks(arguments.get(0), name), blocks(arguments.get(1), name)));
        }
        kind = REDUCTIONS.get(name.text());
        if (kind == null && !name.is("isZero") && !name.is("repeat")) {
            throw name.mistake("there is no function " + name);
        }
        requireCount(name, arguments.size(), 1);
        Term x = arguments.getFirst();
        if (kind != null) {
            return ofNumber(graph.node(kind, 0, row(x, name)));
        }
        if (name.is("isZero")) {
            return binary(name, "==", x, literal(BigInteger.ZERO));
        }
        if (x.number() == null) {
            throw name.mistake("repeat takes a number, not a row");
        }
        return Term.ofRow(blocks(x, name));
    }

    static void requireCount(Token function, int given, int needed) {
        if (given != needed) {
            throw function.mistake(function.text() + " takes " + needed + (needed == 1 ? " argument" : " arguments")
                    + ", not " + given);
        }
    }

    Node row(Term x, Token at) {
        refuseTest(x, at);
        return x.row() != null ? x.row() : graph.literal(Objects.requireNonNull(x.exact()));
    }

    /** Returns an operand of a function within blocks, where a number stands for itself in every block. */
    Node blocks(Term x, Token at) {
        refuseTest(x, at);
        return x.number() != null ? graph.repeat(number(x, at)) : row(x, at);
    }

    Node number(Term x, Token at) {
        if (x.number() == null) {
            throw at.mistake(at + " needs a number, not a row");
        }
        if (x.inOneLong() == null) {
            throw at.mistake(at + " needs a number that fits in 64 bits");
        }
        return x.number();
    }

    private Term product(Term a, Term b, Token at) {
        if (a.number() == null || b.number() == null) {
            throw at.mistake("'*' is for numbers; multiplyBlocks multiplies the blocks of rows");
        }
        return ofNumber(graph.binary(Kind.MULTIPLY_BLOCKS, number(a, at), number(b, at)));
    }

    private Term shift(Kind ofRows, Kind ofNumbers, Term x, Term by, Token at) {
        if (by.number() == null) {
            throw at.mistake("the distance of a shift is a number, not a row");
        }
        Node distance = by.number();
        if (by.exact() != null) {
            BigInteger anyNegative = BigInteger.ONE.negate(), pastAnyRow = BigInteger.valueOf(Long.MAX_VALUE);
            distance =
                    graph.constant(by.exact().max(anyNegative).min(pastAnyRow).longValue());
        }
        if (distance.kind == Kind.CONSTANT && distance.number < 0) {
            throw at.mistake("the distance of a shift cannot be negative");
        }
        return new Term(
                graph.shift(ofRows, row(x, at), distance), combine(ofNumbers, x.inOneLong(), distance), null, false);
    }

    /** Returns the number 1 if two terms differ, and else 0. */
    private Node differ(Term a, Term b, Token at) {
        if (a.inOneLong() == null || b.inOneLong() == null) {
            return graph.node(Kind.ANY_SET, 0, graph.binary(Kind.XOR, row(a, at), row(b, at)));
        }
        return graph.binary(Kind.XOR, graph.binary(Kind.EQUAL_BLOCKS, number(a, at), number(b, at)), graph.constant(1));
    }

    private @Nullable Node combine(Kind kind, @Nullable Node a, @Nullable Node b) {
        return (a == null || b == null) ? null : graph.binary(kind, a, b);
    }

    private static Term test(Node number) {
        return new Term(null, number, null, true);
    }

    private static void refuseTest(Term x, Token at) {
        if (x.isTest()) {
            throw at.mistake(at + " cannot take a test; note that == and != bind more tightly than &, ^ and |");
        }
    }

    /** A right shift is left out, because its result depends on where the row wraps. */
    private static @Nullable BigInteger exactly(String symbol, @Nullable BigInteger a, @Nullable BigInteger b) {
        if (a == null || b == null) {
            return null;
        }
        return switch (symbol) {
            case "&" -> a.and(b);
            case "|" -> a.or(b);
            case "^" -> a.xor(b);
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            case "<<" ->
                (b.signum() >= 0 && b.compareTo(BigInteger.valueOf(Token.MAX_LITERAL_BITS)) <= 0)
                        ? a.shiftLeft(b.intValue())
                        : null;
            default -> null;
        };
    }
}
