package org.uwram.search.sieve;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import org.uwram.runtime.WarmUp;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Candidates;
import org.uwram.text.Bytes;

/**
 * Tests up to eight bytes of one pattern, the rarest first, each by a masked comparison. A model of text says which are
 * rarest, until the text itself proves it wrong.
 */
public final class ProbeSieve implements Sieve {
    /** More probes would spare a few verifications, at one more pass for each two. */
    public static final int MAX_PROBES = Probes.MAX_COUNT;

    /** Neighbours tend to occur together, and a text rich in one byte passes every probe for that byte. */
    private static final int NEIGHBOUR_PENALTY = 2, REPEAT_PENALTY = 8;

    /** What verifying a position costs, in passes of two probes. */
    private static final int PASSES_A_VERIFICATION = 8;

    /** The scalar form's speeds, which tell the warm-up how much work has been done. */
    private static final int SCALAR_BYTES_A_NANO = 32, SCALAR_NANOS_A_BLOCK = 4;

    /** How much crowded text comes before the first tuning, and at most between two. Each takes 20 microseconds. */
    private static final int FIRST_TUNING = 1 << 17, LAST_TUNING = 1 << 26;

    private static final WarmUp WARM_UP = new WarmUp(new SieveRehearsals.OfProbes());

    private final ByteSet[] sets;
    private final boolean decisive;
    private final double passRate;
    private final double cost;

    // Threads race for these without locks. Any order of the probes gives the same answers.
    private Probes probes;
    private int untilTuning = FIRST_TUNING;
    private int betweenTunings = FIRST_TUNING;

    /** Chooses probes for a pattern that has a member of {@code sets[j]} at each offset j. */
    public ProbeSieve(ByteSet[] sets, TextModel model) {
        this(sets, model, -1);
    }

    /** Makes one offset, unless it is -1, the third probe whatever its byte. */
    public ProbeSieve(ByteSet[] sets, TextModel model, int third) {
        this.sets = sets;
        int[] offsets = new int[Math.min(MAX_PROBES, sets.length)];
        boolean lossless = offsets.length == sets.length;
        double[] rates = new double[sets.length];
        for (int j = 0; j < sets.length; j++) {
            rates[j] = model.frequency(sets[j].hull()) + Float.MIN_NORMAL;
            lossless = lossless && sets[j].hull().sameAs(sets[j]);
        }
        decisive = lossless;
        double product = 1, survivors = 0;
        for (int p = 0; p < MAX_PROBES; p++) {
            if (p == 2 && third >= 0) {
                rates[third] = 0;
            }
            if (p < offsets.length) {
                offsets[p] = takeCheapest(sets, rates);
                product *= model.frequency(sets[offsets[p]].hull());
            }
            if (p % 2 == 1) {
                survivors += product;
            }
        }
        probes = new Probes(sets, offsets);
        passRate = product;
        cost = survivors + PASSES_A_VERIFICATION * product;
    }

    private static int takeCheapest(ByteSet[] sets, double[] rates) {
        int best = 0;
        for (int j = 1; j < rates.length; j++) {
            if (rates[j] < rates[best]) {
                best = j;
            }
        }
        for (int j = 0; j < rates.length; j++) {
            if (Math.abs(j - best) == 1) {
                rates[j] *= NEIGHBOUR_PENALTY;
            }
            if (sets[j].sameAs(sets[best])) {
                rates[j] *= REPEAT_PENALTY;
            }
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

    Probes probes() {
        return probes;
    }

    /** Returns where the rarest byte is, the second rarest, and so on. */
    public int offset(int rank) {
        return probes.offset[rank];
    }

    @Override
    public int span() {
        return sets.length;
    }

    @Override
    public int sift(byte[] text, int from, int to, Candidates out) {
        Probes now = probes;
        boolean vector = WARM_UP.useVector(0) && to - from >= ByteLanes.WIDTH;
        int end = vector ? ProbeKernel.sift(now, text, from, to, out) : siftScalar(now, text, from, to, out);
        if (out.crowded && now.count > 2 && end - from >= Probes.SAMPLE && (untilTuning -= end - from) < 0) {
            untilTuning = betweenTunings = Math.min(LAST_TUNING, 2 * betweenTunings);
            probes = now.tunedTo(sets, text, from);
        }
        return end;
    }

    @Override
    public long skip(MemorySegment text, long from, Candidates scratch) {
        return WARM_UP.useVector(0)
                ? ByteLanes.skip(
                        SegmentKernel::twoProbes,
                        ProbeKernel.SKIPS_PAIRS ? SegmentKernel::withoutThePair : null,
                        probes,
                        this,
                        text,
                        from,
                        scratch)
                : from;
    }

    @Override
    public boolean passes(MemorySegment text, long position) {
        Probes now = probes;
        int p = 0;
        while (p < now.count && (text.get(JAVA_BYTE, position + now.offset[p]) & now.mask[p]) == now.value[p]) {
            p++;
        }
        return p == now.count;
    }

    private int siftScalar(Probes now, byte[] text, int from, int to, Candidates out) {
        boolean whole = WordLoop.suits(text, from, to, span(), out);
        int end = whole
                ? WordLoop.sift(now.alone, true, span(), text, from, to, out)
                : siftWords(now, text, from, to, out);
        int size = 0;
        WARM_UP.note((end - from) / SCALAR_BYTES_A_NANO + out.size * SCALAR_NANOS_A_BLOCK);
        for (int i = 0, applied = whole ? WordLoop.PROBES : 2; i != out.size; i++) {
            size = Candidates.keep(
                    out.at, out.bits, size, out.at[i], now.refine(text, out.at[i], out.bits[i], applied));
        }
        out.size = size;
        out.crowded = false;
        return end;
    }

    /** For less than a stretch. It applies the first two probes. */
    private static int siftWords(Probes now, byte[] text, int i, int to, Candidates out) {
        out.size = 0;
        for (; to - i >= Long.BYTES && !out.isFull(); i += Long.BYTES) {
            long passed = Bytes.zeros(now.differences(text, i, 0) | now.differences(text, i, 1));
            out.size = Candidates.keep(out.at, out.bits, out.size, i, Bytes.compress(passed));
        }
        if (i < to && !out.isFull()) {
            out.size = Candidates.keep(out.at, out.bits, out.size, i, now.refine(text, i, (1L << (to - i)) - 1, 0));
            return to;
        }
        return i;
    }
}
