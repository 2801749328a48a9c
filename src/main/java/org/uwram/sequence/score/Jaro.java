package org.uwram.sequence.score;

/** Jaro's similarity from its counts, and Winkler's bonus for a common start. */
public final class Jaro {
    public static final int MAX_PREFIX = 4;

    private static final double BONUS_A_LETTER = 0.1, BONUS_ABOVE = 0.7;

    private Jaro() {}

    /** Takes how many letters were paired, and at how many places those differ when read in order. */
    public static double similarity(int n, int m, int matches, int misplaced) {
        if (matches == 0) {
            return n + m == 0 ? 1 : 0;
        }
        int swaps = misplaced / 2;
        return ((double) matches / n + (double) matches / m + (double) (matches - swaps) / matches) / 3;
    }

    public static double withBonus(double similarity, int prefix) {
        return similarity > BONUS_ABOVE ? similarity + prefix * BONUS_A_LETTER * (1 - similarity) : similarity;
    }

    public static int prefix(int[] a, int[] b) {
        int length = 0;
        while (length < Math.min(MAX_PREFIX, Math.min(a.length, b.length)) && a[length] == b[length]) {
            length++;
        }
        return length;
    }

    /** Returns how far apart two letters may stand and be paired. */
    static int reach(int n, int m) {
        return Math.max(0, Math.max(n, m) / 2 - 1);
    }
}
