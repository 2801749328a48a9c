package org.uwram.bench.search;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.UNICODE_CASE;
import static org.uwram.bench.search.Searches.HS_CASELESS;
import static org.uwram.bench.search.Searches.HS_UNICODE;
import static org.uwram.bench.search.Searches.HYPERSCAN;

import java.util.List;
import java.util.function.UnaryOperator;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.search.Searcher;

public final class ClassSuite extends Suite {
    private static final String REGEX = "java.util.regex";

    public ClassSuite() {
        super("classes", "Case, classes and IUPAC codes", "GB/s", """
                The same texts. UW-RAM always folds Unicode case and reads classes as characters; the peers do so only
                for Russian, and use their faster ASCII modes elsewhere.
                """);
        for (String pattern : List.of("sherlock holmes", "the")) {
            add(
                    Corpus.ENGLISH,
                    pattern,
                    "any case",
                    Searcher.Builder::ignoreCase,
                    pattern,
                    HS_CASELESS,
                    CASE_INSENSITIVE);
        }
        for (String pattern : List.of("шерлок холмс", "что")) {
            add(
                    Corpus.RUSSIAN,
                    pattern,
                    "any case",
                    Searcher.Builder::ignoreCase,
                    pattern,
                    HS_CASELESS | HS_UNICODE,
                    CASE_INSENSITIVE | UNICODE_CASE);
        }
        for (String pattern : List.of("[a-q][^u-z]{13}x", "[0-9]{4}-[0-9]{2}", "[A-Z][a-z]{3}ing")) {
            add(Corpus.ENGLISH, pattern, "classes", Searcher.Builder::classes, pattern, 0, 0);
        }
        for (String pattern : List.of("GTGYCAGCMGCCGCGGTAA", "GRYTCNRY")) {
            String regex = pattern.replace("Y", "[CT]")
                    .replace("M", "[AC]")
                    .replace("R", "[AG]")
                    .replace("N", "[ACGT]");
            add(Corpus.DNA, pattern, "IUPAC", Searcher.Builder::iupac, regex, 0, 0);
        }
        summary("Case, classes and IUPAC codes", "Hyperscan", "", HYPERSCAN);
    }

    private void add(
            Corpus corpus,
            String pattern,
            String kind,
            UnaryOperator<Searcher.Builder> option,
            String regex,
            int hyperscanFlags,
            int javaFlags) {
        add(
                        corpus.label + ", `" + pattern + "`, " + kind,
                        Corpus.SIZE,
                        () -> Searches.ours(option.apply(Searcher.builder().pattern(pattern)), corpus.bytes()))
                .against(HYPERSCAN, () -> Searches.hyperscan(List.of(regex), hyperscanFlags, 0, corpus.bytes()))
                .against(REGEX, () -> Searches.regex(regex, javaFlags, corpus.bytes()));
    }
}
