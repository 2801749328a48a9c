package org.uwram.cli.grep;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.jobs.Buffers;
import org.uwram.io.bytes.Input;
import org.uwram.search.Searcher;

/** Cuts a stream into buffers of whole lines, as they arrive. */
final class LineStream {
    /** The longest line that can be printed. A longer one can still be counted or listed. */
    static final int MAX_LINE_BYTES = 32 << 20;

    /** The longest match, and a character on either side. */
    private static final int OVERLAP = 4 * (Searcher.MAX_PATTERN_LENGTH + Searcher.MAX_ERRORS + 4);

    interface Source {
        /** Reads as {@link java.io.InputStream} does. */
        int read(byte[] buffer, int offset, int length) throws IOException;

        /** Returns whether more can be read without waiting for another program. */
        default boolean isReady() throws IOException {
            return true;
        }

        /** Called before taking a large buffer, so that only one is alive at a time. */
        default void makeRoom() {}

        /** Returns the text of an input as UTF-8. */
        static Source of(Input input) {
            return new Source() {
                private @Nullable InputStream in;

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    if (in == null) {
                        in = input.utf8();
                    }
                    return in.read(buffer, offset, length);
                }
            };
        }
    }

    private final Source source;
    private final SearchJobs jobs;
    private final Buffers buffers;
    private final boolean nulEndsLine;
    private byte[] rest = {};
    private boolean insideLongLine;
    private boolean ended;
    private @Nullable IOException failure;

    LineStream(Source source, SearchJobs jobs, boolean nulEndsLine) {
        this.source = source;
        this.jobs = jobs;
        buffers = jobs.buffers;
        this.nulEndsLine = nulEndsLine;
    }

    /** Returns the next lines, or null at the end. The whole lines before a failure come first. */
    @Nullable
    Lines next() throws IOException {
        byte[] text = rest.length < buffers.size ? buffers.take() : large(rest, 2L * rest.length);
        System.arraycopy(rest, 0, text, 0, rest.length);
        int size = rest.length, cut = 0, searched = 0;
        while (true) {
            cut = insideLongLine
                    ? firstLineEnd(text, searched, size)
                    : Math.max(cut, lastLineEnd(text, searched, size));
            searched = size;
            if (ended
                    || failure != null
                    || (cut > 0 && (insideLongLine || size >= buffers.size || !source.isReady()))) {
                break;
            }
            if (size > MAX_LINE_BYTES) {
                return part(text, size - OVERLAP, size, true);
            }
            if (size == text.length) {
                text = large(text, 4L * size);
            }
            size += read(text, size);
        }
        if (cut == 0 && failure != null) {
            throw failure;
        }
        // The last line of a stream may lack its line feed.
        if (cut == 0 || (ended && !insideLongLine)) {
            cut = size;
        }
        return cut == 0 ? null : part(text, cut, size, false);
    }

    private Lines part(byte[] text, int restFrom, int size, boolean cutAtEnd) {
        Lines lines = new Lines(text, 0, cutAtEnd ? size : restFrom);
        lines.cutAtStart = insideLongLine;
        lines.cutAtEnd = insideLongLine = cutAtEnd;
        lines.overlap = lines.to - restFrom;
        rest = Arrays.copyOfRange(text, restFrom, size);
        return lines;
    }

    private int read(byte[] text, int at) {
        try {
            // Small reads keep a large buffer to the one line that needed it.
            int count = source.read(text, at, Math.min(text.length - at, buffers.size));
            ended = count < 0;
            jobs.markLineEnds(text, at, at + count);
            return Math.max(0, count);
        } catch (IOException e) {
            failure = e;
            return 0;
        }
    }

    private byte[] large(byte[] text, long length) {
        source.makeRoom();
        return Arrays.copyOf(text, (int) (length < MAX_LINE_BYTES / 2 ? length : MAX_LINE_BYTES + 1));
    }

    private int firstLineEnd(byte[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (endsLine(text[i])) {
                return i + 1;
            }
        }
        return 0;
    }

    private int lastLineEnd(byte[] text, int from, int to) {
        for (int i = to - 1; i >= from; i--) {
            if (endsLine(text[i])) {
                return i + 1;
            }
        }
        return 0;
    }

    private boolean endsLine(byte b) {
        return b == '\n' || (b == 0 && nulEndsLine);
    }
}
