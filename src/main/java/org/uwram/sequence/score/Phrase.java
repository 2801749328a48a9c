package org.uwram.sequence.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.sequence.table.Symbols;

/** A string as code points, and when they are first needed, its words. Threads may share it. */
public final class Phrase {
    /** The words in order of their code points: joined by spaces, each once, and those joined. */
    @SuppressWarnings("ArrayRecordComponent")
    record Words(int[] sorted, List<int[]> distinct, int[] distinctJoined) {}

    public final int[] points;

    /** Set without a lock: at worst two threads each split the same words. */
    private @Nullable Words words;

    public Phrase(CharSequence text) {
        Symbols.requireRoom(text.length(), 0);
        int[] read = new int[text.length()];
        int count = read(text, read);
        points = count == read.length ? read : Arrays.copyOf(read, count);
    }

    /** Writes the code points of a text, and returns how many there are. */
    public static int read(CharSequence text, int[] points) {
        int count = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(points[count++])) {
            points[count] = Character.codePointAt(text, at);
        }
        return count;
    }

    /** Returns the words in order, joined by spaces. */
    public int[] sorted() {
        return words().sorted;
    }

    Words words() {
        Words known = words;
        if (known == null) {
            known = split();
            words = known;
        }
        return known;
    }

    static int[] join(List<int[]> words) {
        int length = Math.max(0, words.size() - 1);
        for (int[] word : words) {
            length += word.length;
        }
        int[] joined = new int[length];
        Arrays.fill(joined, ' ');
        int at = 0;
        for (int[] word : words) {
            System.arraycopy(word, 0, joined, at, word.length);
            at += word.length + 1;
        }
        return joined;
    }

    private Words split() {
        List<int[]> all = new ArrayList<>(), distinct = new ArrayList<>();
        for (int end = 0, start = 0; end <= points.length; end++) {
            if (end == points.length || isSpace(points[end])) {
                if (start < end) {
                    all.add(Arrays.copyOfRange(points, start, end));
                }
                start = end + 1;
            }
        }
        all.sort(Arrays::compare);
        for (int[] word : all) {
            if (distinct.isEmpty() || !Arrays.equals(word, distinct.getLast())) {
                distinct.add(word);
            }
        }
        int[] sorted = join(all);
        return new Words(sorted, distinct, distinct.size() == all.size() ? sorted : join(distinct));
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }
}
