package org.uwram.paper;

import java.util.OptionalLong;
import org.uwram.LimitExceededException;
import org.uwram.paper.NodeTable.Node;
import org.uwram.word.Machine;
import org.uwram.word.WideWord;

/**
 * A set of any 64-bit keys, ordered as unsigned numbers, that finds a predecessor in O(w / k) instructions and takes
 * O(n + w) words: after Bille, Gørtz and Stordalen (arXiv 2201.11550). An update costs a query and, on average, a few
 * steps of a hash table.
 *
 * <p>The keys are the leaves of a binary trie. Only its n - 1 branching nodes are stored, each under the name of its
 * prefix, with the two keys that are neighbours across it. Block j makes the name of the prefix above bit j. All blocks
 * hash their names and look them up at once, and compress gives a word whose lowest set bit is the longest prefix that
 * branches. From there it goes as in {@link YggdrasilQueue}. Like its machine, it is for one thread.
 */
public final class HashedTrie {
    /** The ordinary instructions of {@link #locate} and of an update, besides those of the table. */
    private static final int LOCATE_STEPS = 16, UPDATE_STEPS = 12;

    private static final OptionalLong NONE = OptionalLong.empty();

    private record Place(boolean present, OptionalLong predecessor, OptionalLong successor) {}

    private final Machine machine;
    private final NodeTable nodes;
    private final WideWord[] levels;
    private final WideWord ones;
    private final WideWord names;
    private OptionalLong min = NONE;
    private OptionalLong max = NONE;

    private HashedTrie(Machine machine) {
        this.machine = machine;
        nodes = new NodeTable(machine);
        levels = Levels.inRounds(machine, Long.SIZE);
        ones = machine.word().repeat(1);
        names = machine.word();
    }

    /** {@return an empty set} */
    public static HashedTrie of(Machine machine) {
        return new HashedTrie(machine);
    }

    /**
     * Adds a key, and returns whether it was new.
     *
     * @throws LimitExceededException if a larger table would not fit in the heap. The set is then unchanged.
     */
    public boolean add(long key) {
        Place place = locate(key);
        if (place.present) {
            return false;
        }
        machine.countScalar(UPDATE_STEPS);
        OptionalLong before = place.predecessor, after = place.successor;
        // The key branches off from its nearer neighbour, and takes that one's place across the node above.
        if (isNearerToPredecessor(key, place)) {
            nodes.add(between(before.getAsLong(), key));
            after.ifPresent(next -> nodes.replace(between(key, next)));
        } else if (after.isPresent()) {
            nodes.add(between(key, after.getAsLong()));
            before.ifPresent(last -> nodes.replace(between(last, key)));
        }
        if (before.isEmpty()) {
            min = OptionalLong.of(key);
        }
        if (after.isEmpty()) {
            max = OptionalLong.of(key);
        }
        return true;
    }

    /** Removes a key, and returns whether it was there. */
    public boolean remove(long key) {
        Place place = locate(key);
        if (!place.present) {
            return false;
        }
        machine.countScalar(UPDATE_STEPS);
        OptionalLong before = place.predecessor, after = place.successor;
        if (isNearerToPredecessor(key, place)) {
            nodes.remove(between(before.getAsLong(), key).name());
        } else if (after.isPresent()) {
            nodes.remove(between(key, after.getAsLong()).name());
        }
        if (before.isPresent() && after.isPresent()) {
            nodes.replace(between(before.getAsLong(), after.getAsLong()));
        }
        if (before.isEmpty()) {
            min = after;
        }
        if (after.isEmpty()) {
            max = before;
        }
        return true;
    }

    /** {@return whether a key is in the set} */
    public boolean contains(long key) {
        return locate(key).present;
    }

    /** {@return the greatest key below this one, if there is any} */
    public OptionalLong predecessor(long key) {
        return locate(key).predecessor;
    }

    /** {@return the least key above this one, if there is any} */
    public OptionalLong successor(long key) {
        return locate(key).successor;
    }

    /** Returns the words of memory that it holds. */
    int words() {
        return nodes.words();
    }

    private Place locate(long key) {
        machine.countScalar(LOCATE_STEPS);
        if (min.isEmpty() || isBelow(key, min.getAsLong())) {
            return new Place(false, NONE, min);
        }
        if (isBelow(max.getAsLong(), key)) {
            return new Place(false, max, NONE);
        }
        long branches = branchingLevels(key), rightTurns = branches & key, leftTurns = branches & ~key;
        // A key of the set is the least on the right of its last right turn, or else the least of all.
        OptionalLong before = NONE;
        boolean present = key == min.getAsLong();
        if (rightTurns != 0) {
            Node node = nodes.get(name(key, Long.lowestOneBit(rightTurns)));
            if (isBelow(key, node.right())) {
                return inGapOf(node);
            }
            before = OptionalLong.of(node.left());
            present = key == node.right();
        }
        if (leftTurns == 0) {
            return new Place(true, before, NONE);
        }
        Node node = nodes.get(name(key, Long.lowestOneBit(leftTurns)));
        return present ? new Place(true, before, OptionalLong.of(node.right())) : inGapOf(node);
    }

    /** Returns a word whose bit j says whether the trie branches at bit j of this key. */
    private long branchingLevels(long key) {
        long branches = 0;
        for (int round = 0; round < levels.length; round++) {
            machine.countScalar(3);
            names.repeat(key).shiftBlocksRight(levels[round]).or(ones).shiftBlocksLeft(levels[round]);
            // The last round may have blocks past level 63. This shift drops their bits.
            branches |= nodes.whichOf(names) << (round * machine.blocks());
        }
        return branches;
    }

    private static Place inGapOf(Node node) {
        return new Place(false, OptionalLong.of(node.left()), OptionalLong.of(node.right()));
    }

    /** Returns whether the key has a predecessor, and shares a longer prefix with it than with any successor. */
    private static boolean isNearerToPredecessor(long key, Place place) {
        return place.predecessor.isPresent()
                && (place.successor.isEmpty()
                        || isBelow(key ^ place.predecessor.getAsLong(), key ^ place.successor.getAsLong()));
    }

    /** Returns the lowest common ancestor of two neighbours. */
    private static Node between(long left, long right) {
        return new Node(name(left, Long.highestOneBit(left ^ right)), left, right);
    }

    /** A name is the prefix above a bit, then a one, and then zeros. */
    private static long name(long key, long bit) {
        return (key & -bit) | bit;
    }

    private static boolean isBelow(long x, long y) {
        return Long.compareUnsigned(x, y) < 0;
    }
}
