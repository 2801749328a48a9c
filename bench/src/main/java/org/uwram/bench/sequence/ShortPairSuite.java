package org.uwram.bench.sequence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.function.LongSupplier;
import java.util.function.ToIntBiFunction;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Suite;
import org.uwram.sequence.EditDistance;

public final class ShortPairSuite extends Suite {
    private static final int PAIRS = 1000;
    private static final String LOOP = "one-word loop";

    public ShortPairSuite() {
        super("short-pairs", "Edit distance of short strings", "M pairs/s", """
                1,000 pairs of `String`s, unrelated stretches of English. The one-word loop is Myers's algorithm as a
                textbook has it, with one table that it owns and clears.
                """);
        for (int length : new int[] {8, 16, 32, 60, 100, 256}) {
            Case work = add(length + " chars", 1000 * PAIRS, () -> overPairs(length, EditDistance::between))
                    .against("RapidFuzz", () -> {
                        Packed packed = Packed.of(LcsSuite.strings(Corpus.ENGLISH, length, PAIRS));
                        return Native.call(
                                "rapidfuzz", "distance_of_pairs", packed.text(), packed.ends(), packed.count());
                    });
            if (length <= Long.SIZE) {
                long[] table = new long[256];
                work.against(LOOP, () -> overPairs(length, (a, b) -> textbook(a, b, table)));
            }
        }
        summary("Edit distance of `String`s of 8 to 256 chars", "RapidFuzz", "", "RapidFuzz");
    }

    private static LongSupplier overPairs(int length, ToIntBiFunction<String, String> distance) throws IOException {
        String[] strings = LcsSuite.strings(Corpus.ENGLISH, length, PAIRS).stream()
                .map(bytes -> new String(bytes, ISO_8859_1))
                .toArray(String[]::new);
        return () -> {
            long sum = 0;
            for (int i = 0; i < strings.length; i += 2) {
                sum += distance.applyAsInt(strings[i], strings[i + 1]);
            }
            return sum;
        };
    }

    private static int textbook(String a, String b, long[] table) {
        for (int i = 0; i < a.length(); i++) {
            table[a.charAt(i)] |= 1L << i;
        }
        long pv = -1, mv = 0;
        int distance = a.length(), last = a.length() - 1;
        for (int j = 0; j < b.length(); j++) {
            long eq = table[b.charAt(j)],
                    xv = eq | mv,
                    xh = (((eq & pv) + pv) ^ pv) | eq,
                    ph = mv | ~(xh | pv),
                    mh = pv & xh;
            distance += (int) ((ph >>> last) & 1) - (int) ((mh >>> last) & 1);
            ph = (ph << 1) | 1;
            pv = (mh << 1) | ~(xv | ph);
            mv = ph & xv;
        }
        for (int i = 0; i < a.length(); i++) {
            table[a.charAt(i)] = 0;
        }
        return distance;
    }
}
