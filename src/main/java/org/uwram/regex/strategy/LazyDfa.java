package org.uwram.regex.strategy;

import org.uwram.regex.automata.Dfa;
import org.uwram.regex.automata.Goal;
import org.uwram.regex.automata.PikeVm;
import org.uwram.regex.automata.Program;
import org.uwram.regex.automata.Text;

/**
 * Runs an automaton from each place where a match could start, until it has a match or nothing in hand. That finds the
 * match's end. If the start is wanted too, a second automaton reads back to it.
 */
final class LazyDfa extends Filtered {
    LazyDfa(Prefilter prefilter) {
        super(prefilter);
    }

    @Override
    long tryFrom(Input input, Cursor cursor, long at) {
        return run(input, cursor, at, true);
    }

    /** Unless it must finish, it may also return {@link #GAVE_UP}, when building states has cost too much. */
    static long run(Input input, Cursor cursor, long at, boolean mustFinish) {
        Cache cache = cursor.cache();
        cache.allowance.isUnlimited = mustFinish;
        Text text = input.text;
        Goal goal = goalOf(input);
        Dfa dfa = cache.automaton(goal);
        long end;
        if (cursor.doomed == null) {
            end = dfa.run(text, at, input.to, cursor.persistence);
        } else {
            // After an empty match Java steps over one char, even of a pair that the automaton has read as a whole.
            boolean ahead = at == cursor.end() || text.align(at, cursor.end()) != at;
            end = dfa.resume(text, at, input.to, cursor.doomed, ahead);
            cursor.doomed = null;
        }
        if (end == Dfa.GAVE_UP) {
            return GAVE_UP;
        }
        if (end == Dfa.NONE || (input.anchoring == Input.Anchoring.BOTH_ENDS && end != input.to)) {
            return dfa.stop();
        }
        long start = at;
        if (goal == Goal.PREFERRED) {
            // A count needs the start only to tell whether the match is empty, and then it is at the end.
            boolean needsStart = input.wanted != Input.Wanted.END || cache.tables.forwards.get().mayMatchNothing;
            if (needsStart && !dfa.matchedFromOrigin()) {
                start = startOf(text, cache, at, end);
                if (start == Dfa.GAVE_UP) {
                    return GAVE_UP;
                }
            }
            cursor.doomed = dfa.doomedThreads();
        }
        cursor.found(start, end, false);
        return FOUND;
    }

    /** Returns the end of the longest match from a start, which must have one. */
    static long longestFrom(Input input, Cursor cursor, long start) {
        cursor.cache().allowance.isUnlimited = true;
        return cursor.cache().automaton(Goal.LONGEST).run(input.text, start, input.to, 0);
    }

    @Override
    void findGroups(Input input, Cursor cursor, long[] bounds) {
        PikeVm.findGroups(cursor.cache().tables.forwards.get(), input.text, cursor.start(), cursor.end(), bounds);
    }

    private static Goal goalOf(Input input) {
        return switch (input.anchoring) {
            case NONE -> input.wanted == Input.Wanted.EARLIEST_END ? Goal.EARLIEST : Goal.PREFERRED;
            case START -> Goal.PREFERRED_HERE;
            case BOTH_ENDS -> Goal.LONGEST;
        };
    }

    private static long startOf(Text text, Cache cache, long from, long end) {
        Program forwards = cache.tables.forwards.get();
        return forwards.isReversible
                ? cache.automaton(Goal.LONGEST_BACKWARDS).runBackwards(text, from, end)
                : PikeVm.findStart(forwards, text, from, end);
    }
}
