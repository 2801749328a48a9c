package org.uwram.cli.grep;

import java.util.ArrayDeque;
import java.util.Deque;
import org.uwram.LimitExceededException;

/** Prints one file's selected lines with the lines around them, which may lie in other buffers. */
final class SurroundingLines {
    /** The most that the lines kept for -B may take. */
    private static final long MAX_KEPT_BYTES = 64 << 20;

    private static final int BYTES_OF_A_KEPT_LINE = 80;

    private final int before;
    private final int after;
    private final SearchedFile file;
    private final LinePrinter printer;

    /** The last unprinted lines of earlier buffers. */
    private final Deque<LinePrinter.Line> kept = new ArrayDeque<>();

    private long keptBytes;

    /** The start of the first line in this buffer that has not been printed or passed over. */
    private int next;

    private int owed;

    /** Whether a line has been passed over since the last one printed. */
    private boolean gap = true;

    SurroundingLines(int before, int after, SearchedFile file, LinePrinter printer) {
        this.before = before;
        this.after = after;
        this.file = file;
        this.printer = printer;
    }

    /** Returns whether lines after the last match are still to be printed. */
    boolean isOwed() {
        return owed > 0;
    }

    void enter(Lines lines) {
        next = lines.from;
    }

    void select(Lines lines, int start, int end) {
        payOwed(lines, start);
        int first = skipAllBut(lines, start);
        if (gap) {
            printer.separator();
        }
        for (LinePrinter.Line line : kept) {
            printer.print(file, line, false);
        }
        kept.clear();
        keptBytes = 0;
        for (next = first; next < start; ) {
            print(lines, lines.endOfLine(next), false);
        }
        print(lines, end, true);
        gap = false;
        owed = after;
    }

    void leave(Lines lines) {
        payOwed(lines, lines.binaryFrom);
        for (int start = skipAllBut(lines, lines.to), end; start < lines.to; start = end + 1) {
            end = lines.endOfLine(start);
            keptBytes += end - start + BYTES_OF_A_KEPT_LINE;
            if (keptBytes > MAX_KEPT_BYTES) {
                throw new LimitExceededException(
                        "the size in bytes of the lines kept for -B", keptBytes, MAX_KEPT_BYTES);
            }
            kept.add(printer.line(file, lines, start, end).copy());
        }
    }

    /** Passes over a line that is too long to keep. */
    void skipLine() {
        dropKeptBeyond(0);
        gap = true;
    }

    private void payOwed(Lines lines, int limit) {
        for (; owed > 0 && next < limit; owed--) {
            print(lines, lines.endOfLine(next), false);
        }
    }

    /** Passes over all but the last lines before a place that -B asks for, and returns where those start here. */
    private int skipAllBut(Lines lines, int limit) {
        int first = limit, count = 0;
        for (; count < before && first > next; count++) {
            first = lines.startOfLine(first - 1);
        }
        gap |= first > next;
        dropKeptBeyond(before - count);
        return first;
    }

    private void dropKeptBeyond(int count) {
        while (kept.size() > count) {
            keptBytes -= kept.remove().length() + BYTES_OF_A_KEPT_LINE;
            gap = true;
        }
    }

    private void print(Lines lines, int end, boolean selected) {
        printer.print(file, printer.line(file, lines, next, end), selected);
        next = end + 1;
    }
}
