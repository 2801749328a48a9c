package org.uwram.bench.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.uwram.bench.search.Searches.HYPERSCAN;
import static org.uwram.bench.search.Searches.INDEX_OF;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.search.Searcher;

public final class EdgeSuite extends Suite {
    private static final int TEXTS = 1000;
    private static final String RARE = "Rare phrase, for scale";

    public EdgeSuite() {
        super("edges", "Short and hostile text", "GB/s", """
                The short cases ask which of 1,000 pieces of English contain `which`. The hostile ones count in 4 MiB
                made to pass the filters at every position.
                """);
        for (int length : new int[] {16, 40, 100, 200}) {
            shortTexts(length);
        }
        count(RARE, "Sherlock Holmes", Corpus.ENGLISH::bytes);
        count("Hostile: `Kp` and 12 × `7`, in `7`s", "Kp" + "7".repeat(12), () -> repeat("7"));
        count("Hostile: `ab`s with one flaw, in `ab`s", "ab".repeat(20) + "b" + "ab".repeat(20), () -> repeat("ab"));
        count("Hostile: 100 × `a`, in `a`s", "a".repeat(100), () -> repeat("a"));
        count("Hostile: 100 × `a`, in runs of 99", "a".repeat(100), () -> repeat("a".repeat(99) + "b"));
        count(
                "Hostile: Fibonacci word in a longer one",
                fibonacci(200),
                () -> fibonacci(Corpus.SIZE).getBytes(ISO_8859_1));
        summary("One word in arrays of 16 to 200 bytes", "`String.indexOf`", "^Texts", INDEX_OF);
    }

    private void count(String label, String pattern, Callable<byte[]> text) {
        add(label, Corpus.SIZE, () -> Searches.ours(Searcher.builder().pattern(pattern), text.call()))
                .against(HYPERSCAN, () -> Searches.hyperscanLiterals(List.of(pattern), text.call()));
    }

    private void shortTexts(int length) {
        add("Texts of " + length + " bytes", TEXTS * length, () -> {
                    byte[][] texts = pieces(length);
                    Searcher searcher = Searcher.of("which");
                    return () -> {
                        long count = 0;
                        for (byte[] text : texts) {
                            if (searcher.contains(text)) {
                                count++;
                            }
                        }
                        return count;
                    };
                })
                .against(INDEX_OF, () -> {
                    String[] texts = Arrays.stream(pieces(length))
                            .map(text -> new String(text, ISO_8859_1))
                            .toArray(String[]::new);
                    return () -> {
                        long count = 0;
                        for (String text : texts) {
                            if (text.contains("which")) {
                                count++;
                            }
                        }
                        return count;
                    };
                });
    }

    private static byte[][] pieces(int length) throws IOException {
        byte[] text = Corpus.ENGLISH.bytes();
        byte[][] pieces = new byte[TEXTS][];
        Arrays.setAll(pieces, i -> Arrays.copyOfRange(text, 4000 * i, 4000 * i + length));
        return pieces;
    }

    private static byte[] repeat(String unit) {
        return Arrays.copyOf(unit.repeat(Corpus.SIZE / unit.length() + 1).getBytes(ISO_8859_1), Corpus.SIZE);
    }

    private static String fibonacci(int length) {
        String shorter = "a", longer = "ab";
        while (longer.length() < length) {
            String next = longer + shorter;
            shorter = longer;
            longer = next;
        }
        return longer.substring(0, length);
    }
}
