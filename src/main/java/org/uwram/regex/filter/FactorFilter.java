package org.uwram.regex.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Text;
import org.uwram.search.Match;
import org.uwram.search.Searcher;
import org.uwram.search.pattern.BuilderAccess;
import org.uwram.search.pattern.ByteSet;
import org.uwram.text.Narrowing;
import org.uwram.text.Unit;

/**
 * Finds the words of a {@link Factor} with a {@link Searcher}, and walks back from each as far as a match could reach.
 */
final class FactorFilter implements Predicate<Match> {
    /** The stretches grow from the one to the other, so that an early match costs little. */
    private static final int MIN_STRETCH = 1 << 8, MAX_STRETCH = 16 << 10;

    private final Factor factor;
    private final Searcher searcher;
    private final Window window;
    private final WordFrequency frequency;
    private final Budget.Account account;

    /** Where words start, from {@link #base}, in the stretch that ends at {@link #scanned}. */
    private int[] found = new int[16];

    private int size;
    private int taken;
    private long base;
    private long scanned;
    private int stretch;

    /** The last word handed out, and where its match could start. */
    private long word;

    private long earliest;

    FactorFilter(Factor factor, Searcher searcher, Window window, WordFrequency frequency, Budget.Account account) {
        this.frequency = frequency;
        this.account = account;
        this.factor = factor;
        this.searcher = searcher;
        this.window = window;
    }

    static Searcher searcherFor(Factor factor) {
        Searcher.Builder builder = Searcher.builder();
        for (List<ByteSet> word : factor.words) {
            List<ByteSet> sets = new ArrayList<>(word.size());
            for (ByteSet set : word) {
                // A set with no member matches nowhere, so any byte may stand for it.
                sets.add(set.size() == 0 ? ByteSet.of((byte) 0) : set);
            }
            BuilderAccess.patternsOf(builder).addByteSets(sets);
        }
        return builder.build();
    }

    void reset() {
        size = taken = 0;
        scanned = 0;
        word = -1;
        stretch = MIN_STRETCH;
    }

    /** Returns a position before which no match starts, which is past the end if none does. */
    long next(Text text, long from) {
        while (word < from) {
            if (taken == size && !scan(text, Math.max(from, scanned))) {
                return Skipper.NOWHERE;
            }
            word = base + found[taken++];
            earliest = word;
            for (Factor.Lead lead : factor.leads) {
                earliest = startOf(lead, text, from, earliest);
            }
            frequency.countWalkBack(word - earliest);
        }
        return Math.max(from, earliest);
    }

    /** Returns the earliest start of a lead that ends at a position, or anywhere after it. */
    private static long startOf(Factor.Lead lead, Text text, long from, long end) {
        long at = end;
        for (long left = (long) lead.maxLength(); left > 0 && at > from; at--) {
            int unit = text.unit(at - 1);
            if (!lead.bytes().contains(Narrowing.of(unit))) {
                break;
            }
            if (text.isUtf16() || !Unit.isContinuation((byte) unit)) {
                left--;
            }
        }
        return at;
    }

    @Override
    public boolean test(Match match) {
        int start = (int) match.start() - window.offset;
        if (start < scanned - base) {
            if (size == found.length) {
                account.add((long) Integer.BYTES * size);
                found = Arrays.copyOf(found, 2 * size);
            }
            found[size++] = start;
        }
        return true;
    }

    private boolean scan(Text text, long from) {
        size = taken = 0;
        for (scanned = from; size == 0 && scanned < text.end; ) {
            base = scanned;
            scanned += stretch;
            int length = (int) Math.min(stretch + Factor.MAX_LENGTH, text.end - base);
            window.load(text, base, length);
            searcher.forEachWhile(window.bytes, window.offset, window.offset + length, this);
            window.release();
            frequency.count(size, length);
            // An array is not copied, and need not stay in the first-level cache.
            stretch = Math.min(4 * stretch, text.bytes != null ? 4 * MAX_STRETCH : MAX_STRETCH);
        }
        return size > 0;
    }
}
