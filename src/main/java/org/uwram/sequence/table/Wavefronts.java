package org.uwram.sequence.table;

import java.util.Arrays;
import org.uwram.runtime.Ticker;
import org.uwram.text.Bytes;

/**
 * Ukkonen's furthest-reaching diagonals (1985), grown from both corners until they meet: about d^2 / 2 steps for a cost
 * of d, however long the sequences. For very similar ones that beats any band.
 */
final class Wavefronts {
    /** From the "distance" benchmark. The higher it is, the sooner a band takes over. */
    private static final double NANOS_A_STEP = 1.5;

    /** The share of a band's time to spend before trusting that the cost will go on growing as it has. */
    private static final double PATIENCE = 0.01;

    /** The cost if {@link #run} succeeded, and else one that is known to be too low. */
    int cost;

    private final Metric metric;
    private final int n;
    private final int m;
    private final Front forward;
    private final Front backward;

    Wavefronts(Metric metric, Slice a, Slice b, int sigma, Scratch scratch) {
        this.metric = metric;
        n = a.length;
        m = b.length;
        int logWidth = sigma < 0xFE ? 0 : 2;
        forward = new Front(a, b, logWidth, scratch);
        backward = new Front(a.reversed(), b.reversed(), logWidth, scratch);
    }

    /** Returns whether the fronts met within the limit, before a band came to look cheaper. */
    boolean run(int limit, Band band, Ticker ticker) {
        for (double bandNanos = 0; !haveMet(); ) {
            if (cost % 16 == 0) {
                bandNanos = band.nanos(n, m, estimate());
            }
            if (cost == limit || (nanos(cost) > PATIENCE * bandNanos && nanos(estimate()) > bandNanos)) {
                return false;
            }
            (cost++ % 2 == 0 ? forward : backward).advance();
            ticker.advance(0);
        }
        return true;
    }

    /** Returns the cost that the progress so far points to. */
    double estimate() {
        double projected = (double) cost * (n + m) / Math.max(1, forward.progress + backward.progress);
        return Math.clamp(projected, Math.max(cost, Math.abs(n - m)), metric.worst(n, m));
    }

    private static double nanos(double cost) {
        return NANOS_A_STEP * cost * cost / 2;
    }

    private boolean haveMet() {
        for (int g = forward.lo; forward.progress + backward.progress >= n + m && g <= forward.hi; g++) {
            int other = m - n - g;
            if (other >= backward.lo && other <= backward.hi && forward.at(g) + backward.at(other) >= n) {
                return true;
            }
        }
        return false;
    }

    /** For each diagonal g = j - i, the furthest row that the cost so far reaches. */
    private final class Front {
        private static final int UNREACHED = -2;

        int lo;
        int hi;

        /** The greatest i + j. */
        int progress;

        private final byte[] a;
        private final byte[] b;
        private final int logWidth;
        private int[] furthest = {UNREACHED, UNREACHED, 0, UNREACHED, UNREACHED};

        private int[] entered = new int[furthest.length];

        Front(Slice a, Slice b, int logWidth, Scratch scratch) {
            this.a = pack(a, logWidth, -1, scratch);
            this.b = pack(b, logWidth, -2, scratch);
            this.logWidth = logWidth;
            furthest[2] = slide(0, 0);
            progress = 2 * at(0);
        }

        int at(int g) {
            return furthest[furthest.length / 2 + g];
        }

        void advance() {
            lo = Math.max(-n, lo - 1);
            hi = Math.min(m, hi + 1);
            if (Math.max(-lo, hi) == furthest.length / 2) {
                int[] wider = new int[2 * furthest.length - 1];
                Arrays.fill(wider, UNREACHED);
                System.arraycopy(furthest, 0, wider, furthest.length / 2, furthest.length);
                furthest = wider;
                entered = new int[wider.length];
            }
            int middle = furthest.length / 2;
            enter(furthest, entered, middle + lo, middle + hi, metric == Metric.EDITS ? 1 : 0);
            // Until the front comes near an edge of the table, no diagonal can pass it.
            if ((progress + Math.max(-lo, hi)) / 2 + 1 >= Math.min(n, m)) {
                for (int g = lo; g <= hi; g++) {
                    entered[middle + g] = Math.min(entered[middle + g], Math.min(n, m - g));
                }
            }
            for (int g = lo; (g = logWidth == 0 ? slideShort(g, 0) : slideShort(g, 2)) <= hi; g++) {
                furthest[middle + g] = slide(entered[middle + g], g);
            }
            int best = progress + middle;
            for (int k = middle + lo, last = middle + hi; k <= last; k++) {
                best = Math.max(best, 2 * furthest[k] + k);
            }
            progress = best - middle;
        }

        /** A loop of its own, so that C2 vectorises it. */
        private static void enter(int[] rows, int[] entered, int first, int last, int substitution) {
            System.arraycopy(rows, first - 1, entered, first, last + 1 - first);
            for (int k = first; k <= last; k++) {
                entered[k] = Math.max(Math.max(entered[k], rows[k + 1] + 1), rows[k] + substitution);
            }
        }

        /** Slides along the diagonals from one on, and returns the first on which a whole word agrees. Few do. */
        private int slideShort(int first, int logWidth) {
            int g = first;
            for (int middle = furthest.length / 2, end = hi + 1; g < end; g++) {
                int i = entered[middle + g];
                long differing = Bytes.word(a, i << logWidth) ^ Bytes.word(b, (i + g) << logWidth);
                if (differing == 0) {
                    break;
                }
                furthest[middle + g] = i + (Long.numberOfTrailingZeros(differing) >> (3 + logWidth));
            }
            return g;
        }

        private int slide(int i, int g) {
            long differing;
            while ((differing = Bytes.word(a, i << logWidth) ^ Bytes.word(b, (i + g) << logWidth)) == 0) {
                i += Long.BYTES >> logWidth;
            }
            return i + (Long.numberOfTrailingZeros(differing) >> (3 + logWidth));
        }

        /** The two sequences end in different marks, so no slide needs to look for the end. */
        private static byte[] pack(Slice run, int logWidth, int mark, Scratch scratch) {
            int size = (run.length << logWidth) + Long.BYTES;
            byte[] bytes = scratch.bytes(size);
            if (logWidth == 0) {
                run.copyTo(bytes);
            }
            for (int i = 0; i < run.length && logWidth > 0; i++) {
                Bytes.setWord(bytes, i << logWidth, run.at(i));
            }
            Arrays.fill(bytes, run.length << logWidth, size, (byte) mark);
            return bytes;
        }
    }
}
