package org.uwram.search.sieve;

import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.runtime.WarmUp;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Candidates;
import org.uwram.text.Unit;

/**
 * Passes the positions where the start of a pattern has few enough mismatches. The scalar form passes everything: one
 * position at a time, counting is no cheaper than verifying.
 */
public final class CountingSieve implements Sieve {
    /** Counters are signed bytes. */
    private static final int MAX_COUNTED = Byte.MAX_VALUE;

    private static final WarmUp WARM_UP = new WarmUp(new SieveRehearsals.OfCounting());
    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_NANOS_A_BYTE = 10;

    private final Pattern pattern;
    private final int maxErrors;
    private final int counted;
    private final BuiltOnFirstUse<ByteTables> tables = new BuiltOnFirstUse<>() {
        @Override
        protected ByteTables build() {
            return CountingKernel.tables(pattern, counted);
        }
    };

    public CountingSieve(Pattern pattern, int maxErrors) {
        this.pattern = pattern;
        this.maxErrors = maxErrors;
        counted = positionsCounted(pattern.length(), maxErrors);
    }

    /** Returns enough positions that random DNA rarely passes, or 0 if the counters cannot tell. */
    public static int positionsCounted(int length, int maxErrors) {
        return maxErrors >= MAX_COUNTED ? 0 : Math.min(Math.min(length, MAX_COUNTED), 2 * maxErrors + 10);
    }

    @Override
    public int span() {
        return pattern.length();
    }

    @Override
    public int sift(byte[] text, int from, int to, Candidates out) {
        int count = Math.min(to - from, Long.SIZE);
        if (counted > 0 && WARM_UP.useVector((long) SCALAR_NANOS_A_BYTE * count) && count >= ByteLanes.WIDTH) {
            boolean characters = pattern.unit == Unit.CHARACTER;
            return CountingKernel.sift(tables.get(), counted, counted - maxErrors, characters, text, from, to, out);
        }
        out.size = 0;
        out.add(from, -1L >>> (Long.SIZE - count));
        return from + count;
    }
}
