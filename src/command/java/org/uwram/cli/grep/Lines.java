package org.uwram.cli.grep;

import java.util.Arrays;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;

/** Whole lines of one file in a buffer, and which of them a search selects. The last may lack its line feed. */
final class Lines {

    private static final int CHARACTERS_CHECKED = 64;
    private static final int ASCII_BLOCK = 128;

    final byte[] text;
    final int from;
    final int to;

    /** Whether these are the first lines of their file. */
    boolean first;

    /** How many lines these are, and how many bytes they take in the file, if the report needs to know. */
    int lineCount;

    long fileBytes;

    /** A line past the limit arrives in overlapping parts, cut at one end or both. */
    boolean cutAtStart;

    boolean cutAtEnd;

    /** How many bytes at the end the next part repeats. */
    int overlap;

    /** Where the file turns out to be binary, or {@link #to}. */
    int binaryFrom;

    /** Whether some of the text is not UTF-8, if the report needs to know. */
    boolean invalid;

    int selectedCount;

    /** The start and end of each selected line, unless only their number is needed. */
    private int[] selected = {};

    Lines(byte[] text, int from, int to) {
        this.text = text;
        this.from = from;
        this.to = to;
        binaryFrom = to;
    }

    /** Returns the lines at the start of a buffer, each of them selected. */
    static Lines allSelected(byte[] text, int size) {
        Lines lines = new Lines(text, 0, size);
        for (int start = 0, end; start < size; start = end + 1) {
            end = lines.endOfLine(start);
            lines.select(start, end);
        }
        return lines;
    }

    void select(int start, int end) {
        if (2 * selectedCount == selected.length) {
            selected = Arrays.copyOf(selected, Math.max(16, 2 * selected.length));
        }
        selected[2 * selectedCount] = start;
        selected[2 * selectedCount++ + 1] = end;
    }

    int selectedStart(int i) {
        return selected[2 * i];
    }

    int selectedEnd(int i) {
        return selected[2 * i + 1];
    }

    /** Returns the start of the line that holds a position. */
    int startOfLine(int at) {
        while (at > from && text[at - 1] != '\n') {
            at--;
        }
        return at;
    }

    /** Returns where the line that holds a position has its line feed, or {@link #to}. */
    int endOfLine(int at) {
        return indexOfLineFeed(text, at, to);
    }

    /** Returns the number of line feeds in a range. */
    int lineFeeds(int start, int end) {
        return ByteCount.count(text, start, end, (byte) '\n');
    }

    /** Turns line feeds into NULs, and NULs into line feeds. */
    static void swapLineEnds(byte[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text[i] == 0) {
                text[i] = '\n';
            } else if (text[i] == '\n') {
                text[i] = 0;
            }
        }
    }

    /** Returns the first line feed in a range, or its end. */
    static int indexOfLineFeed(byte[] text, int from, int to) {
        return Bytes.indexOf(text, from, to, (byte) '\n');
    }

    /** Looks at the first few characters outside ASCII. Another encoding is all but sure to fail within those. */
    boolean startsInvalidly() {
        for (int at = from, seen = 0; at < to && seen < CHARACTERS_CHECKED; ) {
            int read = Unit.CHARACTER.read(text, at, to), block = Math.min(to, at + ASCII_BLOCK);
            if (Unit.symbol(read) == Unit.INVALID) {
                return !cutAtStart && !cutAtEnd;
            }
            if (Unit.width(read) > 1) {
                seen++;
            }
            at = Bytes.isAscii(text, at, block) ? block : at + Unit.width(read);
        }
        return false;
    }
}
