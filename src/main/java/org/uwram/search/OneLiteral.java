package org.uwram.search;

import static org.uwram.search.exact.ShortLiteralSearch.MAX_TEXT;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uwram.search.exact.LiteralScanner;
import org.uwram.search.exact.ShortLiteralSearch;

/** The shortcuts of a searcher that has only a literal to find: short texts and early matches need no cursor. */
final class OneLiteral {
    private final SearchPlan plan;
    private final ShortLiteralSearch search;
    private final int length;

    private OneLiteral(SearchPlan plan, ShortLiteralSearch search) {
        this.plan = plan;
        this.search = search;
        length = search.length();
    }

    /** Returns null if the plan has more to do. */
    static @Nullable OneLiteral of(SearchPlan plan) {
        return (plan.isOneLiteral() && plan.scanner() instanceof LiteralScanner one)
                ? new OneLiteral(plan, one.shortSearch())
                : null;
    }

    Optional<Match> find(byte[] text, int from, int to) {
        return matchAt(indexIn(text, from, to), length);
    }

    int indexIn(byte[] text, int from, int to) {
        Objects.checkFromToIndex(from, to, text.length);
        return to - from <= MAX_TEXT ? search.indexIn(text, from, to - length + 1) : indexInLong(text, from, to);
    }

    long countInShort(byte[] text, int from, int to) {
        Objects.checkFromToIndex(from, to, text.length);
        int step = plan.overlap() == Overlap.ALL ? 1 : length, count = 0;
        for (int i = from; (i = search.indexIn(text, i, to - length + 1)) >= 0; i += step) {
            count++;
        }
        return count;
    }

    private int indexInLong(byte[] text, int from, int to) {
        int near = from + Math.clamp(to - from - length + 1L, 0, MAX_TEXT), index = search.indexIn(text, from, near);
        if (index >= 0) {
            return index;
        }
        return WindowCursor.over(plan, text, near, to, WindowCursor.Goal.MATCHES)
                .firstStart();
    }

    static Optional<Match> matchAt(int index, int length) {
        return index < 0 ? Optional.empty() : Optional.of(new Match(index, (long) index + length, 0, 0, ""));
    }
}
