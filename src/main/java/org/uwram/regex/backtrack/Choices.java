package org.uwram.regex.backtrack;

import static org.uwram.regex.backtrack.Backtracker.FAILED;

import java.util.Objects;
import org.uwram.regex.syntax.CharSet;

/** Picks the next option of a choice for a {@link Backtracker}, and leaves the others on its stack. */
final class Choices {
    private Choices() {}

    /** Returns the next option to try, or else {@link Backtracker#FAILED} or {@link Backtracker#KNOWN}. */
    static int choose(Backtracker search, Step step, long at, int idleRounds, boolean again) {
        int option = again ? search.alternatives.count : 0, end = step.options.length, following = option + 1;
        if (at < search.limit) {
            int unit = search.text.unit(at);
            option = firstAdmitting(search, step, option, unit);
            following = firstAdmitting(search, step, option + 1, unit);
        }
        if (search.memo != null) {
            return chooseWithMemo(search, step, at, idleRounds, again, option < end ? option : -1, following < end);
        }
        if (following < end) {
            search.alternatives.push(step.number, idleRounds, search.trail.size, at, 0, following);
        }
        return option < end ? option : (int) FAILED;
    }

    /** Returns the first option from some index on whose guard admits a unit, or else an index past the last. */
    private static int firstAdmitting(Backtracker search, Step step, int from, int unit) {
        Step[] options = step.options;
        long[] table = step.admitting;
        int option = from;
        if (table != null && unit < CharSet.ASCII) {
            for (; option < options.length; option = (option | (Long.SIZE - 1)) + 1) {
                long later = table[(option >>> 6) * CharSet.ASCII + unit] >>> option;
                if (later != 0) {
                    return option + Long.numberOfTrailingZeros(later);
                }
                search.work++;
            }
            return option;
        }
        while (option < options.length && !options[option].guard.admits(unit)) {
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
