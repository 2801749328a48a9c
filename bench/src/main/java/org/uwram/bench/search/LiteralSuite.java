package org.uwram.bench.search;

import static org.uwram.bench.search.Searches.HYPERSCAN;
import static org.uwram.bench.search.Searches.INDEX_OF;

import java.util.List;
import java.util.concurrent.Callable;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.search.Searcher;

public final class LiteralSuite extends Suite {
    private static final String[] NATIVE = {"StringZilla", HYPERSCAN, "memmem"};

    public LiteralSuite() {
        super("literal", "One literal", "GB/s", """
                Counts overlapping matches in 4 MiB of Webster's dictionary, Russian or Chinese subtitles (repeated to
                that size), the E. coli genome, the JDK's sources, or a seeded log or JSON file, with a searcher built
                beforehand. The model of text that picks the bytes to test was not fitted to the last three.
                Patterns named by their length are
                cut from the middle of the text. StringZilla and `memmem` have no count, so C code calls them again
                after each match.
                """);
        for (String pattern : List.of("Sherlock Holmes", "one of the most", "the ", "e", "@", "zq")) {
            add(Corpus.ENGLISH, "`" + pattern + "`", () -> pattern);
        }
        for (int length : new int[] {64, 1000}) {
            add(Corpus.ENGLISH, length + " bytes", () -> Corpus.ENGLISH.excerpt(length));
        }
        add(Corpus.RUSSIAN, "`Шерлок Холмс`", () -> "Шерлок Холмс");
        add(Corpus.RUSSIAN, "`что`", () -> "что");
        add(Corpus.RUSSIAN, "200 bytes", () -> Corpus.RUSSIAN.excerpt(200));
        add(Corpus.CHINESE, "`夏洛克·福尔摩斯`", () -> "夏洛克·福尔摩斯");
        add(Corpus.CHINESE, "`的`", () -> "的");
        add(Corpus.DNA, "`GAATTC`", () -> "GAATTC");
        for (int length : new int[] {20, 100, 1000}) {
            add(Corpus.DNA, length + " bases", () -> Corpus.DNA.excerpt(length));
        }
        for (String pattern : List.of("ConcurrentHashMap", "return null;")) {
            add(Corpus.SOURCE, "`" + pattern + "`", () -> pattern);
        }
        for (String pattern : List.of("status=503", "2026-10-14T23")) {
            add(Corpus.LOG, "`" + pattern + "`", () -> pattern);
        }
        add(Corpus.JSON, "`\"price\":499.`", () -> "\"price\":499.");
        summary("One literal in 4 MiB", "the fastest of StringZilla, Hyperscan and `memmem`", "", NATIVE);
        summary("The same", "`String.indexOf`", "", INDEX_OF);
        mean("Geometric mean, against the fastest native peer of each case", 1.2, "", NATIVE);
        onAvx2(1.3);
    }

    private void add(Corpus corpus, String label, Callable<String> pattern) {
        add(
                        corpus.label + ", " + label,
                        Corpus.SIZE,
                        () -> Searches.ours(Searcher.builder().pattern(pattern.call()), corpus.bytes()))
                .against("StringZilla", () -> Searches.literal("stringzilla", pattern.call(), corpus.bytes()))
                .against(HYPERSCAN, () -> Searches.hyperscanLiterals(List.of(pattern.call()), corpus.bytes()))
                .against("memmem", () -> Searches.literal("memmem", pattern.call(), corpus.bytes()))
                .against(INDEX_OF, () -> Searches.indexOf(pattern.call(), corpus.bytes()));
    }
}
