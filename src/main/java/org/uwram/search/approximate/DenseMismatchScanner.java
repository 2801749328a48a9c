package org.uwram.search.approximate;

import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Candidates;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.Tolerance;
import org.uwram.search.sieve.CountingSieve;

/** Finds one pattern whose pieces are too common to help, by counting mismatches at every position. */
final class DenseMismatchScanner implements Scanner {
    private final Pattern pattern;
    private final Tolerance tolerance;
    private final CountingSieve sieve;

    DenseMismatchScanner(Pattern pattern, Tolerance tolerance) {
        this.pattern = pattern;
        this.tolerance = tolerance;
        sieve = new CountingSieve(pattern, tolerance.maxErrors());
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        Candidates candidates = scan.candidates(to - from);
        for (int next = from, end = Math.min(to, scan.hi - sieve.span() + 1); next < end; ) {
            next = sieve.sift(scan.text, next, end, candidates);
            for (int i = 0; i < candidates.size; i++) {
                for (long bits = candidates.bits[i]; bits != 0; bits &= bits - 1) {
                    Mismatches.verify(pattern, tolerance, scan, candidates.at[i] + Long.numberOfTrailingZeros(bits));
                }
            }
        }
    }
}
