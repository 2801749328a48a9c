package org.uwram.bench.sequence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Suite;
import org.uwram.sequence.Lexicon;
import org.uwram.sequence.Scorer;

public final class LexiconSuite extends Suite {
    private static final int ENTRIES = 20_000, QUERIES = 50;
    private static final String CACHED = "RapidFuzz, cached", MULTI = "RapidFuzz, Multi";

    public LexiconSuite() {
        super("lexicon", "The best of 20,000 strings", "M pairs/s", """
                The best score for each of 50 queries, on one thread; the answer is their sum. Entries are one, two or
                five words; a query is one of another sample. All sides prepare the entries beforehand. RapidFuzz's
                cached scorers get the best score so far as their cut-off. Its Multi scorers, which use AVX2, get each
                entry in the narrowest lane that holds it.
                """);
        List<Scorer> scorers = List.of(Scorer.LEVENSHTEIN, Scorer.RATIO, Scorer.JARO_WINKLER);
        for (int words : new int[] {1, 2, 5}) {
            for (Scorer scorer : scorers) {
                add(scorer + ", " + (words == 1 ? "one word" : words + " words"), 1000.0 * ENTRIES * QUERIES, () -> {
                            Lexicon lexicon = Lexicon.of(phrases(ENTRIES, words));
                            List<String> queries = phrases(QUERIES, words);
                            return () -> queries.stream()
                                    .mapToLong(query -> Math.round(1e6
                                                    * lexicon.best(query, scorer, 1, 0)
                                                            .getFirst()
                                                            .score()
                                            + 0.25))
                                    .sum();
                        })
                        .against(CACHED, () -> rapidFuzz(scorers.indexOf(scorer), false, words))
                        .against(MULTI, () -> rapidFuzz(scorers.indexOf(scorer), true, words));
            }
        }
        summary("The best of a `Lexicon`", "the faster of RapidFuzz's cached and Multi scorers", "", CACHED, MULTI);
        each("Lexicon, against RapidFuzz's faster way", 1.5, "", CACHED, MULTI);
    }

    private static LongSupplier rapidFuzz(int scorer, boolean multi, int words) throws IOException {
        Packed entries = packed(phrases(ENTRIES, words)), queries = packed(phrases(QUERIES, words));
        long prepared = Native.call(
                        "rapidfuzz", "prepare", entries.text(), entries.ends(), entries.count(), scorer, multi ? 1 : 0)
                .getAsLong();
        return Native.call("rapidfuzz", "best_scores", prepared, queries.text(), queries.ends(), queries.count());
    }

    private static Packed packed(List<String> strings) {
        return Packed.of(
                strings.stream().map(string -> string.getBytes(ISO_8859_1)).toList());
    }

    /** None is longer than the 64 letters that the Multi scorers take. */
    private static List<String> phrases(int count, int words) throws IOException {
        List<String> all = Corpus.words(count * words, 1);
        return IntStream.range(0, count)
                .mapToObj(i -> String.join(" ", all.subList(i * words, (i + 1) * words)))
                .map(phrase -> phrase.substring(0, Math.min(Long.SIZE, phrase.length())))
                .toList();
    }
}
