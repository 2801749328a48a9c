package org.uwram.align;

/**
 * Finds an alignment of a known, small cost by Ukkonen's furthest-reaching diagonals (1985), in memory square in that
 * cost. Diagonal g holds the cells with {@code j = i + g}, and {@code fronts[d][g + d]} is its last row within d edits.
 */
public abstract class Traceback {
    private static final int UNREACHED = -2;

    private final int n;
    private final int m;
    private final boolean substitutions;

    protected Traceback(int lengthOfA, int lengthOfB, boolean substitutions) {
        n = lengthOfA;
        m = lengthOfB;
        this.substitutions = substitutions;
    }

    /** Returns how many symbols agree from {@code a[i]} and {@code b[j]} on. */
    protected abstract int agreement(int i, int j);

    /** Adds the steps of a cheapest alignment, from its end to its start. */
    public final void addLastStepFirst(int cost, Cigar steps) {
        int[][] fronts = fronts(cost);
        int g = m - n;
        for (int d = cost; d > 0; d--) {
            int[] before = fronts[d - 1];
            int entry = entry(before, g);
            steps.add(Step.EQUAL, fronts[d][g + d] - entry);
            if (substitutions && entry == after(before, g, 1, g)) {
                steps.add(Step.SUBSTITUTED, 1);
            } else if (entry == after(before, g + 1, 1, g)) {
                steps.add(Step.ONLY_IN_A, 1);
                g++;
            } else {
                steps.add(Step.ONLY_IN_B, 1);
                g--;
            }
        }
        steps.add(Step.EQUAL, fronts[0][0]);
    }

    private int[][] fronts(int cost) {
        int[][] fronts = new int[cost + 1][];
        for (int d = 0; d <= cost; d++) {
            fronts[d] = new int[2 * d + 1];
            for (int g = -d; g <= d; g++) {
                int i = d == 0 ? 0 : entry(fronts[d - 1], g);
                fronts[d][g + d] = i == UNREACHED ? i : i + agreement(i, i + g);
            }
        }
        return fronts;
    }

    /** Returns the furthest row of diagonal g that one more edit itself reaches. */
    private int entry(int[] before, int g) {
        int indel = Math.max(after(before, g + 1, 1, g), after(before, g - 1, 0, g));
        return substitutions ? Math.max(indel, after(before, g, 1, g)) : indel;
    }

    /** Returns the row reached by going down some rows from one diagonal's front to another diagonal. */
    private int after(int[] before, int from, int rows, int to) {
        int d = before.length / 2, i = Math.abs(from) <= d ? before[from + d] : UNREACHED;
        return (i != UNREACHED && i + rows <= Math.min(n, m - to)) ? i + rows : UNREACHED;
    }
}
