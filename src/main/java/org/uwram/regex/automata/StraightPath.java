package org.uwram.regex.automata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Node;

/**
 * An expression with no choice but the lengths of its greedy runs, such as {@code (\S+) (\d{4})}. If every run can be
 * taken in full, that is the preferred match, and its groups cost no backtracking. Most lines that people parse are so.
 */
public final class StraightPath {
    /**
     * First saves a slot or tests an anchor, if it has one, and then takes a run of ASCII characters, if it has a set.
     */
    @SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
    private record Step(int slot, @Nullable Look look, boolean @Nullable [] set, int min, int max) {}

    private static final int MAX_STEPS = 256;

    private final Step[] steps;

    private StraightPath(Step[] steps) {
        this.steps = steps;
    }

    /** Returns null for any other expression. */
    public static @Nullable StraightPath of(Node root) {
        List<Step> steps = new ArrayList<>();
        return add(root, steps) ? new StraightPath(steps.toArray(new Step[0])) : null;
    }

    /** Returns whether the path leads to a match from a start. Only then are the slots those of its groups. */
    public boolean follow(Text text, long at, long end, long[] slots) {
        slots[0] = at;
        for (Step step : steps) {
            slots[step.slot] = at;
            if (step.look != null && !text.holds(step.look, at)) {
                return false;
            }
            if (step.set != null) {
                long limit = Math.min(end, at + step.max), stop = text.skip(at, limit, step.set);
                if (stop - at < step.min || (stop < limit && text.unit(stop) >= CharSet.ASCII)) {
                    return false;
                }
                at = stop;
            }
        }
        slots[1] = at;
        return true;
    }

    private static boolean add(Node node, List<Step> steps) {
        switch (node) {
            case Node.Chars chars -> addRun(chars, 1, 1, steps);
            case Node.Repeat(Node.Chars chars, int min, int max, boolean greedy)
            when greedy -> addRun(chars, min, max, steps);
            case Node.Anchor anchor -> steps.add(new Step(1, anchor.look(), null, 0, 0));
            case Node.Group group -> {
                steps.add(new Step(2 * group.number(), null, null, 0, 0));
                boolean straight = add(group.body(), steps);
                steps.add(new Step(2 * group.number() + 1, null, null, 0, 0));
                return straight;
            }
            case Node.Sequence sequence -> {
                return sequence.items().stream().allMatch(item -> steps.size() < MAX_STEPS && add(item, steps));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A step that saves nothing else writes to the end of the match, which is set last. */
    private static void addRun(Node.Chars chars, int min, int max, List<Step> steps) {
        Step start =
                (!steps.isEmpty() && steps.getLast().set == null) ? steps.removeLast() : new Step(1, null, null, 0, 0);
        steps.add(new Step(start.slot, start.look, chars.set().asciiTable(), min, max));
    }
}
