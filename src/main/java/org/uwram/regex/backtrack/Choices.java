package org.uwram.regex.backtrack;

import static org.uwram.regex.backtrack.Backtracker.FAILED;

import java.util.Objects;
import org.uwram.regex.syntax.CharSet;

/** Picks the next option of a choice for a {@link Backtracker}, and leaves the others on its stack. */
final class Choices {
    private Choices() {}

    /** Returns the next option to try, or else {@link Backtracker#FAILED} or {@link Backtracker#KNOWN}. */
    static int choose(Backtracker search, Step step, long at, int idleRounds, boolean again) {
        Step[] options = step.options;
        int option = again ? search.alternatives.count : 0, end = options.length, following = option + 1;
        if (at < search.limit) {
            int unit = search.text.unit(at);
            char[] ranges = step.optionRanges;
            if (ranges != null && unit < CharSet.ASCII) {
                option = Math.max(option, ranges[2 * unit]);
                end = ranges[2 * unit + 1];
            }
            option = firstAdmitting(search, options, option, end, unit);
            following = firstAdmitting(search, options, option + 1, end, unit);
        }
        if (search.memo != null) {
            return chooseWithMemo(search, step, at, idleRounds, again, option < end ? option : -1, following < end);
        }
        if (following < end) {
            search.alternatives.push(step.number, idleRounds, search.trail.size, at, 0, following);
        }
        return option < end ? option : (int) FAILED;
    }

    private static int firstAdmitting(Backtracker search, Step[] options, int from, int to, int unit) {
        int option = from;
        while (option < to && !options[option].guard.admits(unit)) {
            option++;
        }
        search.work += option - from;
        return option;
    }

    private static int chooseWithMemo(
            Backtracker search, Step step, long at, int idleRounds, boolean again, int option, boolean hasAnother) {
        Memo outcomes = Objects.requireNonNull(search.memoFor(step));
        int state = Memo.state(step, idleRounds);
        if (option < 0) {
            if (again) {
                outcomes.put(state, at, at, Outcome.FAILURE);
            }
            return (int) FAILED;
        }
        if (again) {
            search.alternatives.push(step.number, idleRounds, search.trail.size, at, 0, option + 1);
            return option;
        }
        if (!hasAnother && step.isOutermost) {
            // If this path succeeds the attempt ends, so it may count as failed already, and needs no frame. The next
            // attempt can meet such a mark only where it starts.
            if (at > search.attemptStart && outcomes.get(state, at) != null) {
                return (int) FAILED;
            }
            outcomes.put(state, at, at, Outcome.FAILURE);
            return option;
        }
        Outcome outcome = outcomes.get(state, at);
        if (outcome != null) {
            return (int) search.use(outcome);
        }
        search.alternatives.push(step.number, idleRounds, search.trail.size, at, 0, option + 1);
        return option;
    }
}
