package org.uwram.bench.baseline;

import static jdk.incubator.vector.VectorOperators.ULE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A bare loop that runs a regular expression as wide-word arithmetic (Cameron and others, "Bitwise Data Parallelism in
 * Regular Expression Matching", PACT 2014). Bit i of a wide word stands for text position i. A step over class C is
 * {@code M = (M & C) << 1}; a star is one carrying add, {@code M |= ((M & C) + C) ^ C}.
 *
 * <p>It counts match ends, for sequences of ASCII ranges with * and +. It has no literal filter and is not tuned.
 */
public final class Streams {
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
    private static final int WORDS = 64, BLOCK = WORDS * Long.SIZE;

    private record Range(char low, char high) {}

    private record Step(int range, boolean star) {}

    private final List<Range> ranges = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    public Streams(String pattern) {
        for (int i = 0; i < pattern.length(); ) {
            char c = pattern.charAt(i++);
            switch (c) {
                case '*' -> steps.add(new Step(steps.removeLast().range, true));
                case '+' -> steps.add(new Step(steps.getLast().range, true));
                case '[' -> {
                    add(new Range(pattern.charAt(i), pattern.charAt(i + 2)));
                    i += 4;
                }
                case '\\' -> {
                    add(new Range(pattern.charAt(i), pattern.charAt(i)));
                    i++;
                }
                default -> add(new Range(c, c));
            }
        }
    }

    private void add(Range range) {
        if (!ranges.contains(range)) {
            ranges.add(range);
        }
        steps.add(new Step(ranges.indexOf(range), false));
    }

    /** The text must be whole blocks, and no match may end at its end. */
    public long ends(byte[] text) {
        long[][] classes = new long[ranges.size()][WORDS];
        long[] markers = new long[WORDS], carries = new long[steps.size()];
        long count = 0;
        for (int at = 0; at + BLOCK <= text.length; at += BLOCK) {
            for (int r = 0; r < classes.length; r++) {
                classify(text, at, ranges.get(r).low, ranges.get(r).high, classes[r]);
            }
            Arrays.fill(markers, -1);
            for (int s = 0; s < carries.length; s++) {
                long[] c = classes[steps.get(s).range];
                carries[s] = steps.get(s).star ? star(markers, c, carries[s]) : advance(markers, c, carries[s]);
            }
            for (long m : markers) {
                count += Long.bitCount(m);
            }
        }
        return count;
    }

    private static void classify(byte[] text, int at, int low, int high, long[] bits) {
        for (int w = 0; w < WORDS; w++) {
            long word = 0;
            for (int part = 0; part < Long.SIZE; part += BYTES.length()) {
                ByteVector bytes = ByteVector.fromArray(BYTES, text, at + w * Long.SIZE + part);
                word |= bytes.sub((byte) low).compare(ULE, (byte) (high - low)).toLong() << part;
            }
            bits[w] = word;
        }
    }

    private static long advance(long[] m, long[] c, long carry) {
        for (int w = 0; w < WORDS; w++) {
            long x = m[w] & c[w];
            m[w] = (x << 1) | carry;
            carry = x >>> 63;
        }
        return carry;
    }

    private static long star(long[] m, long[] c, long carry) {
        for (int w = 0; w < WORDS; w++) {
            long x = m[w] & c[w], sum = x + c[w] + carry;
            carry = (x | (c[w] & ~sum)) >>> 63;
            m[w] |= sum ^ c[w];
        }
        return carry;
    }
}
