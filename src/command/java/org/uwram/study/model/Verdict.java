package org.uwram.study.model;

import java.util.Locale;

/** What the data says of a claimed speed-up. */
public enum Verdict {
    FAILS_IN_COUNTS,
    HOLDS_IN_COUNTS,
    HOLDS_ONLY_IN_COUNTS,
    HOLDS_IN_PART,
    HOLDS,
    UNDECIDED;

    /** How much of the claimed speed-up it takes for the claim to hold, and to hold in part. */
    private static final double COUNTED = 1 / 4.0, WHOLE = 1 / 2.0, PART = 1 / 8.0;

    public static Verdict ofCounts(double counted, int claimed) {
        return counted < COUNTED * claimed ? FAILS_IN_COUNTS : HOLDS_IN_COUNTS;
    }

    public static Verdict of(Interval projected, int claimed) {
        Verdict low = ofShare(projected.low() / claimed);
        return low == ofShare(projected.high() / claimed) ? low : UNDECIDED;
    }

    public static Verdict ofShare(double share) {
        if (share >= WHOLE) {
            return HOLDS;
        }
        return share >= PART ? HOLDS_IN_PART : HOLDS_ONLY_IN_COUNTS;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
