package org.uwram.cli.grep;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Finds rare words in a run of parts of a mapped file, and copies only their lines. So little else runs that the JVM
 * has one loop to compile. It gives up on anything unusual: many candidates, a long line, a NUL, a rare case of a
 * letter or a fault.
 */
final class Skim {
    /** How often it may stop at candidates, in a part and besides. At this rate stopping takes as long as skipping. */
    private static final int STOPS_A_PART = 16, SPARE_STOPS = 48;

    /** A whole word is known by the character on each side. */
    private static final int CHARACTER_BYTES = 4;

    private static final class Unusual extends Exception {
        private static final long serialVersionUID = 1;

        Unusual() {
            super(null, null, false, false);
        }
    }

    private final int partBytes;
    private final int spareBytes;
    private final Mapping mapping;
    private final ByteBuffer bytes;

    private final byte[] candidate = new byte[FewLiterals.MAX_LENGTH + 2 * CHARACTER_BYTES];
    private int firstLine;
    private int stopsLeft;

    /** The mapping must hold the byte before a run and the spare bytes after it, where the file has them. */
    Skim(Mapping mapping, int partBytes, int spareBytes) {
        this.partBytes = partBytes;
        this.spareBytes = spareBytes;
        this.mapping = mapping;
        bytes = mapping.bytes();
    }

    /** Returns the lines that start in a range of the file and hold a word, all selected, or null if it gives up. */
    @Nullable
    Lines select(FewLiterals words, long offset, long end, int markLength, byte[] text) {
        int start = mapping.indexOf(offset), size;
        stopsLeft = SPARE_STOPS + STOPS_A_PART * (int) ((end - offset) / partBytes);
        try {
            int from = offset == 0 ? markLength : nextLine(start - 1), to = nextLine(mapping.indexOf(end) - 1);
            size = copyMatches(words, start, from, to, text);
            if (offset == 0) {
                refuseNuls(0);
            }
            Mapping.confirm(mapping.file(), mapping.end());
        } catch (Unusual | IOException | InternalError e) {
            // Reading the parts one by one will report a fault, after the lines before it.
            return null;
        }
        Lines lines = Lines.allSelected(text, size);
        lines.first = offset == 0 && firstLine == markLength;
        return lines;
    }

    private int copyMatches(FewLiterals words, int firstPart, int from, int to, byte[] text) throws Unusual {
        int size = 0, checkedPart = -1;
        for (int match; (match = find(words, from, to)) < to; ) {
            int line = startOfLine(from, match), part = line - (line - firstPart) % partBytes;
            from = nextLine(match);
            giveUpIf(from - line > Math.min(spareBytes, text.length - size));
            if (part != checkedPart) {
                refuseNuls(part);
                checkedPart = part;
            }
            firstLine = size == 0 ? line : firstLine;
            bytes.get(line, text, size, from - line);
            size += from - line;
        }
        return size;
    }

    /** A NUL counts in the first part of a file, and in any part that has a match. */
    private void refuseNuls(int part) throws Unusual {
        int end = Math.min(bytes.capacity(), part + partBytes + spareBytes);
        giveUpIf(find(FewLiterals.NUL, part, end) < end);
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

    /** Looks back no further than a line may be long. */
    private int startOfLine(int from, int at) {
        int limit = Math.max(from, at - spareBytes);
        while (at > limit && bytes.get(at - 1) != '\n') {
            at--;
        }
        return at;
    }

    /** Returns where the line after that of a position starts, or the end of the file. */
    private int nextLine(int at) throws Unusual {
        int limit = at + spareBytes - 1, end = Math.min(limit, bytes.capacity());
        while (at < end && bytes.get(at) != '\n') {
            at++;
        }
        giveUpIf(at == limit);
        return Math.min(at + 1, bytes.capacity());
    }

    private static void giveUpIf(boolean unusual) throws Unusual {
        if (unusual) {
            throw new Unusual();
        }
    }
}
