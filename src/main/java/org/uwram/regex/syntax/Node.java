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

    record Repeat(Node body, int min, int max, boolean greedy) implements Node {}

    /** A group that captures. */
    record Group(Node body, int number) implements Node {}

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
        };
    }

    /** Returns whether this can match no characters, if its anchors hold. */
    default boolean isNullable() {
        if (this instanceof Chars || (this instanceof Repeat repeat && repeat.min == 0)) {
            return !(this instanceof Chars);
        }
        boolean anyWillDo = this instanceof Choice;
        for (Node child : children()) {
            if (child.isNullable() == anyWillDo) {
                return anyWillDo;
            }
        }
        return !anyWillDo;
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
        };
    }

    /** Returns what must match one after another, with groups opened. */
    default List<Node> inSequence() {
        if (!(this instanceof Sequence || this instanceof Group)) {
            return List.of(this);
        }
        List<Node> parts = new ArrayList<>();
        for (Node child : children()) {
            parts.addAll(child.inSequence());
        }
        return parts;
    }
}
