package org.uwram.collect;

import java.util.Random;

/** Orders in which keys can reach a queue. */
public enum KeyOrder {
    RANDOM,
    RISING,
    FALLING,
    EQUAL,
    FEW_VALUES,
    MOSTLY_EQUAL,
    EXTREMES,
    POWERS_OF_TWO,
    SAWTOOTH,
    CLOSING_IN,
    SPREADING_OUT,
    RISING_RUNS,
    FALLING_RUNS;

    private static final long[] ENDS = {Long.MIN_VALUE, Long.MIN_VALUE + 1, -1, 0, Long.MAX_VALUE - 1, Long.MAX_VALUE};

    /** Returns the key that is added at a step. */
    public long key(int step, Random random) {
        long sign = step % 2 == 0 ? 1 : -1;
        return switch (this) {
            case RANDOM -> random.nextLong();
            case RISING -> step;
            case FALLING -> -step;
            case EQUAL -> 7;
            case FEW_VALUES -> random.nextInt(4);
            case MOSTLY_EQUAL -> random.nextInt(16) == 0 ? random.nextLong() : 5;
            case EXTREMES -> ENDS[random.nextInt(ENDS.length)];
            case POWERS_OF_TWO -> sign << random.nextInt(Long.SIZE);
            case SAWTOOTH -> step % 1000;
            case CLOSING_IN -> sign * (Integer.MAX_VALUE - step);
            case SPREADING_OUT -> sign * step;
            case RISING_RUNS -> step / 300;
            case FALLING_RUNS -> -step / 300;
        };
    }
}
