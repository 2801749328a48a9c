package org.uwram.knapsack.values;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uwram.runtime.Memory;

/**
 * The ways to choose among some of the open items that could still lead to a better solution, in order of weight. A way
 * is dropped if another is as light and worth as much (Nemhauser and Ullmann, 1969), or if Dantzig's bound on the other
 * items rules it out.
 */
final class Frontier {
    /** A state is a weight, a value and a tag of the {@link Trail}. */
    static final int STRIDE = 3;

    private static final String NAME = "the lists of weights and values";

    /** Bounds are applied once the list has grown by this much, or after this many items. */
    private static final double GROWTH = 1.2;

    private static final int ITEMS_BETWEEN_BOUNDS = 8;

    /** The states and items that have been visited. */
    long work;

    private final OpenItems open;
    private final Packing best;
    private final Trail trail = new Trail();
    private final int[] order;
    private final boolean[] decided;
    private final int[] rest;
    private int steps;
    private long[] states = new long[STRIDE];
    private long[] spare = {};
    private int end = STRIDE;
    private int endAfterBounds = STRIDE;

    Frontier(OpenItems open, Packing best) {
        this.open = open;
        this.best = best;
        order = new int[open.items().size()];
        decided = new boolean[order.length];
        rest = new int[order.length];
    }

    int size() {
        return end / STRIDE;
    }

    /** Lets each way take one more item, or leave it. */
    void decide(int index) {
        if (steps > 0 && steps % Trail.BLOCK == 0) {
            trail.endBlock(steps / Trail.BLOCK - 1, states, end);
        }
        if (spare.length < 2L * end) {
            spare = new long[0];
            spare = Memory.longs(NAME, 5L * end / 2);
        }
        Option item = open.items().get(index);
        long[] merged = spare;
        end = merge(states, end, endThrough(open.room() - item.weight()), item, 1L << (steps % Trail.BLOCK), merged);
        spare = states;
        states = merged;
        decided[index] = true;
        order[steps++] = index;
        work += 2L * size();
        boolean due = end > GROWTH * endAfterBounds || steps % ITEMS_BETWEEN_BOUNDS == 0;
        if (steps == order.length || (due && (long) ITEMS_BETWEEN_BOUNDS * end > order.length)) {
            applyBounds();
        }
    }

    /** Offers the best pair of ways from two frontiers that have decided all items between them. */
    void meet(Frontier other) {
        long most = -1;
        int own = 0, theirs = 0;
        for (int i = 0, j = other.end - STRIDE; i < end; i += STRIDE) {
            while (j >= 0 && states[i] + other.states[j] > open.room()) {
                j -= STRIDE;
            }
            if (j >= 0 && states[i + 1] + other.states[j + 1] > most) {
                most = states[i + 1] + other.states[j + 1];
                own = i;
                theirs = j;
            }
        }
        if (most >= 0) {
            List<Option> chosen = itemsOf(states[own + 2]);
            chosen.addAll(other.itemsOf(other.states[theirs + 2]));
            best.offer(open.with(chosen));
        }
        best.prove();
    }

    private static int merge(long[] from, int end, int endOfTakers, Option item, long bit, long[] to) {
        long weight = item.weight(), value = item.value(), top = -1;
        int i = 0, kept = 0;
        for (int j = 0; j < endOfTakers; j += STRIDE) {
            long w = from[j] + weight, v = from[j + 1] + value;
            for (; i < end && (from[i] < w || (from[i] == w && from[i + 1] >= v)); i += STRIDE) {
                if (from[i + 1] > top) {
                    to[kept] = from[i];
                    to[kept + 1] = top = from[i + 1];
                    to[kept + 2] = from[i + 2];
                    kept += STRIDE;
                }
            }
            if (v > top) {
                to[kept] = w;
                to[kept + 1] = top = v;
                to[kept + 2] = from[j + 2] | bit;
                kept += STRIDE;
            }
        }
        while (i < end && from[i + 1] <= top) {
            i += STRIDE;
        }
        System.arraycopy(from, i, to, kept, end - i);
        return kept + end - i;
    }

    private int endThrough(long weight) {
        int low = 0;
        for (int high = size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (states[middle * STRIDE] <= weight) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low * STRIDE;
    }

    /**
     * Completes each way with the densest other items. Whole ones give a solution, and a part of the next one a bound.
     */
    private void applyBounds() {
        List<Option> items = open.items();
        int fitting = 0, bestFitting = -1, kept = 0;
        long weight = 0, value = open.takenValue(), floor = best.value(), bestTag = 0, bound = 0;
        for (int i = 0; i < decided.length && weight <= open.room(); i++) {
            if (!decided[i]) {
                rest[fitting++] = i;
                weight += items.get(i).weight();
                value += items.get(i).value();
            }
        }
        double density = 0;
        for (int at = 0; at < end; at += STRIDE) {
            while (states[at] + weight > open.room()) {
                Option last = items.get(rest[--fitting]);
                weight -= last.weight();
                value -= last.value();
                density = last.density() * (1 + Reduction.ROUNDING);
            }
            long whole = states[at + 1] + value, most = whole + (long) ((open.room() - states[at] - weight) * density);
            if (whole > floor) {
                floor = whole;
                bestTag = states[at + 2];
                bestFitting = fitting;
            }
            if (most > floor) {
                bound = Math.max(bound, most);
                states[kept] = states[at];
                states[kept + 1] = states[at + 1];
                states[kept + 2] = states[at + 2];
                kept += STRIDE;
            }
        }
        work += size() + decided.length / 2;
        end = endAfterBounds = kept;
        if (bestFitting >= 0) {
            List<Option> chosen = itemsOf(bestTag);
            IntStream.of(rest).limit(bestFitting).forEach(index -> chosen.add(items.get(index)));
            best.offer(open.with(chosen));
        }
        best.limit(bound);
    }

    private List<Option> itemsOf(long tag) {
        List<Option> chosen = new ArrayList<>();
        trail.forEachStep(
                tag,
                Math.max(0, steps - 1) / Trail.BLOCK,
                step -> chosen.add(open.items().get(order[step])));
        return chosen;
    }
}
