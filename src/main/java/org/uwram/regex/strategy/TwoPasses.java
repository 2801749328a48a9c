package org.uwram.regex.strategy;

import org.uwram.regex.strategy.Input.Anchoring;
import org.uwram.regex.twopass.FoundMatches;
import org.uwram.regex.twopass.TwoPassSearch;

/**
 * Gives short texts to a {@link TwoPassSearch} while most of them make the backtracker work hard, as the lines of a log
 * do for a rule that takes them apart. Two passes read all of a text, so they lose wherever a filter skips most of it,
 * or a match has only a few long runs.
 */
final class TwoPasses extends Shortcut {
    /** A view is kept for each character, and the first match waits for all of them. */
    private static final int MAX_LENGTH = 16 << 10;

    /** The backtracker's work that takes as long as two passes do: to start, and for each character. */
    private static final int WORK_TO_START = 24, WORK_A_CHARACTER = 2;

    /** Two passes run while the hard texts lead the easy ones by this many. */
    private static final int LEAD = 16;

    /** After this many texts, the backtracker gets one, to show whether they are still hard. */
    private static final int TEXTS_BETWEEN_TRIALS = 256;

    private final Usage usage;

    TwoPasses(Strategy general, Usage usage) {
        super(general);
        this.usage = usage;
    }

    @Override
    boolean find(Input input, Cursor cursor) {
        if (cursor.isFresh) {
            cursor.isFresh = false;
            begin(input, cursor);
        }
        FoundMatches found = cursor.foundInTwoPasses;
        if (found != null && found.advance()) {
            cursor.takeFoundInTwoPasses(found);
            return true;
        }
        if (found != null && found.isComplete()) {
            return false;
        }
        boolean isFound = general.find(input, cursor);
        if (cursor.workBeforeHard < 0) {
            cursor.workBeforeHard = Long.MAX_VALUE;
            // The text was counted as an easy one when it began.
            usage.leadOfHardTexts = Math.min(LEAD, usage.leadOfHardTexts + 2);
        }
        return isFound;
    }

    private void begin(Input input, Cursor cursor) {
        if (!suits(input)) {
            return;
        }
        int lead = usage.leadOfHardTexts;
        if (lead >= LEAD && searchInTwoPasses(input, cursor)) {
            return;
        }
        if (lead > 0) {
            usage.leadOfHardTexts = Math.min(lead - 1, usage.leadOfHardTexts);
        }
        cursor.workBeforeHard = WORK_TO_START + WORK_A_CHARACTER * (input.to - input.from);
    }

    private boolean suits(Input input) {
        return input.to - input.from <= MAX_LENGTH
                && input.from == input.text.start
                && input.to == input.text.end
                && input.wanted != Input.Wanted.EARLIEST_END
                && input.surroundings == null
                && usage.mayUseTwoPasses
                && !usage.isCold();
    }

    /** Returns false if the backtracker is to have the text. */
    private boolean searchInTwoPasses(Input input, Cursor cursor) {
        Cache cache = cursor.cache();
        if (++cache.textsInTwoPasses % TEXTS_BETWEEN_TRIALS == 0) {
            return false;
        }
        TwoPassSearch search = cache.twoPassSearch(input.anchoring == Anchoring.BOTH_ENDS);
        if (search == null) {
            usage.mayUseTwoPasses = false;
            return false;
        }
        FoundMatches found = cursor.roomForTwoPasses();
        search.search(input.text, input.anchoring != Anchoring.NONE, found);
        if (!found.isComplete()) {
            // What was read in vain should not be more than a small share of the time.
            usage.leadOfHardTexts = LEAD - (search.isFull() ? LEAD : 2);
        }
        return true;
    }
}
