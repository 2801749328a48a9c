package org.uwram.search.pattern;

/** The limits that {@code Searcher} states. */
public final class PatternLimits {
    public static final int MAX_PATTERN_LENGTH = 1 << 20;
    public static final int MAX_PATTERNS = 1 << 22;
    public static final int MAX_TOTAL_LENGTH = 1 << 26;

    private PatternLimits() {}
}
