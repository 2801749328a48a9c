package org.uwram.regex.backtrack;

import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Node;

/**
 * One instruction of a {@link Backtracker}. It does not change once its expression is compiled. All operations share
 * this class, because a switch on a number is several times as fast as a virtual call with this many targets.
 */
final class Step {
    /** Takes one character of each of {@link #sets}. */
    static final int CHARS = 0;

    /** Takes {@link #min} to {@link #max} characters of {@link #set}, as many or as few as will do. */
    static final int GREEDY_RUN = 1, LAZY_RUN = 2;

    /** Goes on with the first of {@link #options} that leads to a match. */
    static final int CHOICE = 3;

    /** Notes the position in {@link #slot}. Group g has the slots 2g and 2g + 1. */
    static final int SAVE = 4;

    static final int ANCHOR = 5;

    /**
     * These bracket one round of a loop whose body may match nothing. After a round that did, Java leaves the loop, for
     * {@link #other}. So the backtracker counts the rounds that it has entered since its last character: its idle
     * rounds.
     */
    static final int ENTER = 6, LEAVE = 7;

    /** These run {@link #other} to its own last step. A look-behind starts it {@link #min} to {@link #max} back. */
    static final int ATOMIC = 8, AHEAD = 9, BEHIND = 10;

    /** Holds if the look-behind {@link #other} does, here or back across characters of {@link #set}. */
    static final int WALK_BACK = 11;

    /** The last step of the whole expression; of an atomic group or a look-ahead; and of a look-behind. */
    static final int END_OF_MATCH = 12, END_OF_PART = 13, END_OF_BEHIND = 14;

    static final CharSet[] NO_SETS = {};
    private static final Step[] NO_OPTIONS = {};

    final int operation;

    /** Its index among the steps of its expression. */
    final int number;

    /** What may come next in the text if this step is to lead to its last one. */
    final Guard guard;

    Step next = this;
    Step other = this;
    Step[] options = NO_OPTIONS;

    /**
     * For a long list of options: bit j of entry {@code 128 * w + c} says whether option {@code 64 * w + j} admits c.
     */
    long @Nullable [] admitting;

    CharSet[] sets = NO_SETS;

    /** For a lazy run, {@link #passed} has the members that what follows cannot start with. */
    CharSet set = CharSet.NONE, passed = CharSet.NONE;

    Look look = Look.TEXT_START;
    int min;
    int max;
    int slot;
    boolean negated;
    boolean countsChars;

    /** Whether a shorter run can never match where the longest does not. */
    boolean givesNothingBack;

    /** Whether its last step is that of a look-behind. Its outcome then depends on where that look-behind stands. */
    boolean isInBehind;

    /** Whether its last step is that of the whole expression. */
    boolean isOutermost;

    Step(int operation, int number, Guard guard) {
        this.operation = operation;
        this.number = number;
        this.guard = guard;
    }

    /** Returns whether the next step always follows this one, and at the same position. */
    boolean takesNothing() {
        return operation == SAVE || operation == ANCHOR || operation == AHEAD || operation == BEHIND;
    }

    boolean isEndlessRun() {
        return (operation == GREEDY_RUN || operation == LAZY_RUN) && max == Node.UNBOUNDED;
    }

    /** Returns the first step from this one on that does more than save a position. */
    Step pastSaves() {
        Step step = this;
        while (step.operation == SAVE) {
            step = step.next;
        }
        return step;
    }
}
