package org.uwram.regex.backtrack;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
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
 *
 * <p>This class holds the state and the main loop. {@link Choices}, {@link Runs} and {@link Parts} take the steps that
 * branch.
 */
public final class Backtracker {
    /** In place of an end: there is no match; or the attempt needed more memory than an automaton would. */
    public static final long FAILED = -1, TOO_LARGE = -2;

    /** In place of a position: the memo knows that the present part succeeds from here. See {@link #known}. */
    static final long KNOWN = -3;

    /** The work of one step, and of one character outside ASCII. Any other character in a run is 1. */
    static final int STEP_WORK = 3, WIDE_CHARACTER_WORK = 10;

    /** The work allowed without a memo: this much at first, and more for each unit of text seen. */
    private static final int FREE_WORK = 2048, FREE_WORK_A_UNIT = 48;

    /** An idle backtracker keeps arrays up to this length. */
    private static final int KEPT_LONGS = 256;

    /** All the work since {@link #begin}, in about nanoseconds. */
    public long work;

    final Steps steps;
    final Text text;
    private final Room room = new Room();
    final Alternatives alternatives = new Alternatives(room);
    final Trail trail;

    @Nullable
    Surroundings surroundings;

    private boolean savesGroups;
    private boolean mustReachLimit;

    /** No character is taken past this position. */
    long limit;

    private long origin;
    long furthest;
    long attemptStart;

    @Nullable
    Memo memo;

    /** Where the look-behind that is being run stands, and what is known for that position alone. */
    long behindEnd;

    @Nullable
    Memo behindMemo;

    private @Nullable Outcome known;

    /** The size of the trail when the innermost look-around began, to which that may cut it back. */
    int lookAroundTrailSize;

    /** How many characters {@link Characters#passUpTo} passed. */
    long passed;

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
        memo = null;
    }

    /** Lets go of what a long search has grown. */
    public void forget() {
        memo = null;
        known = null;
        surroundings = null;
        behindMemo = null;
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
        if (memo != null && !steps.walksBack) {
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

    /** Returns the lowest index at which {@link #writeGroups} would write a position. */
    public int firstSavedSlot() {
        return trail.firstSlot();
    }

    /** Returns what {@link #writeGroups} would write, from {@link #firstSavedSlot} to the last position. */
    public long[] copySavedBounds(int firstSlot) {
        return trail.copyFrom(firstSlot);
    }

    /**
     * Returns where the next attempt may start after one has failed. If a match starts with a run, then a later start
     * inside that run could only end it at places that have just failed.
     */
    public long startAfter(long failed) {
        Step run = steps.leadingRun;
        if (run != null) {
            long end = Characters.passUpTo(this, run.set, failed, run.max);
            if (end > failed && (run.max == Node.UNBOUNDED || passed < run.min)) {
                return end;
            }
        }
        return failed + (failed < limit ? text.widthAt(failed) : 1);
    }

    /** Runs from a step to the last step of its part, and returns the position there, or {@link #FAILED}. */
    long run(Step step, long at) {
        int base = alternatives.height, idleRounds = 0;
        boolean again = false;
        while (true) {
            work += STEP_WORK;
            Step next = step.next;
            long end = at;
            switch (step.operation) {
                case Step.CHARS -> end = Characters.pass(this, step.sets, at);
                case Step.GREEDY_RUN ->
                    end = again ? Runs.giveBack(this, step, at, idleRounds) : Runs.takeMost(this, step, at, idleRounds);
                case Step.LAZY_RUN ->
                    end = again
                            ? Runs.takeMore(this, step, at, idleRounds)
                            : Runs.takeLeast(this, step, at, idleRounds);
                case Step.CHOICE -> {
                    int option = Choices.choose(this, step, at, idleRounds, again);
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
                case Step.ATOMIC -> end = Parts.runPart(this, step.other, at);
                case Step.AHEAD, Step.BEHIND -> end = Parts.lookAround(this, step, at) ? at : FAILED;
                case Step.WALK_BACK -> end = Parts.walkBack(this, step, at) ? at : FAILED;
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
                return replay(Objects.requireNonNull(known));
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

    void checkPace(long at) {
        furthest = Math.max(furthest, at);
        if (memo != null) {
            text.stopIfInterrupted();
        } else if (work > FREE_WORK + FREE_WORK_A_UNIT * (furthest - origin)) {
            memo = new Memo(room);
        }
    }

    /** Returns null if outcomes are not being kept. */
    @Nullable
    Memo memoFor(Step step) {
        if (memo == null || !step.isInBehind) {
            return memo;
        }
        if (behindMemo == null) {
            behindMemo = new Memo(room);
        }
        return behindMemo;
    }

    /** Returns what to go on with, in place of a position, when an outcome is already known. */
    long use(Outcome outcome) {
        known = outcome;
        return outcome.end == FAILED ? FAILED : KNOWN;
    }

    long replay(Outcome outcome) {
        for (Outcome link = outcome; link.rest != null; link = link.rest) {
            save(link.saved);
        }
        return outcome.end;
    }

    void makeRoomInTrail() {
        trail.makeRoom(Math.max(alternatives.topTrailSize(), lookAroundTrailSize));
    }

    private void save(long entry) {
        if (trail.isFull()) {
            makeRoomInTrail();
        }
        trail.add(entry);
    }

    private boolean holds(Look look, long at) {
        if (surroundings == null || look == Look.OUTSIDE_CRLF) {
            return text.holds(look, at);
        }
        boolean seesWhole = look.isAboutWords() ? surroundings.transparent() : !surroundings.anchoring();
        return (seesWhole ? surroundings.whole() : text).holds(look, at);
    }
}
