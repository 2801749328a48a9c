package org.uwram.regex.backtrack;

import static org.uwram.regex.backtrack.Backtracker.FAILED;
import static org.uwram.regex.backtrack.Backtracker.STEP_WORK;

import java.util.BitSet;
import java.util.Objects;

/** Runs atomic groups and look-around for a {@link Backtracker}. Each is a part with a last step of its own. */
final class Parts {
    private Parts() {}

    /** Runs an atomic group or a look-around, and drops the alternatives that it leaves. */
    static long runPart(Backtracker search, Step first, long at) {
        if (at < search.limit && !first.guard.admits(search.text.unit(at))) {
            return FAILED;
        }
        search.checkPace(at);
        int base = search.alternatives.height;
        long end = search.run(first, at);
        if (search.memo != null && search.alternatives.height > base) {
            rememberSuccesses(search, base, end);
        }
        search.alternatives.height = base;
        return end;
    }

    /** Each frame above the base is a step on the path that has just succeeded. */
    private static void rememberSuccesses(Backtracker search, int base, long end) {
        Outcome outcome = Outcome.endingAt(end);
        BitSet savedLater = new BitSet(0);
        for (int later = search.trail.size; search.alternatives.height > base; later = search.alternatives.trailSize) {
            search.alternatives.pop();
            outcome = search.trail.since(search.alternatives.trailSize, later, outcome, savedLater);
            Step step = search.steps.all[search.alternatives.step];
            Memo outcomes = Objects.requireNonNull(search.memoFor(step));
            Runs.remember(
                    search,
                    outcomes,
                    step,
                    search.alternatives.at,
                    search.alternatives.reached,
                    search.alternatives.idleRounds,
                    outcome);
        }
    }

    static boolean lookAround(Backtracker search, Step step, long at) {
        if (search.trail.isNearlyFull()) {
            // Inside the look-around, the entries so far could not be thinned out.
            search.makeRoomInTrail();
        }
        long start = search.text.start, end = search.text.end, outerLimit = search.limit;
        int outerTrailSize = search.lookAroundTrailSize, trailSize = search.trail.size;
        search.lookAroundTrailSize = trailSize;
        if (search.surroundings != null && search.surroundings.transparent()) {
            if (step.operation == Step.AHEAD) {
                search.limit = search.text.end = search.surroundings.whole().end;
            } else {
                search.text.start = 0;
            }
        }
        boolean matches;
        try {
            matches = step.operation == Step.AHEAD
                    ? runPart(search, step.other, at) != FAILED
                    : matchesBehind(search, step, at);
        } finally {
            search.text.start = start;
            search.text.end = end;
            search.limit = outerLimit;
            search.lookAroundTrailSize = outerTrailSize;
        }
        if (step.negated) {
            search.trail.size = trailSize;
        }
        return matches != step.negated;
    }

    /**
     * Walks back over a run until the look-behind that comes before it holds. Every position passed has the same
     * answer, so a later walk stops as soon as it meets one of them.
     */
    static boolean walkBack(Backtracker search, Step step, long from) {
        int state = Memo.state(step, 0);
        long at = from;
        Outcome outcome = null;
        while (outcome == null) {
            search.work += STEP_WORK;
            outcome = search.memo == null ? null : search.memo.get(state, at);
            if (outcome == null && lookAround(search, step.other, at)) {
                outcome = Outcome.endingAt(0);
            } else if (outcome == null) {
                long before = Characters.passBack(search, step.set, at);
                if (before == FAILED) {
                    outcome = Outcome.FAILURE;
                } else {
                    at = before;
                }
            }
        }
        search.checkPace(from);
        if (search.memo != null) {
            search.memo.put(state, at, from, outcome);
        }
        return outcome.end != FAILED;
    }

    private static boolean matchesBehind(Backtracker search, Step step, long at) {
        Step body = step.other;
        if (step.max == 1 && body.operation == Step.CHARS && body.next.operation == Step.END_OF_BEHIND) {
            return at > search.text.start && Characters.pass(search, body.sets[0], startBefore(search, step, at)) == at;
        }
        // A look-behind inside another is asked about each position many times.
        Outcome outcome = search.memo == null ? null : search.memo.get(Memo.state(step, 0), at);
        if (outcome != null) {
            return search.replay(outcome) != FAILED;
        }
        int trailSize = search.trail.size;
        boolean matches = tryEachStart(search, step, at);
        if (search.memo != null) {
            outcome = matches
                    ? search.trail.since(trailSize, search.trail.size, Outcome.endingAt(at), new BitSet(0))
                    : Outcome.FAILURE;
            search.memo.put(Memo.state(step, 0), at, at, outcome);
        }
        return matches;
    }

    /** Tries each start that the body's length allows, nearest first. */
    private static boolean tryEachStart(Backtracker search, Step behind, long at) {
        long outerEnd = search.behindEnd;
        Memo outerMemo = search.behindMemo;
        search.behindEnd = at;
        search.behindMemo = null;
        int trailSize = search.trail.size;
        boolean matches;
        for (long start = at, length = 0; ; length++) {
            search.trail.size = trailSize;
            matches = length >= behind.min && runPart(search, behind.other, start) != FAILED;
            if (matches || length == behind.max || start == search.text.start) {
                break;
            }
            start = startBefore(search, behind, start);
            search.work++;
        }
        search.behindEnd = outerEnd;
        search.behindMemo = outerMemo;
        return matches;
    }

    private static long startBefore(Backtracker search, Step behind, long at) {
        if (behind.countsChars && search.text.isUtf16()) {
            return at - 1;
        }
        search.text.readBefore(at, search.text.start);
        return at - search.text.width;
    }
}
