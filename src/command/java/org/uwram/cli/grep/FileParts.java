package org.uwram.cli.grep;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.io.bytes.Input;
import org.uwram.text.Bytes;

/**
 * One job for each part of a plain file, which reads the part itself. A line belongs to the part in which it starts.
 */
final class FileParts implements Pipeline.Jobs {
    /** From this many parts on, a mapping saves more than making it costs. Its windows hold up to a gigabyte. */
    private static final int MIN_MAPPED_PARTS = 64, WINDOW_PARTS = 4096;

    /** A run that is skimmed has up to this many parts, and one for each so many before it, since it may be in vain. */
    private static final int MAX_RUN_PARTS = 32, RUN_GROWTH = 4;

    private final SearchJobs jobs;
    private final Input input;
    private final SearchReport.FileReport file;
    private final boolean large;
    private @Nullable Mapping mapping;

    /** The words to skim for, until that fails. */
    private volatile @Nullable FewLiterals rareWords;

    private long offset;
    private boolean ended;

    FileParts(SearchJobs jobs, Input input, SearchReport.FileReport file) {
        this.jobs = jobs;
        this.input = input;
        this.file = file;
        large = input.size() / jobs.partBytes >= MIN_MAPPED_PARTS;
        mapping = large ? mapFrom(0) : null;
        rareWords = file.needsOnlySelectedLines() ? jobs.selector.selectingWords() : null;
    }

    @Override
    public Pipeline.@Nullable Job next() {
        if (ended) {
            return null;
        }
        if (offset >= input.size() || file.isDone()) {
            ended = true;
            return file::end;
        }
        long start = offset,
                run = (long) jobs.partBytes * Math.clamp(start / jobs.partBytes / RUN_GROWTH, 1, MAX_RUN_PARTS);
        long runEnd = Math.min(input.size(), start + run);
        if (mapping != null && mapping.end() < Math.min(input.size(), runEnd + jobs.spareBytes)) {
            mapping = mapFrom(start - 1);
        }
        FewLiterals words = rareWords;
        if (words != null && mapping != null) {
            offset = runEnd;
            return new Run(start, runEnd, mapping, words);
        }
        offset += jobs.partBytes;
        return new Part(start, mapping);
    }

    private @Nullable Mapping mapFrom(long origin) {
        return Mapping.of(
                input.channel(), origin, Math.min((long) WINDOW_PARTS * jobs.partBytes, input.size() - origin));
    }

    /** Fills a buffer from an offset on, as far as the file goes, and returns how much that is. */
    private int read(@Nullable Mapping window, byte[] text, long from) throws IOException {
        if (window != null && from + text.length <= window.end()) {
            window.copy(from, text);
            return text.length;
        }
        ByteBuffer buffer = ByteBuffer.wrap(text);
        while (buffer.hasRemaining() && input.channel().read(buffer, from + buffer.position()) > 0) {}
        if (large) {
            // A window past a new end cannot be mapped, which must not hide that the file shrank.
            Mapping.confirm(input.channel(), Math.min(input.size(), from + text.length));
        }
        return buffer.position();
    }

    /** Several parts, skimmed together or else read one by one. */
    private final class Run implements Pipeline.Job {
        private final long offset;
        private final long end;
        private final Mapping window;
        private final FewLiterals words;
        private @Nullable Lines lines;

        Run(long offset, long end, Mapping window, FewLiterals words) {
            this.offset = offset;
            this.end = end;
            this.window = window;
            this.words = words;
        }

        @Override
        public void work() {
            lines = new Skim(window, jobs.partBytes, jobs.spareBytes)
                    .select(words, offset, end, input.markLength(), jobs.buffers.take());
            if (lines == null) {
                rareWords = null;
            }
        }

        @Override
        public void finish() {
            if (lines != null) {
                jobs.accept(file, lines);
                jobs.report.progress((double) offset / input.size());
                return;
            }
            for (long start = offset; start < end && !file.isDone(); start += jobs.partBytes) {
                Part part = new Part(start, window);
                part.work();
                part.finish();
            }
        }
    }

    private final class Part implements Pipeline.Job {
        private final long offset;
        private final @Nullable Mapping window;
        private @Nullable Lines lines;
        private long longLineOffset = -1;
        private @Nullable IOException failure;

        Part(long offset, @Nullable Mapping window) {
            this.offset = offset;
            this.window = window;
        }

        @Override
        public void work() {
            byte[] text = jobs.buffers.take();
            long origin = Math.max(0, offset - 1);
            int size;
            try {
                size = read(window, text, origin);
                jobs.markLineEnds(text, 0, size);
            } catch (IOException e) {
                failure = e;
                return;
            }
            int lastOwned = Math.min(size, (int) (offset - origin) + jobs.partBytes - 1);
            int from = offset == 0 ? Math.min(size, input.markLength()) : Lines.indexOfLineFeed(text, 0, lastOwned) + 1;
            int to = from > lastOwned ? from : Math.min(size, Lines.indexOfLineFeed(text, lastOwned, size) + 1);
            if (to == text.length && text[to - 1] != '\n') {
                to = new Lines(text, from, to).startOfLine(to);
                longLineOffset = origin + to;
            }
            lines = new Lines(text, from, to);
            lines.first = offset == 0;
            jobs.search(file, lines);
        }

        @Override
        public void finish() {
            if (lines != null) {
                jobs.accept(file, lines);
            }
            if (failure != null) {
                file.fail(failure);
            }
            if (longLineOffset >= 0) {
                jobs.searchInTurn(file, new OneLine(longLineOffset), longLineOffset == input.markLength());
            }
            jobs.report.progress((double) offset / input.size());
        }
    }

    /** The file from an offset through the next line feed. */
    private final class OneLine implements LineStream.Source {
        private long next;
        private boolean lineEnded;

        OneLine(long from) {
            next = from;
        }

        @Override
        public int read(byte[] buffer, int at, int length) throws IOException {
            int count = lineEnded ? -1 : input.channel().read(ByteBuffer.wrap(buffer, at, length), next);
            if (count < 0) {
                return -1;
            }
            next += count;
            int end = Bytes.indexOf(buffer, at, at + count, jobs.lineEnd);
            lineEnded = end < at + count;
            return lineEnded ? end + 1 - at : count;
        }
    }
}
