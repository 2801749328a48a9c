package org.uwram.regex.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one kind of look-behind with no longest match that Java runs correctly: a single greedy run of a set between two
 * parts of fixed length, as in {@code (?<=\$\s*)}.
 *
 * @param after starts with the characters that the run must have
 */
public record EndlessBehind(Node before, CharSet run, Node after) {
    /** Returns null for any other body. */
    public static @Nullable EndlessBehind of(Node body) {
        if (body.has(node -> node instanceof Node.Group || node instanceof Node.Atomic)) {
            return null;
        }
        List<Node> items = body.inSequence();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Node.Repeat(Node.Chars chars, int min, int max, boolean greedy)
                    && max == Node.UNBOUNDED
                    && greedy) {
                List<Node> rest = new ArrayList<>(items.subList(i, items.size()));
                rest.set(0, new Node.Repeat(chars, min, min, true));
                Node before = Node.sequence(items.subList(0, i)), after = Node.sequence(rest);
                boolean fixed = before.minLength() == before.maxLength() && after.minLength() == after.maxLength();
                return fixed ? new EndlessBehind(before, chars.set(), after) : null;
            }
        }
        return null;
    }
}
