package org.uwram.cli.grep;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.jobs.Buffers;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;
import org.uwram.io.bytes.OwnOutput;

/** Cuts the files of a search into jobs. Threads read a plain file's parts themselves, because reading is the cost. */
final class SearchJobs implements Pipeline.Jobs {

    /** Room to finish a part's last line. A longer one is read again, as a stream. */
    private static final int SPARE_BYTES = 4 << 10;

    private final int partBytes;

    private final SearchOptions options;
    private final FileWalk walk;
    private final LineSelector selector;
    private final SearchReport report;
    private final Pipeline pipeline;
    private final Buffers buffers;
    private Pipeline.@Nullable Jobs current;

    SearchJobs(
            SearchOptions options,
            int partBytes,
            FileWalk walk,
            LineSelector selector,
            SearchReport report,
            Pipeline pipeline) {
        this.partBytes = partBytes;
        buffers = new Buffers(partBytes + Math.min(partBytes, SPARE_BYTES));
        this.options = options;
        this.walk = walk;
        this.selector = selector;
        this.report = report;
        this.pipeline = pipeline;
    }

    @Override
    public Pipeline.@Nullable Job next() {
        Pipeline.Job job = current == null ? null : current.next();
        if (job != null) {
            return job;
        }
        try {
            FileWalk.Entry entry = walk.next();
            if (entry == null || (!entry.inDirectory() && !new File(entry.operand()).isFile() && !settle())) {
                return null;
            }
            return open(entry);
        } catch (InputException e) {
            current = null;
            return () -> report.complain(e);
        }
    }

    private Pipeline.@Nullable Job open(FileWalk.Entry entry) {
        try {
            Input input = input(entry.operand());
            SearchReport.FileReport file = report.begin(input, entry);
            current = input.isRandomAccess() ? new Parts(input, file) : new Streamed(input, file);
            return current.next();
        } catch (InputException e) {
            if (!new File(entry.operand()).isDirectory()) {
                throw e;
            }
            // grep complains of a directory, and then counts or lists it as a file without lines.
            current = null;
            return () -> {
                report.complain(e);
                report.begin(Input.empty(entry.operand()), entry).end();
            };
        }
    }

    /** As in grep, a search that prints a line a file may meet its own output. It sees what was there before. */
    private Input input(String operand) {
        if ((options.printsLines() && options.maxCount() != 1) || !OwnOutput.is(operand)) {
            return Input.open(operand, options.encoding());
        }
        return OwnOutput.wasEmpty()
                ? Input.empty(Input.nameOf(operand))
                : Input.openEvenIfOutput(operand, options.encoding());
    }

    /** Before waiting for a pipe, prints all that is known, and returns whether there is any point in waiting. */
    private boolean settle() {
        boolean goOn = pipeline.drain();
        if (goOn) {
            report.flush();
        }
        return goOn;
    }

    /** One job for each part of a plain file. A line belongs to the part in which it starts. */
    private final class Parts implements Pipeline.Jobs {
        private final Input input;
        private final SearchReport.FileReport file;
        private long offset;
        private boolean ended;

        Parts(Input input, SearchReport.FileReport file) {
            this.input = input;
            this.file = file;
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
            offset += partBytes;
            return new Part(input, file, offset - partBytes);
        }
    }

    private final class Part implements Pipeline.Job {
        private final Input input;
        private final SearchReport.FileReport file;
        private final long offset;
        private @Nullable Lines lines;
        private long longLineOffset = -1;
        private @Nullable IOException failure;

        Part(Input input, SearchReport.FileReport file, long offset) {
            this.input = input;
            this.file = file;
            this.offset = offset;
        }

        @Override
        public void work() {
            byte[] text = buffers.take();
            long origin = Math.max(0, offset - 1);
            ByteBuffer buffer = ByteBuffer.wrap(text);
            try {
                while (buffer.hasRemaining() && input.channel().read(buffer, origin + buffer.position()) > 0) {}
            } catch (IOException e) {
                failure = e;
            }
            int size = buffer.position(), lastOwned = Math.min(size, (int) (offset - origin) + partBytes - 1);
            int from = offset == 0 ? Math.min(size, input.markLength()) : Lines.indexOfLineFeed(text, 0, lastOwned) + 1;
            int to = from > lastOwned ? from : Math.min(size, Lines.indexOfLineFeed(text, lastOwned, size) + 1);
            if (to == text.length && text[to - 1] != '\n') {
                to = new Lines(text, from, to).startOfLine(to);
                longLineOffset = origin + to;
            }
            Lines own = new Lines(text, from, to);
            own.first = offset == 0;
            if (from < to) {
                selector.select(own);
                file.prepare(own);
            }
            lines = own;
        }

        @Override
        public void finish() {
            if (lines != null) {
                file.accept(lines);
                buffers.give(lines.text);
            }
            try {
                if (failure != null) {
                    throw failure;
                }
                if (longLineOffset >= 0) {
                    finishLongLine();
                }
            } catch (IOException e) {
                file.fail(e);
            }
            report.progress((double) offset / input.size());
        }

        private void finishLongLine() throws IOException {
            LineStream stream = new LineStream(new OneLine(input, longLineOffset), buffers, !options.binaryAsText());
            boolean first = longLineOffset == input.markLength();
            for (Lines part; !file.isDone() && (part = stream.next()) != null; first = false) {
                part.first = first;
                selector.select(part);
                file.prepare(part);
                file.accept(part);
                buffers.give(part.text);
            }
        }
    }

    /** A plain file from an offset through the next line feed. */
    private static final class OneLine implements LineStream.Source {
        private final Input input;
        private long offset;
        private boolean ended;

        OneLine(Input input, long offset) {
            this.input = input;
            this.offset = offset;
        }

        @Override
        public int read(byte[] buffer, int at, int length) throws IOException {
            int count = ended ? -1 : input.channel().read(ByteBuffer.wrap(buffer, at, length), offset);
            if (count < 0) {
                return -1;
            }
            offset += count;
            int end = Lines.indexOfLineFeed(buffer, at, at + count);
            ended = end < at + count;
            return ended ? end + 1 - at : count;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void makeRoom() {}
    }

    /** Pipes, gzip and other encodings: read in sequence, and searched in parallel. */
    private final class Streamed implements Pipeline.Jobs, LineStream.Source {
        private final Input input;
        private final SearchReport.FileReport file;
        private final LineStream stream = new LineStream(this, buffers, !options.binaryAsText());
        private @Nullable InputStream in;
        private boolean first = true;
        private boolean ended;

        Streamed(Input input, SearchReport.FileReport file) {
            this.input = input;
            this.file = file;
        }

        @Override
        public int read(byte[] buffer, int at, int length) throws IOException {
            if (input.mayBlock() && (!settle() || file.isDone())) {
                return -1;
            }
            in = in != null ? in : input.utf8();
            return in.read(buffer, at, length);
        }

        @Override
        public boolean isReady() {
            return !input.mayBlock();
        }

        @Override
        public void makeRoom() {
            pipeline.drain();
        }

        @Override
        public Pipeline.@Nullable Job next() {
            if (ended) {
                return null;
            }
            try {
                Lines lines = file.isDone() ? null : stream.next();
                ended = lines == null;
                return lines == null ? file::end : job(lines);
            } catch (IOException e) {
                ended = true;
                return () -> {
                    file.fail(e);
                    file.end();
                };
            }
        }

        private Pipeline.Job job(Lines lines) {
            lines.first = first;
            first = false;
            return new Pipeline.Job() {
                @Override
                public void work() {
                    selector.select(lines);
                    file.prepare(lines);
                }

                @Override
                public void finish() {
                    file.accept(lines);
                    buffers.give(lines.text);
                    report.progress(input.fractionRead());
                }
            };
        }
    }
}
