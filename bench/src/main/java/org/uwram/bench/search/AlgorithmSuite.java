package org.uwram.bench.search;

import java.util.List;
import java.util.concurrent.Callable;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.search.Algorithm;
import org.uwram.search.Searcher;

public final class AlgorithmSuite extends Suite {
    public AlgorithmSuite() {
        super(
                "algorithms",
                "The automatic choice against forced algorithms",
                "GB/s",
                "The same texts. C2 vectorises the scalar kernel's loop for a rare phrase by itself.");
        add(Corpus.ENGLISH, "rare phrase", () -> List.of("Sherlock Holmes"));
        add(Corpus.DNA, "1000 bases", () -> List.of(Corpus.DNA.excerpt(1000)));
        add(Corpus.ENGLISH, "64 words", () -> Corpus.words(64, 4));
    }

    private void add(Corpus corpus, String label, Callable<List<String>> patterns) {
        Case work = add(corpus.label + ", " + label, Corpus.SIZE, side(corpus, patterns, Algorithm.AUTOMATIC));
        for (Algorithm forced : List.of(Algorithm.WIDE_SHIFT_AND, Algorithm.PARALLEL_SHIFT_OR, Algorithm.HORSPOOL)) {
            work.against(forced.name(), side(corpus, patterns, forced));
        }
        work.againstScalar();
    }

    private static Case.Side side(Corpus corpus, Callable<List<String>> patterns, Algorithm algorithm) {
        return () -> Searches.ours(Searcher.builder().patterns(patterns.call()).algorithm(algorithm), corpus.bytes());
    }
}
