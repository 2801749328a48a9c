package org.uwram.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.uwram.sequence.EditQuery;
import org.uwram.sequence.Lexicon;

final class LexiconSuite extends Suite {
    private static final int WORDS = 100_000;
    private static final String QUERY = "acommodate";

    LexiconSuite() {
        super("lexicon", "One query against 100,000 words", "ms", """
                Every distance from `acommodate`. RapidFuzz is its cached scorer, on words packed end to end beforehand.
                """);
        peers(add("Lexicon built beforehand", 1, () -> {
            Lexicon lexicon = Lexicon.of(Corpus.words(WORDS, 1));
            return () -> Arrays.stream(EditQuery.of(QUERY).distances(lexicon)).sum();
        }));
        peers(add("Strings taken one by one", 1, () -> {
            List<String> words = Corpus.words(WORDS, 1);
            return () -> words.stream().mapToInt(EditQuery.of(QUERY)::distance).sum();
        }));
        summary("One word against a lexicon", "RapidFuzz, one word at a time", "Lexicon", "RapidFuzz");
        each("Lexicon, against RapidFuzz", 2, "Lexicon", "RapidFuzz");
        each("Lexicon, against Commons Text", 20, "Lexicon", "Commons Text");
    }

    private static void peers(Case work) {
        work.against("RapidFuzz", () -> {
                    Packed words = Packed.of(Corpus.words(WORDS, 1).stream()
                            .map(word -> word.getBytes(US_ASCII))
                            .toList());
                    return Native.call(
                            "rapidfuzz",
                            "distances",
                            Native.copy(QUERY.getBytes(US_ASCII)),
                            QUERY.length(),
                            words.text(),
                            words.ends(),
                            words.count());
                })
                .against("Commons Text", () -> {
                    List<String> words = Corpus.words(WORDS, 1);
                    return () -> words.stream()
                            .mapToInt(word ->
                                    LevenshteinDistance.getDefaultInstance().apply(QUERY, word))
                            .sum();
                });
    }
}
