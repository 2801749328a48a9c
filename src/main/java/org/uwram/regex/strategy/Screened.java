package org.uwram.regex.strategy;

import org.uwram.regex.automata.Dfa;
import org.uwram.regex.automata.Goal;
import org.uwram.regex.automata.Text;
import org.uwram.regex.backtrack.Steps;

/**
 * For an expression with look-around or atomic groups, which only {@link Backtracking} can run. While its attempts
 * mostly fail, an automaton goes ahead of it. That runs the expression without those constructs, and so finds all of
 * its matches and perhaps more. The backtracker is spared the text in which the automaton finds none.
 */
final class Screened extends Filtered {
    private final Backtracking backtracking;
    private final Usage usage;

    Screened(Prefilter prefilter, Steps steps, Usage usage) {
        super(prefilter);
        this.usage = usage;
        backtracking = new Backtracking(steps, usage);
    }

    @Override
    long tryFrom(Input input, Cursor cursor, long at) {
        if (usage.isCold()
                || input.surroundings != null
                || input.anchoring != Input.Anchoring.NONE
                || at <= cursor.screenedUpTo) {
            return backtracking.tryFrom(input, cursor, at);
        }
        if (!cursor.backtrackingPaid && !cursor.cache().prefersBacktracking(input)) {
            cursor.cache().allowance.isUnlimited = false;
            Dfa dfa = cursor.cache().automaton(Goal.EARLIEST);
            long end = dfa.run(input.text, at, input.to, 0);
            if (end == Dfa.NONE && !(input.startsInsidePairs && mayHavePairs(input.text, at, dfa.stop()))) {
                return dfa.stop();
            }
            cursor.screenedUpTo = end == Dfa.GAVE_UP ? at : dfa.stop() - 1;
            return backtracking.tryFrom(input, cursor, at);
        }
        long next = backtracking.tryFrom(input, cursor, at);
        boolean paid = next == FOUND || cursor.lastWork <= Adaptive.AUTOMATON_STEP * (next - at);
        cursor.noteAttempt(paid);
        return next;
    }

    /** An automaton does not try to start inside a surrogate pair. */
    private static boolean mayHavePairs(Text text, long from, long to) {
        for (long at = from; at < Math.min(to, text.end) && !text.isLatin1(); at++) {
            if (Character.isSurrogate((char) text.unit(at))) {
                return true;
            }
        }
        return false;
    }

    @Override
    void findGroups(Input input, Cursor cursor, long[] bounds) {
        throw new IllegalStateException("the groups of the match were not asked for");
    }
}
