package org.uwram.testing;

/** How many random inputs a property test tries. */
public final class Seeds {
    private Seeds() {}

    /** Returns all of them in the gate, and else a fifth. {@code -Duwram.seeds} sets any other number. */
    public static int upTo(int all) {
        return Integer.getInteger("uwram.seeds", System.getProperty("uwram.release") != null ? all : all / 5);
    }
}
