package org.uwram.knapsack.values;

import java.util.stream.IntStream;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.runtime.Ticker;

/** An order in which {@link Frontier}s decide the items, one a step, until the best solution is proven. */
interface FrontierSearch {
    void step();

    long work();

    /** Returns how many states the next step has to extend. */
    int size();

    /**
     * From the last item of the greedy solution outwards, where bounds soon end it: Pisinger's expanding core (1997).
     */
    final class Outwards implements FrontierSearch {
        private final Frontier frontier;
        private final int itemCount;
        private int low;
        private int high;

        Outwards(OpenItems open, Packing best) {
            frontier = new Frontier(open, best);
            itemCount = open.items().size();
            low = high = open.greedyCount();
        }

        @Override
        public void step() {
            boolean goesUp = low == 0 || (high < itemCount && (high - low) % 2 == 0);
            frontier.decide(goesUp ? high++ : --low);
        }

        @Override
        public long work() {
            return frontier.work;
        }

        @Override
        public int size() {
            return frontier.size();
        }
    }

    /**
     * From the heaviest item down and the lightest up, until the two meet. Where bounds are weak, a single list would
     * repeat all the ways of the light items beside each way of the heavy ones.
     */
    final class FromBothEnds implements FrontierSearch {
        private final Frontier heavy;
        private final Frontier light;
        private final int[] byWeight;
        private int low;
        private int high;

        FromBothEnds(OpenItems open, Packing best, Ticker ticker) {
            heavy = new Frontier(open, best);
            light = new Frontier(open, best);
            high = open.items().size();
            byWeight = PairSorter.sortedBy(
                    IntStream.range(0, high).toArray(), i -> open.items().get(i).weight(), ticker);
        }

        @Override
        public void step() {
            if (low == high) {
                heavy.meet(light);
            } else if (heavy.size() <= light.size()) {
                heavy.decide(byWeight[--high]);
            } else {
                light.decide(byWeight[low++]);
            }
        }

        @Override
        public long work() {
            return heavy.work + light.work;
        }

        @Override
        public int size() {
            return Math.min(heavy.size(), light.size());
        }
    }
}
