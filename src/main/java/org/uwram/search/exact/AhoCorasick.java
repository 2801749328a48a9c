package org.uwram.search.exact;

import org.jspecify.annotations.Nullable;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;

/** Runs a {@link Trie} as an automaton: linear in the text and the matches, for any number of patterns. */
final class AhoCorasick implements Scanner {
    /** Each step waits for a load that may miss the cache, so this many stretches of bytes are read side by side. */
    private static final int STREAMS = 4;

    /** Longer streams repay their overlap better, and need more room for their states. */
    private static final int STREAM_BYTES = 1024;

    private final Trie trie;

    AhoCorasick(Trie trie) {
        this.trie = trie;
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        byte[] text = scan.text;
        Unit unit = trie.unit;
        int state = 0, i = unit.startOf(text, from, scan.lo, scan.hi), batch = STREAMS * STREAM_BYTES;
        if (i < from) {
            i = unit.forward(text, i, 1, scan.hi);
        }
        boolean shortPatterns = trie.longest < STREAM_BYTES / 4;
        RecentStarts starts = (shortPatterns || unit == Unit.BYTE) ? null : new RecentStarts(scan.words(trie.longest));
        // Past the range, go on while the state's text still starts inside it.
        for (int beyond = 0; i < scan.hi && (i < to || trie.depth[state] > beyond); ) {
            if (to - i >= batch && shortPatterns && (unit == Unit.BYTE || Bytes.isAscii(text, i, i + batch))) {
                state = scanBatch(scan, i, state);
                i += batch;
                continue;
            }
            for (int stop = scan.after(i, batch); i < stop && (i < to || trie.depth[state] > beyond); ) {
                if (i >= to) {
                    beyond++;
                }
                if (starts != null) {
                    starts.add(i);
                }
                int read = unit.read(text, i, scan.hi);
                i += Unit.width(read);
                state = trie.next(state, trie.letterOf(Unit.symbol(read)));
                if (beyond == 0 && scan.hits.isCountOnly()) {
                    scan.hits.addCount(trie.matches[state]);
                } else if (trie.matches[state] > 0) {
                    report(scan, state, i, beyond, starts);
                }
            }
        }
    }

    /** Reads a batch of one-byte symbols, and returns the state after it. */
    private int scanBatch(Scan scan, int from, int state) {
        byte[] text = scan.text;
        int[] states = scan.ints(STREAMS * STREAM_BYTES);
        int a = state, b = 0, c = 0, d = 0;
        for (int i = from - trie.longest; i < from; i++) {
            b = step(b, text[i + STREAM_BYTES]);
            c = step(c, text[i + 2 * STREAM_BYTES]);
            d = step(d, text[i + 3 * STREAM_BYTES]);
        }
        for (int i = 0; i < STREAM_BYTES; i++) {
            states[i] = a = step(a, text[from + i]);
            states[i + STREAM_BYTES] = b = step(b, text[from + i + STREAM_BYTES]);
            states[i + 2 * STREAM_BYTES] = c = step(c, text[from + i + 2 * STREAM_BYTES]);
            states[i + 3 * STREAM_BYTES] = d = step(d, text[from + i + 3 * STREAM_BYTES]);
        }
        reportBatch(scan, from, states);
        return d;
    }

    private int step(int state, byte symbol) {
        return trie.next(state, trie.letterOf(symbol & 0xFF));
    }

    private void reportBatch(Scan scan, int from, int[] states) {
        long count = 0;
        for (int i = 0; i < STREAMS * STREAM_BYTES; i++) {
            if (scan.hits.isCountOnly()) {
                count += trie.matches[states[i]];
            } else if (trie.matches[states[i]] > 0) {
                report(scan, states[i], from + i + 1, 0, null);
            }
        }
        scan.hits.addCount(count);
    }

    private void report(Scan scan, int state, int end, int longerThan, @Nullable RecentStarts starts) {
        for (int s = state; trie.depth[s] > longerThan; s = trie.shorter[s]) {
            if (trie.ending[s] > 0) {
                int depth = trie.depth[s];
                int start = starts != null ? starts.back(depth) : trie.unit.back(scan.text, end, depth, scan.lo);
                trie.report(s, start, end, scan.hits);
            }
        }
    }

    /** Where the last characters started. Walking back to the start of each long match would take quadratic time. */
    private static final class RecentStarts {
        private final long[] ring;
        private int count;

        RecentStarts(long[] ring) {
            this.ring = ring;
        }

        void add(int start) {
            ring[count++ % ring.length] = start;
        }

        int back(int symbols) {
            return (int) ring[(count - symbols) % ring.length];
        }
    }
}
