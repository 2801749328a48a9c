package org.uwram.knapsack.plan;

import java.nio.LongBuffer;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.sums.Selections;

/**
 * Every way to reach a total: those that a quick search finds, and after its first miss the rest, by an exact method.
 */
final class GuessedFirst implements Selections.Ways {
    /** The quick search's ways are remembered, so that the exact method does not repeat them. */
    private static final int MAX_REMEMBERED_COUNTS = 1 << 20;

    interface QuickSearch {
        /** Returns the first way that is accepted, or null if it finds none. */
        long @Nullable [] find(Predicate<long[]> accepts);
    }

    private final QuickSearch quick;
    private final Supplier<Selections.Ways> exact;
    private final Set<LongBuffer> seen = new HashSet<>();
    private long rememberedCounts;
    private Selections.@Nullable Ways rest;

    GuessedFirst(QuickSearch quick, Supplier<Selections.Ways> exact) {
        this.quick = quick;
        this.exact = exact;
    }

    @Override
    public long @Nullable [] next() {
        if (rest == null && rememberedCounts < MAX_REMEMBERED_COUNTS) {
            long[] guessed = quick.find(counts -> seen.add(LongBuffer.wrap(counts)));
            if (guessed != null) {
                rememberedCounts += guessed.length;
                return guessed;
            }
        }
        if (rest == null) {
            rest = exact.get();
        }
        long[] way = rest.next();
        while (way != null && seen.contains(LongBuffer.wrap(way))) {
            way = rest.next();
        }
        return way;
    }
}
