package org.uwram.word.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the nodes of one formula. It shares those that are equal, and works out what needs no rows. */
final class Graph {
    private record Key(Kind kind, long number, List<Node> inputs) {}

    private final Map<Key, Node> known = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    Node node(Kind kind, long number, Node... inputs) {
        return known.computeIfAbsent(new Key(kind, number, List.of(inputs)), key -> unshared(kind, number, inputs));
    }

    /** For a scatter, which must run again if it is written again. */
    Node unshared(Kind kind, long number, Node... inputs) {
        nodes.add(new Node(nodes.size(), kind, number, List.of(inputs)));
        return nodes.getLast();
    }

    Node constant(long value) {
        return node(Kind.CONSTANT, value);
    }

    Node repeat(Node number) {
        return node(Kind.REPEAT, 0, number);
    }

    /** Returns the row of any whole number. A negative one has ones all the way up. */
    Node literal(BigInteger value) {
        if (value.signum() < 0) {
            return not(literal(value.not()));
        }
        Node row = repeat(constant(0));
        for (int block = 0; block * Long.SIZE < value.bitLength(); block++) {
            long bits = value.shiftRight(block * Long.SIZE).longValue();
            if (bits != 0) {
                row = binary(Kind.OR, row, node(Kind.PLACED, block, constant(bits)));
            }
        }
        return row;
    }

    Node not(Node x) {
        Node ones = x.isRow ? repeat(constant(-1)) : constant(-1);
        return (x.kind == Kind.XOR && x.input(1).equals(ones)) ? x.input(0) : binary(Kind.XOR, x, ones);
    }

    /** Applies an operator to two rows, or to two numbers. */
    Node binary(Kind kind, Node a, Node b) {
        if (kind.worksWithinBlocks()) {
            if (a.kind == Kind.CONSTANT && b.kind == Kind.CONSTANT) {
                return constant(kind.apply(a.number, b.number));
            }
            if (a.kind == Kind.REPEAT && b.kind == Kind.REPEAT) {
                return repeat(binary(kind, a.input(0), b.input(0)));
            }
        }
        boolean ignoresZero = kind == Kind.OR || kind == Kind.XOR || kind == Kind.ADD;
        if (ignoresZero && a.repeats(0)) {
            return b;
        }
        if ((ignoresZero || kind == Kind.SUBTRACT) && b.repeats(0)) {
            return a;
        }
        if (ignoresZero && fills(a, b)) {
            return node(Kind.SHIFT_LEFT, b.input(0).number, a.input(0), a.input(1));
        }
        if (ignoresZero && fills(b, a)) {
            return binary(kind, b, a);
        }
        return node(kind, 0, a, b);
    }

    /** Returns whether a literal lies in the bits that a short shift clears, as in {@code d << 1 | 1}. */
    private static boolean fills(Node shift, Node literal) {
        return Schedule.flows(shift)
                && shift.number == 0
                && literal.kind == Kind.PLACED
                && literal.number == 0
                && literal.input(0).kind == Kind.CONSTANT
                && Long.SIZE - Long.numberOfLeadingZeros(literal.input(0).number) <= shift.input(1).number;
    }

    Node shift(Kind kind, Node row, Node distance) {
        return distance.isConstant(0) ? row : node(kind, 0, row, distance);
    }

    /** Returns these nodes and all that they need, each after its inputs. */
    List<Node> neededBy(List<Node> roots) {
        BitSet needed = new BitSet();
        roots.forEach(root -> needed.set(root.id));
        for (int id = needed.length() - 1; id >= 0; id = needed.previousSetBit(id - 1)) {
            nodes.get(id).inputs.forEach(input -> needed.set(input.id));
        }
        return needed.stream().mapToObj(nodes::get).toList();
    }
}
