package org.uwram.regex.backtrack;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.EndlessBehind;
import org.uwram.regex.syntax.Node;

/** Turns a tree into {@link Step}s, from its end to its start, so that each part knows where it goes on. */
final class StepCompiler {
    /** With fewer options, asking each guard is as quick as a table. */
    private static final int MIN_OPTIONS_FOR_TABLE = 4;

    boolean walksBack;

    private final List<Step> steps = new ArrayList<>();

    /** The kind of last step that the part being compiled has. */
    private int ending = Step.END_OF_MATCH;

    Step whole(Node root) {
        return compile(root, add(Step.END_OF_MATCH, Guard.ANY));
    }

    Step[] steps() {
        return steps.toArray(new Step[0]);
    }

    private Step compile(Node node, Step next) {
        return switch (node) {
            case Node.Chars chars -> chars(new CharSet[] {chars.set()}, next);
            case Node.Sequence sequence -> sequence(sequence.items(), next);
            case Node.Repeat repeat -> repeat(repeat, next);
            case Node.Group group ->
                save(2 * group.number(), compile(group.body(), save(2 * group.number() + 1, next)));
            case Node.Choice choice -> {
                Step[] options = new Step[choice.options().size()];
                for (int i = 0; i < options.length; i++) {
                    options[i] = compile(choice.options().get(i), next);
                }
                yield choice(options);
            }
            case Node.Anchor anchor -> {
                Step step = add(Step.ANCHOR, Guard.of(anchor, next.guard), next);
                step.look = anchor.look();
                yield step;
            }
            case Node.Atomic atomic -> {
                Step step = add(Step.ATOMIC, Guard.of(atomic, next.guard), next);
                step.other = part(atomic.body(), Step.END_OF_PART);
                yield step;
            }
            case Node.Ahead ahead -> {
                Step step = add(Step.AHEAD, Guard.of(ahead, next.guard), next);
                step.other = part(ahead.body(), Step.END_OF_PART);
                step.negated = ahead.negated();
                yield step;
            }
            case Node.Behind behind ->
                behind.body().maxLength() == Node.UNBOUNDED ? endlessBehind(behind, next) : behind(behind, next);
        };
    }

    /** Characters that follow one another become one step. */
    private Step sequence(List<Node> items, Step next) {
        for (int end = items.size(), start; end > 0; end = start) {
            start = end - 1;
            if (!(items.get(start) instanceof Node.Chars)) {
                next = compile(items.get(start), next);
                continue;
            }
            while (start > 0 && items.get(start - 1) instanceof Node.Chars) {
                start--;
            }
            CharSet[] sets = new CharSet[end - start];
            for (int i = 0; i < sets.length; i++) {
                sets[i] = ((Node.Chars) items.get(start + i)).set();
            }
            next = chars(sets, next);
        }
        return next;
    }

    private Step chars(CharSet[] sets, Step next) {
        Step step = add(Step.CHARS, Guard.of(sets[0]), next);
        step.sets = sets;
        return step;
    }

    private Step save(int slot, Step next) {
        Step step = add(Step.SAVE, next.guard, next);
        step.slot = slot;
        return step;
    }

    private Step choice(Step... options) {
        Guard guard = Guard.NONE;
        for (Step option : options) {
            guard = guard.or(option.guard);
        }
        Step step = add(Step.CHOICE, guard);
        step.options = options;
        if (options.length >= MIN_OPTIONS_FOR_TABLE) {
            step.admitting = admitting(options);
        }
        return step;
    }

    private static long[] admitting(Step[] options) {
        long[] table = new long[Math.ceilDiv(options.length, Long.SIZE) * CharSet.ASCII];
        for (int i = 0; i < options.length; i++) {
            for (int half = 0; half < 2; half++) {
                int row = i / Long.SIZE * CharSet.ASCII + half * Long.SIZE;
                Guard guard = options[i].guard;
                for (long bits = half == 0 ? guard.low() : guard.high(); bits != 0; bits &= bits - 1) {
                    table[row + Long.numberOfTrailingZeros(bits)] |= 1L << i;
                }
            }
        }
        return table;
    }

    private Step repeat(Node.Repeat repeat, Step exit) {
        if (repeat.body() instanceof Node.Chars chars) {
            return run(chars.set(), repeat, exit);
        }
        boolean mayIdle = repeat.mayIdle();
        Step entry = exit;
        int required = repeat.min();
        if (repeat.max() == Node.UNBOUNDED) {
            entry = add(Step.CHOICE, Guard.of(repeat.body(), exit.guard).or(exit.guard));
            Step body = round(repeat, mayIdle, entry, exit);
            entry.options = repeat.greedy() ? new Step[] {body, exit} : new Step[] {exit, body};
            if (required > 0) {
                entry = body;
                required--;
            }
        } else {
            for (int i = repeat.min(); i < repeat.max(); i++) {
                Step body = round(repeat, mayIdle, entry, exit);
                entry = repeat.greedy() ? choice(body, exit) : choice(exit, body);
            }
        }
        for (; required > 0; required--) {
            entry = round(repeat, mayIdle, entry, exit);
        }
        return entry;
    }

    private Step round(Node.Repeat repeat, boolean mayIdle, Step again, Step exit) {
        if (!mayIdle) {
            return compile(repeat.body(), again);
        }
        Step leave = add(Step.LEAVE, again.guard.or(exit.guard), again);
        leave.other = exit;
        Step body = compile(repeat.body(), leave);
        return add(Step.ENTER, body.guard, body);
    }

    private Step run(CharSet set, Node.Repeat repeat, Step next) {
        Guard members = Guard.of(set);
        boolean greedy = repeat.greedy() || repeat.min() == repeat.max();
        Guard guard = repeat.min() == 0 ? members.or(next.guard) : members;
        Step step = add(greedy ? Step.GREEDY_RUN : Step.LAZY_RUN, guard, next);
        step.set = set;
        step.min = repeat.min();
        step.max = repeat.max();
        step.givesNothingBack = step.min == step.max || !members.overlaps(next.guard) || acceptsAtOnce(next);
        if (!greedy) {
            step.passed = CharSet.ascii(members.low() & ~next.guard.low(), members.high() & ~next.guard.high());
        }
        return step;
    }

    private static boolean acceptsAtOnce(Step first) {
        Step step = first.pastSaves();
        return step.operation == Step.END_OF_MATCH || step.operation == Step.END_OF_PART;
    }

    private Step behind(Node.Behind behind, Step next) {
        Step step = add(Step.BEHIND, next.guard, next);
        step.other = part(behind.body(), Step.END_OF_BEHIND);
        step.min = behind.body().minLength();
        step.max = behind.body().maxLength();
        step.negated = behind.negated();
        step.countsChars = behind.countsChars();
        return step;
    }

    /**
     * Trying every start would take time in the square of the text. So this walks back over the run until what comes
     * before it is found there.
     */
    private Step endlessBehind(Node.Behind behind, Step next) {
        EndlessBehind parts = Objects.requireNonNull(EndlessBehind.of(behind.body()));
        Step step = behind(new Node.Behind(parts.after(), behind.negated(), false), next);
        Step walk = add(Step.WALK_BACK, step.other.guard, step.other);
        walk.set = parts.run();
        walk.other = behind(new Node.Behind(parts.before(), false, false), walk);
        step.other = walk;
        walksBack = true;
        return step;
    }

    private Step part(Node body, int lastOperation) {
        int outer = ending;
        ending = lastOperation;
        Step first = compile(body, add(lastOperation, Guard.ANY));
        ending = outer;
        return first;
    }

    private Step add(int operation, Guard guard, Step next) {
        Step step = add(operation, guard);
        step.next = next;
        return step;
    }

    private Step add(int operation, Guard guard) {
        Step step = new Step(operation, steps.size(), guard);
        step.isInBehind = ending == Step.END_OF_BEHIND;
        step.isOutermost = ending == Step.END_OF_MATCH;
        steps.add(step);
        return step;
    }
}
