package org.uwram.cli.grep;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.io.bytes.Input;
import org.uwram.text.Bytes;

/**
 * One job for each part of a plain file, which reads the part itself. A line belongs to the part in which it starts.
 *
 * <p>The file is never mapped into memory. If a mapped file is emptied, as logs are, HotSpot has to step over the
 * instruction that faulted, and it crashes on vector instructions that it cannot decode.
 */
final class FileParts implements Pipeline.Jobs {
    /** From this many parts on, skimming saves more than it costs to compile a loop that may then give up. */
    private static final int MIN_SKIMMED_PARTS = 64;

    private final SearchJobs jobs;
    private final Input input;
    private final SearchReport.FileReport file;

    /** The words to skim for, until that fails. */
    private volatile @Nullable FewLiterals rareWords;

    private long offset;
    private boolean ended;

    FileParts(SearchJobs jobs, Input input, SearchReport.FileReport file) {
        this.jobs = jobs;
        this.input = input;
        this.file = file;
        if (input.size() / jobs.partBytes >= MIN_SKIMMED_PARTS && file.needsOnlySelectedLines()) {
            rareWords = jobs.selector.selectingWords();
        }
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
        Part part = new Part(offset);
        offset += jobs.partBytes;
        return part;
    }

    private final class Part implements Pipeline.Job {
        private final long offset;
        private @Nullable Lines lines;
        private long longLineOffset = -1;
        private @Nullable IOException failure;

        Part(long offset) {
            this.offset = offset;
        }

        @Override
        public void work() {
            byte[] text = jobs.buffers.take();
            long origin = Math.max(0, offset - 1);
            ByteBuffer part;
            try {
                part = input.view(origin, text.length);
            } catch (IOException e) {
                failure = e;
                return;
            }
            FewLiterals words = rareWords;
            if (words != null) {
                lines = new Skim(part, jobs.partBytes, offset == 0).select(words, input.markLength(), text);
                if (lines != null) {
                    return;
                }
                rareWords = null;
            }
            int size = part.capacity();
            part.get(0, text, 0, size);
            jobs.markLineEnds(text, 0, size);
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
            int count = lineEnded ? 0 : copy(buffer, at, length);
            if (count == 0) {
                return -1;
            }
            next += count;
            int end = Bytes.indexOf(buffer, at, at + count, jobs.lineEnd);
            lineEnded = end < at + count;
            return lineEnded ? end + 1 - at : count;
        }

        private int copy(byte[] buffer, int at, int length) throws IOException {
            ByteBuffer piece = input.view(next, length);
            piece.get(0, buffer, at, piece.capacity());
            return piece.capacity();
        }
    }
}
