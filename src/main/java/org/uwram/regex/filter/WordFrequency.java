package org.uwram.regex.filter;

/** Counts how often the words of a {@link Factor} really occur, since the model of the text may be far off. */
final class WordFrequency {
    private static final int WORDS_AN_ESTIMATE = 256;

    /** Walking back over this many characters costs about as much as stopping at a word. */
    private static final int WALK_LIKE_A_WORD = 16;

    /** Once the words have been given up, they are tried again after this much text. */
    private static final int LENGTH_TO_RETRY_AFTER = 32 << 20;

    private double estimate;
    private boolean isNew;
    private long words;
    private long length;
    private long age;

    /**
     * Returns the share of positions at which a word starts, with long walks counted as words. It is 0 until enough
     * have been seen.
     */
    double estimate() {
        return estimate;
    }

    void count(int moreWords, int moreLength) {
        words += moreWords;
        length += moreLength;
        if (words >= WORDS_AN_ESTIMATE) {
            estimate = (double) words / length;
            isNew = true;
            words = length = age = 0;
        }
    }

    /** Text before a word is read once on the way back and once by an engine, which costs as much as more words. */
    void countWalkBack(long walked) {
        words += walked / WALK_LIKE_A_WORD;
    }

    /** Returns whether the estimate has changed since this was last asked. */
    boolean takeNewEstimate() {
        boolean wasNew = isNew;
        isNew = false;
        return wasNew;
    }

    /** Notes text that is searched in another way. */
    void age(long otherLength) {
        age += otherLength;
        if (age > LENGTH_TO_RETRY_AFTER) {
            estimate = 0;
            age = 0;
        }
    }
}
