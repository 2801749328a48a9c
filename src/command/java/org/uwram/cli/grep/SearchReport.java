package org.uwram.cli.grep;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.grep.walk.FileWalk;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;

/** Takes a search's selected lines in order, and decides what to print and when to stop, as grep does. */
final class SearchReport {
    private final SearchOptions options;
    private final Terminal terminal;
    private final Pipeline pipeline;
    private final LinePrinter printer;
    private boolean found;
    private boolean failed;
    private final Patterns patterns;

    /** Why an encoding may have hidden a match, to be said if there is none at all. */
    private @Nullable String doubt;

    SearchReport(
            SearchOptions options, Patterns patterns, LineSelector selector, Terminal terminal, Pipeline pipeline) {
        this.patterns = patterns;
        doubt = patterns.undecodedFile == null
                ? null
                : patterns.undecodedFile + ": the patterns are not UTF-8; save them as UTF-8, or try --encoding";
        this.options = options;
        this.terminal = terminal;
        this.pipeline = pipeline;
        printer = new LinePrinter(options, selector, terminal);
    }

    FileReport begin(Input input, FileWalk.Entry entry) {
        return new FileReport(
                new SearchedFile(
                        input,
                        entry.operand().equals(Input.STANDARD_INPUT)
                                ? Objects.requireNonNullElse(options.label(), input.name())
                                : input.name(),
                        Objects.requireNonNullElse(options.withNames(), entry.named())),
                entry.inDirectory());
    }

    void complain(InputException e) {
        failed = true;
        if (!options.noMessages()) {
            terminal.complain(String.valueOf(e.getMessage()));
        }
    }

    void flush() {
        terminal.out.flush();
    }

    void progress(double fraction) {
        terminal.progress.update(fraction);
        terminal.flushIfWatched();
    }

    /** Returns the exit status. */
    int finish() {
        if (!found && doubt != null) {
            hint(doubt);
        }
        return (failed && !(found && options.quiet())) ? Subcommand.FAILED : Subcommand.status(found);
    }

    void hint(String message) {
        if (!options.noMessages() && !options.quiet()) {
            terminal.complain(message);
        }
    }

    /** One file's part of the report. Only {@link #prepare} and {@link #isDone} may run beside other calls. */
    final class FileReport {
        private final SearchedFile file;
        private final SurroundingLines context;
        private final boolean numbered;
        private final long limit;
        private final boolean inDirectory;

        /** Whether -m is to leave what follows its last line to the next reader of standard input, as grep does. */
        private final boolean leavesRest;

        private long restOffset = -1;
        private boolean invalid;
        private long selected;
        private boolean binary;
        private boolean longLineMatched;
        private volatile boolean done;

        private FileReport(SearchedFile file, boolean inDirectory) {
            this.inDirectory = inDirectory;
            this.file = file;
            context = new SurroundingLines(options.before(), options.after(), file, printer);
            // A stream can break anywhere, and the error must name the line.
            numbered = !file.input.isRandomAccess()
                    || (options.printsLines() && (options.lineNumbers() || options.json()));
            long most = options.maxCount() < 0 ? Long.MAX_VALUE : options.maxCount();
            limit = (options.printsLines() || options.report() == SearchOptions.Report.COUNT)
                    ? most
                    : Math.min(1, most);
            leavesRest = options.maxCount() > 0 && !options.stopsAtFirstLine() && file.input.canUnread();
        }

        boolean isDone() {
            return done;
        }

        /** Returns whether lines that are not selected leave no trace in the report. */
        boolean needsOnlySelectedLines() {
            return !numbered && !options.byteOffsets() && !options.json() && !options.hasContext() && patterns.allAscii;
        }

        void prepare(Lines lines) {
            lines.invalid = !patterns.allAscii
                    && patterns.undecodedFile == null
                    && lines.selectedCount == 0
                    && lines.startsInvalidly();
            lines.lineCount = numbered ? lines.lineFeeds(lines.from, lines.to) : 0;
            lines.fileBytes = (options.byteOffsets() || options.json() || leavesRest)
                    ? file.bytesInFile(lines.text, lines.from, lines.to - lines.overlap)
                    : 0;
        }

        void accept(Lines lines) {
            if (done) {
                return;
            }
            if (options.skipsBinary() && lines.binaryFrom < lines.to) {
                skipBinary(lines);
                return;
            }
            long wanted = limit - selected;
            boolean partOfLongLine = lines.cutAtStart || lines.cutAtEnd;
            if (partOfLongLine) {
                acceptLongLine(lines);
            } else if (options.printsLines()) {
                print(lines);
            } else {
                selected = Math.min(limit, selected + lines.selectedCount);
            }
            if (leavesRest && wanted > 0 && selected == limit) {
                int end = partOfLongLine ? lines.to : Math.min(lines.to, lines.selectedEnd((int) wanted - 1) + 1);
                restOffset = file.offsetOfAny(lines, end);
            }
            binary |= lines.binaryFrom < lines.to;
            invalid |= lines.invalid;
            file.pass(lines);
            found |= selected > 0;
            done |= selected == limit && !context.isOwed();
            if (found && options.quiet()) {
                pipeline.stop();
            }
            if (options.lineBuffered()) {
                flush();
            }
        }

        void fail(IOException cause) {
            if (!done) {
                done = true;
                complain(new InputException(file.name, numbered ? file.line() : 0, cause));
            }
        }

        void end() {
            if (restOffset >= 0) {
                unreadRest();
            }
            file.input.close();
            if (selected == 0 && !options.invert()) {
                doubtEncoding();
            }
            if (options.quiet() || options.printsLines()) {
                return;
            }
            if (options.report() == SearchOptions.Report.COUNT) {
                printer.count(file, selected);
            } else if ((selected > 0) == (options.report() == SearchOptions.Report.NAME_IF_FOUND)) {
                printer.name(file);
            }
        }

        private void unreadRest() {
            try {
                file.input.unreadAfter(restOffset);
            } catch (IOException e) {
                complain(new InputException(file.name, 0, e));
            }
        }

        /**
         * Among the files of a directory a few odd ones are normal, so those are named only if nothing matches at all.
         */
        private void doubtEncoding() {
            Charset suspected = file.input.encoding().suspected();
            String problem;
            if (suspected != null) {
                problem = "looks like " + suspected + "; try --encoding " + suspected;
            } else if (invalid && !binary) {
                problem = "is not UTF-8; try --encoding";
            } else {
                return;
            }
            String message = file.name + ": no match, but the file " + problem;
            if (!inDirectory) {
                hint(message);
            } else if (doubt == null) {
                doubt = message;
            }
        }

        private void print(Lines lines) {
            context.enter(lines);
            for (int i = 0; i < lines.selectedCount && selected < limit; i++) {
                selected++;
                if (binary || lines.selectedStart(i) >= lines.binaryFrom) {
                    reportBinaryMatch();
                    return;
                }
                context.select(lines, lines.selectedStart(i), lines.selectedEnd(i));
            }
            if (!binary) {
                context.leave(lines);
            }
        }

        /** As in grep, the lines before the first NUL may have been printed, but the file counts as having none. */
        private void skipBinary(Lines lines) {
            if (options.printsLines() && lines.binaryFrom > lines.from) {
                print(lines);
            }
            selected = 0;
            done = binary = true;
        }

        private void acceptLongLine(Lines part) {
            if (options.isRegex()) {
                fail(new IOException(
                        "a line is over the limit of " + LineStream.MAX_LINE_BYTES + " bytes for regular expressions"));
                return;
            }
            longLineMatched = (part.cutAtStart && longLineMatched) || (part.selectedCount > 0) != options.invert();
            if (part.cutAtEnd) {
                return;
            }
            boolean chosen = longLineMatched != options.invert() && selected < limit;
            if (chosen) {
                selected++;
            }
            if (chosen && binary && options.printsLines()) {
                reportBinaryMatch();
            } else if ((chosen && options.printsLines()) || context.isOwed()) {
                fail(new IOException("a line to print is over the limit of " + LineStream.MAX_LINE_BYTES
                        + " bytes; -c, -l and -q can still search it"));
            }
            context.skipLine();
        }

        private void reportBinaryMatch() {
            if (!options.skipsBinary()) {
                terminal.complain(file.name + ": binary file matches");
            }
            printer.countAsGroup();
            done = true;
        }
    }
}
