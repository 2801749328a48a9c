package org.uwram.regex.twopass;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Node;
import org.uwram.regex.twopass.Vertex.Kind;

/** An expression as {@link Vertex} objects, with its repeats written out. Threads share it. */
public final class Graph {
    /** Each new entry of a table takes a visit to every vertex. */
    private static final int MAX_VERTICES = 1 << 13;

    /** About what a vertex takes. */
    private static final int BYTES_OF_A_VERTEX = 56;

    final List<Vertex> vertices = new ArrayList<>();
    final Vertex start;

    /** Each vertex comes after all those that it asks about at the same position. */
    final List<Vertex> inOrder = new ArrayList<>();

    /** The {@link org.uwram.regex.syntax.Side} flags that any anchor asks about. */
    int sides;

    private final Vertex end = add(Kind.END);

    private Graph(Node root) {
        start = compile(root, end);
        sort();
    }

    /**
     * Returns nothing if the expression is too large, or has what two passes cannot do: a loop whose body may be empty,
     * a look-behind of other than one character, or a group in a look-around.
     *
     * @param toTheEnd whether a match must end where the text does
     */
    public static Optional<Graph> of(Node root, boolean toTheEnd) {
        if (size(root) > MAX_VERTICES || root.has(Graph::isBeyondTwoPasses)) {
            return Optional.empty();
        }
        return Optional.of(new Graph(toTheEnd ? Node.sequence(List.of(root, new Node.Anchor(Look.TEXT_END))) : root));
    }

    public long bytes() {
        return (long) BYTES_OF_A_VERTEX * vertices.size();
    }

    private static boolean isBeyondTwoPasses(Node node) {
        return (node instanceof Node.Repeat repeat && repeat.mayIdle())
                || (node instanceof Node.Behind behind && !(behind.body() instanceof Node.Chars))
                || (node instanceof Node.Ahead && node.has(Node.Group.class::isInstance));
    }

    /** Returns no less than the number of vertices. */
    private static double size(Node node) {
        double inside = 0;
        for (Node child : node.children()) {
            inside += size(child);
        }
        return switch (node) {
            case Node.Repeat repeat ->
                (inside + 1) * (repeat.max() == Node.UNBOUNDED ? repeat.min() + 1 : repeat.max());
            case Node.Atomic atomic -> 2 * inside;
            case Node.Choice choice -> inside + choice.options().size();
            case Node.Group group -> inside + 2;
            case Node.Sequence sequence -> inside;
            case Node.Chars chars -> 1;
            case Node.Anchor anchor -> 1;
            case Node.Ahead ahead -> inside + 1;
            case Node.Behind behind -> 1;
        };
    }

    /** From the end to the start, so that each part knows where it goes on. */
    private Vertex compile(Node node, Vertex next) {
        return switch (node) {
            case Node.Chars chars -> ofSet(Kind.CHAR, chars.set(), next);
            case Node.Sequence sequence -> {
                for (Node item : sequence.items().reversed()) {
                    next = compile(item, next);
                }
                yield next;
            }
            case Node.Choice choice -> {
                Vertex later = compile(choice.options().getLast(), next);
                for (int i = choice.options().size() - 2; i >= 0; i--) {
                    later = branch(add(Kind.SPLIT), compile(choice.options().get(i), next), later, true);
                }
                yield later;
            }
            case Node.Repeat repeat -> repeat(repeat, next);
            case Node.Group group ->
                save(2 * group.number(), compile(group.body(), save(2 * group.number() + 1, next)));
            case Node.Atomic atomic -> atomic(atomic.body(), next);
            case Node.Anchor anchor -> {
                Vertex vertex = add(Kind.ANCHOR, next);
                vertex.look = anchor.look();
                sides |= anchor.look().sides;
                yield vertex;
            }
            case Node.Ahead ahead -> {
                Vertex vertex = add(Kind.AHEAD, next);
                vertex.other = compile(ahead.body(), end);
                vertex.negated = ahead.negated();
                yield vertex;
            }
            case Node.Behind behind -> {
                Vertex vertex = ofSet(Kind.BEHIND, ((Node.Chars) behind.body()).set(), next);
                vertex.negated = behind.negated();
                yield vertex;
            }
        };
    }

    private Vertex repeat(Node.Repeat repeat, Vertex exit) {
        Vertex entry = exit;
        if (repeat.max() == Node.UNBOUNDED) {
            entry = add(Kind.SPLIT);
            branch(entry, compile(repeat.body(), entry), exit, repeat.greedy());
        } else {
            for (int i = repeat.min(); i < repeat.max(); i++) {
                entry = branch(add(Kind.SPLIT), compile(repeat.body(), entry), exit, repeat.greedy());
            }
        }
        for (int i = 0; i < repeat.min(); i++) {
            entry = compile(repeat.body(), entry);
        }
        return entry;
    }

    /** A choice in an atomic group asks only whether the group can end, which a copy that stops there knows. */
    private Vertex atomic(Node body, Vertex next) {
        int firstOfCopy = vertices.size();
        compile(body, end);
        int count = vertices.size() - firstOfCopy;
        Vertex entry = compile(body, next);
        for (int i = firstOfCopy; i < firstOfCopy + count; i++) {
            Vertex real = vertices.get(i + count);
            if (real.kind == Kind.SPLIT && !real.isInAtomicGroup) {
                real.guide = vertices.get(i).next;
                real.isInAtomicGroup = true;
            }
        }
        return entry;
    }

    private static Vertex branch(Vertex split, Vertex body, Vertex exit, boolean prefersBody) {
        split.next = split.guide = prefersBody ? body : exit;
        split.other = prefersBody ? exit : body;
        return split;
    }

    private Vertex save(int slot, Vertex next) {
        Vertex vertex = add(Kind.SAVE, next);
        vertex.slot = slot;
        return vertex;
    }

    private Vertex ofSet(Kind kind, CharSet set, Vertex next) {
        Vertex vertex = add(kind, next);
        vertex.set = set;
        return vertex;
    }

    private Vertex add(Kind kind, Vertex next) {
        Vertex vertex = add(kind);
        vertex.next = next;
        return vertex;
    }

    private Vertex add(Kind kind) {
        vertices.add(new Vertex(kind, vertices.size()));
        return vertices.getLast();
    }

    /** No loop's body is empty, so there is no circle. A chain of vertices can be too long for recursion. */
    private void sort() {
        BitSet opened = new BitSet(), placed = new BitSet();
        Deque<Vertex> waiting = new ArrayDeque<>(vertices);
        while (!waiting.isEmpty()) {
            Vertex vertex = waiting.element();
            if (!opened.get(vertex.number) && vertex.kind != Kind.CHAR) {
                opened.set(vertex.number);
                for (Vertex asked : List.of(vertex.next, vertex.other, vertex.guide)) {
                    if (!opened.get(asked.number)) {
                        waiting.push(asked);
                    }
                }
            } else if (!placed.get(waiting.pop().number)) {
                placed.set(vertex.number);
                inOrder.add(vertex);
            }
        }
    }
}
