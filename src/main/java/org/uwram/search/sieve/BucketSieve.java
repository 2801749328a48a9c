package org.uwram.search.sieve;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.runtime.WarmUp;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Candidates;

/**
 * Tests eight consecutive bytes against eight buckets of fingerprints at once. A position passes for a bucket if each
 * byte is one that some fingerprint in the bucket has at that offset.
 */
public final class BucketSieve implements Sieve {
    public static final int BUCKETS = 8;
    public static final int SPAN = 8;

    /** Offsets tested in every block. Fewer are faster, and leave more blocks to the second pass. */
    public static final int FIRST_PASS = 4;

    /** A pass of probes for one fingerprint, which tells the warm-up how much work has been done. */
    private static final int PROBED_BYTES_A_NANO = 24;

    private static final WarmUp WARM_UP = new WarmUp(SieveRehearsals.OfBuckets.SHARED);

    final BucketTable table;

    /** How many offsets some fingerprint reaches. */
    final int informative;

    private final double passRate;
    private final boolean asAutomata;
    private final BuiltOnFirstUse<ByteTables> automatonTable = new BuiltOnFirstUse<>() {
        @Override
        protected ByteTables build() {
            return ShiftOrKernel.tables(table.rejects);
        }
    };

    private final BuiltOnFirstUse<Optional<Slots>> slots;

    /** One for each fingerprint, or none if a pass for each would be slower than Shift-Or. */
    private final BuiltOnFirstUse<Probes[]> probes;

    /** With {@code asAutomata}, there is one fingerprint, and {@link ShiftOrKernel} looks for it. */
    public BucketSieve(List<List<Fingerprint>> buckets, TextModel model, boolean asAutomata) {
        this.asAutomata = asAutomata;
        probes = new BuiltOnFirstUse<>() {
            @Override
            protected Probes[] build() {
                List<ByteSet[]> sets = new ArrayList<>();
                for (List<Fingerprint> bucket : buckets) {
                    for (Fingerprint member : bucket) {
                        sets.add(Arrays.copyOf(member.sets, Math.min(SPAN, member.sets.length)));
                    }
                }
                return (asAutomata || sets.size() > BUCKETS) ? new Probes[0] : WordLoop.probesFor(sets, model);
            }
        };
        slots = new BuiltOnFirstUse<>() {
            @Override
            protected Optional<Slots> build() {
                List<Fingerprint> members =
                        buckets.stream().flatMap(List::stream).toList();
                return Optional.ofNullable(
                        (model == TextModel.PROSE && members.size() <= Slots.COUNT / 2)
                                ? Slots.of(members, model)
                                : null);
            }
        };
        double[] offsetRates = new double[SPAN];
        double rate = 0;
        int longest = 0;
        ByteSet[][] accepted = new ByteSet[buckets.size()][SPAN];
        for (int bucket = 0; bucket < buckets.size(); bucket++) {
            double bucketRate = 1;
            for (int offset = 0; offset < SPAN; offset++) {
                ByteSet union = new ByteSet();
                for (Fingerprint member : buckets.get(bucket)) {
                    union.addAll(offset < member.sets.length ? member.sets[offset] : ByteSet.all());
                    longest = Math.max(longest, member.sets.length);
                }
                accepted[bucket][offset] = union;
                offsetRates[offset] += model.frequency(union);
                bucketRate *= model.frequency(union);
            }
            rate += bucketRate;
        }
        informative = longest;
        passRate = rate;
        table = new BucketTable(accepted, offsetRates);
    }

    /** Returns the expected number of buckets that pass at a position. */
    public double passRate() {
        return passRate;
    }

    /** Returns the buckets that pass at a position, one a bit. Bytes from {@code hi} on reject nothing. */
    public int buckets(byte[] text, int at, int hi) {
        long[] rejects = table.rejects;
        long rejected = 0;
        if (hi - at >= SPAN) {
            for (int offset = 0; offset < SPAN; offset++) {
                rejected |= rejects[text[at + offset] & 0xFF] >>> (BUCKETS * offset);
            }
        } else {
            rejected = rejects[text[at] & 0xFF];
        }
        return ~(int) rejected & 0xFF;
    }

    @Override
    public int span() {
        return SPAN;
    }

    @Override
    public int sift(byte[] text, int from, int to, Candidates out) {
        if (WARM_UP.useVector(0) && to - from >= ByteLanes.WIDTH) {
            return asAutomata
                    ? ShiftOrKernel.sift(automatonTable.get(), informative, text, from, to, out)
                    : BucketKernel.sift(this, text, from, to, out);
        }
        if (WordLoop.suits(text, from, to, SPAN, out) && probes.get().length > 0) {
            int reached = WordLoop.sift(probes.get(), true, SPAN, text, from, to, out);
            WARM_UP.note((long) (reached - from) * probes.get().length / PROBED_BYTES_A_NANO);
            return reached;
        }
        // Shift-Or with one byte of the state for each offset: the top byte has seen all eight.
        int end = from + Math.min(to - from, Long.SIZE * out.at.length);
        WARM_UP.note(end - from);
        long[] rejects = table.rejects;
        long state = -1;
        for (int i = from; i < from + SPAN - 1; i++) {
            state = (state << BUCKETS) | rejects[text[i] & 0xFF];
        }
        out.size = 0;
        for (int block = from, count; block < end; block += count) {
            count = Math.min(Long.SIZE, end - block);
            long passed = 0;
            for (int j = 0; j < count; j++) {
                state = (state << BUCKETS) | rejects[text[block + j + SPAN - 1] & 0xFF];
                if (state >> (Long.SIZE - BUCKETS) != -1) {
                    passed |= 1L << j;
                }
            }
            out.size = Candidates.keep(out.at, out.bits, out.size, block, passed);
        }
        return end;
    }

    @Override
    public long skip(MemorySegment text, long from, Candidates scratch) {
        // Where slots pay, copying and using them is faster than the tables in place.
        boolean pays = !asAutomata && WARM_UP.useVector(0) && !(SlotKernel.PAYS && slots() != null);
        return pays ? ByteLanes.skip(SegmentKernel::fourTables, null, this, this, text, from, scratch) : from;
    }

    @Override
    public boolean passes(MemorySegment text, long position) {
        long rejected = 0;
        for (int offset = 0; offset < SPAN; offset++) {
            rejected |= table.rejects[text.get(JAVA_BYTE, position + offset) & 0xFF] >>> (BUCKETS * offset);
        }
        return (byte) rejected != -1;
    }

    @Nullable
    Slots slots() {
        return slots.get().orElse(null);
    }
}
