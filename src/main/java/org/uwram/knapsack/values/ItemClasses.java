package org.uwram.knapsack.values;

import java.util.ArrayList;
import java.util.List;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.items.PairSorter;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/**
 * A knapsack that takes one item of each class. It starts from the lightest of each. The other members are then {@link
 * Upgrades}, with the weight and value that they add.
 */
public final class ItemClasses {
    private final int[][] classes;
    private final long[] weights;
    private final long[] values;

    /** For each item, the lightest of its class, or of several the most valuable. */
    private final int[] lightest;

    public ItemClasses(int[][] classes, long[] weights, long[] values) {
        this.classes = classes;
        this.weights = weights;
        this.values = values;
        lightest = new int[weights.length];
        for (int[] members : classes) {
            int least = members[0];
            for (int i : members) {
                if (weights[i] < weights[least] || (weights[i] == weights[least] && values[i] > values[least])) {
                    least = i;
                }
            }
            for (int i : members) {
                lightest[i] = least;
            }
        }
    }

    public long leastWeight() {
        long total = 0;
        for (int[] members : classes) {
            total += weights[lightest[members[0]]];
        }
        return total;
    }

    /** Returns, for each class that has any, the upgrades that are worth more than all that are as light. */
    public List<List<Option>> upgrades(Ticker ticker) {
        Memory.require(Items.NAME, Option.BYTES * weights.length);
        List<List<Option>> groups = new ArrayList<>();
        for (int[] members : classes) {
            List<Option> group = new ArrayList<>();
            long greatestValue = 0;
            for (int i : PairSorter.sortedBy(members, member -> weights[member], ticker)) {
                Option upgrade = upgrade(i);
                if (upgrade.value() > greatestValue) {
                    if (!group.isEmpty() && group.getLast().weight() == upgrade.weight()) {
                        group.removeLast();
                    }
                    group.add(upgrade);
                    greatestValue = upgrade.value();
                }
                ticker.countSteps(1);
            }
            if (!group.isEmpty()) {
                groups.add(group);
            }
        }
        return groups;
    }

    /** Gives each class in turn its best upgrade that still fits. It is for a search that was stopped early. */
    public List<Option> firstThatFit(long room) {
        List<Option> taken = new ArrayList<>();
        for (int[] members : classes) {
            int least = lightest[members[0]], best = least;
            for (int i : members) {
                if (values[i] > values[best] && weights[i] - weights[least] <= room) {
                    best = i;
                }
            }
            if (best != least) {
                taken.add(upgrade(best));
                room -= weights[best] - weights[least];
            }
        }
        return taken;
    }

    /** Returns how often each item is taken. */
    public long[] countsWith(List<Option> upgrades) {
        long[] counts = new long[weights.length];
        for (int[] members : classes) {
            counts[lightest[members[0]]] = 1;
        }
        for (Option upgrade : upgrades) {
            counts[lightest[upgrade.index()]] = 0;
            counts[upgrade.index()] = 1;
        }
        return counts;
    }

    private Option upgrade(int i) {
        return new Option(i, 1, weights[i] - weights[lightest[i]], values[i] - values[lightest[i]]);
    }
}
