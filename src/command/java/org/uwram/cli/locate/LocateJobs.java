package org.uwram.cli.locate;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.jobs.Buffers;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;
import org.uwram.search.Match;

/** One job for each batch of each file. */
final class LocateJobs implements Pipeline.Jobs {
    /** A batch with more matches than this is searched again when its turn comes, so that none waits in memory. */
    private static final int MAX_WAITING_MATCHES = 8192;

    /** The bases searched at a time on that second turn. Each may anchor a match of every motif. */
    private static final int STRETCH = 1024;

    private final LocateOptions options;
    private final Iterator<String> files;
    private final Motifs motifs;
    private final LocateReport report;
    private final Buffers buffers;
    private @Nullable BatchReader reader;

    LocateJobs(LocateOptions options, int batchBases, Motifs motifs, LocateReport report) {
        this.options = options;
        files = options.files().iterator();
        this.motifs = motifs;
        this.report = report;
        buffers = new Buffers(BatchReader.bufferSize(batchBases, motifs.reach));
    }

    @Override
    public Pipeline.@Nullable Job next() {
        while (true) {
            RecordBatch batch = reader == null ? null : reader.next();
            if (batch != null) {
                return job(batch);
            }
            if (!files.hasNext()) {
                return null;
            }
            String file = files.next();
            try {
                reader = new BatchReader(options, Input.open(file, options.encoding()), motifs.reach, buffers);
            } catch (InputException e) {
                return () -> report.complain(e);
            } catch (IOException e) {
                return () -> report.complain(new InputException(Input.nameOf(file), 1, e));
            }
        }
    }

    private Pipeline.Job job(RecordBatch batch) {
        return new Pipeline.Job() {
            private @Nullable List<Match> matches;

            @Override
            public void work() {
                matches = motifs.find(batch, 0, batch.size, MAX_WAITING_MATCHES);
            }

            @Override
            public void finish() {
                report.accept(batch, matches != null ? matches.iterator() : inStretches(batch));
                buffers.give(batch.bases);
            }
        };
    }

    private Iterator<Match> inStretches(RecordBatch batch) {
        return IntStream.range(0, Math.ceilDiv(batch.size, STRETCH))
                .boxed()
                .flatMap(i ->
                        Objects.requireNonNull(motifs.find(batch, i * STRETCH, (i + 1) * STRETCH, Integer.MAX_VALUE))
                                .stream())
                .iterator();
    }
}
