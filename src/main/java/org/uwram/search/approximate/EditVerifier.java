package org.uwram.search.approximate;

import java.util.Arrays;
import java.util.Collections;
import org.uwram.align.MyersColumn;
import org.uwram.align.MyersWord;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.pattern.Masks;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.SymbolSet;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Hits;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Stretches;
import org.uwram.search.scan.Tolerance;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;

/** Finds the matches of one pattern within k edits in a stretch of text, exactly. */
final class EditVerifier {
    private static final int NO_MATCH = Integer.MAX_VALUE;

    final Pattern pattern;

    private final Tolerance tolerance;
    private final BuiltOnFirstUse<Masks> forward = new BuiltOnFirstUse<>() {
        @Override
        protected Masks build() {
            return new Masks(pattern.positions, Math.ceilDiv(pattern.length(), Long.SIZE));
        }
    };
    private final BuiltOnFirstUse<Masks> backward = new BuiltOnFirstUse<>() {
        @Override
        protected Masks build() {
            SymbolSet[] reversed = pattern.positions.clone();
            Collections.reverse(Arrays.asList(reversed));
            return new Masks(reversed, Math.ceilDiv(pattern.length(), Long.SIZE));
        }
    };

    EditVerifier(Pattern pattern, Tolerance tolerance) {
        this.pattern = pattern;
        this.tolerance = tolerance;
    }

    /** Verifies some stretches, in any order, each for the pattern at its index. */
    static void verifyAll(EditVerifier[] verifiers, Stretches stretches, Scan scan) {
        stretches.sort();
        for (int i = 0; i < stretches.size(); ) {
            int index = stretches.pattern(i), first = stretches.from(i), end = first;
            EditVerifier verifier = verifiers[index];
            // Reading through a short gap is cheaper than warming up again after it.
            for (; i < stretches.size() && stretches.pattern(i) == index; i++) {
                if (stretches.from(i) - end > verifier.warmUp()) {
                    break;
                }
                end = Math.max(end, stretches.to(i));
            }
            verifier.verify(scan, first, end);
        }
    }

    Masks masks() {
        return forward.get();
    }

    /** Returns how many symbols must be read before a cost within the limit can be trusted. */
    int warmUp() {
        return pattern.length() + tolerance.maxErrors();
    }

    /**
     * Returns false only if no match ends from {@code firstEnd} to {@code lastEnd}. It takes only patterns of one word
     * and symbols of one byte, so all stays in registers, which is three times as fast as {@link #verify}.
     */
    boolean mayMatch(Scan scan, int firstEnd, int lastEnd) {
        byte[] text = scan.text;
        int m = pattern.length(), from = scan.before(firstEnd, warmUp());
        if (m > Long.SIZE || (pattern.unit != Unit.BYTE && !Bytes.isAscii(text, from, lastEnd))) {
            return true;
        }
        Masks masks = masks();
        MyersWord column = new MyersWord();
        long cost = m, slack = 0;
        for (int i = from; i != lastEnd; i++) {
            column.step(masks.bits[masks.row(text[i] & 0xFF)], 0);
            cost += column.changeInRow(m - 1);
            slack |= cost - tolerance.maxErrors() - 1;
        }
        return slack < 0;
    }

    /**
     * Reports the matches whose last byte is in {@code [from, to)}. A pattern's stretches must come in order, and
     * together hold every end within the limit.
     */
    void verify(Scan scan, int from, int to) {
        Hits hits = scan.hits;
        long before = hits.count();
        addEnds(scan, from, to);
        if (!hits.isCountOnly() && hits.count() > before) {
            int first = (int) before, last = (int) hits.count() - 1;
            findStart(scan, first);
            if (last > first) {
                findStart(scan, last);
                findStartsBetween(scan, first, last);
            }
        }
    }

    /**
     * A later end never has an earlier start, since two alignments that cross can swap their beginnings. So all the
     * ends between two with the same start have it too. With many edits, dozens of ends in a row share one.
     */
    private void findStartsBetween(Scan scan, int first, int last) {
        Hits hits = scan.hits;
        if (hits.start(first) == hits.start(last)) {
            for (int i = first + 1; i < last; i++) {
                hits.setStart(i, hits.start(first));
            }
        } else if (last - first > 1) {
            int middle = (first + last) >>> 1;
            findStart(scan, middle);
            findStartsBetween(scan, first, middle);
            findStartsBetween(scan, middle, last);
        }
    }

    private void findStart(Scan scan, int hit) {
        scan.hits.setStart(hit, (int) cheapest(scan, scan.hits.end(hit), scan.hits.cost(hit)));
    }

    /** Adds the matches with their ends in place of their starts. */
    private void addEnds(Scan scan, int from, int to) {
        byte[] text = scan.text;
        Unit unit = pattern.unit;
        Masks masks = masks();
        MyersColumn column = scan.edits().forward;
        column.reset(pattern.length(), tolerance.maxErrors());
        int end = Math.max(scan.lo, unit.back(text, unit.startOf(text, from, scan.lo, scan.hi), warmUp(), scan.lo));
        // Whether an end is the best of its site shows one symbol later.
        for (int before = NO_MATCH, cost = NO_MATCH; end <= to; ) {
            int after = NO_MATCH, width = 0;
            if (end < scan.hi) {
                int read = unit.read(text, end, scan.hi);
                width = Unit.width(read);
                if (tolerance.isBarrier(Unit.symbol(read))) {
                    column.reset(pattern.length(), tolerance.maxErrors());
                } else {
                    after = bounded(scan, end + width, column.step(masks.bits, masks.row(Unit.symbol(read)), 0));
                }
            }
            if (cost <= tolerance.maxErrors() && end > from && isMatch(scan, before, cost, after)) {
                scan.hits.add(end, end, pattern.id, cost);
                if (scan.anyMatchWillDo) {
                    return;
                }
            }
            if (width == 0) {
                return;
            }
            before = cost;
            cost = after;
            end += width;
        }
    }

    /** A site is a local minimum of cost. If several ends in a row share that cost, the last of them is the match. */
    private boolean isMatch(Scan scan, int before, int cost, int after) {
        if (tolerance.allEnds() || scan.anyMatchWillDo) {
            return true;
        }
        if (cost != before) {
            scan.edits().descending.set(pattern.id, cost < before);
        }
        return after > cost && scan.edits().descending.get(pattern.id);
    }

    /** Returns the cost of an end once its match must lie between boundaries, which can only raise it. */
    private int bounded(Scan scan, int end, int cost) {
        if (cost > tolerance.maxErrors() || tolerance.boundary() == Boundary.ANY) {
            return cost;
        }
        return tolerance.boundary().allowsEnd(scan, end)
                ? (int) (cheapest(scan, end, tolerance.maxErrors()) >> 32)
                : NO_MATCH;
    }

    /** Returns the least cost of a match with this end in the high half, and its earliest start in the low. */
    private long cheapest(Scan scan, int end, int maxCost) {
        Masks masks = backward.get();
        MyersColumn column = scan.edits().backward;
        column.reset(pattern.length(), maxCost);
        long best = (long) NO_MATCH << 32;
        for (int at = end, symbols = 0; at > scan.lo && symbols < pattern.length() + maxCost; symbols++) {
            int read = pattern.unit.readBefore(scan.text, at, scan.lo);
            if (tolerance.isBarrier(Unit.symbol(read))) {
                break;
            }
            at -= Unit.width(read);
            long cost = column.step(masks.bits, masks.row(Unit.symbol(read)), 1);
            if (tolerance.boundary().allowsStart(scan, at)) {
                best = Math.min(best, (cost << 32) | at);
            }
        }
        return best;
    }
}
