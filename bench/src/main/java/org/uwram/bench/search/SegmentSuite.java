package org.uwram.bench.search;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.search.Searcher;

public final class SegmentSuite extends Suite {
    private static final String ARRAY = "the same in a byte[]";

    public SegmentSuite() {
        super(
                "segments",
                "Memory segments",
                "GB/s",
                "Counts in 4 MiB of English in native memory, as a mapped file is.");
        add("`Sherlock Holmes`", Searcher.builder().pattern("Sherlock Holmes"));
        add("`the `", Searcher.builder().pattern("the "));
        add("`whale` in any case", Searcher.builder().pattern("whale").ignoreCase());
        add("Five words", Searcher.builder().patterns(List.of("Sherlock", "Watson", "harbour", "detective", "pistol")));
        add(
                "`characteristical` within 2 edits",
                Searcher.builder().pattern("characteristical").maxEdits(2));
        summary("A `MemorySegment`", "our own `byte[]`", "", ARRAY);
    }

    private void add(String name, Searcher.Builder builder) {
        add(name, Corpus.SIZE, () -> {
                    MemorySegment text = Arena.global()
                            .allocate(Corpus.SIZE, 4096)
                            .copyFrom(MemorySegment.ofArray(Corpus.ENGLISH.bytes()));
                    Searcher searcher = builder.build();
                    return () -> searcher.count(text);
                })
                .against(ARRAY, () -> Searches.ours(builder, Corpus.ENGLISH.bytes()));
    }
}
