package org.uwram.search.exact;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import org.uwram.runtime.Rehearsal;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Candidates;
import org.uwram.search.sieve.ByteLanes;

/** The rehearsals of this package's kernels. */
final class ExactRehearsals {
    private ExactRehearsals() {}

    static final class OfHorspool extends Rehearsal {
        @Override
        protected IntConsumer script() {
            byte[] text = letters(1024, 4);
            HorspoolSieve sieve = new HorspoolSieve("abc".getBytes(US_ASCII));
            Candidates roomy = new Candidates(text.length), soonFull = new Candidates(1);
            return take -> {
                Candidates out = take % 4 == 0 ? soonFull : roomy;
                out.size = 0;
                HorspoolKernel.sift(sieve, text, Long.SIZE, text.length - Long.SIZE, out);
            };
        }
    }

    static final class OfShiftAnd extends Rehearsal {
        @Override
        protected IntConsumer script() {
            byte[] text = letters(32, 2);
            ShiftAndScanner automaton = new ShiftAndScanner(
                    List.of(Pattern.ofBytes(0, letters(600, 2)), Pattern.ofBytes(1, Arrays.copyOf(text, 3))));
            long[] state = new long[automaton.initial.length];
            return take -> {
                for (int i = 0; ShiftAndKernel.PAYS && i < text.length; i++) {
                    ShiftAndKernel.step(automaton, state, automaton.masks.row(text[i]));
                }
            };
        }
    }

    /** {@link ShortKernel} is so small that every compiler inlines it, so it is its callers that must be compiled. */
    static final class OfShortTexts extends Rehearsal {
        private static final int[] LENGTHS = {1, 2, 3, 5, 8, 12};

        @Override
        protected IntConsumer script() {
            byte[] text = letters(4 * ShortLiteralSearch.MAX_TEXT, 12);
            ShortLiteralSearch[] searches = new ShortLiteralSearch[LENGTHS.length];
            Arrays.setAll(
                    searches,
                    i -> new ShortLiteralSearch(Arrays.copyOfRange(text, 200, 200 + LENGTHS[i]), 0, LENGTHS[i] - 1));
            return take -> {
                int from = 8 * take, narrow = ShortKernel.NARROW_WIDTH, bytes = narrow + take * 3 / 2;
                for (ShortLiteralSearch search : searches) {
                    search.byOneMask(text, from, bytes - search.length() + 1, bytes - narrow);
                    search.byVectors(text, from, from + take * (ShortLiteralSearch.MAX_TEXT - ByteLanes.WIDTH) / TAKES);
                }
            };
        }
    }

    static final class OfCharProbes extends Rehearsal {
        private static final int STARTS = 2048;

        @Override
        protected IntConsumer script() {
            char[] word = "word".toCharArray(), text = new char[2 * STARTS];
            System.arraycopy(word, 0, text, STARTS - 1, word.length);
            return take -> CharProbeKernel.nextBlock(text, 0, take % 2 == 0 ? STARTS : STARTS / 2, word);
        }
    }

    private static byte[] letters(int count, int kinds) {
        Random random = new Random(count);
        byte[] letters = new byte[count];
        for (int i = 0; i < count; i++) {
            letters[i] = (byte) ('a' + random.nextInt(kinds));
        }
        return letters;
    }
}
