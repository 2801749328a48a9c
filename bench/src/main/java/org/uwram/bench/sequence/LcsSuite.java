package org.uwram.bench.sequence;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.uwram.bench.baseline.Sliced;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Suite;
import org.uwram.sequence.Lcs;

public final class LcsSuite extends Suite {
    public LcsSuite() {
        super("lcs", "Longest common subsequence", "G cells/s", """
                The length, for unrelated stretches of one text, set-up included. Short cases do 1,000 pairs a call.
                "Sliced" is a bare loop in the same layout.
                """);
        for (Corpus corpus : List.of(Corpus.DNA, Corpus.ENGLISH)) {
            add(corpus, 100_000);
            add(corpus, 10_000);
        }
        add(Corpus.DNA, 1000);
        add(Corpus.ENGLISH, 1000);
        for (Case work : cases.subList(0, 2)) {
            int length = (int) Math.sqrt(work.work);
            work.against("Sliced", () -> baseline(Sliced::lcs, strings(Corpus.DNA, length, 1)));
        }
        each("DNA, 100,000 symbols, against RapidFuzz", 18, "DNA, 100,000", "RapidFuzz");
        onAvx2(7);
        summary("LCS of 1,000 to 100,000 symbols", "RapidFuzz", ",000", "RapidFuzz");
        summary("LCS of 10 to 64 symbols", "RapidFuzz", ", \\d\\d sym", "RapidFuzz");
        summary("LCS of 200 symbols", "RapidFuzz", ", 200 sym", "RapidFuzz");
        for (int length : new int[] {200, 10, 32, 64}) {
            add(Corpus.ENGLISH, length);
        }
    }

    private void add(Corpus corpus, int length) {
        int pairs = length < 1000 ? 1000 : 1;
        String name = "%s, %,d symbols".formatted(corpus.label, length);
        add(name, (double) pairs * length * length, () -> {
                    List<byte[]> strings = strings(corpus, length, pairs);
                    return () -> {
                        long sum = 0;
                        for (int i = 0; i < strings.size(); i += 2) {
                            sum += Lcs.length(strings.get(i), strings.get(i + 1));
                        }
                        return sum;
                    };
                })
                .against("RapidFuzz", () -> {
                    Packed packed = Packed.of(strings(corpus, length, pairs));
                    return Native.call("rapidfuzz", "lcs_of_pairs", packed.text(), packed.ends(), packed.count());
                });
    }

    static List<byte[]> strings(Corpus corpus, int length, int pairs) throws IOException {
        byte[] text = corpus.bytes();
        int step = Corpus.SIZE / (2 * pairs + 2);
        return IntStream.rangeClosed(1, 2 * pairs)
                .mapToObj(i -> Arrays.copyOfRange(text, i * step, i * step + length))
                .toList();
    }

    static LongSupplier baseline(ToLongBiFunction<byte[], byte[]> measure, List<byte[]> pair) {
        byte[] a = pair.get(0), b = pair.get(1);
        return () -> measure.applyAsLong(a, b);
    }
}
