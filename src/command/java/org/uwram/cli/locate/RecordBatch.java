package org.uwram.cli.locate;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.io.bytes.InputException;

/** Sequences searched in one call: many short records with line feeds between them, or a stretch of a long one. */
final class RecordBatch {
    /** One record's part of a batch. Stretches of a long record overlap, and each owns some of the starts. */
    static final class Segment {
        final String name;
        final int from;

        /** The position in the record of the base at {@link #from}. */
        final long position;

        final GapIndex gaps;

        int to;
        int ownedFrom;
        int ownedTo;

        /** The record's length if this is its last segment, else -1. */
        long length = -1;

        /** The record's length with its gaps if this is its last segment, else -1. */
        long columns = -1;

        /** Where this segment's share of {@link RecordBatch#raw} ends. */
        int rawEnd;

        Segment(String name, int from, long position, GapIndex gaps) {
            this.name = name;
            this.from = from;
            this.position = position;
            this.gaps = gaps;
            ownedFrom = from;
        }
    }

    final String file;
    final byte[] bases;
    final List<Segment> segments = new ArrayList<>();

    /** The records as the file has them, if they may have to be printed. */
    final ByteArrayOutputStream raw = new ByteArrayOutputStream();

    int size;
    double fractionRead;

    /** What went wrong after the last segment. */
    @Nullable
    InputException failure;

    RecordBatch(String file, byte[] bases) {
        this.file = file;
        this.bases = bases;
    }
}
