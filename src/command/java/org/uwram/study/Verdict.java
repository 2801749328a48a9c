package org.uwram.study;

import java.util.Locale;
import org.uwram.study.model.Interval;

/** What the data says of a claimed speed-up. */
enum Verdict {
    FAILS_IN_COUNTS,
    HOLDS_IN_COUNTS,
    HOLDS_ONLY_IN_COUNTS,
    HOLDS_IN_PART,
    HOLDS,
    UNDECIDED;

    /** How much of the claimed speed-up it takes for the claim to hold, and to hold in part. */
    private static final double COUNTED = 1 / 4.0, WHOLE = 1 / 2.0, PART = 1 / 8.0;

    static Verdict ofCounts(double counted, int claimed) {
        return counted < COUNTED * claimed ? FAILS_IN_COUNTS : HOLDS_IN_COUNTS;
    }

    static Verdict of(Interval projected, int claimed) {
        Verdict low = ofShare(projected.low() / claimed);
        return low == ofShare(projected.high() / claimed) ? low : UNDECIDED;
    }

    static Verdict ofShare(double share) {
        if (share >= WHOLE) {
            return HOLDS;
        }
        return share >= PART ? HOLDS_IN_PART : HOLDS_ONLY_IN_COUNTS;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
