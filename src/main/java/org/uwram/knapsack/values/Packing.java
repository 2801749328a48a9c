package org.uwram.knapsack.values;

import java.util.List;

/** The best solution of a knapsack so far, and a value that none can exceed. It outlives a search that is stopped. */
public final class Packing {
    private List<Option> taken = List.of();
    private long value;
    private long bound = Long.MAX_VALUE;

    public List<Option> taken() {
        return taken;
    }

    public long value() {
        return value;
    }

    public long bound() {
        return Math.max(value, bound);
    }

    public boolean isProven() {
        return value >= bound;
    }

    public void offer(List<Option> options) {
        long offered = valueOf(options);
        if (offered > value) {
            value = offered;
            taken = options;
        }
    }

    /** Notes that no solution that is better than this one is worth more. */
    void limit(long most) {
        bound = Math.min(bound, most);
    }

    void prove() {
        limit(value);
    }

    static long valueOf(List<Option> options) {
        long total = 0;
        for (Option option : options) {
            total += option.value();
        }
        return total;
    }
}
