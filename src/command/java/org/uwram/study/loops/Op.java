package org.uwram.study.loops;

import org.jspecify.annotations.Nullable;

/** The instructions of a {@link Loop}. {@link Value} says what each does. */
public enum Op {
    CONSTANT(null),
    ARGUMENT(null),
    CARRIED(null),
    BROADCAST(Cost.SPREAD),
    AND(Cost.LOGIC),
    OR(Cost.LOGIC),
    XOR(Cost.LOGIC),
    PLUS(Cost.LOGIC),
    MINUS(Cost.LOGIC),
    UP(Cost.LANE_SHIFT),
    DOWN(Cost.LANE_SHIFT),
    TRAILING_ZEROS(Cost.LANE_SHIFT),
    LEADING_ZEROS(Cost.LANE_SHIFT),
    BIT_COUNT(Cost.LANE_SHIFT),
    ADD(Cost.ADD),
    CHAINED_ADD(Cost.CHAINED_ADD),
    ADVANCE(Cost.SHIFT),
    COMPRESS(Cost.COMPRESS),
    SPREAD(Cost.SPREAD),
    STOP_UNLESS_ZERO(Cost.ZERO_TEST),
    READ(Cost.READ),
    WRITE(Cost.WRITE),
    READ_AT(Cost.READ),
    GATHER(Cost.GATHER),
    GATHER_ONWARDS(Cost.GATHER),
    SCATTER(Cost.SCATTER);

    /** Null if no instruction is run. */
    public final @Nullable Cost cost;

    Op(@Nullable Cost cost) {
        this.cost = cost;
    }
}
