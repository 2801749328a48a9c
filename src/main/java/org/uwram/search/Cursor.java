package org.uwram.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.search.approximate.Aligner;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Hits;
import org.uwram.search.scan.Scan;
import org.uwram.text.Unit;

/**
 * One pass over one text. It scans a window at a time, sorts what the scanners found, and hands the matches out in
 * order. Windows start small, so that an early match is cheap, and grow while they fit the cache.
 */
final class Cursor {
    /** What the caller will ask of a cursor. */
    enum Goal {
        PRESENCE,
        COUNT,
        MATCHES
    }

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
    private final Goal goal;
    private final Overlap overlap;
    private final Scan scan;
    private final Hits hits;
    private final @Nullable Source source;
    private final @Nullable CheapestFirst cheapest;
    private final int maxWindow;
    private int window;
    private boolean sourceEnded;

    /** Whether bytes have arrived since the cursor last made the most of them before waiting. */
    private boolean fresh;

    /** Everything before here has been scanned. */
    private int scanned;

    /** Every hit that starts before here is known. */
    private int settled;

    /** Hits before this index have been handed out or passed over. */
    private int next;

    /** Hits from here on must wait for a later window. */
    private int ready;

    private int current;

    /** Where the next match may start, if matches may not overlap. */
    private int free;

    /** Searches part of an array in place. */
    Cursor(Plan plan, byte[] text, int from, int to, Goal goal) {
        this(plan, null, goal);
        scan.text = text;
        scan.lo = scanned = from;
        scan.hi = to;
    }

    Cursor(Plan plan, @Nullable Source source, Goal goal) {
        this.plan = plan;
        this.source = source;
        this.goal = goal;
        overlap = goal == Goal.PRESENCE ? Overlap.ALL : plan.overlap();
        cheapest = overlap == Overlap.CHEAPEST ? new CheapestFirst() : null;
        sourceEnded = source == null;
        scan = new Scan(
                goal == Goal.COUNT && overlap == Overlap.ALL && plan.tolerance().boundary() == Boundary.ANY);
        hits = scan.hits;
        boolean storesNothing = hits.isCountOnly() && plan.tolerance().maxErrors() == 0;
        int bounded = Math.clamp(MAX_HITS_A_WINDOW / plan.patterns().size(), MIN_MAX_WINDOW, MAX_WINDOW);
        maxWindow = Math.max(plan.reach(), storesNothing ? MAX_WINDOW : bounded);
        window = hits.isCountOnly() ? maxWindow : Math.max(plan.reach(), FIRST_WINDOW);
    }

    boolean isAnyMatch() {
        while (hits.count() == 0 && scanWindow()) {}
        return hits.count() > 0;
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
                if (overlap == Overlap.ALL || chooseAmongOverlapping()) {
                    return true;
                }
            }
            if (!scanWindow()) {
                return false;
            }
            hits.sort();
            int decided = cheapest != null ? cheapest.choose(hits, free, settled) : settled;
            while (ready < hits.count() && hits.start(ready) < decided) {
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

    private boolean chooseAmongOverlapping() {
        int start = hits.start(current);
        if (start < free || (cheapest != null && !cheapest.isChosen(current))) {
            return false;
        }
        for (; cheapest == null && next < ready && hits.start(next) == start; next++) {
            boolean longer = hits.end(next) > hits.end(current)
                    || (hits.end(next) == hits.end(current) && hits.cost(next) < hits.cost(current));
            boolean earlier = hits.pattern(next) < hits.pattern(current)
                    || (hits.pattern(next) == hits.pattern(current) && hits.cost(next) <= hits.cost(current));
            current = (overlap == Overlap.LEFTMOST_LONGEST ? longer : earlier) ? next : current;
        }
        free = hits.end(current);
        return true;
    }

    /** Returns false once there is nothing more to learn. */
    private boolean scanWindow() {
        hits.slide(next, 0);
        next = ready = 0;
        if (source != null && !sourceEnded && !fill(source)) {
            scanWhatHasArrived();
            return true;
        }
        if (settled == Integer.MAX_VALUE) {
            return false;
        }
        int end = sourceEnded ? scan.hi : scan.hi - context();
        scanUpTo(scanned + Math.min(window, end - scanned));
        window = Math.min(maxWindow, 4 * window);
        // Matches with edits are found by their ends, so they may start well before the window that finds them.
        int lag = plan.tolerance().indels() ? plan.reach() : 0;
        settled = (sourceEnded && scanned == scan.hi) ? Integer.MAX_VALUE : scanned - lag;
        return true;
    }

    private void scanUpTo(int to) {
        if (to <= scanned) {
            return;
        }
        long known = hits.count();
        plan.scanner().scan(scan, scanned, to);
        scanned = to;
        Boundary boundary = plan.tolerance().boundary();
        if (boundary != Boundary.ANY) {
            int end = (int) hits.count();
            hits.truncate(known);
            for (int i = (int) known; i < end; i++) {
                if (boundary.allowsStart(scan, hits.start(i)) && boundary.allowsEnd(scan, hits.end(i))) {
                    hits.keep(i);
                }
            }
        }
    }

    /** Before waiting for a stream, finds every match that no later byte can change. */
    private void scanWhatHasArrived() {
        int arrived = scan.hi;
        scan.hi = plan.readsCharacters() ? Unit.endOfWholeCharacters(scan.text, scan.lo, arrived) : arrived;
        if (goal == Goal.PRESENCE) {
            int from = scanned, sure = plan.tolerance().boundary() == Boundary.ANY ? scan.hi : scan.hi - 1;
            scanUpTo(scan.hi);
            scanned = from;
            int end = (int) hits.count();
            hits.truncate(0);
            for (int i = 0; i < end; i++) {
                if (hits.end(i) <= sure) {
                    hits.keep(i);
                }
            }
        } else {
            settled = Horizon.openStarts(plan, scan);
            scanUpTo(plan.tolerance().indels() ? Horizon.judgedEnds(plan, scan) : settled);
        }
        scan.hi = arrived;
    }

    private int context() {
        return plan.reach() + SLACK;
    }

    /**
     * Reads until there is more to scan than to look ahead at, so that tiny reads do not make the search quadratic.
     * Returns false instead of waiting for a stream, if what it has sent so far may be enough.
     */
    private boolean fill(Source from) {
        if (scan.hi - scanned >= 2 * context()) {
            return true;
        }
        makeRoom(from);
        while (!sourceEnded && scan.hi - scanned < 2 * context()) {
            if (fresh && goal != Goal.COUNT && plan.positions() <= Horizon.MAX_POSITIONS && from.mayBlock()) {
                fresh = false;
                return false;
            }
            int count = from.read(scan.text, scan.hi, scan.text.length - scan.hi);
            sourceEnded = count < 0;
            scan.hi += Math.max(0, count);
            fresh = true;
        }
        return true;
    }

    private void makeRoom(Source from) {
        int needed = (hits.isCountOnly() || hits.count() == 0) ? scanned : Math.min(scanned, hits.start(0));
        int dropped = Math.max(0, needed - context());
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
    }
}
