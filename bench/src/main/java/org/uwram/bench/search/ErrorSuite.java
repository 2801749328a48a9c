package org.uwram.bench.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.uwram.bench.search.Searches.HYPERSCAN;

import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Suite;
import org.uwram.search.Searcher;

public final class ErrorSuite extends Suite {
    public ErrorSuite() {
        super("errors", "Search with errors", "GB/s", """
                The same texts; each pattern of bases is cut from the genome and given one substitution. With edits, the
                answer is the least cost and the number of ends that have it, because that is all Edlib reports; UW-RAM
                finds every end within the limit to get it. With mismatches, it is the number of windows.
                """);
        edits(Corpus.DNA, "23 bases", 3, () -> bases(23));
        edits(Corpus.DNA, "23 bases", 5, () -> bases(23));
        edits(Corpus.DNA, "100 bases", 10, () -> bases(100));
        edits(Corpus.ENGLISH, "`characteristical`", 2, () -> "characteristical");
        mismatches(3);
        mismatches(6);
        summary("Search with edits", "Edlib", "edits", "Edlib");
        summary("Search with mismatches", "Hyperscan", "mismatches", HYPERSCAN);
        each("23 bases within 3 edits, against Edlib", 15, "23 bases, 3 edits", "Edlib");
        onAvx2(10);
    }

    private static String bases(int length) throws Exception {
        StringBuilder bases = new StringBuilder(Corpus.DNA.excerpt(length));
        bases.setCharAt(length / 2, bases.charAt(length / 2) == 'A' ? 'C' : 'A');
        return bases.toString();
    }

    private void edits(Corpus corpus, String label, int k, Callable<String> pattern) {
        add(corpus.label + ", " + label + ", " + k + " edits", Corpus.SIZE, () -> {
                    Searcher searcher = Searcher.builder()
                            .pattern(pattern.call())
                            .maxEdits(k)
                            .allEnds()
                            .build();
                    byte[] text = corpus.bytes();
                    return () -> {
                        TreeMap<Integer, Long> endsByCost = new TreeMap<>();
                        searcher.stream(text).forEach(match -> endsByCost.merge(match.cost(), 1L, Long::sum));
                        return endsByCost.firstKey() * 1_000_000L
                                + endsByCost.firstEntry().getValue();
                    };
                })
                .against("Edlib", () -> {
                    byte[] bytes = pattern.call().getBytes(UTF_8);
                    return Native.call(
                            "edlib",
                            "best_ends",
                            Native.copy(corpus.bytes()),
                            Corpus.SIZE,
                            Native.copy(bytes),
                            bytes.length,
                            k);
                });
    }

    private void mismatches(int k) {
        add(
                        "DNA, 23 bases, " + k + " mismatches",
                        Corpus.SIZE,
                        () -> Searches.ours(
                                Searcher.builder().pattern(bases(23)).maxMismatches(k), Corpus.DNA.bytes()))
                .against(HYPERSCAN, () -> Searches.hyperscan(List.of(bases(23)), 0, k, Corpus.DNA.bytes()));
    }
}
