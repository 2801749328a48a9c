package org.uwram.search.exact;

import java.util.Arrays;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.sieve.ProbeSieve;
import org.uwram.search.sieve.SamplingSieve;
import org.uwram.search.sieve.Sieve;

/** Finds one string of bytes. */
public final class LiteralScanner extends FilterScanner {
    /** Rough costs. The higher the automaton's is, the longer a struggling sieve is kept. */
    private static final int KMP_CYCLES = 3;

    private static final int COMPARISON_CYCLES = 16;
    private static final int BYTES_COMPARED_A_CYCLE = 16;

    private final byte[] literal;
    private final int id;
    private final ProbeSieve probes;
    private final boolean decisive;
    private final BuiltOnFirstUse<Scanner> automaton = new BuiltOnFirstUse<>() {
        @Override
        protected Scanner build() {
            return new KmpScanner(literal, id);
        }
    };

    private LiteralScanner(byte[] literal, int id, ProbeSieve probes, Sieve sieve, boolean decisive) {
        super(sieve, 0, KMP_CYCLES);
        this.literal = literal;
        this.id = id;
        this.probes = probes;
        this.decisive = decisive;
    }

    static LiteralScanner of(Pattern pattern, TextModel model) {
        byte[] literal = pattern.literal();
        ProbeSieve probes = probes(literal, model);
        Sieve sieve = SamplingSieve.pays(literal.length, model) ? new SamplingSieve(literal, probes) : probes;
        return new LiteralScanner(literal, pattern.id, probes, sieve, probes.isDecisive());
    }

    static LiteralScanner horspool(Pattern pattern, TextModel model) {
        byte[] literal = pattern.literal();
        return new LiteralScanner(literal, pattern.id, probes(literal, model), new HorspoolSieve(literal), false);
    }

    private static ProbeSieve probes(byte[] literal, TextModel model) {
        ByteSet[] sets = new ByteSet[literal.length];
        for (int j = 0; j < sets.length; j++) {
            sets[j] = ByteSet.of(literal[j]);
        }
        return new ProbeSieve(
                sets, model, literal.length > ProbeSieve.MAX_PROBES ? KmpScanner.endOfLongestRepetition(literal) : -1);
    }

    public ShortLiteralSearch shortSearch() {
        return new ShortLiteralSearch(literal, probes.offset(0), probes.offset(1));
    }

    public int length() {
        return literal.length;
    }

    @Override
    long verify(Scan scan, int at, long bits, int from, int to) {
        byte[] text = scan.text;
        long cycles = 0;
        for (; bits != 0; bits &= bits - 1) {
            int start = at + Long.numberOfTrailingZeros(bits),
                    difference = decisive ? -1 : firstDifference(text, start);
            if (difference < 0) {
                scan.hits.add(start, start + literal.length, id, 0);
            }
            if (!decisive) {
                int compared = difference < 0 ? literal.length : difference;
                cycles += COMPARISON_CYCLES + compared / BYTES_COMPARED_A_CYCLE;
            }
        }
        return cycles;
    }

    private int firstDifference(byte[] text, int start) {
        return Arrays.mismatch(text, start, start + literal.length, literal, 0, literal.length);
    }

    @Override
    public boolean sieveDecides() {
        return decisive;
    }

    @Override
    Scanner retired() {
        return automaton.get();
    }

    @Override
    int shortestTail() {
        return literal.length;
    }
}
