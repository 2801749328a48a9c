package org.uwram.sequence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.uwram.align.MyersWord;
import org.uwram.runtime.Ticker;
import org.uwram.runtime.WarmUp;

/**
 * One string, compiled for finding its Levenshtein distance in code points to many others. Queries of up to 32 code
 * points are compared with a vector of a {@link Lexicon}'s strings at once. Immutable and safe to share among threads.
 *
 * {@snippet :
 * List<EditQuery.Suggestion> suggestions = EditQuery.of("recieve").nearest(Lexicon.of(words), 5, 2);
 * }
 *
 * <p>A query of up to 64 code points takes time linear in the candidates. {@link Comparison} states the cost of a
 * longer one, the limits, and what an interrupt does.
 */
public final class EditQuery {
    private static final WarmUp WARM_UP = new WarmUp();
    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_NANOS_A_SYMBOL = 3;

    private static final Comparator<Suggestion> NEAREST_FIRST =
            Comparator.comparingInt(Suggestion::distance).thenComparingInt(Suggestion::index);

    /**
     * A string near the query.
     *
     * @param index its place in the lexicon
     * @param string the string
     * @param distance its distance from the query
     */
    public record Suggestion(int index, String string, int distance) {}

    private final String query;
    private final int length;

    /** For a query that fits in a word: its distinct code points in order, and where it has each. */
    private final int[] letters;

    private final long[] masks;
    private final long[] masksOfLatin1 = new long[256];

    private EditQuery(String query) {
        this.query = query;
        int[] codePoints = query.codePoints().toArray();
        length = codePoints.length;
        letters = Arrays.stream(codePoints).limit(Long.SIZE).sorted().distinct().toArray();
        masks = new long[letters.length];
        for (int i = 0; i < Math.min(length, Long.SIZE); i++) {
            masks[Arrays.binarySearch(letters, codePoints[i])] |= 1L << i;
            if (codePoints[i] < masksOfLatin1.length) {
                masksOfLatin1[codePoints[i]] |= 1L << i;
            }
        }
    }

    /** {@return a query for this string} */
    public static EditQuery of(CharSequence query) {
        return new EditQuery(query.toString());
    }

    /** {@return the distance to one string} */
    public int distance(CharSequence candidate) {
        if (length > Long.SIZE) {
            return EditDistance.between(query, candidate);
        }
        MyersWord column = new MyersWord();
        int count = 0;
        for (int at = 0; at < candidate.length(); count++) {
            int codePoint = Character.codePointAt(candidate, at);
            column.step(mask(codePoint), 1);
            at += Character.charCount(codePoint);
        }
        return column.distance(length, count);
    }

    /** {@return the distance to each string of a lexicon, by its index} */
    public int[] distances(Lexicon candidates) {
        int[] distances = new int[candidates.strings.size()];
        compare(candidates, Integer.MAX_VALUE, (indexes, found, size) -> {
            for (int i = 0; i < size; i++) {
                distances[indexes[i]] = found[i];
            }
        });
        return distances;
    }

    /**
     * {@return the nearest strings, by distance and then index}
     *
     * @param candidates the strings to choose from
     * @param count the most strings to return
     * @param maxEdits the greatest distance of any of them
     * @throws IllegalArgumentException if the count is below 1, or the distance is negative
     */
    public List<Suggestion> nearest(Lexicon candidates, int count, int maxEdits) {
        if (count < 1) {
            throw new IllegalArgumentException("the count is " + count + ", but must be at least 1");
        }
        PriorityQueue<Suggestion> best = new PriorityQueue<>(NEAREST_FIRST.reversed());
        compare(candidates, Comparison.requireMaxEdits(maxEdits), (indexes, found, size) -> {
            for (int i = 0, worst = best.size() < count ? maxEdits : best.element().distance; i < size; i++) {
                if (found[i] <= worst) {
                    best.add(new Suggestion(indexes[i], candidates.strings.get(indexes[i]), found[i]));
                    worst = best.size() > count ? best.remove().distance : worst;
                }
            }
        });
        return best.stream().sorted(NEAREST_FIRST).toList();
    }

    private interface Results {
        void accept(int[] indexes, int[] distances, int size);
    }

    /** May leave out strings that are beyond the limit. */
    private void compare(Lexicon candidates, int limit, Results results) {
        Ticker ticker = new Ticker(null);
        int[] distances = new int[Lexicon.MAX_SHELF_SIZE];
        for (Lexicon.Shelf shelf : candidates.shelves) {
            ticker.advance(0);
            if (Math.abs(shelf.length - length) > limit) {
                continue;
            }
            if (length > 0
                    && length <= Integer.SIZE
                    && WARM_UP.useVector((long) SCALAR_NANOS_A_SYMBOL * shelf.codePoints.length)) {
                ShelfKernel.distances(letters, masks, length, shelf, distances);
            } else {
                for (int i = 0; i < shelf.size; i++) {
                    distances[i] = distance(candidates.strings.get(shelf.indexes[i]));
                }
            }
            results.accept(shelf.indexes, distances, shelf.size);
        }
        for (int index : candidates.unshelved) {
            ticker.advance(0);
            distances[0] = EditDistance.within(query, candidates.strings.get(index), limit)
                    .orElse(-1);
            results.accept(new int[] {index}, distances, distances[0] < 0 ? 0 : 1);
        }
    }

    private long mask(int codePoint) {
        if (codePoint < masksOfLatin1.length) {
            return masksOfLatin1[codePoint];
        }
        int letter = Arrays.binarySearch(letters, codePoint);
        return letter < 0 ? 0 : masks[letter];
    }
}
