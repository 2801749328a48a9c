package org.uwram.regex.syntax;

import org.uwram.LimitExceededException;

/** What an expression may not exceed. They bound the stack, the memory and the work for each character of text. */
public final class Limits {
    public static final int MAX_SIZE = 1_000_000;
    public static final int MAX_NESTING = 100;
    public static final int MAX_REPEAT = 500_000;

    private Limits() {}

    /** Throws if a tree is too large with its repeats written out, in this many copies. */
    public static void checkSize(Node root, long copies) {
        check("the size of the expression with its repeats written out", (long) (size(root, 1) * copies), MAX_SIZE);
    }

    public static void checkLength(String pattern) {
        check("the length of the expression", pattern.length(), MAX_SIZE);
    }

    public static void checkNesting(int depth) {
        check("the nesting of the expression", depth, MAX_NESTING);
    }

    public static int checkRepeat(long count) {
        check("a repeat count", count, MAX_REPEAT);
        return (int) count;
    }

    /**
     * A part counts once more for each loop around it whose body may be empty, as the automaton must know which are.
     */
    private static double size(Node node, int weight) {
        if (node instanceof Node.Repeat repeat) {
            int copies = Math.max(1, repeat.max() == Node.UNBOUNDED ? repeat.min() : repeat.max());
            return weight + copies * size(repeat.body(), repeat.mayIdle() ? weight + 1 : weight);
        }
        double size = 0;
        for (Node child : node.children()) {
            size += size(child, weight);
        }
        return (node instanceof Node.Sequence && size > 0) ? size : size + weight;
    }

    private static void check(String quantity, long needed, int limit) {
        if (needed > limit) {
            throw new LimitExceededException(quantity, needed, limit);
        }
    }
}
