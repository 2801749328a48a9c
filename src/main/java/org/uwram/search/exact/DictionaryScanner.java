package org.uwram.search.exact;

import java.util.List;
import org.jspecify.annotations.Nullable;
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
    private final boolean onlyWinners;
    private final Scanner automaton;
    private final @Nullable PrefixStates prefixes;

    DictionaryScanner(List<Pattern> patterns, Wanted wanted) {
        super(new PrefixSieve(patterns), 0, AUTOMATON_CYCLES);
        trie = new Trie(patterns, wanted);
        onlyWinners = wanted != Wanted.ALL;
        automaton = new AhoCorasick(trie);
        boolean literals = trie.unit == Unit.BYTE;
        for (Pattern pattern : patterns) {
            literals = literals && pattern.isLiteral();
        }
        prefixes = literals ? new PrefixStates(patterns, trie) : null;
    }

    @Override
    long verify(Scan scan, int at, long bits, int from, int to) {
        long cycles = 0;
        for (; bits != 0; bits &= bits - 1) {
            int start = at + Long.numberOfTrailingZeros(bits), i = start, state = 0;
            if (onlyWinners && start < scan.hits.lastEnd()) {
                continue;
            }
            boolean hashed = prefixes != null && scan.hi - start >= Long.BYTES;
            if (prefixes != null && hashed) {
                state = prefixes.state(scan.text, start);
                i += prefixes.length;
            }
            if (hashed && state == 0) {
                cycles += CANDIDATE_CYCLES;
            } else if (onlyWinners) {
                cycles += walkToLongest(scan, start, i, state);
            } else {
                cycles += CANDIDATE_CYCLES + walk(scan, start, i, state);
            }
        }
        return cycles;
    }

    /** Goes on from the state that the text from a start up to here leads to. */
    private long walk(Scan scan, int start, int from, int state) {
        int i = from;
        do {
            if (trie.ending[state] > 0) {
                trie.report(state, start, i, scan.hits);
            }
            if (i == scan.hi) {
                break;
            }
            int read = trie.unit.read(scan.text, i, scan.hi);
            state = trie.child(state, trie.letterOf(Unit.symbol(read)));
            i += Unit.width(read);
        } while (state != 0);
        return (long) STEP_CYCLES * (i - from);
    }

    /**
     * Like {@link #walk}, but reports only the longest match. It counts only the steps past that match, since the
     * automaton would list every match inside it, and so be no quicker.
     */
    private long walkToLongest(Scan scan, int start, int from, int state) {
        int i = from, longest = 0, end = from;
        do {
            if (trie.ending[state] > 0) {
                longest = state;
                end = i;
            }
            if (i == scan.hi) {
                break;
            }
            int read = trie.unit.read(scan.text, i, scan.hi);
            state = trie.child(state, trie.letterOf(Unit.symbol(read)));
            i += Unit.width(read);
        } while (state != 0);
        long wasted = (long) STEP_CYCLES * (i - end);
        if (longest == 0) {
            return CANDIDATE_CYCLES + wasted;
        }
        scan.hits.add(start, end, trie.ids[trie.first[longest]], 0);
        return wasted;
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
