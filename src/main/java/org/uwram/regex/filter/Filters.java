package org.uwram.regex.filter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.Node;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.Searcher;
import org.uwram.search.pattern.ByteSet;

/**
 * What an expression offers to filter on, in UTF-8 or in chars. Threads share it, and each part is built when needed.
 */
public final class Filters {
    /** Words that are expected to cost more nanoseconds a byte than this are not worth a try. */
    private static final double MAX_FACTOR_COST = 1.5;

    /** Which bytes, or narrowed chars, no match starts with. Null if a match can be empty. */
    public final boolean @Nullable [] neverFirst;

    final BuiltOnFirstUse<ForLongText> forLongText;

    /** The filters that cost something to build. The searcher is that of the factor. */
    record ForLongText(
            @Nullable Factor factor,
            BuiltOnFirstUse<Searcher> searcher,
            @Nullable Streams streams) {}

    public Filters(Node root, boolean narrowed) {
        Shape shape = Shape.of(root, narrowed);
        ByteSet first = new ByteSet();
        neverFirst = shape.addFirstBytesTo(first) ? null : new boolean[256];
        for (int b = 0; neverFirst != null && b < neverFirst.length; b++) {
            neverFirst[b] = !first.contains(b);
        }
        forLongText = new BuiltOnFirstUse<>() {
            @Override
            protected ForLongText build() {
                Factor best = Factor.of(shape), factor = (best != null && best.cost() < MAX_FACTOR_COST) ? best : null;
                BuiltOnFirstUse<Searcher> searcher = new BuiltOnFirstUse<>() {
                    @Override
                    protected Searcher build() {
                        return FactorFilter.searcherFor(Objects.requireNonNull(factor));
                    }
                };
                return new ForLongText(factor, searcher, Streams.of(shape));
            }
        };
    }
}
