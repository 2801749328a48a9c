package org.uwram.search.pattern;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets the library's other packages reach the patterns of a {@code Searcher.Builder}, to add some that need no parsing.
 * A public method on the builder would be exported to users as well.
 */
public abstract class BuilderAccess {
    /** Set as the builder's class is initialised, and so before anyone has a builder to pass. */
    private static @Nullable BuilderAccess installed;

    protected BuilderAccess() {}

    public static void install(BuilderAccess access) {
        installed = access;
    }

    /** Takes a {@code Searcher.Builder}, which this package lies below and so cannot name. */
    public static PatternSources patternsOf(Object builder) {
        return Objects.requireNonNull(installed).sourcesOf(builder);
    }

    protected abstract PatternSources sourcesOf(Object builder);
}
