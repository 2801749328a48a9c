package org.uwram.regex.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A regular expression as a tree. Flags have been applied, so a node means the same wherever it stands. */
public sealed interface Node {
    int UNBOUNDED = Integer.MAX_VALUE;

    /** One character of a set. */
    record Chars(CharSet set) implements Node {}

    record Anchor(Look look) implements Node {}

    record Sequence(List<Node> items) implements Node {}

    /** Earlier options are preferred. */
    record Choice(List<Node> options) implements Node {}

    record Repeat(Node body, int min, int max, boolean greedy) implements Node {
        /** Returns whether a round that matches nothing could be followed by another, which Java does not allow. */
        public boolean mayIdle() {
            return max > 1 && body.isNullable();
        }
    }

    /** A group that captures. */
    record Group(Node body, int number) implements Node {}

    /** Takes the first way in which its body matches, and never tries another. */
    record Atomic(Node body) implements Node {}

    /** Asks whether its body matches from here on, and takes nothing. */
    record Ahead(Node body, boolean negated) implements Node {}

    /**
     * Asks whether its body matches up to here, and takes nothing.
     *
     * @param countsChars whether the body's length is counted back in chars, so that it may start inside a surrogate
     *     pair. Java does that unless the rest of the expression holds such a pair.
     */
    record Behind(Node body, boolean negated, boolean countsChars) implements Node {}

    /** Returns a node that matches everywhere, and takes nothing. */
    static Node empty() {
        return new Sequence(List.of());
    }

    static Node sequence(List<Node> items) {
        return items.size() == 1 ? items.getFirst() : new Sequence(items);
    }

    static Node choice(List<Node> options) {
        return options.size() == 1 ? options.getFirst() : new Choice(options);
    }

    default List<Node> children() {
        return switch (this) {
            case Chars chars -> List.of();
            case Anchor anchor -> List.of();
            case Sequence sequence -> sequence.items;
            case Choice choice -> choice.options;
            case Repeat repeat -> List.of(repeat.body);
            case Group group -> List.of(group.body);
            case Atomic atomic -> List.of(atomic.body);
            case Ahead ahead -> List.of(ahead.body);
            case Behind behind -> List.of(behind.body);
        };
    }

    /** Returns whether this can match no characters, if its anchors and look-around hold. */
    default boolean isNullable() {
        return switch (this) {
            case Chars chars -> false;
            case Anchor anchor -> true;
            case Sequence sequence -> {
                for (Node item : sequence.items) {
                    if (!item.isNullable()) {
                        yield false;
                    }
                }
                yield true;
            }
            case Choice choice -> {
                for (Node option : choice.options) {
                    if (option.isNullable()) {
                        yield true;
                    }
                }
                yield false;
            }
            case Repeat repeat -> repeat.min == 0 || repeat.body.isNullable();
            case Group group -> group.body.isNullable();
            case Atomic atomic -> atomic.body.isNullable();
            case Ahead ahead -> true;
            case Behind behind -> true;
        };
    }

    /** Returns the fewest characters that a match takes. */
    default int minLength() {
        return length(false);
    }

    /** Returns the most characters that a match takes, or {@link #UNBOUNDED}. */
    default int maxLength() {
        return length(true);
    }

    private int length(boolean most) {
        long length = switch (this) {
            case Chars chars -> 1;
            case Anchor anchor -> 0;
            case Sequence sequence -> {
                long sum = 0;
                for (Node item : sequence.items) {
                    sum += item.length(most);
                }
                yield sum;
            }
            case Choice choice -> {
                int extreme = most ? 0 : UNBOUNDED;
                for (Node option : choice.options) {
                    extreme = most ? Math.max(extreme, option.length(true)) : Math.min(extreme, option.length(false));
                }
                yield extreme;
            }
            case Repeat repeat -> (long) repeat.body.length(most) * (most ? repeat.max : repeat.min);
            case Group group -> group.body.length(most);
            case Atomic atomic -> atomic.body.length(most);
            case Ahead ahead -> 0;
            case Behind behind -> 0;
        };
        return (int) Math.min(length, UNBOUNDED);
    }

    /** Returns whether this node, or any below it, passes a test. */
    default boolean has(Predicate<Node> test) {
        for (Node child : children()) {
            if (child.has(test)) {
                return true;
            }
        }
        return test.test(this);
    }

    /** Returns a copy with every set and anchor replaced. */
    default Node withLeaves(UnaryOperator<Node> change) {
        List<Node> changed = new ArrayList<>();
        for (Node child : children()) {
            changed.add(child.withLeaves(change));
        }
        return switch (this) {
            case Chars chars -> change.apply(chars);
            case Anchor anchor -> change.apply(anchor);
            case Sequence sequence -> new Sequence(changed);
            case Choice choice -> new Choice(changed);
            case Repeat repeat -> new Repeat(changed.getFirst(), repeat.min, repeat.max, repeat.greedy);
            case Group group -> new Group(changed.getFirst(), group.number);
            case Atomic atomic -> new Atomic(changed.getFirst());
            case Ahead ahead -> new Ahead(changed.getFirst(), ahead.negated);
            case Behind behind -> new Behind(changed.getFirst(), behind.negated, behind.countsChars);
        };
    }

    /** Returns what must match one after another, with groups opened. The list must not be changed. */
    default List<Node> inSequence() {
        if (this instanceof Sequence sequence && isFlat(sequence.items)) {
            return sequence.items;
        }
        List<Node> parts = new ArrayList<>();
        addInSequence(parts);
        return parts;
    }

    private static boolean isFlat(List<Node> items) {
        for (Node item : items) {
            if (item instanceof Sequence || item instanceof Group) {
                return false;
            }
        }
        return true;
    }

    private void addInSequence(List<Node> parts) {
        if (this instanceof Sequence sequence) {
            for (Node item : sequence.items) {
                item.addInSequence(parts);
            }
        } else if (this instanceof Group group) {
            group.body.addInSequence(parts);
        } else {
            parts.add(this);
        }
    }
}
