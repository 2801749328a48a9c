package org.uwram.regex.syntax;

/** Flags for what stands on one side of a place in a text. */
public final class Side {
    /** Nothing: the text starts or ends here. */
    public static final int EDGE = 1;

    public static final int LF = 1 << 1;
    public static final int CR = 1 << 2;
    public static final int NUL = 1 << 3;

    /** Any character that ends a line in Java. */
    public static final int BREAK = 1 << 4;

    /** Part of the line break that ends the text. */
    public static final int LAST_BREAK = 1 << 5;

    /** An ASCII word character, or an accent on any letter or digit. */
    public static final int WORD = 1 << 6;

    public static final int UNICODE_WORD = 1 << 7;

    /** An accent of two chars on a letter. Java counts it as part of the word only when looking forwards. */
    public static final int WORD_IF_AHEAD = 1 << 8;

    /** A letter or digit of ASCII, or the underscore: PCRE's word character. */
    public static final int ASCII_WORD = 1 << 9;

    public static final int POSIX_WORD = 1 << 10;

    /**
     * The flags of the alphabets, up to Arabic, as they are met. {@link #EDGE}, which no character has, marks an entry
     * as known. Threads that race write the same value.
     */
    private static final short[] KNOWN = new short[RememberingPredicate.CHARACTERS];

    private Side() {}

    /** Returns whether a character is a letter, a digit or the underscore: grep's word character. */
    public static boolean isPosixWord(int c) {
        return c == '_' || Character.isAlphabetic(c) || Character.isDigit(c);
    }

    /** Returns the flags that a character has wherever it stands. */
    public static int of(int c) {
        if (c >= KNOWN.length) {
            return workOut(c);
        }
        int known = KNOWN[c];
        if (known == 0) {
            known = workOut(c) | EDGE;
            KNOWN[c] = (short) known;
        }
        return known ^ EDGE;
    }

    private static int workOut(int c) {
        return (c == '\n' ? LF : 0)
                | (c == '\r' ? CR : 0)
                | (c == 0 ? NUL : 0)
                | (NamedSets.LINE_BREAK.contains(c) ? BREAK : 0)
                | (NamedSets.WORD.contains(c) ? WORD | UNICODE_WORD | ASCII_WORD : 0)
                | (isPosixWord(c) ? POSIX_WORD : 0)
                | ((c >= CharSet.ASCII && UnicodeProperties.isWord(c)) ? UNICODE_WORD : 0);
    }
}
