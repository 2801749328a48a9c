package org.uwram.regex.automata;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Node;

/** Turns a tree into a {@link Program}, from its end to its start, so that each part knows where it goes on. */
public final class Compiler {
    private final Program program = new Program();
    private final Map<CharSet, Integer> sets = new LinkedHashMap<>();
    private final boolean asJava;
    private final boolean reversed;
    private int idleRounds;

    /** Whether a required round can be just an anchor. Java then ends the loop early, which changes what matches. */
    private boolean requiresIdleRounds;

    private Compiler(boolean asJava, boolean reversed) {
        this.asJava = asJava;
        this.reversed = reversed;
    }

    /** Returns a program that prefers the paths that Java does, and captures groups. The tree has no look-around. */
    public static Program asJava(Node root) {
        return new Compiler(true, false).finish(root);
    }

    /**
     * Returns a program that only tells what matches, reading forwards or backwards. It ignores look-around and treats
     * atomic groups as plain ones, so with those it may match too much.
     */
    public static Program forLanguage(Node root, boolean reversed) {
        return new Compiler(false, reversed).finish(root);
    }

    private Program finish(Node root) {
        program.start = compile(root, add(Program.MATCH, 0, 0));
        program.sets = sets.keySet().toArray(program.sets);
        program.mayMatchNothing = root.isNullable();
        program.isReversible = !requiresIdleRounds;
        return program;
    }

    private int compile(Node node, int next) {
        return switch (node) {
            case Node.Chars chars -> {
                Integer known = sets.putIfAbsent(chars.set(), sets.size());
                yield add(Program.CHAR, next, known != null ? known : sets.size() - 1);
            }
            case Node.Anchor anchor -> {
                program.sides |= anchor.look().sides;
                yield add(Program.LOOK, next, Arrays.asList(Program.LOOKS).indexOf(anchor.look()));
            }
            case Node.Sequence sequence -> {
                for (Node item : reversed ? sequence.items() : sequence.items().reversed()) {
                    next = compile(item, next);
                }
                yield next;
            }
            case Node.Choice choice ->
                choice(reversed ? choice.options() : SharedPrefixes.factor(choice.options()), next);
            case Node.Repeat repeat -> repeat(repeat, next);
            case Node.Group group
            when asJava ->
                add(
                        Program.SAVE,
                        compile(group.body(), add(Program.SAVE, next, 2 * group.number() + 1)),
                        2 * group.number());
            case Node.Group group -> compile(group.body(), next);
            case Node.Atomic atomic -> compile(atomic.body(), next);
            case Node.Ahead ahead -> next;
            case Node.Behind behind -> next;
        };
    }

    private int choice(List<Node> options, int next) {
        int entry = compile(options.getLast(), next);
        for (int i = options.size() - 2; i >= 0; i--) {
            entry = add(Program.SPLIT, compile(options.get(i), next), entry);
        }
        return entry;
    }

    private int repeat(Node.Repeat repeat, int exit) {
        boolean mayIdle = asJava && repeat.mayIdle();
        requiresIdleRounds |= mayIdle && repeat.min() > 1 && repeat.body().has(Node.Anchor.class::isInstance);
        int entry = exit, required = repeat.min();
        if (repeat.max() == Node.UNBOUNDED) {
            entry = add(Program.SPLIT, 0, 0);
            int body = round(repeat, mayIdle, entry, exit);
            program.next[entry] = repeat.greedy() ? body : exit;
            program.argument[entry] = repeat.greedy() ? exit : body;
            if (required > 0) {
                entry = body;
                required--;
            }
        }
        for (int i = repeat.min(); i < repeat.max() && repeat.max() != Node.UNBOUNDED; i++) {
            int body = round(repeat, mayIdle, entry, exit);
            entry = repeat.greedy() ? add(Program.SPLIT, body, exit) : add(Program.SPLIT, exit, body);
        }
        for (; required > 0; required--) {
            entry = round(repeat, mayIdle, entry, exit);
        }
        return entry;
    }

    private int round(Node.Repeat repeat, boolean mayIdle, int again, int exit) {
        if (!mayIdle) {
            return compile(repeat.body(), again);
        }
        idleRounds++;
        int body = compile(repeat.body(), add(Program.LEAVE, again, exit));
        idleRounds--;
        return add(Program.ENTER, body, 0);
    }

    private int add(byte operation, int next, int argument) {
        return program.add(operation, next, argument, idleRounds);
    }
}
