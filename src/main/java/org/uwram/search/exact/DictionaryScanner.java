package org.uwram.search.exact;

import java.util.List;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.sieve.PrefixSieve;
import org.uwram.text.Unit;

/** Finds many plain patterns of one unit by walking their trie from each position that starts like one. */
final class DictionaryScanner extends FilterScanner {
    /** Rough costs. The higher the automaton's is, the longer a struggling sieve is kept. */
    private static final int AUTOMATON_CYCLES = 12;

    private static final int CANDIDATE_CYCLES = 24;
    private static final int STEP_CYCLES = 8;

    private final Trie trie;
    private final Scanner automaton;

    DictionaryScanner(List<Pattern> patterns) {
        super(new PrefixSieve(patterns), 0, AUTOMATON_CYCLES);
        trie = new Trie(patterns);
        automaton = new AhoCorasick(trie);
    }

    @Override
    long verify(Scan scan, int at, long bits, int from, int to) {
        long cycles = 0;
        for (; bits != 0; bits &= bits - 1) {
            int start = at + Long.numberOfTrailingZeros(bits), i = start, state = 0;
            while (i < scan.hi) {
                int read = trie.unit.read(scan.text, i, scan.hi);
                state = trie.child(state, trie.letterOf(Unit.symbol(read)));
                if (state == 0) {
                    break;
                }
                i += Unit.width(read);
                if (trie.ending[state] > 0) {
                    trie.report(state, start, i, scan.hits);
                }
            }
            cycles += CANDIDATE_CYCLES + (long) STEP_CYCLES * (i - start);
        }
        return cycles;
    }

    @Override
    boolean sieveDecides() {
        return false;
    }

    @Override
    Scanner retired() {
        return automaton;
    }

    @Override
    int shortestTail() {
        return 1;
    }
}
