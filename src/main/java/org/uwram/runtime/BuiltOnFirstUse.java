package org.uwram.runtime;

import org.jspecify.annotations.Nullable;

/** A table that most searches never need, built on first use. Subclassed, as a lambda would slow a cold start. */
public abstract class BuiltOnFirstUse<T> {
    private volatile @Nullable T value;

    protected abstract T build();

    public final T get() {
        T built = value;
        return built != null ? built : buildOnce();
    }

    private synchronized T buildOnce() {
        T built = value;
        if (built == null) {
            built = build();
            value = built;
        }
        return built;
    }
}
