package org.uwram.search.sieve;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.SymbolSet;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.pattern.UsualSpelling;
import org.uwram.search.scan.Scan;

/**
 * The bytes that a match of a pattern can have at each offset from one of its positions, the anchor. Where characters
 * differ in width, as k and the Kelvin sign do, an offset holds whatever any choice of widths puts there.
 */
public final class Fingerprint {
    /** Later anchors would rarely be better, and trying them all would take quadratic time. */
    private static final int MAX_ANCHORS = 48;

    /** Leaves room in a long for the offsets at which the next position can start. */
    private static final int MAX_SPAN = 56;

    public final Pattern pattern;
    public final int anchor;
    public final ByteSet[] sets;

    /** Threads may race to build it: they are equal, and all their fields are final. */
    private @Nullable UsualSpelling usual;

    private Fingerprint(Pattern pattern, int anchor, int maxSpan) {
        this.pattern = pattern;
        this.anchor = anchor;
        ByteSet[] unions = new ByteSet[maxSpan];
        for (int offset = 0; offset < maxSpan; offset++) {
            unions[offset] = new ByteSet();
        }
        long starts = 1;
        for (int j = anchor; j < pattern.length() && starts != 0; j++) {
            starts = spell(pattern.positions[j], starts, unions) & ((1L << maxSpan) - 1);
        }
        sets = Arrays.copyOf(unions, Math.min(maxSpan, Long.numberOfTrailingZeros(starts)));
    }

    /** Adds a position's bytes at each offset where it can start, and returns where the next one can. */
    private static long spell(SymbolSet position, long starts, ByteSet[] unions) {
        long ends = 0;
        for (ByteSet[] spelling : position.spellings()) {
            if (spelling.length > 0) {
                ends |= starts << spelling.length;
            }
            for (long rest = starts; rest != 0; rest &= rest - 1) {
                int start = Long.numberOfTrailingZeros(rest);
                for (int i = 0; i < spelling.length && start + i < unions.length; i++) {
                    unions[start + i].addAll(spelling[i]);
                }
            }
        }
        return ends;
    }

    public static Fingerprint forProbes(Pattern pattern, TextModel model) {
        return best(pattern, MAX_SPAN, candidate -> new ProbeSieve(candidate.sets, model).cost());
    }

    public static Fingerprint forTables(Pattern pattern, TextModel model) {
        return best(pattern, BucketSieve.SPAN, candidate -> candidate.passRate(model));
    }

    /**
     * Chooses the anchor by only the first {@code seen} bytes after it, since a sieve's first pass can test no more
     * bytes than its shortest pattern has. Of anchors that are about as good it takes the last, because keys, paths and
     * addresses tend to start alike.
     */
    public static Fingerprint forTables(Pattern pattern, TextModel model, int seen) {
        Fingerprint best = new Fingerprint(pattern, 0, seen);
        double least = best.passRate(model);
        for (int anchor = 1; anchor < Math.min(pattern.length(), MAX_ANCHORS); anchor++) {
            Fingerprint other = new Fingerprint(pattern, anchor, seen);
            if (other.sets.length == seen && other.passRate(model) < 2 * least) {
                best = other;
            }
            least = Math.min(least, other.passRate(model));
        }
        return new Fingerprint(pattern, best.anchor, BucketSieve.SPAN);
    }

    private static Fingerprint best(Pattern pattern, int maxSpan, ToDoubleFunction<Fingerprint> passRate) {
        Fingerprint best = new Fingerprint(pattern, 0, maxSpan);
        double bestRate = passRate.applyAsDouble(best);
        for (int anchor = 1; anchor < Math.min(pattern.length(), MAX_ANCHORS); anchor++) {
            Fingerprint other = new Fingerprint(pattern, anchor, maxSpan);
            double rate = passRate.applyAsDouble(other);
            if (rate < bestRate / 2) {
                best = other;
                bestRate = rate;
            }
        }
        return best;
    }

    private double passRate(TextModel model) {
        double rate = 1;
        for (ByteSet set : sets) {
            rate *= model.frequency(set);
        }
        return rate;
    }

    /** Returns whether the sets are the whole pattern, one a position. */
    public boolean isWholePattern() {
        boolean whole = anchor == 0 && sets.length == pattern.length();
        for (int j = 0; whole && j < sets.length; j++) {
            whole = pattern.positions[j].isOneByte(pattern.unit);
        }
        return whole;
    }

    /** Reports the match whose anchor lies at a position, if there is one and it starts in {@code [from, to)}. */
    public void verify(Scan scan, int at, int from, int to) {
        UsualSpelling spelling = usual;
        if (spelling == null) {
            usual = spelling = new UsualSpelling(pattern, anchor);
        }
        int first = at - spelling.lead;
        if (first >= from && first < to && spelling.length <= scan.hi - first && spelling.startsAt(scan.text, first)) {
            scan.hits.add(first, first + spelling.length, pattern.id, 0);
        } else {
            verifyEachPosition(scan, at, from, to);
        }
    }

    private void verifyEachPosition(Scan scan, int at, int from, int to) {
        int end = pattern.matchFrom(anchor, scan.text, at, scan.hi);
        if (end < 0 || pattern.unit.startOf(scan.text, at, scan.lo, scan.hi) != at) {
            return;
        }
        int start = pattern.matchBefore(anchor, scan.text, at, scan.lo);
        if (start >= from && start < to) {
            scan.hits.add(start, end, pattern.id, 0);
        }
    }
}
