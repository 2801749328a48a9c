package org.uwram.cli.grep;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Finds rare words in a part of a file where the system has put it, and copies only their lines into the heap. The JVM
 * then has only one loop to compile. It gives up on anything unusual: many candidates, a long line, a NUL or a rare
 * case of a letter.
 */
final class Skim {
    /** How often it may stop at candidates. With more, searching a copy of the part is faster. */
    private static final int MAX_STOPS = 48;

    /** A whole word is known by the character on each side. */
    private static final int CHARACTER_BYTES = 4;

    private static final class Unusual extends Exception {
        private static final long serialVersionUID = 1;

        Unusual() {
            super(null, null, false, false);
        }
    }

    private final ByteBuffer bytes;
    private final int partBytes;
    private final boolean startsFile;
    private final byte[] candidate = new byte[FewLiterals.MAX_LENGTH + 2 * CHARACTER_BYTES];
    private int stopsLeft = MAX_STOPS;

    /** Takes a part with the byte before it, unless it starts the file, and with some spare bytes after it. */
    Skim(ByteBuffer bytes, int partBytes, boolean startsFile) {
        this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
        this.partBytes = partBytes;
        this.startsFile = startsFile;
    }

    /**
     * Copies the lines that start in the part and hold a word, and returns them all selected, or null if it gives up.
     *
     * @param text as long as what was asked of the file, so that a shorter part shows the file's end
     */
    @Nullable
    Lines select(FewLiterals words, int markLength, byte[] text) {
        try {
            int from = startsFile ? markLength : nextLine(0);
            int to = nextLine(startsFile ? partBytes - 1 : partBytes);
            giveUpIf(to == text.length);
            int size = 0;
            boolean hasFirstLine = false;
            for (int match; (match = find(words, from, to)) < to; ) {
                int line = startOfLine(from, match);
                hasFirstLine |= startsFile && line == markLength;
                from = nextLine(match);
                bytes.get(line, text, size, from - line);
                size += from - line;
            }
            // A NUL counts in the first part of a file, and in any part that has a match.
            giveUpIf((startsFile || size > 0) && find(FewLiterals.NUL, 0, to) < to);
            Lines lines = Lines.allSelected(text, size);
            lines.first = hasFirstLine;
            return lines;
        } catch (Unusual e) {
            return null;
        }
    }

    /** Returns where a word first starts in a range, or the range's end. */
    private int find(FewLiterals words, int from, int to) throws Unusual {
        for (int at = from; (at = words.nextCandidate(bytes, at, to)) < to; at++) {
            int before = Math.min(CHARACTER_BYTES, at - from),
                    size = before + Math.min(words.span + CHARACTER_BYTES, to - at);
            bytes.get(at - before, candidate, 0, size);
            int end = words.endOfMatch(candidate, 0, before, size);
            giveUpIf(--stopsLeft < 0 || end == FewLiterals.UNSURE);
            if (end >= 0) {
                return at;
            }
        }
        return to;
    }

    private int startOfLine(int from, int at) {
        while (at > from && bytes.get(at - 1) != '\n') {
            at--;
        }
        return at;
    }

    /** Returns where the line after that of a position starts, or the end of the bytes. */
    private int nextLine(int at) {
        while (at < bytes.capacity() && bytes.get(at) != '\n') {
            at++;
        }
        return Math.min(at + 1, bytes.capacity());
    }

    private static void giveUpIf(boolean unusual) throws Unusual {
        if (unusual) {
            throw new Unusual();
        }
    }
}
