package org.uwram.word.formula.loop;

/** The instructions of a {@link Loop}. {@link Value} and {@link Loop} say what each does. */
public enum Op {
    CONSTANT,
    ARGUMENT,
    NUMBER,
    KEEP,
    CARRIED,
    BROADCAST,
    PLACED,
    WITHIN,
    AND,
    OR,
    XOR,
    PLUS,
    MINUS,
    TIMES,
    LESS,
    EQUAL,
    UP,
    DOWN,
    TRAILING_ZEROS,
    LEADING_ZEROS,
    BIT_COUNT,
    ADD,
    CHAINED_ADD,
    ADVANCE,
    COMPRESS,
    SPREAD,
    STOP_UNLESS_ZERO,
    READ,
    WRITE,
    READ_AT,
    GATHER,
    GATHER_ONWARDS,
    SCATTER,
    DISTANCE,
    ADDRESS,
    COUNT_BITS,
    FIND_ANY,
    FIND_LOWEST,
    FIND_HIGHEST,
    TOTAL;

    /** Returns whether it sums up the words of all turns in one number. */
    public boolean reduces() {
        return this == COUNT_BITS || this == FIND_ANY || this == FIND_LOWEST || this == FIND_HIGHEST;
    }

    /** Returns whether it hands bits from each turn to the next, which must then work on the word above. */
    public boolean flows() {
        return this == CHAINED_ADD || this == ADVANCE;
    }

    /** Computes an instruction that works within blocks, on one block. */
    public long apply(long a, long b) {
        return switch (this) {
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case LESS -> Long.compareUnsigned(a, b) < 0 ? -1 : 0;
            case EQUAL -> a == b ? -1 : 0;
            case UP -> a << b;
            case DOWN -> a >>> b;
            default -> throw new IllegalStateException(this + " does not work within blocks");
        };
    }
}
