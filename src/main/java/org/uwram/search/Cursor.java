package org.uwram.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.search.approximate.Aligner;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Hits;
import org.uwram.search.scan.Scan;

/**
 * One pass over one text. It scans a window at a time, sorts what the scanners found, and hands the matches out in
 * order. Windows start small, so that an early match is cheap, and grow while they fit the cache.
 */
final class Cursor {
    /** A small first window makes an early match cheap, and a text without one take more calls. */
    private static final int FIRST_WINDOW = 256;
    /** Larger windows take fewer calls, but several scanners should find the same one in the cache. */
    private static final int MAX_WINDOW = 1 << 16;

    /** Every pattern may match at every byte, so many patterns get shorter windows. */
    private static final int MAX_HITS_A_WINDOW = 1 << 22;

    private static final int MIN_MAX_WINDOW = 1 << 12;

    /** What scanners read beyond a match: the rest of a character, one more for a site, and a sieve's span. */
    private static final int SLACK = 16;

    private final Plan plan;
    private final Scan scan;
    private final Hits hits;
    private final @Nullable Source source;
    private final int maxWindow;

    private int window;
    private boolean sourceEnded;

    /** Everything before here has been scanned. */
    private int scanned;

    /** Hits before this index have been handed out or passed over. */
    private int next;

    /** Hits from here on must wait, as a later window may add one that precedes them. */
    private int ready;

    private int current;

    /** Where the next match may start, if matches may not overlap. */
    private int free;

    /** Searches part of an array in place. With {@code counting}, only {@link #count} may be called. */
    Cursor(Plan plan, byte[] text, int from, int to, boolean counting) {
        this(plan, null, counting);
        scan.text = text;
        scan.lo = scanned = from;
        scan.hi = to;
    }

    Cursor(Plan plan, @Nullable Source source, boolean counting) {
        this.plan = plan;
        this.source = source;
        sourceEnded = source == null;
        scan = new Scan(
                counting && plan.overlap() == Overlap.ALL && plan.tolerance().boundary() == Boundary.ANY);
        hits = scan.hits;
        boolean storesNothing = hits.isCountOnly() && plan.tolerance().maxErrors() == 0;
        int bounded = Math.clamp(MAX_HITS_A_WINDOW / plan.patterns().size(), MIN_MAX_WINDOW, MAX_WINDOW);
        maxWindow = Math.max(plan.reach(), storesNothing ? MAX_WINDOW : bounded);
        window = hits.isCountOnly() ? maxWindow : Math.max(plan.reach(), FIRST_WINDOW);
    }

    long count() {
        if (hits.isCountOnly()) {
            while (scanWindow()) {}
            return hits.count();
        }
        long count = 0;
        while (advance()) {
            count++;
        }
        return count;
    }

    /** Moves to the next match, if there is one. */
    boolean advance() {
        while (true) {
            while (next < ready) {
                current = next++;
                if (isBounded(current) && (plan.overlap() == Overlap.ALL || chooseAmongOverlapping())) {
                    return true;
                }
            }
            if (!scanWindow()) {
                return false;
            }
            hits.sort();
            int settled = (sourceEnded && scanned == scan.hi) ? Integer.MAX_VALUE : scanned - lag();
            while (ready < hits.count() && hits.start(ready) < settled) {
                ready++;
            }
        }
    }

    Match match() {
        int start = hits.start(current), end = hits.end(current), id = hits.pattern(current), cost = hits.cost(current);
        String cigar = plan.alignments()
                ? Aligner.cigar(plan.patterns().get(id), plan.tolerance().indels(), scan.text, start, end, cost)
                : "";
        return source == null
                ? new Match(start, end, id, cost, cigar)
                : new Match(source.startOffset(scan.text, start), source.endOffset(scan.text, end), id, cost, cigar);
    }

    /** Matches with edits are found by their ends, so they may start this far before the window that finds them. */
    private int lag() {
        return plan.tolerance().indels() ? plan.reach() : 0;
    }

    private boolean isBounded(int hit) {
        Boundary boundary = plan.tolerance().boundary();
        return boundary.allowsStart(scan, hits.start(hit)) && boundary.allowsEnd(scan, hits.end(hit));
    }

    private boolean chooseAmongOverlapping() {
        int start = hits.start(current);
        if (start < free) {
            return false;
        }
        for (; next < ready && hits.start(next) == start; next++) {
            boolean longer = hits.end(next) > hits.end(current)
                    || (hits.end(next) == hits.end(current) && hits.cost(next) < hits.cost(current));
            boolean earlier = hits.pattern(next) < hits.pattern(current)
                    || (hits.pattern(next) == hits.pattern(current) && hits.cost(next) <= hits.cost(current));
            boolean better = plan.overlap() == Overlap.LEFTMOST_LONGEST ? longer : earlier;
            current = (better && isBounded(next)) ? next : current;
        }
        free = hits.end(current);
        return true;
    }

    private boolean scanWindow() {
        hits.slide(next, 0);
        next = ready = 0;
        if (source != null && !sourceEnded) {
            fill(source);
        }
        int end = sourceEnded ? scan.hi : scan.hi - context();
        if (scanned == end) {
            return false;
        }
        int to = scanned + Math.min(window, end - scanned);
        plan.scanner().scan(scan, scanned, to);
        scanned = to;
        window = Math.min(maxWindow, 4 * window);
        return true;
    }

    private int context() {
        return plan.reach() + SLACK;
    }

    /** Reads until there is more to scan than to look ahead at, so that tiny reads do not make the search quadratic. */
    private void fill(Source from) {
        if (scan.hi - scanned >= 2 * context()) {
            return;
        }
        int dropped = Math.max(0, scanned - context());
        from.discard(scan.text, dropped);
        System.arraycopy(scan.text, dropped, scan.text, 0, scan.hi - dropped);
        hits.slide(0, dropped);
        scan.hi -= dropped;
        scanned -= dropped;
        free = Math.max(0, free - dropped);
        long wanted = Math.min(from.sizeHint(), Math.min(window, Math.max(MAX_WINDOW, context())) + 2L * context());
        if (scan.text.length < scan.hi + wanted + Source.MIN_ROOM) {
            scan.text =
                    Arrays.copyOf(scan.text, (int) (scan.hi + wanted + Source.MIN_ROOM) + Math.min(scan.hi, context()));
        }
        while (!sourceEnded && scan.hi - scanned < 2 * context()) {
            int count = from.read(scan.text, scan.hi, scan.text.length - scan.hi);
            sourceEnded = count < 0;
            scan.hi += Math.max(0, count);
        }
    }
}
