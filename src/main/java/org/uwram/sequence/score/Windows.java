package org.uwram.sequence.score;

import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/**
 * Finds the best ratio of a string with a window of a text that is at least as long. A window has the string's length,
 * unless an end of the text cuts it off. The time is at most proportional to the product of the two lengths.
 */
final class Windows {
    /** Combing this many cells takes about as long as one step of a word in {@link BitPattern#lcs}. */
    private static final int CELLS_A_WORD_STEP = 3;

    private Windows() {}

    /**
     * Measures one window after another. A move by one gains at most one common letter, so each measurement rules out
     * the next few windows. If too few are ruled out, it combs instead.
     *
     * @param pattern what to load the string into, if it is not there already
     * @param mostCommon the LCS of the string and the whole text, which no window can pass
     * @return the exact ratio if that reaches the floor, and else any number below it
     */
    static double bestRatio(BitPattern pattern, int[] string, int[] text, int mostCommon, double floor) {
        int n = string.length, m = text.length, common = mostCommon;
        long affordableColumns = n <= Long.SIZE ? Long.MAX_VALUE : (long) m * Long.SIZE / CELLS_A_WORD_STEP;
        double best = 0;
        // The windows that the text's start cuts off come last. A whole one is more often the best, and rules them out.
        for (int tried = 0; tried < m + n - 1 && best < 1; tried++) {
            int start = tried < m ? tried : m - 1 - tried;
            int from = Math.max(0, start), to = Math.min(m, start + n);
            if (start == -1) {
                common = mostCommon;
            } else if (start >= 0 && start + n <= m) {
                common = Math.min(common + 1, mostCommon);
            }
            common = Math.min(common, to - from);
            double hope = Scoring.ofCommon(n, to - from, common);
            if (hope > best && hope >= floor) {
                affordableColumns -= to - from;
                if (affordableColumns < 0) {
                    return bestOfAll(string, text);
                }
                common = Scoring.lcs(pattern, string, text, from, to);
                best = Math.max(best, Scoring.ofCommon(n, to - from, common));
                if (n > Long.SIZE) {
                    Ticker.stopIfInterrupted();
                }
            }
        }
        return best;
    }

    /** Measures every window at once. Here a window is named by its end, which may lie past that of the text. */
    static double bestOfAll(int[] string, int[] text) {
        int n = string.length, m = text.length;
        int[] origins = comb(string, text), changeAtEnd = Memory.ints("comparing the strings", m + n + 1L);
        for (int j = 0; j < m; j++) {
            changeAtEnd[Math.max(origins[j], j + 1)]++;
            changeAtEnd[j + n + 1]--;
        }
        double best = 0;
        for (int end = 1, common = 0; end < m + n; end++) {
            common += changeAtEnd[end];
            best = Math.max(best, Scoring.ofCommon(n, Math.min(m, end) - Math.max(0, end - n), common));
        }
        return best;
    }

    /**
     * Tiskin's seaweed combing ("Semi-local string comparison", 2008). A strand enters the LCS table at the left of
     * each row and at the top of each column. Two strands meet in every cell, and cross there unless its letters match
     * or they have crossed before. A column adds one to the LCS of a window if the strand that leaves it at the bottom
     * entered to the left of that window.
     *
     * @return for each column, the end of the first window that lies wholly right of where its strand entered, or 0 if
     *     that was at a row
     */
    private static int[] comb(int[] string, int[] text) {
        int n = string.length, m = text.length;
        int[] origins = Memory.ints("comparing the strings", m);
        // One diagonal of the table, by row. The columns move down a row at each step.
        int[] across = new int[n], down = new int[n], letters = new int[n];
        for (int step = 0; step < m + n - 1; step++) {
            Ticker.stopIfInterrupted();
            int from = Math.max(0, step - m + 1), to = Math.min(n, step + 1), moved = Math.max(1, from);
            System.arraycopy(down, moved - 1, down, moved, to - moved);
            System.arraycopy(letters, moved - 1, letters, moved, to - moved);
            if (step < m) {
                down[0] = step + n + 1;
                letters[0] = text[step];
            }
            combDiagonal(string, letters, across, down, from, to);
            if (to == n) {
                origins[step - n + 1] = down[n - 1];
            }
        }
        return origins;
    }

    /** It has one index and no branch, so that C2 vectorises it. */
    private static void combDiagonal(int[] string, int[] letters, int[] across, int[] down, int from, int to) {
        for (int i = from; i < to; i++) {
            int left = across[i], above = down[i];
            int allOnesIfMatch = ((string[i] ^ letters[i]) - 1) >> 31, allOnesIfCrossed = (above - left) >> 31;
            int exchanged = (left ^ above) & (allOnesIfMatch | allOnesIfCrossed);
            across[i] = left ^ exchanged;
            down[i] = above ^ exchanged;
        }
    }
}
