package org.uwram.cli.locate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Iterator;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.io.bytes.InputException;
import org.uwram.search.Match;
import org.uwram.text.Nucleotides;

/** Takes locate's batches in order, and prints their matches or the records that have them. */
final class LocateReport implements AutoCloseable {
    private static final String HEADER = "file\trecord\tpattern\tstrand\tstart\tend\tcost\tmatched\tcigar";

    /** How far to look for a T or a U, which tells how to spell the complement of A. */
    private static final int SPELLING_CONTEXT = 1000;

    private final LocateOptions options;
    private final Motifs motifs;
    private final Terminal terminal;
    private final Spool undecided = new Spool();
    private boolean headed;
    private boolean recordMatched;

    /** The last record of a file may lack its line feed, and the next file's must not run on from it. */
    private boolean lineLeftOpen;

    private boolean found;
    private boolean failed;

    LocateReport(LocateOptions options, Motifs motifs, Terminal terminal) {
        this.options = options;
        this.motifs = motifs;
        this.terminal = terminal;
        headed = options.json() || options.bed() || options.filter();
    }

    void accept(Batch batch, Iterator<Match> matches) {
        if (!headed && (batch.failure == null || !batch.segments.isEmpty())) {
            terminal.out.line(HEADER);
            headed = true;
        }
        byte[] raw = batch.raw.toByteArray();
        int rawFrom = 0;
        Match match = matches.hasNext() ? matches.next() : null;
        for (Batch.Segment segment : batch.segments) {
            for (; match != null && match.start() < segment.to; match = matches.hasNext() ? matches.next() : null) {
                if (match.start() >= segment.ownedFrom && match.start() < segment.ownedTo) {
                    recordMatched = true;
                    if (!options.filter()) {
                        print(batch, segment, match);
                    }
                }
            }
            if (options.filter()) {
                filter(raw, rawFrom, segment);
                rawFrom = segment.rawEnd;
            }
        }
        if (batch.failure != null) {
            complain(batch.failure);
        }
        terminal.progress.update(batch.fractionRead);
        terminal.out.flush();
    }

    void complain(InputException e) {
        failed = true;
        recordMatched = false;
        undecided.clear();
        terminal.complain(String.valueOf(e.getMessage()));
    }

    int status() {
        return failed ? Subcommand.FAILED : Subcommand.status(found);
    }

    @Override
    public void close() {
        undecided.clear();
    }

    private void filter(byte[] raw, int from, Batch.Segment segment) {
        boolean last = segment.length >= 0;
        if (!recordMatched && !last) {
            undecided.add(raw, from, segment.rawEnd);
            return;
        }
        if (recordMatched != options.invert()) {
            found = true;
            if (lineLeftOpen) {
                terminal.out.write('\n');
            }
            lineLeftOpen =
                    last && segment.rawEnd > from && raw[segment.rawEnd - 1] != '\n' && raw[segment.rawEnd - 1] != '\r';
            undecided.writeTo(terminal.out);
            terminal.out.write(raw, from, segment.rawEnd - from);
        }
        undecided.clear();
        recordMatched &= !last;
    }

    private void print(Batch batch, Batch.Segment segment, Match match) {
        found = true;
        int length = (int) (match.end() - match.start());
        long position = segment.position + match.start() - segment.from;
        long start = segment.length > 0 ? position % segment.length : position;
        String strand = motifs.isReverse(match) ? "-" : "+", label = motifs.label(match);
        if (options.bed()) {
            row(segment.name, start, start + length, label, match.cost(), strand);
            return;
        }
        String forward = new String(batch.bases, (int) match.start(), length, ISO_8859_1);
        String matched = motifs.isReverse(match)
                ? Nucleotides.reverseComplement(forward, isRna(batch, segment, match))
                : forward;
        if (options.json()) {
            terminal.json()
                    .line(
                            "file",
                            batch.file,
                            "record",
                            segment.name,
                            "pattern",
                            label,
                            "strand",
                            strand,
                            "start",
                            start + 1,
                            "end",
                            start + length,
                            "cost",
                            match.cost(),
                            "matched",
                            matched,
                            "cigar",
                            match.cigar());
        } else {
            row(
                    batch.file,
                    segment.name,
                    label,
                    strand,
                    start + 1,
                    start + length,
                    match.cost(),
                    matched,
                    match.cigar());
        }
    }

    private static boolean isRna(Batch batch, Batch.Segment segment, Match match) {
        int from = Math.max(segment.from, (int) match.start() - SPELLING_CONTEXT);
        for (int i = from; i < Math.min(segment.to, match.end() + SPELLING_CONTEXT); i++) {
            int letter = Character.toUpperCase(batch.bases[i]);
            if (letter == 'T' || letter == 'U') {
                return letter == 'U';
            }
        }
        return false;
    }

    /** A tab or a line break in a file's name must not start a column or a row. */
    private void row(Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            terminal.out.text(cells[i].toString()
                    .replace("\t", "\\t")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r"));
            terminal.out.write(i + 1 < cells.length ? '\t' : '\n');
        }
    }
}
