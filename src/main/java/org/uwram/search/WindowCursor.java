package org.uwram.search;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.Pool;
import org.uwram.search.approximate.Aligner;
import org.uwram.search.exact.LiteralScanner;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Hits;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.WindowSize;
import org.uwram.text.Unit;

/**
 * One pass over one text. It scans a window at a time, sorts what the scanners found, and hands the matches out in
 * order.
 */
final class WindowCursor {
    /** What the caller will ask of a cursor. */
    enum Goal {
        PRESENCE,
        COUNT,
        MATCHES
    }

    /** A small first window makes an early match cheap, and a text without one take more calls. */
    private static final int FIRST_WINDOW = 2048;

    /** Larger windows take fewer calls, but several scanners should find the same one in the cache. */
    private static final int MAX_WINDOW = 1 << 16;

    /** Counting a literal that needs no verifying reads each byte once, and keeps no hits. */
    private static final int ONE_PASS_WINDOW = 1 << 28;

    /** Every pattern may match at every byte, so many patterns get shorter windows. */
    private static final int MAX_HITS_A_WINDOW = 1 << 22;

    private static final int MIN_MAX_WINDOW = 1 << 12;

    /** What scanners read beyond a match: the rest of a character, one more for a site, and a sieve's span. */
    private static final int SLACK = 16;

    /** A cursor whose buffers have grown past this is not kept for reuse. */
    private static final int MAX_KEPT_BYTES = 1 << 20;

    private static final Pool<WindowCursor> IDLE = new Pool<>();

    private final Scan scan = new Scan();
    private final Hits hits = scan.hits;
    private final WindowSize window = new WindowSize();
    private final CheapestFirst cheapest = new CheapestFirst();
    private final CharSource chars = new CharSource();
    private final NarrowSource narrowChars = new NarrowSource();
    private final SegmentSource segment = new SegmentSource();
    private byte[] buffer = {};

    private SearchPlan plan = SearchPlan.NONE;
    private Goal goal = Goal.MATCHES;
    private Overlap overlap = Overlap.ALL;
    private @Nullable Source source;

    /** Whether hits have to pass a test of their surroundings, or of the true text. */
    private boolean screened;

    private boolean sourceEnded;

    /** Whether bytes have arrived since the cursor last made the most of them before waiting. */
    private boolean fresh;

    /** Everything before here has been scanned. */
    private int scanned;

    /** While a stream pauses: how far it can be scanned, and the first start that bytes still to come may affect. */
    private int decidable, firstOpenStart;

    /** Every hit that starts before here is known. */
    private int settled;

    /** Hits before this index have been handed out or passed over. */
    private int next;

    /** Hits from here on must wait for a later window. */
    private int ready;

    private int current;

    /** Where the next match may start, if matches may not overlap. */
    private int free;

    private WindowCursor() {}

    /** Searches part of an array in place. */
    static WindowCursor over(SearchPlan plan, byte[] text, int from, int to, Goal goal) {
        return idle().open(plan, null, text, from, to, goal);
    }

    static WindowCursor over(SearchPlan plan, Source source, Goal goal) {
        return idle().open(plan, source, goal);
    }

    static WindowCursor over(SearchPlan plan, CharSequence text, int from, Goal goal) {
        WindowCursor cursor = idle();
        return cursor.open(plan, cursor.chars.open(text, from), goal);
    }

    static WindowCursor over(NarrowPlan narrow, CharSequence text, int from, Goal goal) {
        WindowCursor cursor = idle();
        return cursor.open(narrow.plan, cursor.narrowChars.open(narrow, text, from), goal);
    }

    static WindowCursor over(SearchPlan plan, MemorySegment text, long from, Goal goal) {
        WindowCursor cursor = idle();
        return cursor.open(plan, cursor.segment.open(text, from), goal);
    }

    /** Closes the cursor. */
    boolean isAnyMatch() {
        while (hits.count() == 0 && scanWindow()) {}
        boolean any = hits.count() > 0;
        close();
        return any;
    }

    /** Closes the cursor. */
    long count() {
        long count = 0;
        if (hits.isCountOnly()) {
            while (scanWindow()) {}
            count = hits.count();
        } else {
            while (advance()) {
                count++;
            }
        }
        close();
        return count;
    }

    /** Returns where the first match in an array starts, or -1, and closes the cursor. */
    int firstStart() {
        int start = advance() ? hits.start(current) : -1;
        close();
        return start;
    }

    /** Keeps the cursor's memory for another search. A cursor that is never closed is only garbage. */
    void close() {
        if (source != null) {
            source.close();
            source = null;
        }
        plan = SearchPlan.NONE;
        if (scan.close() + buffer.length <= MAX_KEPT_BYTES) {
            IDLE.give(this);
        }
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
            int decided = overlap == Overlap.CHEAPEST ? cheapest.choose(hits, free, settled) : settled;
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

    private static WindowCursor idle() {
        WindowCursor cursor = IDLE.take();
        return cursor != null ? cursor : new WindowCursor();
    }

    private WindowCursor open(SearchPlan newPlan, Source newSource, Goal newGoal) {
        return open(newPlan, newSource, buffer, 0, 0, newGoal);
    }

    private WindowCursor open(
            SearchPlan newPlan, @Nullable Source newSource, byte[] text, int from, int to, Goal newGoal) {
        plan = newPlan;
        source = newSource;
        goal = newGoal;
        overlap = goal == Goal.PRESENCE ? Overlap.ALL : plan.overlap();
        screened = plan.tolerance().boundary() != Boundary.ANY || (newSource != null && newSource.needsConfirming());
        scan.open(text, from, to, goal == Goal.COUNT && overlap == Overlap.ALL && !screened);
        sourceEnded = source == null;
        fresh = false;
        scanned = from;
        settled = next = ready = free = decidable = 0;
        scan.anyMatchWillDo = goal == Goal.PRESENCE;
        int largest = Math.max(plan.reach(), largestWindow());
        window.reset(
                goal == Goal.COUNT ? largest : Math.max(plan.reach(), FIRST_WINDOW), largest, plan.windowOverhead());
        return this;
    }

    private int largestWindow() {
        if (hits.isCountOnly() && plan.tolerance().maxErrors() == 0) {
            return (source == null && plan.scanner() instanceof LiteralScanner one && one.sieveDecides())
                    ? ONE_PASS_WINDOW
                    : MAX_WINDOW;
        }
        return Math.clamp(MAX_HITS_A_WINDOW / Math.max(1, plan.patterns().size()), MIN_MAX_WINDOW, MAX_WINDOW);
    }

    private boolean chooseAmongOverlapping() {
        int start = hits.start(current);
        if (start < free || (overlap == Overlap.CHEAPEST && !cheapest.isChosen(current))) {
            return false;
        }
        for (; overlap != Overlap.CHEAPEST && next < ready && hits.start(next) == start; next++) {
            boolean longer = hits.end(next) > hits.end(current)
                    || (hits.end(next) == hits.end(current) && hits.cost(next) < hits.cost(current));
            boolean earlier = hits.pattern(next) < hits.pattern(current)
                    || (hits.pattern(next) == hits.pattern(current) && hits.cost(next) <= hits.cost(current));
            if (overlap == Overlap.LEFTMOST_LONGEST ? longer : earlier) {
                current = next;
            }
        }
        free = hits.end(current);
        return true;
    }

    /** Returns false once there is nothing more to learn. */
    private boolean scanWindow() {
        hits.slide(next, 0);
        next = ready = 0;
        if (settled == Integer.MAX_VALUE) {
            return false;
        }
        if (!plan.tolerance().indels()) {
            skipUselessStarts();
        }
        if (source != null && !sourceEnded && (scanned < decidable || !fill(source))) {
            scanWhatHasArrived();
            return true;
        }
        scanTowards(scannable());
        settled = (sourceEnded && scanned == scan.hi) ? Integer.MAX_VALUE : scanned - lag();
        return true;
    }

    /** Returns how far the text in view holds all that a scanner may read. */
    private int scannable() {
        return sourceEnded ? scan.hi : scan.hi - context();
    }

    /** Matches with edits are found by their ends, so they may start this far before the window that finds them. */
    private int lag() {
        return plan.tolerance().indels() ? plan.reach() : 0;
    }

    /** Moves past the last match that was chosen, and in crowded text on to the next word or line. */
    private void skipUselessStarts() {
        int start = Math.max(scanned, free);
        if (window.isCrowded()) {
            while (start < scannable() && !plan.tolerance().boundary().allowsStart(scan, start)) {
                start++;
            }
            if (start > scanned) {
                window.jumped();
            }
        }
        scanned = start;
    }

    /** Scans one window, which ends no later than here. */
    private void scanTowards(int end) {
        if (end <= scanned) {
            return;
        }
        long known = hits.count();
        // Each window sorts the hits that are still waiting too, so it may add as many again.
        long room = window.hitLimit() + (hits.isCountOnly() ? 0 : known);
        int length = Math.min(window.bytes(), end - scanned);
        while (!scan.tryScan(plan.scanner(), scanned, scanned + length, length == 1 ? Long.MAX_VALUE : known + room)) {
            window.overflowed(length);
            length = window.bytes();
        }
        scanned += length;
        long added = hits.isCountOnly() ? 0 : hits.count() - known;
        window.scanned(length, added, Math.max((double) added / room, scan.piecesLoad));
        if (screened) {
            screen((int) known);
        }
    }

    /** Drops the hits from an index on that are no matches, for their surroundings or on the true text. */
    private void screen(int first) {
        Boundary boundary = plan.tolerance().boundary();
        int end = (int) hits.count();
        hits.truncate(first);
        for (int i = first; i < end; i++) {
            if (boundary.allowsStart(scan, hits.start(i))
                    && boundary.allowsEnd(scan, hits.end(i))
                    && (source == null || source.confirms(hits.pattern(i), hits.start(i)))) {
                hits.keep(i);
            }
        }
    }

    /** Before waiting for a stream, finds the matches that no later byte can change. */
    private void scanWhatHasArrived() {
        int arrived = scan.hi;
        if (plan.readsCharacters()) {
            scan.hi = Unit.endOfWholeCharacters(scan.text, scan.lo, arrived);
        }
        if (goal == Goal.PRESENCE) {
            lookForASureMatch();
        } else {
            if (scanned >= decidable) {
                firstOpenStart = Horizon.openStarts(plan, scan);
                decidable = plan.tolerance().indels() ? Horizon.judgedEnds(plan, scan) : firstOpenStart;
            }
            scanTowards(decidable);
            settled = scanned < decidable ? Math.min(firstOpenStart, scanned - lag()) : firstOpenStart;
        }
        scan.hi = arrived;
    }

    /** The same bytes will be scanned again if it finds none, since later ones may complete a match. */
    private void lookForASureMatch() {
        int from = scanned, sure = plan.tolerance().boundary() == Boundary.ANY ? scan.hi : scan.hi - 1;
        while (scanned < scan.hi && hits.count() == 0) {
            scanTowards(scan.hi);
            int end = (int) hits.count();
            hits.truncate(0);
            for (int i = 0; i < end; i++) {
                if (hits.end(i) <= sure) {
                    hits.keep(i);
                }
            }
        }
        scanned = from;
    }

    private int context() {
        return plan.reach() + SLACK;
    }

    /**
     * Reads until there is more to scan than to look ahead at, so that tiny reads do not make the search quadratic.
     * Returns false instead of waiting for a stream, if what it has sent so far may be enough.
     */
    private boolean fill(Source from) {
        decidable = 0;
        if (scan.hi - scanned >= 2 * context()) {
            return true;
        }
        if ((hits.isCountOnly() || hits.count() == 0) && from.skip(plan.scanner(), scan, scanned, context())) {
            scan.hi = free = 0;
            scanned = context();
            if (buffer.length < 4 * context()) {
                buffer = new byte[4 * context()];
            }
            scan.text = buffer;
        }
        makeRoom(from);
        while (!sourceEnded && scan.hi - scanned < 2 * context()) {
            if (fresh && goal != Goal.COUNT && plan.positions() <= Horizon.MAX_POSITIONS && from.mayBlock()) {
                fresh = false;
                return false;
            }
            int count =
                    from.read(scan.text, scan.hi, Math.min(scan.text.length - scan.hi, window.bytes() + 2 * context()));
            sourceEnded = count < 0 || from.isExhausted();
            scan.hi += Math.max(0, count);
            fresh = true;
        }
        return true;
    }

    private void makeRoom(Source from) {
        int needed = (hits.isCountOnly() || hits.count() == 0) ? scanned : Math.min(scanned, hits.start(0));
        int dropped = Math.max(0, needed - context());
        if (dropped > 0) {
            from.discard(scan.text, dropped);
            System.arraycopy(scan.text, dropped, scan.text, 0, scan.hi - dropped);
            hits.slide(0, dropped);
            scan.hi -= dropped;
            scanned -= dropped;
            free = Math.max(0, free - dropped);
        }
        long wanted =
                Math.min(from.sizeHint(), Math.min(window.bytes(), Math.max(MAX_WINDOW, context())) + 2L * context());
        if (scan.text.length < scan.hi + wanted + Source.MIN_ROOM) {
            scan.text = buffer =
                    Arrays.copyOf(scan.text, (int) (scan.hi + wanted + Source.MIN_ROOM) + Math.min(scan.hi, context()));
        }
    }
}
