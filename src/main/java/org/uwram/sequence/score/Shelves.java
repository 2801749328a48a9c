package org.uwram.sequence.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.uwram.runtime.Memory;

/** Many strings on {@link Shelf}s, by rising length. It does not change once built. */
public final class Shelves {
    public final List<Shelf> shelves = new ArrayList<>();

    /** The indexes of the strings that are empty or long, or of all if the heap has no room for shelves. */
    public final List<Integer> unshelved = new ArrayList<>();

    private final BitSet letters = new BitSet();
    private final List<int[]> open = new ArrayList<>();
    private final int[] openIndexes = new int[Shelf.MAX_WORDS * Shelf.fieldsOf(1)];
    private int letterCount;

    /** Takes the code points of each string by its index. */
    public Shelves(int count, IntFunction<int[]> strings) {
        long[] byLength = new long[count];
        double wordsALetter = 0;
        for (int i = 0; i < count; i++) {
            int[] string = strings.apply(i);
            byLength[i] = ((long) string.length << Integer.SIZE) | i;
            if (isShelvable(string)) {
                wordsALetter += (double) Shelf.partsOf(string.length) / Shelf.fieldsOf(string.length);
            }
            addLetters(string);
        }
        // A lexicon works without shelves, so they may take only half of the free heap.
        boolean fit = Memory.fits(2L * Long.BYTES * (long) wordsALetter * Math.min(letterCount + 1, Shelf.MAX_LETTERS));
        close();
        Arrays.sort(byLength);
        for (long key : byLength) {
            int[] string = strings.apply((int) key);
            if (fit && isShelvable(string)) {
                shelve(string, (int) key);
            } else {
                unshelved.add((int) key);
            }
        }
        close();
    }

    private static boolean isShelvable(int[] string) {
        return string.length > 0
                && Shelf.partsOf(string.length) <= Shelf.MAX_PARTS
                && (string.length <= Shelf.MAX_LETTERS
                        || IntStream.of(string).distinct().count() <= Shelf.MAX_LETTERS);
    }

    private void shelve(int[] string, int index) {
        int unseen = 0;
        for (int letter : string) {
            if (!letters.get(letter)) {
                unseen++;
            }
        }
        if (!open.isEmpty()
                && (open.getFirst().length != string.length
                        || open.size() == Shelf.MAX_WORDS * Shelf.fieldsOf(string.length)
                        || letterCount + unseen > Shelf.MAX_LETTERS)) {
            close();
        }
        addLetters(string);
        openIndexes[open.size()] = index;
        open.add(string);
    }

    private void addLetters(int[] string) {
        for (int letter : string) {
            if (!letters.get(letter)) {
                letters.set(letter);
                letterCount++;
            }
        }
    }

    private void close() {
        if (!open.isEmpty()) {
            shelves.add(new Shelf(
                    open,
                    Arrays.copyOf(openIndexes, open.size()),
                    letters.stream().toArray()));
        }
        open.clear();
        letters.clear();
        letterCount = 0;
    }
}
