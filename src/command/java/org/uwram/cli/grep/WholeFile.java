package org.uwram.cli.grep;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.grep.walk.FileWalk;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;

/** A small file in a directory: one job opens, searches and closes it, so that threads share all three. */
final class WholeFile implements Pipeline.Job {
    private final SearchJobs jobs;
    private final FileWalk.Entry entry;
    private SearchReport.@Nullable FileReport file;
    private @Nullable Input unread;
    private @Nullable Lines lines;
    private @Nullable InputException failure;

    WholeFile(SearchJobs jobs, FileWalk.Entry entry) {
        this.jobs = jobs;
        this.entry = entry;
    }

    @Override
    public void work() {
        try {
            byte[] text = jobs.buffers.take();
            Input input = jobs.input(entry, text);
            file = jobs.report.begin(input, entry);
            if (!input.isRandomAccess() || input.size() > jobs.partBytes) {
                // This input keeps the buffer, which holds its start.
                unread = input;
                return;
            }
            try (input) {
                int size = input.bytes().readNBytes(text, 0, (int) input.size());
                jobs.markLineEnds(text, 0, size);
                lines = new Lines(text, Math.min(size, input.markLength()), size);
                lines.first = true;
                jobs.search(file, lines);
            }
        } catch (InputException e) {
            failure = e;
        } catch (IOException e) {
            failure = new InputException(entry.operand(), 0, e);
        }
    }

    @Override
    public void finish() {
        if (failure != null) {
            jobs.report.complain(failure);
        } else if (file != null) {
            if (lines != null) {
                jobs.accept(file, lines);
            }
            if (unread != null) {
                jobs.searchInTurn(file, LineStream.Source.of(unread), true);
            }
            file.end();
        }
    }
}
