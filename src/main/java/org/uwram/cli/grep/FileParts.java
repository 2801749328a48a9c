package org.uwram.cli.grep;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.io.bytes.Input;
import org.uwram.text.Bytes;

/**
 * One job for each part of a plain file, which reads the part itself. A line belongs to the part in which it starts.
 */
final class FileParts implements Pipeline.Jobs {
    /** From here on, copying from a mapping saves more than making it costs. */
    private static final long MIN_MAPPED_BYTES = 16 << 20;

    private final SearchJobs jobs;
    private final Input input;
    private final SearchReport.FileReport file;
    private final @Nullable MemorySegment mapping;
    private long offset;
    private boolean ended;

    FileParts(SearchJobs jobs, Input input, SearchReport.FileReport file) {
        this.jobs = jobs;
        this.input = input;
        this.file = file;
        mapping = input.size() >= MIN_MAPPED_BYTES ? map(input) : null;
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
        offset += jobs.partBytes;
        return new Part(offset - jobs.partBytes);
    }

    private static @Nullable MemorySegment map(Input input) {
        try {
            return input.channel().map(FileChannel.MapMode.READ_ONLY, 0, input.size(), Arena.ofAuto());
        } catch (IOException e) {
            // Not every file system can map, and reading works as well.
            return null;
        }
    }

    /** Fills a buffer from an offset on, as far as the file goes, and returns how much that is. */
    private int read(byte[] text, long from) throws IOException {
        if (mapping == null || from + text.length > mapping.byteSize()) {
            ByteBuffer buffer = ByteBuffer.wrap(text);
            while (buffer.hasRemaining() && input.channel().read(buffer, from + buffer.position()) > 0) {}
            return buffer.position();
        }
        try {
            MemorySegment.copy(mapping, JAVA_BYTE, from, text, 0, text.length);
            // The JVM reports a page that is gone some time later, but no later than its next call of the system.
            if (input.channel().size() >= from + text.length) {
                return text.length;
            }
        } catch (InternalError e) {
            throw new IOException("the file shrank or failed while it was read", e);
        }
        throw new IOException("the file shrank while it was read");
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
            int size;
            try {
                size = read(text, origin);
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
