package org.uwram.regex.strategy;

import org.uwram.regex.filter.Batch;
import org.uwram.regex.filter.WordList;

/** For an expression that is only a list of words: a searcher finds the matches by itself. */
final class Words extends Shortcut {
    private static final int MIN_LENGTH_TO_COUNT = 4 << 10;

    /** With fewer words, a filter and a check of each candidate find the next match sooner. */
    private static final int MIN_WORDS_TO_FIND = 64;

    /** The stretches grow while they have no match, so that an early one costs little. */
    private static final int MIN_STRETCH = 64, STRETCH_AFTER_A_MATCH = 2 << 10, MAX_STRETCH = 16 << 10;

    private final int words;
    private final Usage usage;

    Words(Strategy general, int words, Usage usage) {
        super(general);
        this.words = words;
        this.usage = usage;
    }

    @Override
    boolean find(Input input, Cursor cursor) {
        boolean wantsMatch = input.anchoring == Input.Anchoring.NONE && input.wanted != Input.Wanted.EARLIEST_END;
        if (words < MIN_WORDS_TO_FIND || !wantsMatch || usage.isCold()) {
            return general.find(input, cursor);
        }
        WordList list = cursor.cache().tables.wordList.get();
        Batch matches = cursor.batch();
        cursor.doomed = null;
        int stretch = cursor.hasFoundBefore() ? STRETCH_AFTER_A_MATCH : MIN_STRETCH;
        for (long at = input.from; at < input.to && matches.isEmpty(); stretch = Math.min(2 * stretch, MAX_STRETCH)) {
            list.collect(input.text, at, stretch, matches);
            at += stretch;
        }
        return !matches.isEmpty();
    }

    @Override
    long count(Input input, Cursor cursor) {
        boolean suits = input.to >= MIN_LENGTH_TO_COUNT && !usage.isCold();
        return suits ? cursor.cache().tables.wordList.get().count(input.text) : general.count(input, cursor);
    }
}
