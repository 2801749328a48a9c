package org.uwram.sequence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.uwram.align.MyersWord;
import org.uwram.runtime.Ticker;
import org.uwram.sequence.score.Shelf;
import org.uwram.sequence.score.ShelfScan;
import org.uwram.sequence.score.Shelves;

/**
 * One string, compiled for finding its Levenshtein distance in code points to many others. It is compared with a vector
 * of a {@link Lexicon}'s strings at once. Immutable and safe to share among threads.
 *
 * {@snippet :
 * List<EditQuery.Suggestion> suggestions = EditQuery.of("recieve").nearest(Lexicon.of(words), 5, 2);
 * }
 *
 * <p>A query of up to 64 code points takes time linear in the candidates. {@link Comparison} states the cost of a
 * longer one, the limits, and what an interrupt does.
 */
public final class EditQuery {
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
    private final int[] codePoints;
    private final int length;

    /** For a query that fits in a word: its distinct code points in order, and where it has each. */
    private final int[] letters;

    private final long[] masks;
    private final long[] masksOfLatin1 = new long[256];

    private EditQuery(String query) {
        this.query = query;
        codePoints = query.codePoints().toArray();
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
        return length > Long.SIZE ? EditDistance.between(query, candidate) : distanceInOneWord(candidate);
    }

    /** A method of its own, so that no path in it is rare even if most queries are long: see {@link MyersWord}. */
    private int distanceInOneWord(CharSequence candidate) {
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
        int[] distances = new int[candidates.strings().size()];
        visit(
                candidates,
                (scan, shelf) -> {
                    scan.edits(shelf, codePoints);
                    scan.scatter(shelf, distances);
                },
                index -> distances[index] = distance(candidates.strings().get(index)));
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
        Nearest nearest =
                new Nearest(candidates.strings(), Lexicon.requireCount(count), Comparison.requireMaxEdits(maxEdits));
        visit(
                candidates,
                (scan, shelf) -> {
                    if (Math.abs(shelf.length - length) <= nearest.worst) {
                        for (scan.edits(shelf, codePoints); scan.next(shelf, nearest.worst); ) {
                            nearest.offer(scan.index(shelf), scan.cost());
                        }
                    }
                },
                index -> {
                    String candidate = candidates.strings().get(index);
                    nearest.offer(
                            index,
                            length <= Long.SIZE
                                    ? distance(candidate)
                                    : EditDistance.within(query, candidate, nearest.worst)
                                            .orElse(-1));
                });
        return nearest.best.stream().sorted(NEAREST_FIRST).toList();
    }

    /** Passes each shelf to one action, and each string that is on none to another. */
    private static void visit(Lexicon candidates, BiConsumer<ShelfScan, Shelf> shelved, IntConsumer alone) {
        Shelves shelves = candidates.shelves(false, 1);
        int count = shelves == null ? candidates.strings().size() : shelves.unshelved.size();
        if (shelves != null) {
            ShelfScan scan = Lexicon.takeScan();
            for (Shelf shelf : shelves.shelves) {
                Ticker.stopIfInterrupted();
                shelved.accept(scan, shelf);
            }
            Lexicon.giveBack(scan);
        }
        for (int i = 0; i < count; i++) {
            Ticker.stopIfInterrupted();
            alone.accept(shelves == null ? i : shelves.unshelved.get(i));
        }
    }

    private long mask(int codePoint) {
        if (codePoint < masksOfLatin1.length) {
            return masksOfLatin1[codePoint];
        }
        int letter = Arrays.binarySearch(letters, codePoint);
        return letter < 0 ? 0 : masks[letter];
    }

    private static final class Nearest {
        final PriorityQueue<Suggestion> best = new PriorityQueue<>(NEAREST_FIRST.reversed());
        private final List<String> strings;
        private final int count;
        int worst;

        Nearest(List<String> strings, int count, int maxEdits) {
            this.strings = strings;
            this.count = count;
            worst = maxEdits;
        }

        void offer(int index, int distance) {
            if (distance >= 0 && distance <= worst) {
                best.add(new Suggestion(index, strings.get(index), distance));
                if (best.size() > count) {
                    worst = best.remove().distance;
                }
            }
        }
    }
}
