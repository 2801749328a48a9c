package org.uwram.knapsack.values;

import java.util.ArrayList;
import java.util.List;

/**
 * What is left of a knapsack once some items are settled.
 *
 * @param items those still open, densest first
 * @param room the capacity that the settled ones leave
 * @param taken the settled items that are taken
 * @param takenValue their value
 */
record OpenItems(List<Option> items, long room, List<Option> taken, long takenValue) {
    List<Option> with(List<Option> chosen) {
        List<Option> all = new ArrayList<>(taken);
        all.addAll(chosen);
        return all;
    }

    List<List<Option>> asGroups() {
        List<List<Option>> groups = new ArrayList<>(items.size());
        items.forEach(item -> groups.add(List.of(item)));
        return groups;
    }

    /** Returns how many of the densest items fit. */
    int greedyCount() {
        int count = 0;
        for (long left = room; count < items.size() && items.get(count).weight() <= left; count++) {
            left -= items.get(count).weight();
        }
        return count;
    }
}
