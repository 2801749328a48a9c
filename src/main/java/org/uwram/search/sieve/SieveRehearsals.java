package org.uwram.search.sieve;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.uwram.search.scan.Candidates.MAX_BLOCKS;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.uwram.runtime.Rehearsal;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Candidates;

/** The rehearsals of the sieves' kernels. Their text has a long stretch without a word, then one crowded with it. */
final class SieveRehearsals {
    private static final byte[] WORD = "rehearsal".getBytes(US_ASCII);

    /** In blocks: the length of most runs, where the crowded stretch starts, and where it ends. */
    private static final int RUN = 64, CROWDED = MAX_BLOCKS + 8, END = CROWDED + RUN;

    private SieveRehearsals() {}

    static final class OfProbes extends Rehearsal {
        @Override
        protected IntConsumer script() {
            Stage stage = new Stage();
            Probes one = probes(1), two = probes(2), six = probes(6);
            Probes eitherCase = new Probes(new ByteSet[] {ByteSet.of(WORD[0]).addRange('R', 'R')}, new int[] {0});
            return take -> {
                // A skip ends at a word in even takes, and at the end of its range in odd ones.
                int end = at(take % 2 == 0 ? END : CROWDED);
                ProbeKernel.sift(one, stage.text, at(take % 4), end, stage.out);
                ProbeKernel.sift(eitherCase, stage.text, at(CROWDED), at(END), stage.out);
                stage.out.quiet = true;
                ProbeKernel.sift(two, stage.text, 0, end, stage.out);
                for (int dense = 0; dense < 2; dense++) {
                    stage.out.denseBatches = dense;
                    ProbeKernel.sift(six, stage.text, at(CROWDED), at(END - take % 4), stage.out);
                }
                stage.listBlocks();
            };
        }
    }

    static final class OfBuckets extends Rehearsal {
        static final Rehearsal SHARED = new OfBuckets();

        @Override
        protected IntConsumer script() {
            Stage stage = new Stage();
            // Only prose has slots.
            BucketSieve withSlots = buckets(TextModel.PROSE), withTables = buckets(TextModel.NUCLEOTIDES);
            ByteTables automaton = ShiftOrKernel.tables(withTables.table.rejects);
            return take -> {
                int from = at(CROWDED), to = at(END - take % 4);
                stage.out.denseBatches = 0;
                BucketKernel.sift(withSlots, stage.text, from, to, stage.out);
                stage.out.denseBatches = 0;
                BucketKernel.sift(withTables, stage.text, from, to, stage.out);
                // Short texts come as a block or two.
                BucketKernel.sift(withTables, stage.text, from, from + at(1 + take % 2), stage.out);
                ShiftOrKernel.sift(automaton, 1 + take % BucketSieve.SPAN, stage.text, from, from + at(8), stage.out);
                stage.listBlocks();
            };
        }
    }

    static final class OfCounting extends Rehearsal {
        private static final int COUNTED = 16;

        @Override
        protected IntConsumer script() {
            Stage stage = new Stage();
            ByteTables tables = new ByteTables(COUNTED);
            return take -> {
                CountingKernel.sift(tables, COUNTED, take % 2, take % 4 < 2, stage.text, 0, at(RUN / 4), stage.out);
                stage.listBlocks();
            };
        }
    }

    private static final class Stage {
        final byte[] text = new byte[at(END + 2)];
        final Candidates out = new Candidates(MAX_BLOCKS);

        Stage() {
            for (int block = CROWDED; block < END; block += 2) {
                System.arraycopy(WORD, 0, text, at(block), WORD.length);
            }
        }

        /** Every first pass ends with this. Most of these counts leave some blocks after the last whole vector. */
        void listBlocks() {
            for (int count = Long.SIZE; count > Long.SIZE - 8; count--) {
                ByteLanes.nonZero(out.bits, 0, count);
            }
        }
    }

    private static int at(int block) {
        return block * ByteLanes.WIDTH;
    }

    private static Probes probes(int count) {
        ByteSet[] sets = new ByteSet[count];
        Arrays.setAll(sets, j -> ByteSet.of(WORD[j]));
        return new Probes(sets, IntStream.range(0, count).toArray());
    }

    private static BucketSieve buckets(TextModel model) {
        return new BucketSieve(List.of(List.of(Fingerprint.forTables(Pattern.ofBytes(0, WORD), model))), model, false);
    }
}
