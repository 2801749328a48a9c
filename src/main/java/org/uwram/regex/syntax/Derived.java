package org.uwram.regex.syntax;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.uwram.runtime.BuiltOnFirstUse;

/**
 * Something that is worked out from an expression's tree when it is first needed. That takes recursion, and the thread
 * that happens to need it may have little stack. So a deeply nested tree is walked by a short-lived thread of its own.
 */
public abstract class Derived<T> extends BuiltOnFirstUse<T> {
    /** The walks take up to 2 KB of stack for each level before they are compiled. */
    private static final int MAX_NESTING_IN_PLACE = 20;

    private static final long STACK_BYTES = 4 << 20;

    private final Expression expression;

    protected Derived(Expression expression) {
        this.expression = expression;
    }

    protected abstract T derive(Node root);

    @Override
    protected final T build() {
        if (expression.nesting() <= MAX_NESTING_IN_PLACE) {
            return derive(expression.root());
        }
        try {
            return CompletableFuture.supplyAsync(
                            () -> derive(expression.root()),
                            task -> new Thread(null, task, "uwram-deep-expression", STACK_BYTES, false).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
