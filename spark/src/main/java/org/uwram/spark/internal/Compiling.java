package org.uwram.spark.internal;

import java.util.LinkedHashMap;
import java.util.SequencedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An evaluator that compiles a pattern. A constant is compiled once. Patterns from a column are kept while they are
 * among the last few used.
 *
 * @param <P> the pattern, as a value that Spark will not overwrite
 * @param <C> what it is compiled to
 */
abstract class Compiling<P, C> implements Evaluator {
    private static final long serialVersionUID = 1;

    /** A searcher can hold some megabytes of tables. */
    private static final int KEPT = 32;

    private final boolean constant;
    private transient @Nullable C only;
    private transient @Nullable SequencedMap<P, C> recent;

    Compiling(boolean constant) {
        this.constant = constant;
    }

    abstract C compile(P pattern);

    /** Throws what compiling the pattern would. */
    final void requireValid(P pattern) {
        compile(pattern);
    }

    /** The pattern is read only if it may have changed. */
    final C compiled(Supplier<P> pattern) {
        C known = only;
        return known != null ? known : lookUp(pattern.get());
    }

    private synchronized C lookUp(P pattern) {
        if (constant) {
            only = compile(pattern);
            return only;
        }
        if (recent == null) {
            recent = new LinkedHashMap<>(2 * KEPT, 0.75f, true);
        }
        C compiled = recent.computeIfAbsent(pattern, this::compile);
        if (recent.size() > KEPT) {
            recent.pollFirstEntry();
        }
        return compiled;
    }
}
