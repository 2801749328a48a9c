package org.uwram.word.formula;

import org.jspecify.annotations.Nullable;
import org.uwram.word.formula.loop.Op;

/** What a {@link Node} does. Those that work within blocks also do the arithmetic of numbers. */
public enum Kind {
    /** A number in the text. */
    CONSTANT(null),
    /** The caller's number. */
    GIVEN(null),
    /** One of the caller's rows, as it was at the call. */
    ROW(null),
    /** A row with a number in one block, and zeros elsewhere. */
    PLACED(null),
    /** A row with a number in every block. */
    REPEAT(null),
    AND(Op.AND),
    OR(Op.OR),
    XOR(Op.XOR),
    ADD_BLOCKS(Op.PLUS),
    SUBTRACT_BLOCKS(Op.MINUS),
    MULTIPLY_BLOCKS(Op.TIMES),
    SHIFT_BLOCKS_LEFT(Op.UP),
    SHIFT_BLOCKS_RIGHT(Op.DOWN),
    LESS_BLOCKS(Op.LESS),
    EQUAL_BLOCKS(Op.EQUAL),
    ADD(null),
    SUBTRACT(null),
    /** Shifts a row by a number. */
    SHIFT_LEFT(null),
    SHIFT_RIGHT(null),
    BIT_COUNT(null),
    /** 1 if a row has a set bit, and else 0. */
    ANY_SET(null),
    LOWEST_SET(null),
    HIGHEST_SET(null),
    GATHER(null),
    /** Refuses the addresses of a scatter that are outside its table. */
    CHECK_ADDRESSES(null),
    SCATTER(null),
    /** Stores the final value of one of the caller's rows. */
    WRITE(null);

    private final @Nullable Op blockOp;

    Kind(@Nullable Op blockOp) {
        this.blockOp = blockOp;
    }

    boolean worksWithinBlocks() {
        return blockOp != null;
    }

    boolean shiftsRows() {
        return this == SHIFT_LEFT || this == SHIFT_RIGHT;
    }

    public boolean shiftsBlocks() {
        return this == SHIFT_BLOCKS_LEFT || this == SHIFT_BLOCKS_RIGHT;
    }

    /** Returns whether it makes a number from a row. */
    boolean reduces() {
        return this == BIT_COUNT || this == ANY_SET || this == LOWEST_SET || this == HIGHEST_SET;
    }

    boolean usesTable() {
        return this == GATHER || this == CHECK_ADDRESSES || this == SCATTER;
    }

    /** Computes one block. */
    long apply(long a, long b) {
        if (blockOp == null) {
            throw new IllegalStateException(this + " does not work within blocks");
        }
        if (shiftsBlocks() && Long.compareUnsigned(b, Long.SIZE) >= 0) {
            return 0;
        }
        long block = blockOp.apply(a, b);
        return (this == LESS_BLOCKS || this == EQUAL_BLOCKS) ? block & 1 : block;
    }
}
