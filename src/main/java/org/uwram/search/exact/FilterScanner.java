package org.uwram.search.exact;

import java.lang.foreign.MemorySegment;
import org.uwram.search.scan.Candidates;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.sieve.Sieve;

/**
 * Sifts the text, then verifies the candidates. When verifying costs more than an automaton would, the sieve retires
 * for a while and the automaton takes over, so hostile text cannot make the search quadratic.
 */
abstract class FilterScanner implements Scanner {
    /** Lets a few costly candidates through before any text has paid for them. */
    private static final int GRACE_CYCLES = 2048;

    /** Text that defeats a sieve tends to go on, but not for ever. */
    private static final int RESTING_RANGES = 15;

    private final Sieve sieve;
    private final int lead;
    private final int automatonCycles;

    /**
     * @param lead how far into a match, in bytes, the position that the sieve passes may lie
     * @param automatonCycles what a byte costs {@link #retired}, in the rough cycles that {@link #verify} counts
     */
    FilterScanner(Sieve sieve, int lead, int automatonCycles) {
        this.sieve = sieve;
        this.lead = lead;
        this.automatonCycles = automatonCycles;
    }

    /**
     * Reports the matches of one block of candidates, if they start in {@code [from, to)}.
     *
     * @param bits bit j stands for position {@code at + j}
     * @return roughly how many cycles that took
     */
    abstract long verify(Scan scan, int at, long bits, int from, int to);

    /** Returns whether every position that the sieve passes starts exactly one match. */
    abstract boolean sieveDecides();

    /** Returns a scanner whose time does not depend on the text. */
    abstract Scanner retired();

    /** Returns what {@link #retired} costs for a range however short, if that is much. */
    long automatonStartCycles() {
        return 0;
    }

    /** Returns how many bytes the shortest match has from its sifted position on. */
    abstract int shortestTail();

    @Override
    public final void scan(Scan scan, int from, int to) {
        if (!equals(scan.resting) || scan.restingRanges-- == 0) {
            long before = scan.hits.count();
            if (filter(scan, from, to)) {
                if (equals(scan.resting)) {
                    scan.resting = null;
                }
                return;
            }
            scan.hits.truncate(before);
            scan.resting = this;
            scan.restingRanges = RESTING_RANGES;
        }
        retired().scan(scan, from, to);
    }

    @Override
    public final long skip(MemorySegment text, long from, Scan scan) {
        return Math.max(from, sieve.skip(text, from, scan.candidates(Integer.MAX_VALUE)) - lead);
    }

    private boolean filter(Scan scan, int from, int to) {
        int end = Math.min(scan.after(to, lead), scan.hi - shortestTail() + 1);
        int siftedEnd = Math.min(end, scan.hi - sieve.span() + 1);
        boolean justCount = scan.hits.isCountOnly() && sieveDecides();
        Candidates candidates = scan.candidates(to - from);
        long cycles = -GRACE_CYCLES - automatonStartCycles();
        int next = from;
        for (boolean mayOverlap = siftedEnd - scan.lo >= Long.SIZE; next < siftedEnd; ) {
            if (mayOverlap && siftedEnd - next < Long.SIZE) {
                // A last block that overlaps the one before is faster than a scalar tail.
                int reached = sieve.sift(scan.text, siftedEnd - Long.SIZE, siftedEnd, candidates);
                candidates.dropBefore(next);
                next = Math.max(next, reached);
                mayOverlap = false;
            } else {
                next = sieve.sift(scan.text, next, siftedEnd, candidates);
            }
            if (justCount) {
                scan.hits.addCount(candidates.count());
                continue;
            }
            for (int i = 0; i < candidates.size; i++) {
                cycles += verify(scan, candidates.at[i], candidates.bits[i], from, to);
                if (cycles > (long) (next - from) * automatonCycles) {
                    return false;
                }
            }
        }
        for (; next < end; next++) {
            verify(scan, next, 1, from, to);
        }
        return true;
    }
}
