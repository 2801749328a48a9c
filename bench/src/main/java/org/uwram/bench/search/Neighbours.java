package org.uwram.bench.search;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Missing;
import org.uwram.search.Overlap;
import org.uwram.search.Searcher;

/** What an application has done before the call that is timed: other searches, which shape what the JIT compiles. */
public final class Neighbours {
    private static final Duration TIME = Duration.ofSeconds(3);

    /** Not the corpus, since every suite starts here, and must run without the published data. */
    private static final String RUSSIAN = "Он никогда не видел моря, но в 1984 году собрал вещи и уехал на юг.\n";

    private Neighbours() {}

    private static byte[] english() throws IOException {
        try {
            return Corpus.ENGLISH.bytes(100_000);
        } catch (Missing e) {
            return Corpus.LOG.bytes(100_000); // Any words will do, since nothing here is timed.
        }
    }

    public static void run() throws IOException {
        byte[] english = english(), russian = RUSSIAN.repeat(700).getBytes(UTF_8);
        List<String> words = Stream.of(new String(english, UTF_8).split("[^a-z]+", -1))
                .filter(word -> word.length() >= 6)
                .distinct()
                .limit(500)
                .toList();
        List<String> strings = Stream.of(english, russian)
                .map(bytes -> new String(bytes, UTF_8))
                .flatMap(text -> Stream.of(text, text.substring(0, 30), text.substring(0, 300)))
                .toList();
        MemorySegment segment = Arena.global().allocateFrom(JAVA_BYTE, english);
        List<Searcher> searchers = List.of(
                Searcher.of("of the"),
                Searcher.of("q"),
                Searcher.of("никогда"),
                Searcher.builder().pattern("between").ignoreCase().wholeWords().build(),
                Searcher.builder().pattern("\\d{4}").classes().build(),
                Searcher.builder()
                        .patterns(words.subList(0, 6))
                        .overlap(Overlap.LEFTMOST_LONGEST)
                        .build(),
                Searcher.builder().patterns(words).build(),
                Searcher.builder().pattern("particular").maxEdits(1).build());
        long found = 0;
        for (long start = System.nanoTime(); System.nanoTime() - start < TIME.toNanos(); ) {
            for (Searcher searcher : searchers) {
                found += searcher.count(english)
                        + searcher.count(segment)
                        + searcher.stream(russian).count();
                for (String text : strings) {
                    found += searcher.count(text) + (searcher.contains(text) ? 1 : 0);
                }
            }
        }
        if (found == 0) {
            throw new IllegalStateException("the other searches found nothing");
        }
    }
}
