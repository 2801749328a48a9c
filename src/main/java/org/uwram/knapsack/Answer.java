package org.uwram.knapsack;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a search with a time limit has found. Immutable. */
public final class Answer {
    private final @Nullable Selection selection;
    private final boolean proven;
    private final long bound;

    Answer(@Nullable Selection selection, boolean proven, long bound) {
        this.selection = selection;
        this.proven = proven;
        this.bound = bound;
    }

    /** {@return the best selection found, if any was} */
    public Optional<Selection> selection() {
        return Optional.ofNullable(selection);
    }

    /** {@return whether the search came to its end} Only then is the selection the best, or its absence certain. */
    public boolean isProven() {
        return proven;
    }

    /**
     * {@return the best value of a knapsack, or total of a subset sum, that has not been ruled out} For a proven
     * selection it is that selection's own. It means nothing if it is proven that there is no selection.
     */
    public long bound() {
        return bound;
    }

    @Override
    public String toString() {
        return (selection == null ? "nothing" : selection)
                + (proven ? ", proven" : ", not proven; the bound is " + bound);
    }
}
