package org.uwram.regex;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.JavaParser;
import org.uwram.regex.syntax.Node;

/**
 * The meaning of a tree as plain recursion, for text without surrogate pairs. Groups are copied and never changed, so
 * unlike Java it keeps nothing from an abandoned attempt.
 */
public final class NaiveRegex {
    /** The rest of a match: it takes a position and the groups so far, and gives the final groups or null. */
    private interface Rest extends BiFunction<Integer, long[], long[]> {}

    private final Text text = new Text();
    private int steps;

    private NaiveRegex(String string) {
        text.set(string, 0, string.length());
    }

    /** Returns the bounds of the first match and its groups, or null. It gives up with a CancellationException. */
    public static long[] find(Expression expression, String string, int from) {
        NaiveRegex naive = new NaiveRegex(string);
        long[] unset = new long[2 * expression.groupCount() + 2], found = null;
        Arrays.fill(unset, -1);
        for (int start = from; found == null && start <= string.length(); start++) {
            found = naive.match(new Node.Group(expression.root(), 0), start, unset, (at, groups) -> groups);
        }
        return found;
    }

    /** Java does not undo a group inside look-around, an atomic group, or a repeat of more than that group. */
    public static boolean javaMayKeepAbandonedGroups(String pattern) {
        // The tree does not show that a group stands alone in one that captures nothing.
        return pattern.matches("(?s).*\\(\\?:\\(.*\\)\\)[*+{].*")
                || JavaParser.parse(pattern, 0).root().has(node -> {
                    if (node instanceof Node.Repeat repeat) {
                        Node body = repeat.body() instanceof Node.Group group ? group.body() : repeat.body();
                        return repeat.max() > 1 && body.has(Node.Group.class::isInstance);
                    }
                    return (node instanceof Node.Atomic || node instanceof Node.Ahead || node instanceof Node.Behind)
                            && node.has(Node.Group.class::isInstance);
                });
    }

    private long[] match(Node node, int at, long[] groups, Rest rest) {
        if (++steps > 200_000) {
            throw new CancellationException();
        }
        return switch (node) {
            case Node.Chars chars ->
                (at < text.end && chars.set().contains(text.unit(at))) ? rest.apply(at + 1, groups) : null;
            case Node.Anchor anchor -> text.holds(anchor.look(), at) ? rest.apply(at, groups) : null;
            case Node.Sequence sequence -> sequence(sequence.items(), at, groups, rest);
            case Node.Choice choice -> {
                long[] found = null;
                for (int i = 0; found == null && i < choice.options().size(); i++) {
                    found = match(choice.options().get(i), at, groups, rest);
                }
                yield found;
            }
            case Node.Repeat repeat -> repeat(repeat, 0, at, groups, rest);
            case Node.Group group ->
                match(group.body(), at, groups, (end, inner) -> rest.apply(end, with(inner, group.number(), at, end)));
            case Node.Atomic atomic -> {
                long[] first = match(atomic.body(), at, groups, (end, inner) -> with(inner, 0, at, end));
                yield first == null ? null : rest.apply((int) first[1], first);
            }
            case Node.Ahead ahead ->
                around(match(ahead.body(), at, groups, (end, inner) -> inner), ahead.negated(), at, groups, rest);
            case Node.Behind behind -> {
                long[] found = null;
                for (int start = at; found == null && start >= 0; start--) {
                    found = match(behind.body(), start, groups, (end, inner) -> end == at ? inner : null);
                }
                yield around(found, behind.negated(), at, groups, rest);
            }
        };
    }

    private long[] sequence(List<Node> items, int at, long[] groups, Rest rest) {
        return items.isEmpty()
                ? rest.apply(at, groups)
                : match(
                        items.getFirst(),
                        at,
                        groups,
                        (end, inner) -> sequence(items.subList(1, items.size()), end, inner, rest));
    }

    /** A round that takes nothing is the last. */
    private long[] repeat(Node.Repeat repeat, int done, int at, long[] groups, Rest rest) {
        boolean mayStop = done >= repeat.min();
        long[] found = (mayStop && !repeat.greedy()) ? rest.apply(at, groups) : null;
        if (found == null && done < repeat.max()) {
            found = match(
                    repeat.body(),
                    at,
                    groups,
                    (end, inner) -> end == at ? rest.apply(end, inner) : repeat(repeat, done + 1, end, inner, rest));
        }
        return (found == null && mayStop && repeat.greedy()) ? rest.apply(at, groups) : found;
    }

    private static long[] around(long[] found, boolean negated, int at, long[] groups, Rest rest) {
        if (negated) {
            return found == null ? rest.apply(at, groups) : null;
        }
        return found == null ? null : rest.apply(at, found);
    }

    private static long[] with(long[] groups, int group, int start, int end) {
        long[] copy = groups.clone();
        copy[2 * group] = start;
        copy[2 * group + 1] = end;
        return copy;
    }
}
