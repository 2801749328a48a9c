package org.uwram.align;

import java.util.Arrays;

/**
 * Rearranges a cheapest alignment so that it reads well: the same cost in fewer gaps, each as far left as it can go,
 * which is where SAM tools expect it. It aligns one stretch at a time again, by Gotoh's three tables (1982) in a band.
 * A stretch starts with a run of matches that is too long to be chance.
 */
public final class Gaps {
    /** Tells whether {@code a[i]} matches {@code b[j]}. */
    public interface Matching {
        boolean test(int i, int j);
    }

    /** Up to this many cells, a whole alignment is one stretch, and no other has fewer gaps. */
    private static final int SMALL = 1 << 16;

    private static final int MAX_CELLS = 1 << 24;
    private static final int LONG_RUN = 16;

    /**
     * Past this many edits that a gap does not explain, any run of two matches starts a stretch. It bounds the band.
     */
    private static final int MAX_SLACK = 6;

    /** An edit outweighs any number of gaps. */
    private static final long EDIT = 1L << 28, NEVER = Long.MAX_VALUE / 2;

    /** How a cell was reached: which table is best there, and whether each kind of gap was open before. */
    private static final int IN_A = 1, IN_B = 2, A_GOES_ON = 4, B_GOES_ON = 8;

    private final Matching matching;
    private final Cigar result = new Cigar();
    private byte[] ways = {};

    private Gaps(Matching matching) {
        this.matching = matching;
    }

    public static Cigar tidy(Cigar steps, Matching matching) {
        Gaps gaps = new Gaps(matching);
        Stretch whole = new Stretch(0, 0, 0), stretch = new Stretch(0, 0, 0);
        for (int run = 0; run < steps.runs(); run++) {
            whole.add(steps.step(run), steps.length(run));
        }
        for (int run = 0; run < steps.runs() && whole.cells() > SMALL; run++) {
            boolean firm = steps.length(run) >= (stretch.slack() > MAX_SLACK ? 2 : LONG_RUN);
            if (steps.step(run) == Step.EQUAL && (firm || stretch.cells() > MAX_CELLS / 2)) {
                gaps.align(stretch, steps, run);
                stretch = new Stretch(run, stretch.i + stretch.rows, stretch.j + stretch.columns);
            }
            stretch.add(steps.step(run), steps.length(run));
        }
        gaps.align(whole.cells() > SMALL ? stretch : whole, steps, steps.runs());
        return gaps.result;
    }

    private void align(Stretch stretch, Cigar steps, int endRun) {
        // A gap seldom moves far into a long run, so if the band is too large, that run is cut short.
        int lead = (endRun > stretch.firstRun && steps.step(stretch.firstRun) == Step.EQUAL)
                ? steps.length(stretch.firstRun)
                : 0;
        int fixed = Math.clamp(stretch.rows - MAX_CELLS / stretch.width() + 1L, 0, lead);
        if (!stretch.hasGap || (stretch.rows - fixed + 1L) * stretch.width() > MAX_CELLS) {
            for (int run = stretch.firstRun; run < endRun; run++) {
                result.add(steps.step(run), steps.length(run));
            }
            return;
        }
        result.add(Step.EQUAL, fixed);
        int n = stretch.rows - fixed, m = stretch.columns - fixed, lowest = Math.min(0, m - n) - stretch.slack() / 2;
        fill(stretch.i + fixed, stretch.j + fixed, n, m, lowest, stretch.width(), stretch.cost);
        Cigar path = trace(stretch.i + fixed, stretch.j + fixed, n, m, lowest, stretch.width());
        for (int run = path.runs() - 1; run >= 0; run--) {
            result.add(path.step(run), path.length(run));
        }
    }

    /**
     * Cell k of row i is column {@code i + lowest + k}. A cell is of no use if its edits, and those that it would take
     * to reach the last cell's diagonal, are more than the stretch's cost. So the band narrows as edits add up.
     */
    private void fill(int firstI, int firstJ, int n, int m, int lowest, int width, int cost) {
        if (ways.length < (n + 1) * width) {
            ways = new byte[(n + 1) * width];
        }
        long[] best = new long[width + 1], gapInA = new long[width + 1];
        Arrays.fill(best, NEVER);
        Arrays.fill(gapInA, NEVER);
        int lastDiagonal = m - n - lowest;
        best[-lowest] = 0;
        for (int k = 1 - lowest; k < width && k + lowest <= m; k++) {
            best[k] = (k + lowest) * EDIT + 1;
            ways[k] = (byte) (k + lowest > 1 ? IN_B | B_GOES_ON : IN_B);
        }
        for (int i = 1, low = 0, high = width - 1; i <= n; i++) {
            int from = Math.max(low, -i - lowest), to = Math.min(high, m - i - lowest);
            fillRow(firstI + i - 1, firstJ + i + lowest - 1, from, to, best, gapInA, i * width);
            // Costs never fall along a diagonal, so one that is out of reach stays so.
            for (; low == from && best[low] / EDIT + lastDiagonal - low > cost; from++, low++) {
                best[low] = gapInA[low] = NEVER;
            }
            for (; high == to && best[high] / EDIT + high - lastDiagonal > cost; to--, high--) {
                best[high] = gapInA[high] = NEVER;
            }
        }
    }

    /** Fills cells {@code from} to {@code to}, of which cell k compares {@code a[i]} with {@code b[j + k]}. */
    private void fillRow(int i, int j, int from, int to, long[] best, long[] gapInA, int rowStart) {
        long left = NEVER, gapInB = NEVER;
        for (int k = from; k <= to; k++) {
            int way = 0;
            if (gapInA[k + 1] <= best[k + 1] + 1) {
                way |= A_GOES_ON;
            }
            if (gapInB <= left + 1) {
                way |= B_GOES_ON;
            }
            gapInA[k] = Math.min(gapInA[k + 1], best[k + 1] + 1) + EDIT;
            gapInB = Math.min(gapInB, left + 1) + EDIT;
            // A cell in the first column has none before it on its diagonal.
            long diagonal = best[k];
            if (diagonal != NEVER && !matching.test(i, j + k)) {
                diagonal += EDIT;
            }
            left = best[k] = Math.min(diagonal, Math.min(gapInA[k], gapInB));
            if (left != diagonal) {
                way |= left == gapInA[k] ? IN_A : IN_B;
            }
            ways[rowStart + k] = (byte) way;
        }
    }

    /** Walks from the end to the start. A tie goes to the diagonal, so gaps are taken last, and end up on the left. */
    private Cigar trace(int firstI, int firstJ, int i, int j, int lowest, int width) {
        Cigar path = new Cigar();
        int openGap = 0;
        while (i > 0 || j > 0) {
            int way = ways[i * width + j - i - lowest];
            switch (openGap != 0 ? openGap : way & (IN_A | IN_B)) {
                case IN_A -> {
                    i--;
                    path.add(Step.ONLY_IN_A, 1);
                    openGap = (way & A_GOES_ON) != 0 ? IN_A : 0;
                }
                case IN_B -> {
                    j--;
                    path.add(Step.ONLY_IN_B, 1);
                    openGap = (way & B_GOES_ON) != 0 ? IN_B : 0;
                }
                default -> {
                    i--;
                    j--;
                    path.add(matching.test(firstI + i, firstJ + j) ? Step.EQUAL : Step.SUBSTITUTED, 1);
                }
            }
        }
        return path;
    }

    private static final class Stretch {
        final int firstRun;
        final int i;
        final int j;
        int rows;
        int columns;
        int cost;
        boolean hasGap;

        Stretch(int firstRun, int i, int j) {
            this.firstRun = firstRun;
            this.i = i;
            this.j = j;
        }

        void add(Step step, int length) {
            if (step != Step.ONLY_IN_B) {
                rows += length;
            }
            if (step != Step.ONLY_IN_A) {
                columns += length;
            }
            if (step != Step.EQUAL) {
                cost += length;
            }
            hasGap |= step == Step.ONLY_IN_A || step == Step.ONLY_IN_B;
        }

        /** Returns the edits beyond those that the difference in length demands. */
        int slack() {
            return cost - Math.abs(rows - columns);
        }

        /** Returns how many diagonals a path of this cost can touch. */
        int width() {
            return Math.abs(rows - columns) + slack() / 2 * 2 + 1;
        }

        long cells() {
            return (rows + 1L) * width();
        }
    }
}
