package org.uwram.search.sieve;

import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Candidates;
import org.uwram.text.Bytes;

/**
 * Skips most of the text for a long literal. Any match covers one of the eight-byte words sampled every m - 7 bytes, so
 * a sample that occurs nowhere in the literal clears m - 7 positions. Unlike Horspool's jumps, the samples do not wait
 * for each other.
 */
public final class SamplingSieve implements Sieve {
    /** The lengths at which samples overtake probes in the "literal" benchmarks. */
    private static final int MIN_BASES = 28, MIN_BYTES = 96;

    private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;
    /** A larger table lets fewer samples pass by chance, and misses the cache more. */
    private static final int MIN_TABLE_BITS = 14;

    private static final int MAX_TABLE_BITS = 22;

    /** Where one sample occurs in the literal, more tend to: let the probes take a few whole blocks. */
    private static final int MIN_PROBED = 256;

    private final ProbeSieve probes;
    private final int stride;
    private final int shift;
    private final boolean[] occurs;

    public SamplingSieve(byte[] literal, ProbeSieve probes) {
        this.probes = probes;
        stride = literal.length - Long.BYTES + 1;
        int bits = Math.clamp(Long.SIZE - Long.numberOfLeadingZeros(32L * stride), MIN_TABLE_BITS, MAX_TABLE_BITS);
        shift = Long.SIZE - bits;
        occurs = new boolean[1 << bits];
        for (int j = 0; j < stride; j++) {
            occurs[slot(literal, j)] = true;
        }
    }

    public static boolean pays(int length, TextModel model) {
        return length >= (model == TextModel.NUCLEOTIDES ? MIN_BASES : MIN_BYTES);
    }

    @Override
    public int span() {
        return probes.span();
    }

    @Override
    public int sift(byte[] text, int from, int to, Candidates out) {
        int i = from;
        while (i < to && !occurs[slot(text, i + stride - 1)]) {
            i += stride;
        }
        if (i >= to) {
            out.size = 0;
            return to;
        }
        return probes.sift(text, i, i + Math.min(to - i, Math.max(stride, MIN_PROBED)), out);
    }

    private int slot(byte[] bytes, int at) {
        return (int) ((Bytes.word(bytes, at) * MULTIPLIER) >>> shift) & (occurs.length - 1);
    }
}
