package org.uwram.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Pool;
import org.uwram.runtime.Ticker;
import org.uwram.runtime.WarmUp;
import org.uwram.sequence.score.Phrase;
import org.uwram.sequence.score.ShelfRehearsal;
import org.uwram.sequence.score.ShelfScan;
import org.uwram.sequence.score.Shelves;

/**
 * Strings to choose from, by a {@link Scorer} or an {@link EditQuery}. It is immutable and safe to share among threads.
 *
 * {@snippet :
 * List<Lexicon.Scored> best = Lexicon.of(firms).best("Shell Ltd", Scorer.TOKEN_SORT_RATIO, 3, 0.8);
 * }
 *
 * <p>Once it has been asked enough, it lays its strings out so that a query meets a vector of them at once. That takes
 * up to 32 bytes a code point, and about 7 for English words; without that room, it stays slower. On an interrupted
 * thread, a long call throws {@link CancellationException}.
 */
public final class Lexicon {
    private static final WarmUp WARM_UP = new WarmUp(new ShelfRehearsal());
    private static final Pool<ShelfScan> IDLE = new Pool<>();

    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_NANOS_A_CHAR = 4;

    /** A join reports progress, and looks for an interrupt, after about this many pairs. */
    private static final int PAIRS_A_ROUND = 1 << 21;

    /** After each round of a join, the heap must have room for as many matches again. */
    private static final int BYTES_A_MATCH = 64;

    /**
     * A string with its score against a query.
     *
     * @param index its place in the lexicon
     * @param string the string
     * @param score its score, from 0 to 1
     */
    public record Scored(int index, String string, double score) {}

    private final List<String> strings;
    private final long chars;

    /** Filled as needed, without a lock: at worst two threads each make the same phrase. */
    private final @Nullable Phrase[] phrases;

    private final BuiltOnFirstUse<Shelves> asGiven = shelving(false);
    private final BuiltOnFirstUse<Shelves> withSortedWords = shelving(true);

    private Lexicon(List<String> strings) {
        this.strings = strings;
        long total = 0;
        for (String string : strings) {
            total += string.length() + 1;
        }
        chars = total;
        Memory.require("the lexicon", chars * Integer.BYTES);
        phrases = new Phrase[strings.size()];
    }

    /**
     * {@return a lexicon of these strings, which keep their indexes}
     *
     * @throws LimitExceededException if it would not fit in the heap
     */
    public static Lexicon of(List<String> strings) {
        return new Lexicon(List.copyOf(strings));
    }

    /** {@return the strings} */
    public List<String> strings() {
        return strings;
    }

    /**
     * {@return the strings that score highest against a query, by falling score} Of equal scores, a string that is
     * identical to the query comes first, and then the lower index.
     *
     * @param query the string to look for
     * @param scorer how to score
     * @param count the most strings to return
     * @param minScore the least score of any of them
     * @throws IllegalArgumentException if the count is below 1, or the score is not from 0 to 1
     */
    public List<Scored> best(CharSequence query, Scorer scorer, int count, double minScore) {
        return new Ranking(this, Objects.requireNonNull(scorer), requireCount(count), Scorer.requireScore(minScore))
                .of(query);
    }

    /**
     * {@return what {@link #best} gives for each of many queries, in their order} It uses all cores, through the common
     * pool.
     */
    public List<List<Scored>> join(List<? extends CharSequence> queries, Scorer scorer, int count, double minScore) {
        return join(queries, scorer, count, minScore, progress -> {});
    }

    /** {@return the same, while a listener hears a rising fraction from 0 to 1 on the calling thread} */
    public List<List<Scored>> join(
            List<? extends CharSequence> queries, Scorer scorer, int count, double minScore, DoubleConsumer listener) {
        Objects.requireNonNull(scorer);
        requireCount(count);
        Scorer.requireScore(minScore);
        List<CharSequence> all = List.copyOf(queries);
        Ticker ticker = new Ticker(Objects.requireNonNull(listener));
        ticker.begin(0, 1, all.size());
        shelvesFor(scorer, all.size()); // Builds them now, if this many queries will repay that.
        int tasks = 4 * Runtime.getRuntime().availableProcessors(),
                share = Math.clamp(PAIRS_A_ROUND / (strings.size() + 1), 1, 256);
        List<List<Scored>> joined = new ArrayList<>();
        for (int from = 0; from < all.size(); from = joined.size()) {
            List<CharSequence> round = all.subList(from, (int) Math.min(all.size(), from + (long) tasks * share));
            int each = Math.ceilDiv(round.size(), tasks);
            IntStream.range(0, Math.ceilDiv(round.size(), each))
                    .parallel()
                    .mapToObj(task -> {
                        Ranking ranking = new Ranking(this, scorer, count, minScore);
                        return round.subList(task * each, Math.min(round.size(), (task + 1) * each)).stream()
                                .map(ranking::of)
                                .toList();
                    })
                    .toList()
                    .forEach(joined::addAll);
            long matches = joined.subList(from, joined.size()).stream()
                    .mapToLong(List::size)
                    .sum();
            Memory.require("the matches", BYTES_A_MATCH * matches);
            ticker.advance(round.size());
        }
        return ticker.finish(Collections.unmodifiableList(joined));
    }

    static int requireCount(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("the count is " + count + ", but must be at least 1");
        }
        return count;
    }

    /** Like {@link #shelves}. The scorers that compare sets of words have no use for them. */
    @Nullable
    Shelves shelvesFor(Scorer scorer, int queries) {
        boolean bySets = scorer == Scorer.TOKEN_SET_RATIO || scorer == Scorer.WEIGHTED_RATIO;
        return bySets ? null : shelves(scorer == Scorer.TOKEN_SORT_RATIO, queries);
    }

    /** Returns the shelves, if vectors are there and pay for the work so far and for this many queries. */
    @Nullable
    Shelves shelves(boolean sortedWords, int queries) {
        double scalarNanos = (double) SCALAR_NANOS_A_CHAR * chars * queries;
        if (!WARM_UP.useVector((long) Math.min(Long.MAX_VALUE / 2.0, scalarNanos))) {
            return null;
        }
        return (sortedWords ? withSortedWords : asGiven).get();
    }

    Phrase phrase(int index) {
        Phrase phrase = phrases[index];
        if (phrase == null) {
            phrase = new Phrase(strings.get(index));
            phrases[index] = phrase;
        }
        return phrase;
    }

    static ShelfScan takeScan() {
        ShelfScan idle = IDLE.take();
        return idle != null ? idle : new ShelfScan();
    }

    static void giveBack(ShelfScan scan) {
        IDLE.give(scan);
    }

    private BuiltOnFirstUse<Shelves> shelving(boolean sortedWords) {
        return new BuiltOnFirstUse<>() {
            @Override
            protected Shelves build() {
                return new Shelves(
                        strings.size(),
                        i -> sortedWords ? new Phrase(strings.get(i)).sorted() : new Phrase(strings.get(i)).points);
            }
        };
    }
}
