package org.uwram.search.sieve;

import org.uwram.runtime.WarmUp;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Candidates;
import org.uwram.text.Bytes;

/** Tests up to eight bytes of one pattern, the rarest first, each by a masked comparison. */
public final class ProbeSieve implements Sieve {
    /** Neighbours tend to occur together, and a text rich in one byte passes every probe for that byte. */
    private static final int NEIGHBOUR_PENALTY = 2, REPEAT_PENALTY = 8;

    /** More probes would spare a few verifications, at one more pass for each two. */
    public static final int MAX_PROBES = 8;
    /** Bytes cleared without a branch. More run faster, but are all read again if one position passes. */
    public static final int STRETCH = 4096;

    private static final WarmUp WARM_UP = new WarmUp();
    /** The scalar form's speeds, which tell the warm-up how much work has been done. */
    private static final int SKIPPED_BYTES_A_NANO = 32;

    private static final int SIFTED_BYTES_A_NANO = 2;

    /** What verifying a position costs, in passes of two probes. */
    private static final int PASSES_A_VERIFICATION = 8;

    /** How many probes there are. The arrays repeat the last one, so that kernels can take them in pairs. */
    final int count;

    public final int[] offset = new int[MAX_PROBES];
    final byte[] value = new byte[MAX_PROBES];
    final byte[] mask = new byte[MAX_PROBES];

    private final int span;
    private final boolean decisive;
    private final double passRate;
    private final double cost;

    /** Chooses probes for a pattern that has a member of {@code sets[j]} at each offset j. */
    public ProbeSieve(ByteSet[] sets, TextModel model) {
        this(sets, model, -1);
    }

    /** Makes one offset, unless it is -1, the third probe whatever its byte. */
    public ProbeSieve(ByteSet[] sets, TextModel model, int third) {
        span = sets.length;
        count = Math.min(MAX_PROBES, span);
        boolean lossless = count == span;
        double[] rates = new double[span];
        for (int j = 0; j < span; j++) {
            rates[j] = model.frequency(sets[j].hull()) + Float.MIN_NORMAL;
            lossless = lossless && sets[j].hull().sameAs(sets[j]);
        }
        decisive = lossless;
        double product = 1, survivors = 0;
        for (int p = 0; p < MAX_PROBES; p++) {
            if (p == 2 && third >= 0) {
                rates[third] = 0;
            }
            offset[p] = p < count ? takeCheapest(sets, rates) : offset[p - 1];
            value[p] = (byte) sets[offset[p]].next(0);
            mask[p] = sets[offset[p]].commonBits();
            product *= p < count ? model.frequency(sets[offset[p]].hull()) : 1;
            survivors += p % 2 == 1 ? product : 0;
        }
        passRate = product;
        cost = survivors + PASSES_A_VERIFICATION * product;
    }

    private static int takeCheapest(ByteSet[] sets, double[] rates) {
        int best = 0;
        for (int j = 1; j < rates.length; j++) {
            best = rates[j] < rates[best] ? j : best;
        }

        for (int j = 0; j < rates.length; j++) {
            rates[j] *= (Math.abs(j - best) == 1 ? NEIGHBOUR_PENALTY : 1)
                    * (sets[j].sameAs(sets[best]) ? REPEAT_PENALTY : 1);
        }
        rates[best] = Double.POSITIVE_INFINITY;
        return best;
    }

    /** Returns whether a position that passes has a member of every set. */
    public boolean isDecisive() {
        return decisive;
    }

    /** Returns the expected work a position after the first pass, for comparing one choice of probes with another. */
    double cost() {
        return cost;
    }

    /** Returns the expected share of positions that pass. */
    public double passRate() {
        return passRate;
    }

    @Override
    public int span() {
        return span;
    }

    @Override
    public int sift(byte[] text, int from, int to, Candidates out) {
        if (WARM_UP.useVector((to - from) / SKIPPED_BYTES_A_NANO) && to - from >= ByteLanes.WIDTH) {
            return ProbeKernel.sift(this, text, from, to, out);
        }
        out.size = 0;
        int i = from;
        while (!out.isFull() && i < to) {
            while (to - i >= STRETCH && isStretchClear(text, i)) {
                i += STRETCH;
            }
            int start = i;
            i = siftWords(text, i, i + Math.min(STRETCH, to - i), out);
            WARM_UP.note((i - start) / SIFTED_BYTES_A_NANO);
        }
        return i;
    }

    /** Returns whether no position passes the first two probes. The loop has no branch, so C2 vectorises it unasked. */
    public boolean isStretchClear(byte[] text, int from) {
        int a = from + offset[0], b = from + offset[1];
        long va = Bytes.repeat(value[0]), vb = Bytes.repeat(value[1]);
        long ma = Bytes.repeat(mask[0]), mb = Bytes.repeat(mask[1]), borrows = 0;
        for (int i = 0; i < STRETCH; i += Long.BYTES) {
            long differing = ((Bytes.word(text, i + a) ^ va) & ma) | ((Bytes.word(text, i + b) ^ vb) & mb);
            borrows |= (differing - Bytes.ONES) & ~differing;
        }
        return (borrows & Bytes.TOPS) == 0;
    }

    private int siftWords(byte[] text, int i, int to, Candidates out) {
        while (!out.isFull() && (i = skipWords(text, i, to)) <= to - Long.BYTES) {
            long differing = 0;
            for (int p = 0; p < count; p++) {
                differing |= differ(text, i, p);
            }
            out.size = Candidates.keep(out.at, out.bits, out.size, i, Bytes.compress(Bytes.zeros(differing)));
            i += Long.BYTES;
        }
        for (; !out.isFull() && i < to; i++) {
            if (passes(text, i)) {
                out.add(i, 1);
            }
        }
        return i;
    }

    /** Skips eight positions at a time while none passes the first two probes. */
    private int skipWords(byte[] text, int i, int to) {
        int a = offset[0], b = offset[1];
        long va = Bytes.repeat(value[0]), vb = Bytes.repeat(value[1]);
        long ma = Bytes.repeat(mask[0]), mb = Bytes.repeat(mask[1]);
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            long differing = ((Bytes.word(text, i + a) ^ va) & ma) | ((Bytes.word(text, i + b) ^ vb) & mb);
            if (((differing - Bytes.ONES) & ~differing & Bytes.TOPS) != 0) {
                break;
            }
        }
        return i;
    }

    private long differ(byte[] text, int i, int p) {
        return (Bytes.word(text, i + offset[p]) ^ Bytes.repeat(value[p])) & Bytes.repeat(mask[p]);
    }

    private boolean passes(byte[] text, int i) {
        int p = 0;
        while (p < count && ((text[i + offset[p]] ^ value[p]) & mask[p]) == 0) {
            p++;
        }
        return p == count;
    }
}
