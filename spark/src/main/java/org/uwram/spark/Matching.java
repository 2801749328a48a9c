package org.uwram.spark;

import java.io.Serializable;
import java.util.Objects;
import org.uwram.sequence.Scorer;

/** Which matches a join keeps for each left row. */
record Matching(Scorer scorer, int limit, double minScore) implements Serializable {
    Matching {
        Objects.requireNonNull(scorer);
        if (limit < 1) {
            throw new IllegalArgumentException("the limit is " + limit + ", but must be at least 1");
        }
        if (!(minScore >= 0 && minScore <= 1)) {
            throw new IllegalArgumentException("the least score is " + minScore + ", but must be from 0 to 1");
        }
    }
}
