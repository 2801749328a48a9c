package org.uwram.regex.backtrack;

import static org.uwram.regex.backtrack.Backtracker.FAILED;
import static org.uwram.regex.backtrack.Backtracker.STEP_WORK;

import java.util.Objects;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Node;

/**
 * Picks the next length of a run, such as {@code [a-z]*}, for a {@link Backtracker}. One frame on its stack stands for
 * all the lengths that are still to be tried. Each method returns the run's end, {@link Backtracker#FAILED} or {@link
 * Backtracker#KNOWN}.
 */
final class Runs {
    private Runs() {}

    static long takeMost(Backtracker search, Step step, long at, int idleRounds) {
        if (search.memo != null) {
            return takeMostWithMemo(search, step, at, idleRounds);
        }
        if (step.min == 0 && step.max == 1) {
            return takeOneIfThere(search, step, at, idleRounds);
        }
        long end = Characters.passUpTo(search, step.set, at, step.max);
        if (search.passed < step.min) {
            return FAILED;
        }
        if (step.givesNothingBack) {
            return end;
        }
        long shortest = search.passed == end - at ? at + step.min : Characters.passUpTo(search, step.set, at, step.min);
        return longestThatFits(search, step, shortest, end, step.min == 0 ? idleRounds : 0);
    }

    /** An optional character is common, and needs no loop. */
    private static long takeOneIfThere(Backtracker search, Step step, long at, int idleRounds) {
        long end = Characters.pass(search, step.set, at);
        if (end == FAILED) {
            return at;
        }
        return step.givesNothingBack ? end : longestThatFits(search, step, at, end, idleRounds);
    }

    private static long takeMostWithMemo(Backtracker search, Step step, long at, int idleAtStart) {
        Memo outcomes = Objects.requireNonNull(search.memoFor(step));
        long shortest = Characters.passUpTo(search, step.set, at, step.min);
        int idleRounds = step.min == 0 ? idleAtStart : 0;
        if (search.passed < step.min || step.min == step.max) {
            return search.passed < step.min ? FAILED : shortest;
        }
        if (!step.isEndlessRun()) {
            Outcome outcome = outcomes.get(Memo.state(step, idleRounds), shortest);
            return outcome != null
                    ? search.use(outcome)
                    : longestThatFits(
                            search,
                            step,
                            shortest,
                            Characters.passUpTo(search, step.set, shortest, step.max - step.min),
                            idleRounds);
        }
        long first = firstRemembered(search, shortest, idleRounds);
        for (long end = shortest, next; ; end = next) {
            Outcome outcome = end >= first ? outcomes.get(Memo.state(step, 0), end) : null;
            if (outcome != null && outcome.end != FAILED) {
                search.alternatives.push(step.number, idleRounds, search.trail.size, shortest, end, 0);
                return search.use(outcome);
            }
            next = outcome == null ? Characters.pass(search, step.set, end) : FAILED;
            if (next == FAILED) {
                return longestThatFits(search, step, shortest, outcome == null ? end : end - 1, idleRounds);
            }
            search.work += STEP_WORK;
        }
    }

    static long giveBack(Backtracker search, Step step, long shortest, int idleRounds) {
        long failed = search.alternatives.reached;
        Memo outcomes = search.memoFor(step);
        if (outcomes != null && step.isEndlessRun() && failed >= firstRemembered(search, shortest, idleRounds)) {
            outcomes.put(Memo.state(step, 0), failed, failed, Outcome.FAILURE);
        }
        return longestThatFits(search, step, shortest, failed - 1, idleRounds);
    }

    /** Returns the last end of a greedy run, in a range, that the next step's guard admits. */
    private static long longestThatFits(Backtracker search, Step step, long shortest, long longest, int idleRounds) {
        long end = longest;
        while (end >= shortest && !mayGoOn(search, step.next.guard, end, shortest)) {
            end--;
        }
        search.work += longest - end;
        Memo outcomes = search.memoFor(step);
        if (outcomes != null && step.isEndlessRun()) {
            long first = Math.max(end + 1, firstRemembered(search, shortest, idleRounds));
            outcomes.put(Memo.state(step, 0), first, longest, Outcome.FAILURE);
        } else if (outcomes != null && end < shortest) {
            outcomes.put(Memo.state(step, idleRounds), shortest, shortest, Outcome.FAILURE);
        }
        if (end < shortest) {
            return FAILED;
        }
        if (end > shortest || outcomes != null) {
            search.alternatives.push(step.number, idleRounds, search.trail.size, shortest, end, 0);
        }
        return end;
    }

    private static boolean mayGoOn(Backtracker search, Guard guard, long at, long shortest) {
        if (at == search.limit) {
            return true;
        }
        int unit = search.text.unit(at);
        return guard.admits(unit) && (unit < CharSet.ASCII || search.text.align(at, shortest) == at);
    }

    /**
     * An endless run has one state, which at a position means "may end here or further on". That does not describe its
     * first position if rounds are still idle there, or if it lies inside a character.
     */
    private static long firstRemembered(Backtracker search, long shortest, int idleRounds) {
        return (idleRounds > 0 || search.text.align(shortest, search.text.start) != shortest) ? shortest + 1 : shortest;
    }

    static long takeLeast(Backtracker search, Step step, long at, int idleAtStart) {
        long shortest = Characters.passUpTo(search, step.set, at, step.min);
        if (search.passed < step.min) {
            return FAILED;
        }
        int idleRounds = step.min == 0 ? idleAtStart : 0;
        Memo outcomes = step.isEndlessRun() ? null : search.memoFor(step);
        Outcome outcome = outcomes == null ? null : outcomes.get(Memo.state(step, idleRounds), shortest);
        return outcome != null
                ? search.use(outcome)
                : shortestThatFits(search, step, shortest, shortest, step.max - step.min, idleRounds, false);
    }

    static long takeMore(Backtracker search, Step step, long shortest, int idleRounds) {
        int left = step.isEndlessRun() ? Node.UNBOUNDED : search.alternatives.count;
        return shortestThatFits(search, step, shortest, search.alternatives.reached, left, idleRounds, true);
    }

    /** Returns the first end of a lazy run that the next step's guard admits, from one that may have failed already. */
    private static long shortestThatFits(
            Backtracker search, Step step, long shortest, long end, long left, int idleRounds, boolean hasFailed) {
        Memo outcomes = search.memoFor(step);
        boolean endless = step.isEndlessRun();
        long first = (outcomes != null && endless) ? firstRemembered(search, shortest, idleRounds) : Long.MAX_VALUE;
        for (; ; hasFailed = true) {
            if (hasFailed) {
                long next = (endless || left-- > 0) ? Characters.pass(search, step.set, end) : FAILED;
                if (next == FAILED) {
                    break;
                }
                end = next;
                search.work += STEP_WORK;
            }
            Outcome outcome = (outcomes != null && end >= first) ? outcomes.get(Memo.state(step, 0), end) : null;
            if (outcome != null && outcome.end == FAILED) {
                break;
            }
            if (first == Long.MAX_VALUE) {
                long stop =
                        search.text.skip(end, endless ? search.limit : Math.min(search.limit, end + left), step.passed);
                search.work += stop - end;
                left -= stop - end;
                end = stop;
            }
            if (outcome != null || end == search.limit || step.next.guard.admits(search.text.unit(end))) {
                search.alternatives.push(
                        step.number, idleRounds, search.trail.size, shortest, end, endless ? 0 : (int) left);
                return outcome != null ? search.use(outcome) : end;
            }
        }
        search.furthest = Math.max(search.furthest, end);
        if (outcomes != null) {
            remember(search, outcomes, step, shortest, end, idleRounds, Outcome.FAILURE);
        }
        return FAILED;
    }

    /** Keeps the outcome of a step at a position. For an endless run, it holds at each position that the run passed. */
    static void remember(
            Backtracker search, Memo outcomes, Step step, long at, long reached, int idleRounds, Outcome outcome) {
        if (step.isEndlessRun()) {
            outcomes.put(Memo.state(step, 0), firstRemembered(search, at, idleRounds), reached, outcome);
        } else {
            outcomes.put(Memo.state(step, idleRounds), at, at, outcome);
        }
    }
}
