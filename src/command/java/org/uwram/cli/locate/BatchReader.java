package org.uwram.cli.locate;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.jobs.Buffers;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;
import org.uwram.io.fasta.SequenceReader;

/** Cuts one file's records into batches. */
final class BatchReader {

    /** Bound a batch of tiny records, whose names and qualities outweigh their bases. */
    private static final int MAX_SEGMENTS = 4096;

    private static final int MAX_TEXT_BYTES = 1 << 20;

    /** How many of a record's first residues tell a protein. A third of its letters are no nucleotide code. */
    private static final int RESIDUES_JUDGED = 64;

    private final LocateOptions options;
    private final Input input;
    private final SequenceReader records;
    private final Buffers buffers;
    private final int margin;

    /**
     * A circular record is searched with this much of its head repeated after it. With edits, matches anchored in the
     * first {@link #deferred} bases are taken from the repeat, where what precedes them is in view.
     */
    private final byte[] head;

    private final int deferred;
    private byte[] carried = {};

    /** The gaps of the current segment, and those of the record's first, which holds its head. */
    private GapIndex gaps = new GapIndex(), headGaps = gaps;

    private long length;
    private int aminoAcids;
    private long firstLine;
    private boolean inRecord;
    private boolean ended;

    BatchReader(LocateOptions options, Input input, int reach, Buffers buffers) throws IOException {
        this.options = options;
        this.input = input;
        this.buffers = buffers;
        records = new SequenceReader(input.name(), input.utf8());
        margin = margin(reach);
        deferred = (options.circular() && options.errors().allowsIndels()) ? reach : 0;
        head = new byte[options.circular() ? deferred + reach + 1 : 0];
    }

    static int bufferSize(int bases, int reach) {
        return bases + 6 * margin(reach);
    }

    private static int margin(int reach) {
        return reach + Math.max(RESIDUES_JUDGED, LocateReport.SPELLING_CONTEXT);
    }

    @Nullable
    RecordBatch next() {
        if (ended) {
            return null;
        }
        RecordBatch batch = new RecordBatch(input.name(), buffers.take());
        int full = batch.bases.length - head.length - 1;
        try {
            if (options.filter()) {
                records.echoTo(batch.raw);
            }
            for (long names = 0;
                    batch.size < full - 3 * margin
                            && batch.segments.size() < MAX_SEGMENTS
                            && names + batch.raw.size() < MAX_TEXT_BYTES;
                    names += records.name().length()) {
                if (!inRecord && !records.next()) {
                    ended = true;
                    break;
                }
                readSegment(batch, full);
            }
        } catch (InputException e) {
            ended = true;
            batch.failure = e;
        }
        batch.fractionRead = input.fractionRead();
        if (ended) {
            input.close();
        }
        return batch;
    }

    private void readSegment(RecordBatch batch, int full) {
        if (inRecord) {
            gaps = gaps.from(length - carried.length);
        } else {
            length = aminoAcids = 0;
            firstLine = records.line();
            gaps = headGaps = new GapIndex();
        }
        RecordBatch.Segment segment =
                new RecordBatch.Segment(records.name(), batch.size, length - carried.length, gaps);
        segment.ownedFrom += inRecord ? margin : deferred;
        System.arraycopy(carried, 0, batch.bases, batch.size, carried.length);
        batch.size += carried.length;
        inRecord = true;
        try {
            while (inRecord && batch.size < full) {
                inRecord = readBases(batch, full);
            }
        } catch (InputException e) {
            // The bases of a FASTQ record that is cut short are not to be trusted.
            if (!records.isFastq() && !looksLikeProtein()) {
                close(batch, segment, batch.size);
            }
            throw e;
        }
        carried = Arrays.copyOfRange(batch.bases, inRecord ? batch.size - 2 * margin : batch.size, batch.size);
        int ownedTo = inRecord ? batch.size - margin : batch.size + deferred;
        if (!inRecord) {
            segment.length = length;
            segment.columns = length + records.gaps();
            for (int i = 0; i < head.length && length > 0; i++) {
                batch.bases[batch.size++] = head[(int) (i % length)];
                gaps.add(length + i, (1 + i / length) * records.gaps() + headGaps.before(i % length));
            }
        }
        close(batch, segment, ownedTo);
    }

    private boolean readBases(RecordBatch batch, int full) {
        int count = records.read(batch.bases, batch.size, full - batch.size);
        if (count > 0) {
            gaps.add(length, records.gaps());
            if (length < head.length) {
                System.arraycopy(
                        batch.bases, batch.size, head, (int) length, Math.min(count, head.length - (int) length));
            }
            for (int i = 0;
                    !options.protein() && !records.isFastq() && i < count && length + i < RESIDUES_JUDGED;
                    i++) {
                if ("EFJLOPQZ".indexOf(batch.bases[batch.size + i] & ~0x20) >= 0) {
                    aminoAcids++;
                }
            }
            batch.size += count;
            length += count;
        }
        if ((count < 0 || length >= RESIDUES_JUDGED) && looksLikeProtein()) {
            throw new InputException(
                    input.name(), firstLine, "the record " + records.name() + " looks like protein; use --protein");
        }
        return count >= 0;
    }

    private boolean looksLikeProtein() {
        return 12L * aminoAcids > Math.min(length, RESIDUES_JUDGED);
    }

    private static void close(RecordBatch batch, RecordBatch.Segment segment, int ownedTo) {
        segment.to = batch.size;
        segment.ownedTo = ownedTo;
        segment.rawEnd = batch.raw.size();
        batch.bases[batch.size++] = '\n';
        batch.segments.add(segment);
    }
}
