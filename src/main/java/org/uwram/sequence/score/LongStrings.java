package org.uwram.sequence.score;

import java.util.Arrays;
import java.util.OptionalInt;
import org.uwram.runtime.Ticker;
import org.uwram.sequence.table.CostPlanner;
import org.uwram.sequence.table.Metric;
import org.uwram.sequence.table.Scratch;
import org.uwram.sequence.table.Symbols;

/**
 * The measures of {@link BitPattern} for two long strings. That class fills the whole table, however alike they are.
 * These methods take about linear time for strings that are nearly the same.
 */
final class LongStrings {
    /** Up to this length, filling the table takes about as long as numbering the letters. */
    static final int LONGEST_SHORT = 4096;

    /** Diagonals may take a step for this many cells of the table: about a quarter of the time for filling it. */
    private static final int CELLS_A_STEP = 512;

    private static final int UNREACHED = Integer.MIN_VALUE / 2;

    private LongStrings() {}

    static boolean areLong(int n, int m) {
        return Math.min(n, m) > LONGEST_SHORT;
    }

    static int lcs(int[] a, int[] b) {
        return (a.length + b.length - cost(Metric.INDELS, a, b)) / 2;
    }

    static int distance(int[] a, int[] b) {
        return cost(Metric.EDITS, a, b);
    }

    /** Returns the distance if a swap of two neighbours is one edit, or nothing if filling the table is faster. */
    static OptionalInt distanceWithSwaps(int[] a, int[] b) {
        int start = agreement(a, 0, b, 0), endA = a.length, endB = b.length;
        while (endA > start && endB > start && a[endA - 1] == b[endB - 1]) {
            endA--;
            endB--;
        }
        if (endA == start || endB == start) {
            return OptionalInt.of(Math.abs(endA - endB));
        }
        long budget = (long) a.length * b.length / CELLS_A_STEP;
        return alongDiagonals(Arrays.copyOfRange(a, start, endA), Arrays.copyOfRange(b, start, endB), budget);
    }

    /**
     * Pairs each letter of b with the first free copy of it in a that is within reach. That copy only ever moves
     * forwards, so one list of the places of each letter finds them all.
     */
    static double jaro(int[] a, int[] b) {
        Symbols symbols = Symbols.of(a, b);
        int n = a.length, m = b.length, reach = Jaro.reach(n, m), matches = 0;
        int[] firstFree = new int[symbols.sigma], nextCopy = new int[n];
        Arrays.fill(firstFree, n);
        for (int i = n - 1; i >= 0; i--) {
            nextCopy[i] = firstFree[symbols.a.at(i)];
            firstFree[symbols.a.at(i)] = i;
        }
        boolean[] paired = new boolean[n];
        int[] pairedLettersOfB = new int[m];
        for (int j = 0; j < m; j++) {
            int i = firstFree[symbols.b.at(j)];
            while (i < n && i < j - reach) {
                i = nextCopy[i];
            }
            if (i < n && i <= j + reach) {
                paired[i] = true;
                pairedLettersOfB[matches++] = b[j];
                i = nextCopy[i];
            }
            firstFree[symbols.b.at(j)] = i;
        }
        int misplaced = 0;
        for (int i = 0, k = 0; i < n; i++) {
            if (paired[i] && a[i] != pairedLettersOfB[k++]) {
                misplaced++;
            }
        }
        return Jaro.similarity(n, m, matches, misplaced);
    }

    private static int cost(Metric metric, int[] a, int[] b) {
        if (a.length < b.length) {
            return cost(metric, b, a);
        }
        Symbols symbols = Symbols.of(a, b);
        return new CostPlanner(metric, b.length, symbols.numbersInUse, new Ticker(null), new Scratch())
                .cost(symbols.a, symbols.b, Integer.MAX_VALUE, 1);
    }

    /**
     * Ukkonen's furthest-reaching diagonals (1985), for strings whose first letters differ. Diagonal g holds the cells
     * with {@code j = i + g}, and {@code furthest[zero + g]} is its last row that the edits so far reach.
     */
    private static OptionalInt alongDiagonals(int[] a, int[] b, long budget) {
        int n = a.length, m = b.length, zero = n + 1;
        int[] furthest = new int[n + m + 3];
        Arrays.fill(furthest, UNREACHED);
        furthest[zero] = 0;
        for (int edits = 1; budget > 0; edits++) {
            Ticker.stopIfInterrupted();
            int rowOnLeft = UNREACHED;
            for (int g = -Math.min(edits, n); g <= Math.min(edits, m); g++) {
                int row = furthest[zero + g], lastRow = Math.min(n, m - g);
                boolean swapped =
                        row >= 0 && row + 2 <= lastRow && a[row] == b[row + g + 1] && a[row + 1] == b[row + g];
                int afterChange = row + (swapped ? 2 : 1), afterGap = Math.max(rowOnLeft, furthest[zero + g + 1] + 1);
                int entered = Math.min(lastRow, Math.max(afterChange, afterGap));
                int equal = agreement(a, entered, b, entered + g);
                furthest[zero + g] = entered + equal;
                rowOnLeft = row;
                budget -= 1 + equal;
            }
            if (furthest[zero + m - n] == n) {
                return OptionalInt.of(edits);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns how many letters agree from a place in each string on. */
    private static int agreement(int[] a, int i, int[] b, int j) {
        int count = 0;
        while (i + count < a.length && j + count < b.length && a[i + count] == b[j + count]) {
            count++;
        }
        return count;
    }
}
