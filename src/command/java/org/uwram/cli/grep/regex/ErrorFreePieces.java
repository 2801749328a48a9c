package org.uwram.cli.grep.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.Node;

/**
 * The pigeonhole filter for an expression (Wu and Manber, CACM 1992). Cut it into one piece more than there are errors,
 * and some piece matches exactly.
 */
final class ErrorFreePieces {
    /** Shorter pieces are in nearly every line. */
    private static final int MIN_LENGTH = 3;

    private ErrorFreePieces() {}

    /**
     * Returns an expression that matches somewhere in each line that this one nearly does, or null if it is of no use.
     */
    static @Nullable Node of(Node expression, int errors) {
        List<Node> pieces = new ArrayList<>();
        return add(expression, errors + 1, pieces) ? Node.choice(pieces) : null;
    }

    private static boolean add(Node expression, int count, List<Node> pieces) {
        List<Node> items = new ArrayList<>();
        long left = 0;
        for (Node item : expression.inSequence()) {
            // An error may stand between a piece and its anchor.
            Node loose = item.withLeaves(leaf -> leaf instanceof Node.Anchor ? Node.empty() : leaf);
            long length = loose.minLength();
            left += length;
            if (length > 0 || !items.isEmpty()) {
                items.add(loose);
            }
        }
        if (left > 0 && items.getFirst() instanceof Node.Choice choice && choice.minLength() == left) {
            return choice.options().stream().allMatch(option -> add(option, count, pieces));
        }
        for (int from = 0, to = 0, missing = count; missing > 0; from = to, missing--) {
            long length = 0;
            while (to < items.size() && length < left / missing) {
                length += items.get(to++).minLength();
            }
            if (length < MIN_LENGTH) {
                return false;
            }
            pieces.add(Node.sequence(items.subList(from, to)));
            left -= length;
        }
        return true;
    }
}
