package org.uwram.sequence.table;

import org.jspecify.annotations.Nullable;

/**
 * The tables that have a bit-sliced kernel. Their times, in nanoseconds, are from the "lcs" and "distance" benchmarks.
 */
enum Slicing {
    BASE_INDELS(Metric.INDELS, 2, 6, 0.42),

    BASE_EDITS(Metric.EDITS, 2, 4, 0.95);

    /** Fewer rows in a slice would leave only overhead. */
    private static final int MIN_DEPTH = 3;

    /** With more rows in a slice of 512 bits, the cache could not keep up with the sweep. */
    private static final int MAX_DEPTH = 384;

    private static final double NANOS_A_MOVED_PLANE = 1.5, NANOS_TO_LOAD_A_ROW = 1.5;

    /** Narrower vectors come with half the registers, and no instruction for logic of three inputs. */
    private static final double NARROW_SLOWNESS = 1.4;

    final Metric metric;
    final int symbolPlanes;

    final int differencePlanes;
    final int planes;

    /** How many columns one sweep takes. */
    final int columns;

    private final double nanosAVector;

    Slicing(Metric metric, int symbolPlanes, int columns, double nanosAVector) {
        this.metric = metric;
        this.symbolPlanes = symbolPlanes;
        this.columns = columns;
        this.nanosAVector = nanosAVector;
        differencePlanes = metric == Metric.EDITS ? 2 : 1;
        planes = symbolPlanes + differencePlanes;
    }

    static @Nullable Slicing of(Metric metric, int sigma) {
        for (Slicing slicing : values()) {
            if (slicing.metric == metric && sigma <= 1 << slicing.symbolPlanes) {
                return slicing;
            }
        }
        return null;
    }

    /** Returns the rows of a strip that make a band for this limit fastest, with vectors of this many bits. */
    int stripRows(int n, int m, double limit, int bits) {
        int best = MAX_DEPTH * Math.max(bits, 512);
        for (int depth = best / bits / 2; depth >= MIN_DEPTH; depth /= 2) {
            if (bandNanos(n, m, limit, depth * bits, bits) < bandNanos(n, m, limit, best, bits)) {
                best = depth * bits;
            }
        }
        return best;
    }

    double bandNanos(int n, int m, double limit, int bits) {
        return bandNanos(n, m, limit, stripRows(n, m, limit, bits), bits);
    }

    /** Each strip also pays for the columns that fill its pipeline. */
    private double bandNanos(int n, int m, double limit, int stripRows, int bits) {
        double width = Band.width(m, limit, stripRows) + (double) bits * columns;
        double sweeps = Math.ceilDiv(n, bits) * nanosAVector * (bits < 512 ? NARROW_SLOWNESS : 1);
        return width * (sweeps + Math.ceilDiv(n, stripRows) * (planes + 2) * NANOS_A_MOVED_PLANE)
                + n * NANOS_TO_LOAD_A_ROW;
    }
}
