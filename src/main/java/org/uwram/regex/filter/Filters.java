package org.uwram.regex.filter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.Derived;
import org.uwram.regex.syntax.Expression;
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
    final boolean @Nullable [] neverFirst;

    final BuiltOnFirstUse<Costly> costly;

    /** The filters that take time to build. The searcher is that of the factor. */
    record Costly(
            @Nullable Factor factor,
            BuiltOnFirstUse<Searcher> searcher,
            @Nullable Streams streams) {}

    /** The caller must have room on its stack to walk the tree. */
    public Filters(Expression expression, boolean narrowed) {
        ByteSet first = new ByteSet();
        neverFirst = Shape.of(expression.root(), narrowed).addFirstBytesTo(first) ? null : new boolean[256];
        for (int b = 0; neverFirst != null && b < neverFirst.length; b++) {
            neverFirst[b] = !first.contains(b);
        }
        costly = new Derived<>(expression) {
            @Override
            protected Costly derive(Node root) {
                Shape shape = Shape.of(root, narrowed);
                Factor best = Factor.of(shape), factor = (best != null && best.cost() < MAX_FACTOR_COST) ? best : null;
                boolean isWholeTruth = !expression.has(Expression.NEEDS_BACKTRACKING);
                return new Costly(factor, searcherOf(factor), Streams.of(shape, isWholeTruth));
            }
        };
    }

    private static BuiltOnFirstUse<Searcher> searcherOf(@Nullable Factor factor) {
        return new BuiltOnFirstUse<>() {
            @Override
            protected Searcher build() {
                return FactorFilter.searcherFor(Objects.requireNonNull(factor));
            }
        };
    }
}
