package org.uwram.paper;

import java.util.Objects;
import org.uwram.LimitExceededException;
import org.uwram.fsram.FsRam;
import org.uwram.fsram.Layout;
import org.uwram.word.Machine;
import org.uwram.word.Ram;

/**
 * A set of the integers below M in which every operation reads at most one FS-RAM register and writes at most one: the
 * constant-time priority queue of section 3.2 of the paper, after Brodnik, Carlsson, Fredman, Karlsson and Munro.
 *
 * <p>The elements are the leaves of a binary tree. A node is tagged if both its subtrees hold elements, and then L and
 * R hold the two that are neighbours across it. One Yggdrasil register has the tags of all of a leaf's ancestors, and
 * its neighbours are at the lowest tagged ones. Methods return -1 where there is no such element. The paper calls add,
 * remove, contains and pollMin insert, delete, member and extract-min. Like its machine, a queue is for one thread.
 */
public final class YggdrasilQueue {
    private static final int NONE = -1;

    /** The ordinary instructions of {@link #locate} and of {@link #link}, besides memory access. */
    private static final int LOCATE_STEPS = 16;

    private static final int LINK_STEPS = 6;

    private record Place(long tags, boolean present, int predecessor, int successor) {}

    private final Machine machine;
    private final int universe;
    private final int leaves;
    private final FsRam tags;
    private final Ram l;
    private final Ram r;
    private int min = NONE;
    private int max = NONE;

    private YggdrasilQueue(Machine machine, int universe) {
        this.machine = machine;
        this.universe = universe;
        int levels = LookUpTables.bitsFor(universe);
        tags = FsRam.of(machine, Layout.yggdrasil(levels));
        leaves = 1 << levels;
        l = machine.ram(leaves);
        r = machine.ram(leaves);
    }

    /**
     * {@return an empty queue} It takes O(M log M) words.
     *
     * @throws LimitExceededException if M is over 2^24, or that would not fit in the heap
     */
    public static YggdrasilQueue of(Machine machine, int universe) {
        if (universe < 1) {
            throw new IllegalArgumentException("the universe is " + universe + ", but must be at least 1");
        }
        return new YggdrasilQueue(machine, universe);
    }

    /** Adds an element, and returns whether it was new. */
    public boolean add(int e) {
        Place place = locate(e);
        if (!place.present) {
            if (place.predecessor == NONE) {
                min = e;
            }
            if (place.successor == NONE) {
                max = e;
            }
            tags.write(e >> 1, place.tags | link(place.predecessor, e) | link(e, place.successor));
        }
        return !place.present;
    }

    /** Removes an element, and returns whether it was there. */
    public boolean remove(int e) {
        Place place = locate(e);
        if (place.present) {
            if (place.predecessor == NONE) {
                min = place.successor;
            }
            if (place.successor == NONE) {
                max = place.predecessor;
            }
            long untagged = place.tags & ~tagBetween(place.predecessor, e) & ~tagBetween(e, place.successor);
            tags.write(e >> 1, untagged | link(place.predecessor, place.successor));
        }
        return place.present;
    }

    /** {@return whether an element is in the set} */
    public boolean contains(int e) {
        return locate(e).present;
    }

    /** {@return the least element} */
    public int min() {
        machine.countScalar(1);
        return min;
    }

    /** {@return the greatest element} */
    public int max() {
        machine.countScalar(1);
        return max;
    }

    /** Removes the least element and returns it. */
    public int pollMin() {
        return extract(min());
    }

    /** Removes the greatest element and returns it. */
    public int pollMax() {
        return extract(max());
    }

    /** {@return the greatest element below e} */
    public int predecessor(int e) {
        return locate(e).predecessor;
    }

    /** {@return the least element above e} */
    public int successor(int e) {
        return locate(e).successor;
    }

    private int extract(int e) {
        return (e != NONE && remove(e)) ? e : NONE;
    }

    private Place locate(int e) {
        long t = tags.read(Objects.checkIndex(e, universe) >> 1);
        machine.countScalar(LOCATE_STEPS);
        if (min == NONE || e < min || e > max) {
            return new Place(t, false, e > max ? max : NONE, e < min ? min : NONE);
        }
        // The lowest tagged ancestors that have e on their right and on their left. Node 0 stands for none.
        int a = lowestAncestor(e, t & e), b = lowestAncestor(e, t & ~e);
        int leftOfA = (int) l.get(a), rightOfA = (int) r.get(a), leftOfB = (int) l.get(b), rightOfB = (int) r.get(b);
        if (e == min || (a != 0 && rightOfA == e)) {
            return new Place(t, true, a != 0 ? leftOfA : NONE, b != 0 ? rightOfB : NONE);
        }
        return (a != 0 && e < rightOfA)
                ? new Place(t, false, leftOfA, rightOfA)
                : new Place(t, false, leftOfB, rightOfB);
    }

    private int lowestAncestor(int e, long levels) {
        return levels == 0 ? 0 : (leaves + e) >> (Long.numberOfTrailingZeros(levels) + 1);
    }

    /** Returns the tag of the lowest common ancestor of two elements, or 0 if one is missing. */
    private static long tagBetween(int x, int y) {
        return (x == NONE || y == NONE) ? 0 : Integer.highestOneBit(x ^ y);
    }

    /** Records that two elements are neighbours, and returns the tag between them. */
    private long link(int x, int y) {
        machine.countScalar(LINK_STEPS);
        long tag = tagBetween(x, y);
        int node = lowestAncestor(x, tag);
        l.set(node, x);
        r.set(node, y);
        return tag;
    }
}
