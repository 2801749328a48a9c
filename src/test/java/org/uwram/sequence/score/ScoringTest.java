package org.uwram.sequence.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.uwram.testing.Naive;

/** The methods for long strings, on short ones, where every edge comes up often. */
class ScoringTest {
    private final Random random = new Random(28);

    @Test
    void combingFindsTheBestWindow() {
        for (int round = 0; round < 2000; round++) {
            int sigma = 1 + random.nextInt(6), n = 1 + random.nextInt(20), m = n + random.nextInt(20);
            int[] string = random.ints(n, 0, sigma).toArray(),
                    text = random.ints(m, 0, sigma).toArray();
            double best = 0;
            for (int start = 1 - n; start < m; start++) {
                int[] window = Arrays.copyOfRange(text, Math.max(0, start), Math.min(m, start + n));
                best = Math.max(best, 2.0 * Naive.lcs(string, window) / (n + window.length));
            }
            assertThat(Windows.bestOfAll(string, text)).isEqualTo(best);
        }
    }

    @Test
    void diagonalsAndListsAgreeWithTheTable() {
        for (int round = 0; round < 5000; round++) {
            int sigma = 1 + random.nextInt(4);
            int[] a = random.ints(random.nextInt(1, 14), 0, sigma).toArray(),
                    b = random.ints(random.nextInt(1, 14), 0, sigma).toArray();
            BitPattern table = new BitPattern().of(a);
            assertThat(LongStrings.jaro(a, b)).isEqualTo(table.jaro(b));
            // A long common start adds no edits, but makes the diagonals worth their steps.
            assertThat(LongStrings.distanceWithSwaps(padded(a), padded(b))).hasValue(table.distanceWithSwaps(b));
        }
    }

    private static int[] padded(int[] string) {
        int[] padded = new int[1000 + string.length];
        System.arraycopy(string, 0, padded, 1000, string.length);
        return padded;
    }
}
