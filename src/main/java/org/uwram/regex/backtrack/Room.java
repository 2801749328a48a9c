package org.uwram.regex.backtrack;

import org.uwram.runtime.Memory;

/** The memory of one {@link Backtracker}, which grows with the stretch of text that a single attempt covers. */
final class Room {
    /** Unwinds an attempt that has outgrown its room. */
    static final class Outgrown extends RuntimeException {
        private static final long serialVersionUID = 1;

        Outgrown() {
            super(null, null, false, false);
        }
    }

    /** The longest array, if an automaton can take over. That needs no more memory for a longer text. */
    private static final int MAX_LONGS_WITH_FALLBACK = 1 << 17;

    boolean hasFallback;

    long[] longs(long length) {
        if (hasFallback && length > MAX_LONGS_WITH_FALLBACK) {
            throw new Outgrown();
        }
        return Memory.longs("the choices that one match of a regular expression leaves open", length);
    }

    long[] enlarged(long[] old, int atLeast) {
        // Doubling a large array would take three times its room while both exist.
        long[] larger = longs(Math.max(atLeast, old.length + (long) old.length / (old.length < 1 << 16 ? 1 : 2)));
        System.arraycopy(old, 0, larger, 0, old.length);
        return larger;
    }
}
