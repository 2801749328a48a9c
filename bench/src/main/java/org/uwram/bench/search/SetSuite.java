package org.uwram.bench.search;

import static org.uwram.bench.search.Searches.HYPERSCAN;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.search.Searcher;

public final class SetSuite extends Suite {
    public SetSuite() {
        super("sets", "Many literals", "GB/s", "The same texts. Words are a seeded sample of an English word list.");
        add(
                Corpus.ENGLISH,
                "5 names",
                () -> List.of(
                        "Sherlock Holmes", "John Watson", "Irene Adler", "Inspector Lestrade", "Professor Moriarty"));
        add(
                Corpus.RUSSIAN,
                "5 names",
                () -> List.of("Шерлок Холмс", "Джон Уотсон", "Ирен Адлер", "инспектор Лестрейд", "профессор Мориарти"));
        for (int count : new int[] {16, 64}) {
            add(Corpus.ENGLISH, count + " words", () -> Corpus.words(count, 4));
        }
        add(Corpus.DNA, "32 primers", () -> {
            String bases = Corpus.DNA.excerpt(3200);
            return IntStream.range(0, 32)
                    .mapToObj(i -> bases.substring(100 * i, 100 * i + 20))
                    .toList();
        });
        add(Corpus.ENGLISH, "10,000 words", () -> Corpus.words(10_000, 1));
        add(Corpus.ENGLISH, "10,000 words of 8 letters or more", () -> Corpus.words(10_000, 8));
        add(
                Corpus.SOURCE,
                "8 identifiers",
                () -> List.of(
                        "synchronized",
                        "volatile",
                        "AtomicLong",
                        "@Deprecated",
                        "instanceof",
                        "TODO",
                        "getClass()",
                        "Unsafe"));
        add(
                Corpus.LOG,
                "6 events",
                () -> List.of("status=503", "FATAL", "deadlock", "192.0.2.77", "OutOfMemory", "refused"));
        summary("5 to 64 literals", "Hyperscan", ", \\d+ ", HYPERSCAN);
        summary("10,000 words", "Hyperscan", "10,000", HYPERSCAN);
        each("5 to 64 literals, against Hyperscan", 0.8, ", \\d+ ", HYPERSCAN);
    }

    private void add(Corpus corpus, String label, Callable<List<String>> patterns) {
        add(
                        corpus.label + ", " + label,
                        Corpus.SIZE,
                        () -> Searches.ours(Searcher.builder().patterns(patterns.call()), corpus.bytes()))
                .against(HYPERSCAN, () -> Searches.hyperscanLiterals(patterns.call(), corpus.bytes()));
    }
}
