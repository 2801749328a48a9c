package org.uwram.regex.backtrack;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Node;

/**
 * Tries an expression's choices in order of preference, and goes back to the last open one when a path fails. It needs
 * no tables, finds the groups as it goes, and runs look-around and atomic groups. For one thread and one text.
 *
 * <pre>
 * outcome(step, position) = the first success among outcome(way on, position after it), or failure
 * </pre>
 *
 * <p>Plain backtracking can work out one such pair again and again. So once the work outgrows the text that has been
 * seen, a {@link Memo} keeps each outcome, which makes the rest of the search linear (Fujinami and Hasuo, ESOP 2024). A
 * failure is known when a step has run out of alternatives. A success is known when an atomic group or a look-around
 * ends, for each step whose alternatives it then drops.
 */
public final class Backtracker {
    /** In place of an end: there is no match; or the attempt needed more memory than an automaton would. */
    public static final long FAILED = -1, TOO_LARGE = -2;

    /** In place of a position: the memo knows that the present part succeeds from here. See {@link #known}. */
    private static final long KNOWN = -3;

    /** The work of one step, and of one character outside ASCII. Any other character in a run is 1. */
    private static final int STEP_WORK = 3, WIDE_CHARACTER_WORK = 6;

    /** The work allowed without a memo: this much at first, and more for each unit of text seen. */
    private static final int FREE_WORK = 2048, FREE_WORK_A_UNIT = 48;

    /** An idle backtracker keeps arrays up to this length. */
    private static final int KEPT_LONGS = 256;

    /** All the work since {@link #begin}, in about nanoseconds. */
    public long work;

    private final Steps steps;
    private final Text text;
    private final Room room = new Room();
    private final Alternatives alternatives = new Alternatives(room);
    private final Trail trail;

    private @Nullable Surroundings surroundings;
    private boolean savesGroups;
    private boolean mustReachLimit;

    /** No character is taken past this position. */
    private long limit;

    private long origin;
    private long furthest;
    private long attemptStart;

    private @Nullable Memo memo;

    /** Where the look-behind that is being run stands, and what is known for that position alone. */
    private long behindEnd;

    private @Nullable Memo behindMemo;
    private Outcome known = Outcome.FAILURE;

    /** The size of the trail when the innermost look-around began, to which that may cut it back. */
    private int lookAroundTrailSize;

    /** How many characters {@link #passUpTo} passed. */
    private long passed;

    public Backtracker(Steps steps, Text text) {
        this.steps = steps;
        this.text = text;
        trail = new Trail(room, 2 * steps.groupCount + 2);
    }

    /** Starts a search, whose attempts then never go back before an earlier attempt or into an earlier match. */
    public void begin(long from, long to, boolean mustEndAtTo, @Nullable Surroundings around) {
        origin = furthest = from;
        limit = to;
        mustReachLimit = mustEndAtTo;
        surroundings = around;
        work = 0;
        forget();
    }

    /** Lets go of what a long search has grown. */
    public void forget() {
        memo = null;
        known = Outcome.FAILURE;
        alternatives.trim(KEPT_LONGS);
        trail.trim(KEPT_LONGS);
    }

    /**
     * Returns the end of the preferred match from a start, or {@link #FAILED}.
     *
     * @param hasFallback whether it may also return {@link #TOO_LARGE}
     */
    public long attempt(long start, boolean withGroups, boolean hasFallback) {
        attemptStart = start;
        savesGroups = withGroups;
        room.hasFallback = hasFallback;
        alternatives.height = trail.size = 0;
        if (memo != null) {
            memo.horizon = start;
        }
        checkPace(start);
        try {
            return run(steps.first, start);
        } catch (Room.Outgrown e) {
            // It holds steps of the unfinished path as failed.
            memo = null;
            return TOO_LARGE;
        }
    }

    /** Writes the bounds of the groups of the last attempt, which must have matched and been asked for them. */
    public void writeGroups(long[] bounds) {
        trail.writeTo(bounds);
    }

    /**
     * Returns where the next attempt may start after one has failed. If a match starts with a run, then a later start
     * inside that run could only end it at places that have just failed.
     */
    public long startAfter(long failed) {
        Step run = steps.leadingRun;
        if (run != null) {
            long end = passUpTo(run.set, failed, run.max);
            if (end > failed && (run.max == Node.UNBOUNDED || passed < run.min)) {
                return end;
            }
        }
        return failed + (failed < limit ? text.widthAt(failed) : 1);
    }

    /** Runs from a step to the last step of its part, and returns the position there, or {@link #FAILED}. */
    private long run(Step step, long at) {
        int base = alternatives.height, idleRounds = 0;
        boolean again = false;
        while (true) {
            work += STEP_WORK;
            Step next = step.next;
            long end = at;
            switch (step.operation) {
                case Step.CHARS -> end = pass(step.sets, at);
                case Step.GREEDY_RUN -> end = again ? giveBack(step, at, idleRounds) : takeMost(step, at, idleRounds);
                case Step.LAZY_RUN -> end = again ? takeMore(step, at, idleRounds) : takeLeast(step, at, idleRounds);
                case Step.CHOICE -> {
                    int option = choose(step, at, idleRounds, again);
                    if (option >= 0) {
                        next = step.options[option];
                    } else {
                        end = option;
                    }
                }
                case Step.SAVE -> {
                    if (savesGroups) {
                        save(Trail.entry(step.slot, at));
                    }
                }
                case Step.ANCHOR -> end = holds(step.look, at) ? at : FAILED;
                case Step.ENTER -> idleRounds++;
                case Step.LEAVE -> {
                    if (idleRounds > 0) {
                        idleRounds--;
                        next = step.other;
                    }
                }
                case Step.ATOMIC -> end = runPart(step.other, at);
                case Step.AHEAD, Step.BEHIND -> end = lookAround(step, at) ? at : FAILED;
                case Step.BACK -> end = passBack(step.set, at);
                default -> {
                    if (mayEnd(step, at)) {
                        return at;
                    }
                    end = FAILED;
                }
            }
            if (end >= 0) {
                if (end > at) {
                    idleRounds = 0;
                }
                again = false;
                step = next;
                at = end;
                continue;
            }
            if (end == KNOWN) {
                return replay(known);
            }
            checkPace(at);
            if (alternatives.height == base) {
                return FAILED;
            }
            alternatives.pop();
            again = true;
            step = steps.all[alternatives.step];
            at = alternatives.at;
            idleRounds = alternatives.idleRounds;
            trail.size = alternatives.trailSize;
        }
    }

    private boolean mayEnd(Step last, long at) {
        furthest = Math.max(furthest, at);
        return switch (last.operation) {
            case Step.END_OF_MATCH -> !mustReachLimit || at == limit;
            case Step.END_OF_BEHIND -> at == behindEnd;
            default -> true;
        };
    }

    private void checkPace(long at) {
        furthest = Math.max(furthest, at);
        if (memo != null) {
            text.stopIfInterrupted();
        } else if (work > FREE_WORK + FREE_WORK_A_UNIT * (furthest - origin)) {
            memo = new Memo(room);
        }
    }

    /** Returns null if outcomes are not being kept. */
    private @Nullable Memo memoFor(Step step) {
        if (memo == null || !step.isInBehind) {
            return memo;
        }
        if (behindMemo == null) {
            behindMemo = new Memo(room);
        }
        return behindMemo;
    }

    /** Returns what to go on with, in place of a position, when an outcome is already known. */
    private long use(Outcome outcome) {
        known = outcome;
        return outcome.end == FAILED ? FAILED : KNOWN;
    }

    private long replay(Outcome outcome) {
        for (Outcome link = outcome; link.rest != null; link = link.rest) {
            save(link.saved);
        }
        return outcome.end;
    }

    private void save(long entry) {
        if (trail.isFull()) {
            trail.makeRoom(Math.max(alternatives.topTrailSize(), lookAroundTrailSize));
        }
        trail.add(entry);
    }

    /** Returns the next option to try, or else {@link #FAILED} or {@link #KNOWN}. */
    private int choose(Step step, long at, int idleRounds, boolean again) {
        Step[] options = step.options;
        int option = again ? alternatives.count : 0, end = options.length, following = option + 1;
        if (at < limit) {
            int unit = text.unit(at);
            char[] ranges = step.optionRanges;
            if (ranges != null && unit < CharSet.ASCII) {
                option = Math.max(option, ranges[2 * unit]);
                end = ranges[2 * unit + 1];
            }
            option = firstAdmitting(options, option, end, unit);
            following = firstAdmitting(options, option + 1, end, unit);
        }
        if (memo != null) {
            return chooseWithMemo(step, at, idleRounds, again, option < end ? option : -1, following < end);
        }
        if (following < end) {
            alternatives.push(step.number, idleRounds, trail.size, at, 0, following);
        }
        return option < end ? option : (int) FAILED;
    }

    private int firstAdmitting(Step[] options, int from, int to, int unit) {
        int option = from;
        while (option < to && !options[option].guard.admits(unit)) {
            option++;
        }
        work += option - from;
        return option;
    }

    private int chooseWithMemo(Step step, long at, int idleRounds, boolean again, int option, boolean hasAnother) {
        Memo outcomes = Objects.requireNonNull(memoFor(step));
        int state = Memo.state(step, idleRounds);
        if (option < 0) {
            if (again) {
                outcomes.put(state, at, at, Outcome.FAILURE);
            }
            return (int) FAILED;
        }
        if (again) {
            alternatives.push(step.number, idleRounds, trail.size, at, 0, option + 1);
            return option;
        }
        if (!hasAnother && step.isOutermost) {
            // If this path succeeds the attempt ends, so it may count as failed already, and needs no frame. The next
            // attempt can meet such a mark only where it starts.
            if (at > attemptStart && outcomes.get(state, at) != null) {
                return (int) FAILED;
            }
            outcomes.put(state, at, at, Outcome.FAILURE);
            return option;
        }
        Outcome outcome = outcomes.get(state, at);
        if (outcome != null) {
            return (int) use(outcome);
        }
        alternatives.push(step.number, idleRounds, trail.size, at, 0, option + 1);
        return option;
    }

    private long takeMost(Step step, long at, int idleRounds) {
        if (memo != null) {
            return takeMostWithMemo(step, at, idleRounds);
        }
        long end = passUpTo(step.set, at, step.max);
        if (passed < step.min) {
            return FAILED;
        }
        if (step.givesNothingBack) {
            return end;
        }
        long shortest = passed == end - at ? at + step.min : passUpTo(step.set, at, step.min);
        return longestThatFits(step, shortest, end, step.min == 0 ? idleRounds : 0);
    }

    private long takeMostWithMemo(Step step, long at, int idleAtStart) {
        Memo outcomes = Objects.requireNonNull(memoFor(step));
        long shortest = passUpTo(step.set, at, step.min);
        int idleRounds = step.min == 0 ? idleAtStart : 0;
        if (passed < step.min || step.min == step.max) {
            return passed < step.min ? FAILED : shortest;
        }
        if (!step.isEndlessRun()) {
            Outcome outcome = outcomes.get(Memo.state(step, idleRounds), shortest);
            return outcome != null
                    ? use(outcome)
                    : longestThatFits(step, shortest, passUpTo(step.set, shortest, step.max - step.min), idleRounds);
        }
        long first = firstRemembered(shortest, idleRounds);
        for (long end = shortest, next; ; end = next) {
            Outcome outcome = end >= first ? outcomes.get(Memo.state(step, 0), end) : null;
            if (outcome != null && outcome.end != FAILED) {
                alternatives.push(step.number, idleRounds, trail.size, shortest, end, 0);
                return use(outcome);
            }
            next = outcome == null ? pass(step.set, end) : FAILED;
            if (next == FAILED) {
                return longestThatFits(step, shortest, outcome == null ? end : end - 1, idleRounds);
            }
            work += STEP_WORK;
        }
    }

    private long giveBack(Step step, long shortest, int idleRounds) {
        long failed = alternatives.reached;
        Memo outcomes = memoFor(step);
        if (outcomes != null && step.isEndlessRun() && failed >= firstRemembered(shortest, idleRounds)) {
            outcomes.put(Memo.state(step, 0), failed, failed, Outcome.FAILURE);
        }
        return longestThatFits(step, shortest, failed - 1, idleRounds);
    }

    /** Returns the last end of a greedy run, in a range, that the next step's guard admits. */
    private long longestThatFits(Step step, long shortest, long longest, int idleRounds) {
        long end = longest;
        while (end >= shortest && !mayGoOn(step.next.guard, end, shortest)) {
            end--;
        }
        work += longest - end;
        Memo outcomes = memoFor(step);
        if (outcomes != null && step.isEndlessRun()) {
            long first = Math.max(end + 1, firstRemembered(shortest, idleRounds));
            outcomes.put(Memo.state(step, 0), first, longest, Outcome.FAILURE);
        } else if (outcomes != null && end < shortest) {
            outcomes.put(Memo.state(step, idleRounds), shortest, shortest, Outcome.FAILURE);
        }
        if (end < shortest) {
            return FAILED;
        }
        if (end > shortest || outcomes != null) {
            alternatives.push(step.number, idleRounds, trail.size, shortest, end, 0);
        }
        return end;
    }

    private boolean mayGoOn(Guard guard, long at, long shortest) {
        if (at == limit) {
            return true;
        }
        int unit = text.unit(at);
        return guard.admits(unit) && (unit < CharSet.ASCII || text.align(at, shortest) == at);
    }

    /**
     * An endless run has one state, which at a position means "may end here or further on". That does not describe its
     * first position if rounds are still idle there, or if it lies inside a character.
     */
    private long firstRemembered(long shortest, int idleRounds) {
        return (idleRounds > 0 || text.align(shortest, text.start) != shortest) ? shortest + 1 : shortest;
    }

    private long takeLeast(Step step, long at, int idleAtStart) {
        long shortest = passUpTo(step.set, at, step.min);
        if (passed < step.min) {
            return FAILED;
        }
        int idleRounds = step.min == 0 ? idleAtStart : 0;
        Memo outcomes = step.isEndlessRun() ? null : memoFor(step);
        Outcome outcome = outcomes == null ? null : outcomes.get(Memo.state(step, idleRounds), shortest);
        return outcome != null
                ? use(outcome)
                : shortestThatFits(step, shortest, shortest, step.max - step.min, idleRounds, false);
    }

    private long takeMore(Step step, long shortest, int idleRounds) {
        int left = step.isEndlessRun() ? Node.UNBOUNDED : alternatives.count;
        return shortestThatFits(step, shortest, alternatives.reached, left, idleRounds, true);
    }

    /** Returns the first end of a lazy run that the next step's guard admits, from one that may have failed already. */
    private long shortestThatFits(Step step, long shortest, long end, long left, int idleRounds, boolean hasFailed) {
        Memo outcomes = memoFor(step);
        boolean endless = step.isEndlessRun();
        long first = (outcomes != null && endless) ? firstRemembered(shortest, idleRounds) : Long.MAX_VALUE;
        for (; ; hasFailed = true) {
            if (hasFailed) {
                long next = (endless || left-- > 0) ? pass(step.set, end) : FAILED;
                if (next == FAILED) {
                    break;
                }
                end = next;
                work += STEP_WORK;
            }
            Outcome outcome = (outcomes != null && end >= first) ? outcomes.get(Memo.state(step, 0), end) : null;
            if (outcome != null && outcome.end == FAILED) {
                break;
            }
            if (first == Long.MAX_VALUE) {
                long stop = text.skip(end, endless ? limit : Math.min(limit, end + left), step.passed);
                work += stop - end;
                left -= stop - end;
                end = stop;
            }
            if (outcome != null || end == limit || step.next.guard.admits(text.unit(end))) {
                alternatives.push(step.number, idleRounds, trail.size, shortest, end, endless ? 0 : (int) left);
                return outcome != null ? use(outcome) : end;
            }
        }
        furthest = Math.max(furthest, end);
        if (outcomes != null) {
            remember(outcomes, step, shortest, end, idleRounds, Outcome.FAILURE);
        }
        return FAILED;
    }

    /** Keeps the outcome of a step at a position. For an endless run, it holds at each position that the run passed. */
    private void remember(Memo outcomes, Step step, long at, long reached, int idleRounds, Outcome outcome) {
        if (step.isEndlessRun()) {
            outcomes.put(Memo.state(step, 0), firstRemembered(at, idleRounds), reached, outcome);
        } else {
            outcomes.put(Memo.state(step, idleRounds), at, at, outcome);
        }
    }

    /** Runs an atomic group or a look-around, and drops the alternatives that it leaves. */
    private long runPart(Step first, long at) {
        if (at < limit && !first.guard.admits(text.unit(at))) {
            return FAILED;
        }
        int base = alternatives.height;
        long end = run(first, at);
        if (memo != null && alternatives.height > base) {
            rememberSuccesses(base, end);
        }
        alternatives.height = base;
        return end;
    }

    /** Each frame above the base is a step on the path that has just succeeded. */
    private void rememberSuccesses(int base, long end) {
        Outcome outcome = Outcome.endingAt(end);
        BitSet savedLater = new BitSet(0);
        for (int later = trail.size; alternatives.height > base; later = alternatives.trailSize) {
            alternatives.pop();
            outcome = trail.since(alternatives.trailSize, later, outcome, savedLater);
            Step step = steps.all[alternatives.step];
            Memo outcomes = Objects.requireNonNull(memoFor(step));
            remember(outcomes, step, alternatives.at, alternatives.reached, alternatives.idleRounds, outcome);
        }
    }

    private boolean lookAround(Step step, long at) {
        long start = text.start, end = text.end, outerLimit = limit;
        int outerTrailSize = lookAroundTrailSize, trailSize = trail.size;
        lookAroundTrailSize = trailSize;
        if (surroundings != null && surroundings.transparent()) {
            if (step.operation == Step.AHEAD) {
                limit = text.end = surroundings.whole().end;
            } else {
                text.start = 0;
            }
        }
        boolean matches;
        try {
            matches = step.operation == Step.AHEAD ? runPart(step.other, at) != FAILED : matchesBehind(step, at);
        } finally {
            text.start = start;
            text.end = end;
            limit = outerLimit;
            lookAroundTrailSize = outerTrailSize;
        }
        if (step.negated) {
            trail.size = trailSize;
        }
        return matches != step.negated;
    }

    private boolean matchesBehind(Step step, long at) {
        Step body = step.other;
        if (step.max == 1 && body.operation == Step.CHARS && body.next.operation == Step.END_OF_BEHIND) {
            return at > text.start && pass(body.sets[0], startBefore(step, at)) == at;
        }
        // A look-behind inside another is asked about each position many times.
        Outcome outcome = memo == null ? null : memo.get(Memo.state(step, 0), at);
        if (outcome != null) {
            return replay(outcome) != FAILED;
        }
        int trailSize = trail.size;
        boolean matches = tryEachStart(step, at);
        if (memo != null) {
            outcome =
                    matches ? trail.since(trailSize, trail.size, Outcome.endingAt(at), new BitSet(0)) : Outcome.FAILURE;
            memo.put(Memo.state(step, 0), at, at, outcome);
        }
        return matches;
    }

    /** Tries each start that the body's length allows, nearest first. */
    private boolean tryEachStart(Step behind, long at) {
        long outerEnd = behindEnd;
        Memo outerMemo = behindMemo;
        behindEnd = at;
        behindMemo = null;
        int trailSize = trail.size;
        boolean matches;
        for (long start = at, length = 0; ; length++) {
            trail.size = trailSize;
            matches = length >= behind.min && runPart(behind.other, start) != FAILED;
            if (matches || length == behind.max || start == text.start) {
                break;
            }
            start = startBefore(behind, start);
            work++;
        }
        behindEnd = outerEnd;
        behindMemo = outerMemo;
        return matches;
    }

    private long startBefore(Step behind, long at) {
        if (behind.countsChars && text.isUtf16()) {
            return at - 1;
        }
        text.readBefore(at, text.start);
        return at - text.width;
    }

    private boolean holds(Look look, long at) {
        if (surroundings == null || look == Look.OUTSIDE_CRLF) {
            return text.holds(look, at);
        }
        boolean seesWhole = look.isAboutWords() ? surroundings.transparent() : !surroundings.anchoring();
        return (seesWhole ? surroundings.whole() : text).holds(look, at);
    }

    private long pass(CharSet[] sets, long at) {
        work += sets.length >> 2;
        for (int i = 0; i < sets.length && at != FAILED; i++) {
            at = pass(sets[i], at);
        }
        return at;
    }

    /** Returns the position after a character of a set, or {@link #FAILED}. */
    private long pass(CharSet set, long at) {
        if (at >= limit) {
            return FAILED;
        }
        int unit = text.unit(at);
        if (unit < CharSet.ASCII) {
            return set.contains(unit) ? at + 1 : FAILED;
        }
        work += WIDE_CHARACTER_WORK;
        return (set.contains(text.read(at)) && at + text.width <= limit) ? at + text.width : FAILED;
    }

    private long passBack(CharSet set, long at) {
        return (at > text.start && set.contains(text.readBefore(at, text.start))) ? at - text.width : FAILED;
    }

    /** Returns the position after as many characters of a set as there are, up to a number. Sets {@link #passed}. */
    private long passUpTo(CharSet set, long from, int most) {
        long at = from, count = 0, allowed = most == Node.UNBOUNDED ? limit : most;
        while (true) {
            long stop = text.skip(at, Math.min(limit, at + allowed - count), set);
            count += stop - at;
            at = stop;
            long next = (count < allowed && at < limit && text.unit(at) >= CharSet.ASCII) ? pass(set, at) : FAILED;
            if (next == FAILED) {
                break;
            }
            at = next;
            count++;
        }
        passed = count;
        work += count;
        return at;
    }
}
