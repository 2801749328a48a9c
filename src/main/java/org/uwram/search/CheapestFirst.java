package org.uwram.search;

import java.util.BitSet;
import org.uwram.search.scan.Hits;

/**
 * Chooses for {@link Overlap#CHEAPEST}: the exact hits from left to right, then those with one error that overlap none
 * of them, and so on. A hit stays undecided while a cheaper one that is not yet known could overlap it.
 */
final class CheapestFirst {
    private final BitSet chosen = new BitSet();
    private final BitSet covered = new BitSet();

    boolean isChosen(int hit) {
        return chosen.get(hit);
    }

    /**
     * Decides among sorted hits, and returns the place before which every start is decided.
     *
     * @param free where the last match that was handed out ends
     * @param settled every hit that starts before here is known
     */
    int choose(Hits hits, int free, int settled) {
        chosen.clear();
        covered.clear();
        int decided = settled, origin = hits.count() == 0 ? 0 : hits.start(0);
        for (int cost = 0, nextCost; cost < Integer.MAX_VALUE; cost = nextCost) {
            int cheaperDecided = cost == 0 ? Integer.MAX_VALUE : decided;
            nextCost = Integer.MAX_VALUE;
            for (int i = 0; i < hits.count() && hits.start(i) < decided; ) {
                int start = hits.start(i), best = -1, room = covered.nextSetBit(start - origin);
                for (; i < hits.count() && hits.start(i) == start; i++) {
                    if (hits.cost(i) > cost) {
                        nextCost = Math.min(nextCost, hits.cost(i));
                    }
                    boolean fits = hits.cost(i) == cost && start >= free && (room < 0 || hits.end(i) - origin <= room);
                    if (fits && (best < 0 || hits.end(i) > hits.end(best))) {
                        best = i;
                    }
                }
                if (best >= 0 && hits.end(best) > cheaperDecided) {
                    decided = start;
                } else if (best >= 0) {
                    chosen.set(best);
                    covered.set(start - origin, hits.end(best) - origin);
                }
            }
        }
        return decided;
    }
}
