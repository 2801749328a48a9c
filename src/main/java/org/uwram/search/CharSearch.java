package org.uwram.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.exact.ShortLiteralSearch;
import org.uwram.search.pattern.Pattern;
import org.uwram.text.Narrowing;
import org.uwram.text.Unit;

/** Picks the way to search a {@code CharSequence}, by the plan and by the text's length. */
final class CharSearch {
    /** Up to here the JDK's search for one word beats copying the text, in the "strings" benchmarks. */
    private static final int MAX_INDEX_OF = 16383;

    /**
     * The JDK's search takes time of the text's length times the word's, so only short words go there on long texts.
     */
    private static final int MAX_WORD = 32;

    private final SearchPlan plan;
    private final boolean narrows;

    /** The plan's one literal if it was given as text, or else null. */
    private final @Nullable String word;

    /** The longest text that always goes to the JDK, or -1. */
    final int maxIndexOf;

    private final BuiltOnFirstUse<NarrowPlan> narrow = new BuiltOnFirstUse<>() {
        @Override
        protected NarrowPlan build() {
            return new NarrowPlan(plan);
        }
    };

    final BuiltOnFirstUse<ShortTextSearch> shortTextSearch = new BuiltOnFirstUse<>() {
        @Override
        protected ShortTextSearch build() {
            return new ShortTextSearch(plan);
        }
    };

    CharSearch(SearchPlan plan) {
        this.plan = plan;
        narrows = NarrowPlan.suits(plan);
        Pattern first = plan.patterns().getFirst();
        word = (plan.isOneLiteral() && first.unit == Unit.CHARACTER) ? new String(first.literal(), UTF_8) : null;
        if (word == null) {
            maxIndexOf = -1;
        } else {
            maxIndexOf = word.length() <= MAX_WORD ? MAX_INDEX_OF : ShortLiteralSearch.MAX_TEXT;
        }
    }

    @Nullable
    String word() {
        return word;
    }

    /** Returns 1 if there is a match, and else 0. */
    long presence(CharSequence text) {
        return contains(text) ? 1 : 0;
    }

    private boolean contains(CharSequence text) {
        if (text instanceof String string) {
            if (word != null && suitsIndexOf(word, string.length())) {
                return string.contains(word);
            }
            if (narrows && string.length() <= ShortTextSearch.MAX_TEXT) {
                return shortTextSearch.get().count(string, 1) > 0;
            }
        }
        return cursor(text, 0, WindowCursor.Goal.PRESENCE).isAnyMatch();
    }

    long count(CharSequence text) {
        if (text instanceof String string) {
            if (word != null && suitsIndexOf(word, string.length())) {
                int step = plan.overlap() == Overlap.ALL ? 1 : word.length(), count = 0;
                for (int at = string.indexOf(word); at >= 0; at = string.indexOf(word, at + step)) {
                    count++;
                }
                return count;
            }
            if (narrows && string.length() <= ShortTextSearch.MAX_TEXT && plan.overlap() == Overlap.ALL) {
                return shortTextSearch.get().count(string, Integer.MAX_VALUE);
            }
        }
        return cursor(text, 0, WindowCursor.Goal.COUNT).count();
    }

    Optional<Match> find(CharSequence text, int from) {
        if (word != null && text instanceof String string && suitsIndexOf(word, string.length() - from)) {
            return OneLiteral.matchAt(string.indexOf(word, from), word.length());
        }
        return matches(text, from).first();
    }

    Matches matches(CharSequence text, int from) {
        return new Matches(cursor(text, from, WindowCursor.Goal.MATCHES));
    }

    private WindowCursor cursor(CharSequence text, int from, WindowCursor.Goal goal) {
        return narrows ? WindowCursor.over(narrow.get(), text, from, goal) : WindowCursor.over(plan, text, from, goal);
    }

    private boolean suitsIndexOf(String word, int chars) {
        return chars <= maxIndexOf || (word.length() <= MAX_WORD && !Narrowing.isFast(chars));
    }
}
