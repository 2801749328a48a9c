package org.uwram.cli.grep;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.io.bytes.Input;

/** Pipes, compressed files and other encodings: read in sequence, and searched in parallel. */
final class StreamParts implements Pipeline.Jobs, LineStream.Source {
    private final SearchJobs jobs;
    private final Input input;
    private final SearchReport.FileReport file;
    private final LineStream.Source text;
    private final LineStream stream;
    private boolean first = true;
    private boolean ended;

    StreamParts(SearchJobs jobs, Input input, SearchReport.FileReport file) {
        this.jobs = jobs;
        this.input = input;
        this.file = file;
        text = LineStream.Source.of(input);
        stream = jobs.lineStream(this);
    }

    @Override
    public int read(byte[] buffer, int at, int length) throws IOException {
        return (input.mayBlock() && (!jobs.settle() || file.isDone())) ? -1 : text.read(buffer, at, length);
    }

    @Override
    public boolean isReady() {
        return !input.mayBlock();
    }

    @Override
    public void makeRoom() {
        jobs.pipeline.drain();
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
                jobs.search(file, lines);
            }

            @Override
            public void finish() {
                jobs.accept(file, lines);
                jobs.report.progress(input.fractionRead());
            }
        };
    }
}
