package org.uwram.testing;

/** How many random inputs a property test tries. */
public final class Seeds {
    private Seeds() {}

    /**
     * Returns all of them in the gate, unless {@code -Duwram.few.seeds} is set, and else a fifth. {@code -Duwram.seeds}
     * sets any other number.
     */
    public static int upTo(int all) {
        boolean takesAll = System.getProperty("uwram.release") != null && !Boolean.getBoolean("uwram.few.seeds");
        return Integer.getInteger("uwram.seeds", takesAll ? all : all / 5);
    }
}
