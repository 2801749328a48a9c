package org.uwram.cli.locate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.uwram.cli.shell.Output;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.io.bytes.InputException;
import org.uwram.search.Match;
import org.uwram.text.Nucleotides;

/** Takes locate's batches in order, and prints their matches or the records that have them. */
final class LocateReport implements AutoCloseable {

    private static final List<String> COLUMNS =
            List.of("file", "record", "pattern", "strand", "start", "end", "cost", "matched", "cigar");

    /** How far to look for a T or a U, which tells how to spell the complement of A. */
    static final int SPELLING_CONTEXT = 1000;

    private final LocateOptions options;
    private final Motifs motifs;
    private final Terminal terminal;
    private final Spool undecided = new Spool();
    private final Sites sites;

    /** The record that hits now belong to, and its length once that is known. */
    private String file = "";

    private String record = "";
    private long recordLength;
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
        sites = new Sites(options, motifs, this::print);
        headed = options.json() || options.bed() || options.filter();
    }

    void accept(RecordBatch batch, Iterator<Match> matches) {
        if (!headed && (batch.failure == null || !batch.segments.isEmpty())) {
            row(COLUMNS.toArray());
            headed = true;
        }
        byte[] raw = batch.raw.toByteArray();
        int rawFrom = 0;
        Match match = matches.hasNext() ? matches.next() : null;
        for (RecordBatch.Segment segment : batch.segments) {
            file = batch.file;
            record = segment.name;
            recordLength = segment.length;
            for (;
                    match != null && motifs.anchor(match) < segment.to;
                    match = matches.hasNext() ? matches.next() : null) {
                if (motifs.anchor(match) >= segment.ownedFrom && motifs.anchor(match) < segment.ownedTo) {
                    take(batch, segment, match);
                }
            }
            if (segment.length >= 0) {
                endRecord();
            }
            if (options.filter()) {
                filter(raw, rawFrom, segment);
                rawFrom = segment.rawEnd;
            }
        }
        if (batch.failure != null) {
            endRecord();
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

    private void filter(byte[] raw, int from, RecordBatch.Segment segment) {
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

    private void take(RecordBatch batch, RecordBatch.Segment segment, Match match) {
        if (options.filter()) {
            recordMatched = true;
            return;
        }
        String bases = new String(batch.bases, (int) match.start(), (int) (match.end() - match.start()), ISO_8859_1);
        boolean rna = motifs.isReverse(match.pattern()) && !options.bed() && isRna(batch, segment, match);
        long first = segment.position + match.start() - segment.from;
        long start = segment.gaps.column(first), end = segment.gaps.column(first + bases.length() - 1) + 1;
        // The head of a circular record is searched again after its end.
        long laps = segment.columns > 0 ? start - start % segment.columns : 0;
        sites.add(new Hit(match.pattern(), first, match.cost(), bases, rna, new Hit.Columns(start - laps, end - laps)));
    }

    private void endRecord() {
        sites.endRecord(Math.max(0, recordLength));
    }

    private void print(Hit hit) {
        found = true;
        long start = hit.columns().start(), end = hit.columns().end();
        boolean reverse = motifs.isReverse(hit.motif());
        String strand = reverse ? "-" : "+", label = motifs.label(hit.motif());
        if (options.bed()) {
            row(record, start, end, label, hit.cost(), strand);
            return;
        }
        String matched = reverse ? Nucleotides.reverseComplement(hit.bases(), hit.rna()) : hit.bases();
        Object[] cells = {
            file,
            record,
            label,
            strand,
            start + 1,
            end,
            hit.cost(),
            matched,
            motifs.cigar(hit.motif(), hit.cost(), hit.bases())
        };
        if (options.json()) {
            terminal.json()
                    .line(IntStream.range(0, 2 * cells.length)
                            .mapToObj(i -> i % 2 == 0 ? COLUMNS.get(i / 2) : cells[i / 2])
                            .toArray());
        } else {
            row(cells);
        }
    }

    private static boolean isRna(RecordBatch batch, RecordBatch.Segment segment, Match match) {
        int from = Math.max(segment.from, (int) match.start() - SPELLING_CONTEXT);
        for (int i = from; i < Math.min(segment.to, match.end() + SPELLING_CONTEXT); i++) {
            int letter = Character.toUpperCase(batch.bases[i]);
            if (letter == 'T' || letter == 'U') {
                return letter == 'U';
            }
        }
        return false;
    }

    private void row(Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            terminal.out.text(Output.asCell(cells[i].toString()));
            terminal.out.write(i + 1 < cells.length ? '\t' : '\n');
        }
    }
}
