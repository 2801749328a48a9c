package org.uwram.search.sieve;

import java.util.Arrays;
import java.util.List;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Candidates;
import org.uwram.text.Bytes;

/**
 * The scalar twin of the first passes: three probes at eight positions a word. The loop has no branch, so C2 vectorises
 * it unasked. It costs a tenth as much to compile as the Vector API does, which is what a single command waits for.
 */
public final class WordLoop {
    /** More words spread the cost of a call, but all are looked at again if one passes. */
    public static final int WORDS = Candidates.MAX_BLOCKS;

    public static final int BYTES = WORDS * Long.BYTES;

    static final int PROBES = 3;

    /** Less than this is faster a word at a time. */
    private static final int MIN_BYTES = 256;

    /** Probes that pass more than this share of positions would spend on verifying what they save. */
    private static final double MAX_PASS_RATE = 0.002;

    private WordLoop() {}

    /** Returns probes for each of some patterns, or none if together they would pass too much. */
    public static Probes[] probesFor(List<ByteSet[]> patterns, TextModel model) {
        Probes[] probes = new Probes[patterns.size()];
        double rate = 0;
        for (int i = 0; i < probes.length; i++) {
            probes[i] = new ProbeSieve(patterns.get(i), model).probes();
            double passing = 1;
            for (int p = 0; p < Math.min(PROBES, probes[i].count); p++) {
                passing *= model.frequency(patterns.get(i)[probes[i].offset[p]].hull());
            }
            rate += passing;
        }
        return rate > MAX_PASS_RATE ? new Probes[0] : probes;
    }

    /** Sets the top bit of a byte of the marks for each position that passes. Returns 0 if no mark is set. */
    public static long mark(Probes probes, byte[] text, int from, long[] marks) {
        int a = from + probes.offset[0], b = from + probes.offset[1], c = from + probes.offset[2];
        long va = Bytes.repeat(probes.value[0]), vb = Bytes.repeat(probes.value[1]), vc = Bytes.repeat(probes.value[2]);
        long ma = Bytes.repeat(probes.mask[0]),
                mb = Bytes.repeat(probes.mask[1]),
                mc = Bytes.repeat(probes.mask[2]),
                any = 0;
        for (int w = 0; w < WORDS; w++) {
            int i = w * Long.BYTES;
            long marked = marks[w]
                    | Bytes.zeros(((Bytes.word(text, i + a) & ma) ^ va)
                            | ((Bytes.word(text, i + b) & mb) ^ vb)
                            | ((Bytes.word(text, i + c) & mc) ^ vc));
            marks[w] = marked;
            any |= marked;
        }
        return any;
    }

    /**
     * Like {@link #mark} in nine operations for fifteen. It ignores the top bit of each byte, and any bit that one of
     * the probes ignores, so it marks a few positions more. The lower bits of the marks mean nothing.
     */
    public static long markRoughly(Probes probes, byte[] text, int from, long[] marks) {
        int a = from + probes.offset[0], b = from + probes.offset[1], c = from + probes.offset[2];
        long va = Bytes.repeat(probes.value[0]), vb = Bytes.repeat(probes.value[1]), vc = Bytes.repeat(probes.value[2]);
        long mask = Bytes.repeat((byte) (probes.mask[0] & probes.mask[1] & probes.mask[2] & 0x7F)), any = 0;
        for (int w = 0; w < WORDS; w++) {
            int i = w * Long.BYTES;
            long differing =
                    (Bytes.word(text, i + a) ^ va) | (Bytes.word(text, i + b) ^ vb) | (Bytes.word(text, i + c) ^ vc);
            long marked = marks[w] | (Bytes.TOPS - (differing & mask));
            marks[w] = marked;
            any |= marked;
        }
        return any & Bytes.TOPS;
    }

    /** Returns whether a range is worth a stretch, and the array has room to read one. */
    static boolean suits(byte[] text, int from, int to, int span, Candidates out) {
        return to - from >= MIN_BYTES && text.length - span >= BYTES && out.at.length >= BYTES / Long.SIZE;
    }

    /**
     * Skips stretches until some probes pass in one, lists its positions, and returns where that stopped. Unless it is
     * exact, others may be listed too.
     */
    public static int sift(
            Probes[] alternatives, boolean exact, int span, byte[] text, int from, int to, Candidates out) {
        long[] marks = out.marks();
        // The last stretch reaches outside the range, on whichever side the array goes on.
        int lastStart = text.length - span + 1 - BYTES;
        from = skip(alternatives, exact, text, from, to, lastStart, marks);
        if (from >= to) {
            out.size = 0;
            return to;
        }
        int start = Math.min(from, lastStart), end = Math.min(to - BYTES, start) + BYTES;
        out.size = collect(marks, start, out.at, out.bits);
        out.dropBefore(from);
        out.dropFrom(end);
        return end;
    }

    /** Returns where the first stretch with a mark starts, or the end. It is kept small, as it must compile early. */
    private static int skip(
            Probes[] alternatives, boolean exact, byte[] text, int from, int to, int lastStart, long[] marks) {
        for (; from < to; from += Math.min(BYTES, to - from)) {
            long any = 0;
            for (int i = 0, start = Math.min(from, lastStart); i != alternatives.length; i++) {
                any = exact
                        ? mark(alternatives[i], text, start, marks)
                        : markRoughly(alternatives[i], text, start, marks);
            }
            if (any != 0) {
                break;
            }
        }
        return from;
    }

    /** Also clears the marks. */
    private static int collect(long[] marks, int from, int[] at, long[] bits) {
        int size = 0;
        for (int w = 0; w != WORDS; w += Long.BYTES) {
            long rows = 0;
            for (int j = 0; j < Long.BYTES; j++) {
                rows |= (marks[w + j] & Bytes.TOPS) >>> (7 - j);
            }
            size = Candidates.keep(at, bits, size, from + w * Long.BYTES, Bytes.transpose(rows));
        }
        Arrays.fill(marks, 0);
        return size;
    }
}
