package org.uwram.knapsack.values;

import java.util.ArrayList;
import java.util.List;
import org.uwram.LimitExceededException;
import org.uwram.runtime.Ticker;

/**
 * Proves the best choice among the open items. Nothing tells beforehand how long a {@link FrontierSearch} will take, so
 * two take turns, and share what they find. The table takes over once they have had a fair part of its time.
 */
final class PackingPlanner {
    /** From the "knapsack" benchmark. */
    private static final double NANOS_A_STATE = 2, SHARE_OF_TABLE = 0.25;

    /** A step that has to grow its list spends most of its time on getting the memory. */
    private static final double NANOS_A_NEW_STATE = 50;

    /** Most searches from the greedy solution end within this many states for each item, and need no help. */
    private static final int HEAD_START = 200;

    private PackingPlanner() {}

    static void solve(OpenItems open, Packing best, Ticker ticker, double from) {
        List<List<Option>> groups = open.asGroups();
        double budget = SHARE_OF_TABLE * Packer.tableNanos(groups, open.room()) / NANOS_A_STATE;
        ticker.begin(from, 1, Double.isFinite(budget) ? budget / SHARE_OF_TABLE : groups.size());
        race(open, best, budget, ticker);
        if (!best.isProven()) {
            best.offer(open.with(Packer.pack(groups, open.room(), ticker, from, 1)));
            best.prove();
        }
    }

    private static void race(OpenItems open, Packing best, double budget, Ticker ticker) {
        List<FrontierSearch> searches = new ArrayList<>(List.of(new FrontierSearch.Outwards(open, best)));
        long headStart = (long) HEAD_START * open.items().size(), spent = 0;
        for (boolean helped = false; !best.isProven() && spent < budget && !searches.isEmpty(); ) {
            if (!helped && spent > headStart) {
                helped = true;
                best.limit(CountBound.of(open, best.value(), ticker));
                searches.add(new FrontierSearch.FromBothEnds(open, best, ticker));
                continue;
            }
            FrontierSearch search =
                    searches.getFirst().work() <= searches.getLast().work() ? searches.getFirst() : searches.getLast();
            ticker.requireTime(NANOS_A_NEW_STATE * search.size());
            long before = search.work();
            try {
                search.step();
            } catch (LimitExceededException e) {
                searches.remove(search);
                if (searches.isEmpty() && !Double.isFinite(budget)) {
                    throw e;
                }
            }
            spent += search.work() - before;
            if (Double.isFinite(budget)) {
                ticker.advance((double) (search.work() - before));
            } else {
                // With no table to measure against, progress is the items decided by the search that must decide all.
                ticker.advance(search instanceof FrontierSearch.FromBothEnds ? 1 : 0);
            }
        }
    }
}
