package org.uwram.regex.strategy;

import static org.uwram.regex.strategy.Filtered.FOUND;
import static org.uwram.regex.strategy.Filtered.GAVE_UP;

import org.uwram.regex.backtrack.Backtracker;
import org.uwram.regex.backtrack.Steps;

/** Makes an attempt of the {@link Backtracker} at each place where a match could start. It can run any expression. */
final class Backtracking {
    private final Steps steps;
    private final Usage usage;

    Backtracking(Steps steps, Usage usage) {
        this.steps = steps;
        this.usage = usage;
    }

    /** A match's groups are always saved, since working them out later could read far past it again. */
    long tryFrom(Input input, Cursor cursor, long at) {
        return attempt(input, cursor, at, input.wanted.compareTo(Input.Wanted.BOUNDS) >= 0, false);
    }

    /** With a fallback, it may also return {@link Filtered#GAVE_UP}. It leaves the work that it took in the cursor. */
    long attempt(Input input, Cursor cursor, long at, boolean withGroups, boolean hasFallback) {
        Backtracker backtracker = cursor.backtracker(steps, at);
        long workBefore = backtracker.work, end = backtracker.attempt(at, withGroups, hasFallback), next = GAVE_UP;
        if (end >= 0) {
            cursor.found(at, end, withGroups);
            next = FOUND;
        } else if (end == Backtracker.FAILED) {
            boolean isLast = input.anchoring != Input.Anchoring.NONE;
            next = (isLast || input.startsInsidePairs) ? at + 1 : backtracker.startAfter(at);
        }
        cursor.lastWork = backtracker.work - workBefore;
        cursor.workBeforeHard -= cursor.lastWork;
        usage.spend(cursor.lastWork);
        return next;
    }

    /** For an expression without look-around. Returns false if the match is too long. */
    boolean tryFindingGroups(Input input, Cursor cursor, long[] bounds) {
        Backtracker backtracker = cursor.backtrackerForGroups(steps);
        backtracker.begin(cursor.start(), cursor.end(), true, input.surroundings);
        if (backtracker.attempt(cursor.start(), true, true) == Backtracker.TOO_LARGE) {
            return false;
        }
        backtracker.writeGroups(bounds);
        return true;
    }
}
