package org.uwram.cli.grep;

import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.grep.walk.FileWalk;
import org.uwram.cli.jobs.Buffers;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;
import org.uwram.io.bytes.OwnOutput;

/** Cuts the files of a search into jobs, each file in the way that suits it, and holds what the jobs share. */
final class SearchJobs implements Pipeline.Jobs {
    /** Room to finish a part's last line. A longer one is read again, as a stream. */
    private static final int SPARE_BYTES = 4 << 10;

    final int partBytes;
    final byte lineEnd;
    final LineSelector selector;
    final SearchReport report;
    final Pipeline pipeline;
    final Buffers buffers;

    private final SearchOptions options;
    private final FileWalk walk;

    private Pipeline.@Nullable Jobs current;

    SearchJobs(
            SearchOptions options,
            int partBytes,
            FileWalk walk,
            LineSelector selector,
            SearchReport report,
            Pipeline pipeline) {
        this.options = options;
        this.partBytes = partBytes;
        lineEnd = options.nulEndsLines() ? 0 : (byte) '\n';
        this.walk = walk;
        this.selector = selector;
        this.report = report;
        this.pipeline = pipeline;
        buffers = new Buffers(partBytes + Math.min(partBytes, SPARE_BYTES));
    }

    @Override
    public Pipeline.@Nullable Job next() {
        Pipeline.Job job = current == null ? null : current.next();
        if (job != null) {
            return job;
        }
        current = null;
        try {
            FileWalk.Entry entry = walk.next();
            if (entry == null || (!entry.inDirectory() && !new File(entry.operand()).isFile() && !settle())) {
                return null;
            }
            return (entry.size() > 0 && entry.size() <= partBytes) ? new WholeFile(this, entry) : open(entry);
        } catch (InputException e) {
            return () -> report.complain(e);
        } catch (FileWalk.Loop e) {
            return () -> report.hint(String.valueOf(e.getMessage()));
        }
    }

    /** As in grep, a search that prints a line a file may meet its own output. It sees what was there before. */
    Input input(FileWalk.Entry entry, byte @Nullable [] room) {
        String operand = entry.operand();
        if (!OwnOutput.is(operand)) {
            return room == null
                    ? Input.openEvenIfOutput(operand, options.encoding())
                    : Input.openSmall(operand, entry.size(), options.encoding(), room);
        }
        if (options.printsLines() && options.maxCount() != 1) {
            throw OwnOutput.refusal(operand);
        }
        return OwnOutput.wasEmpty()
                ? Input.empty(Input.nameOf(operand))
                : Input.openEvenIfOutput(operand, options.encoding());
    }

    /** For -z, lets line feeds and NULs change places in what has just been read. The printer changes them back. */
    void markLineEnds(byte[] text, int from, int to) {
        if (options.nulEndsLines()) {
            Lines.swapLineEnds(text, from, to);
        }
    }

    /** May run beside other jobs. */
    void search(SearchReport.FileReport file, Lines lines) {
        if (lines.from < lines.to) {
            selector.select(lines);
            file.prepare(lines);
        }
    }

    /** Runs in order. */
    void accept(SearchReport.FileReport file, Lines lines) {
        file.accept(lines);
        buffers.give(lines.text);
    }

    /** Searches what could not be cut up beforehand, when its turn has come. */
    void searchInTurn(SearchReport.FileReport file, LineStream.Source source, boolean startsFile) {
        try {
            LineStream stream = lineStream(source);
            boolean first = startsFile;
            for (Lines lines; !file.isDone() && (lines = stream.next()) != null; first = false) {
                lines.first = first;
                search(file, lines);
                accept(file, lines);
            }
        } catch (IOException e) {
            file.fail(e);
        }
    }

    LineStream lineStream(LineStream.Source source) {
        return new LineStream(source, this, !options.binaryAsText());
    }

    /** Before waiting for a pipe, prints all that is known, and returns whether there is any point in waiting. */
    boolean settle() {
        boolean goOn = pipeline.drain();
        if (goOn) {
            report.flush();
        }
        return goOn;
    }

    private Pipeline.@Nullable Job open(FileWalk.Entry entry) {
        try {
            Input input = input(entry, null);
            SearchReport.FileReport file = report.begin(input, entry);
            current = input.isRandomAccess() ? new FileParts(this, input, file) : new StreamParts(this, input, file);
            return current.next();
        } catch (InputException e) {
            if (!new File(entry.operand()).isDirectory()) {
                throw e;
            }
            // grep complains of a directory, and then counts or lists it as a file without lines.
            return () -> {
                report.complain(e);
                report.begin(Input.empty(entry.operand()), entry).end();
            };
        }
    }
}
