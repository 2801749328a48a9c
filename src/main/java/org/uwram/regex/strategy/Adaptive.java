package org.uwram.regex.strategy;

import org.uwram.regex.backtrack.Steps;

/**
 * Chooses between {@link Backtracking} and {@link LazyDfa} at each place where a match could start, for an expression
 * that both can run. The backtracker goes first in these cases:
 *
 * <ul>
 *   <li>The expression is cold, so an automaton might never repay its building.
 *   <li>A match may start inside a surrogate pair, which the automaton reads whole.
 *   <li>Its recent attempts have been as quick as an automaton, which would still have to find the start and the
 *       groups.
 *   <li>The automaton has spent its allowance, as it does on {@code A.{24}C}, which has millions of states.
 * </ul>
 *
 * <p>If an attempt needs too much memory, the automaton takes over whatever that costs.
 */
final class Adaptive extends Filtered {
    /** About what an automaton takes, in nanoseconds: to start and stop, and for each character. */
    static final int AUTOMATON_START = 24, AUTOMATON_STEP = 3;

    /** What it takes to ask the prefilter and start an attempt, which an automaton that reads on is spared. */
    private static final int ATTEMPT_START = 16;

    private final Backtracking backtracking;
    private final LazyDfa automata;
    private final Usage usage;

    Adaptive(Prefilter prefilter, Steps steps, Usage usage) {
        super(prefilter);
        this.usage = usage;
        backtracking = new Backtracking(steps, usage);
        automata = new LazyDfa(prefilter);
    }

    @Override
    long tryFrom(Input input, Cursor cursor, long at) {
        if (input.surroundings != null) {
            return backtracking.tryFrom(input, cursor, at);
        }
        long next;
        if (cursor.doomed == null && (usage.isCold() || input.startsInsidePairs)) {
            // It is not known yet whether this caller reads groups, and saving them costs less than a second search.
            next = backtracking.attempt(input, cursor, at, input.wanted.compareTo(Input.Wanted.BOUNDS) >= 0, true);
        } else if (input.anchoring != Input.Anchoring.NONE && input.wanted == Input.Wanted.GROUPS) {
            next = backtracking.attempt(input, cursor, at, true, true);
        } else {
            next = tryTheCheaper(input, cursor, at);
        }
        return next == GAVE_UP ? automata.tryFrom(input, cursor, at) : next;
    }

    private long tryTheCheaper(Input input, Cursor cursor, long at) {
        if (cursor.doomed != null || !(cursor.backtrackingPaid || cursor.cache().prefersBacktracking(input))) {
            // Giving up would lose the doomed threads, and with them the promise that no text is read in vain twice.
            long next = LazyDfa.run(input, cursor, at, cursor.doomed != null);
            if (next != GAVE_UP) {
                return next;
            }
        }
        long next = backtracking.attempt(input, cursor, at, input.wanted == Input.Wanted.GROUPS, true);
        cursor.noteAttempt(hasPaid(input, cursor, at, next));
        return next;
    }

    private static boolean hasPaid(Input input, Cursor cursor, long at, long next) {
        if (next == FOUND) {
            long read = input.wanted == Input.Wanted.EARLIEST_END ? Math.min(cursor.end() - at, 16) : cursor.end() - at;
            return input.wanted == Input.Wanted.GROUPS || cursor.lastWork <= AUTOMATON_START + AUTOMATON_STEP * read;
        }
        if (input.anchoring != Input.Anchoring.NONE) {
            return next != GAVE_UP && cursor.lastWork <= AUTOMATON_START;
        }
        // The automaton would have gone on to the later starts as well, at no extra cost.
        long start = cursor.persistence > 0 ? ATTEMPT_START : 0;
        return next != GAVE_UP && start + cursor.lastWork <= AUTOMATON_STEP * (next - at);
    }

    @Override
    void findGroups(Input input, Cursor cursor, long[] bounds) {
        if (!backtracking.tryFindingGroups(input, cursor, bounds)) {
            automata.findGroups(input, cursor, bounds);
        }
    }
}
