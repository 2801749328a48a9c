package org.uwram.search;

import static org.uwram.search.exact.ShortSearch.MAX_TEXT;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uwram.search.exact.LiteralScanner;
import org.uwram.search.exact.ShortSearch;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Boundary;
import org.uwram.text.Unit;

/** The shortcuts of a searcher that has only a literal to find: short texts and early matches need no cursor. */
final class OneLiteral {
    private final Plan plan;
    private final ShortSearch search;
    private final int length;

    /** The literal if it was given as text, or else empty. */
    private final String string;

    private OneLiteral(Plan plan, ShortSearch search) {
        this.plan = plan;
        this.search = search;
        length = search.length();
        Pattern pattern = plan.patterns().getFirst();
        string = pattern.unit == Unit.CHARACTER ? new String(pattern.literal(), StandardCharsets.UTF_8) : "";
    }

    /** Returns null if the plan has more to do. */
    static @Nullable OneLiteral of(Plan plan) {
        return (!plan.alignments()
                        && plan.tolerance().boundary() == Boundary.ANY
                        && plan.scanner() instanceof LiteralScanner one)
                ? new OneLiteral(plan, one.shortSearch())
                : null;
    }

    /** A short string is searched in less time than it takes to encode it. */
    boolean suits(CharSequence text, int from) {
        return !string.isEmpty() && text instanceof String && text.length() - from <= MAX_TEXT;
    }

    boolean isIn(String text) {
        return text.contains(string);
    }

    Optional<Match> find(String text, int from) {
        return matchAt(text.indexOf(string, from), string.length());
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
        Cursor cursor = new Cursor(plan, text, near, to, Cursor.Goal.MATCHES);
        return cursor.advance() ? (int) cursor.match().start() : -1;
    }

    private static Optional<Match> matchAt(int index, int length) {
        return index < 0 ? Optional.empty() : Optional.of(new Match(index, (long) index + length, 0, 0, ""));
    }
}
