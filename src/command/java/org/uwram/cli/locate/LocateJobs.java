package org.uwram.cli.locate;

import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.jobs.Buffers;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;
import org.uwram.search.Match;

/** One job for each batch of each file. */
final class LocateJobs implements Pipeline.Jobs {
    /**
     * The matches that wait in memory may take about this share of the heap, in as many batches as there are threads.
     */
    private static final int SHARE_OF_HEAP = 32, BYTES_A_MATCH = 64;

    private static final int MIN_WAITING_MATCHES = 1 << 13, MAX_WAITING_MATCHES = 1 << 17;

    /** The fewest bases that are searched at a time. Each may anchor a match of every motif. */
    private static final int MIN_STRETCH = 1024;

    /** A batch with more matches than this is searched again when its turn comes, a stretch at a time. */
    private final int mostWaiting;

    private final LocateOptions options;
    private final Iterator<String> files;
    private final Motifs motifs;
    private final LocateReport report;
    private final Buffers buffers;
    private @Nullable BatchReader reader;

    LocateJobs(LocateOptions options, int batchBases, Motifs motifs, LocateReport report) {
        this.options = options;
        long room = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP / BYTES_A_MATCH;
        mostWaiting = Math.clamp(room / options.errors().threads(), MIN_WAITING_MATCHES, MAX_WAITING_MATCHES);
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
                matches = motifs.find(batch, 0, batch.size, mostWaiting);
            }

            @Override
            public void finish() {
                report.accept(batch, matches != null ? matches.iterator() : new InStretches(batch));
                buffers.give(batch.bases);
            }
        };
    }

    /** Each stretch reads a motif's length on either side too, so it grows for as long as its matches are few. */
    private final class InStretches implements Iterator<Match> {
        private final RecordBatch batch;
        private Iterator<Match> found = Collections.emptyIterator();
        private int searched;
        private int stretch = MIN_STRETCH;

        InStretches(RecordBatch batch) {
            this.batch = batch;
        }

        @Override
        public boolean hasNext() {
            while (!found.hasNext() && searched < batch.size) {
                int most = stretch > MIN_STRETCH ? mostWaiting : Integer.MAX_VALUE;
                List<Match> matches = motifs.find(batch, searched, searched + stretch, most);
                if (matches == null) {
                    stretch = MIN_STRETCH;
                } else {
                    found = matches.iterator();
                    searched += stretch;
                    if (matches.size() < mostWaiting / 4) {
                        stretch *= 2;
                    }
                }
            }
            return found.hasNext();
        }

        @Override
        public Match next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return found.next();
        }
    }
}
