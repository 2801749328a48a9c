package org.uwram.paper;

import java.util.SplittableRandom;
import org.uwram.word.Machine;
import org.uwram.word.Ram;
import org.uwram.word.WideWord;

/**
 * The nodes of a {@link HashedTrie} by name, in a cuckoo hash table (Pagh and Rodler) that looks up a name in every
 * block at once. A name has one slot in each half of the table, found by multiply-shift. No name is 0.
 */
final class NodeTable {
    /** The greatest key on a node's left, and the least on its right. */
    record Node(long name, long left, long right) {}

    private static final int WORDS_A_NODE = 3, MIN_SLOT_BITS = 3;

    /** An insertion gives up after moving this many nodes for each bit of a slot's number. */
    private static final int MOVES_A_BIT = 6;

    private final Machine machine;

    /** Seeded, so that counts can be repeated. */
    private final SplittableRandom random = new SplittableRandom(1);

    private final WideWord work;
    private final WideWord found;
    private Slots slots;
    private int size;

    NodeTable(Machine machine) {
        this.machine = machine;
        work = machine.word();
        found = machine.word();
        slots = new Slots(MIN_SLOT_BITS);
    }

    /** Returns a number whose bit j says whether the name in block j is here. For the name 0 it means nothing. */
    long whichOf(WideWord names) {
        found.clear();
        for (int half = 0; half < 2; half++) {
            work.set(names).multiplyBlocks(slots.wideMultipliers[half]).shiftBlocksRight(slots.wideShift);
            found.or(work.readContent(slots.memory, (long) half << slots.bits).equalBlocks(names));
        }
        return found.compress().block(0);
    }

    /** The node must be here. */
    Node get(long name) {
        return slots.read(slots.find(name));
    }

    /** Replaces the node of the same name, which must be here. */
    void replace(Node node) {
        slots.write(slots.find(node.name), node);
    }

    /** No node of the same name may be here. */
    void add(Node node) {
        if (2L * (size + 1) > 1L << slots.bits) {
            rebuild(slots.bits + 1);
        }
        while (!slots.place(node)) {
            rebuild(slots.bits);
        }
        size++;
    }

    /** The node must be here. */
    void remove(long name) {
        if (slots.bits > MIN_SLOT_BITS && 8L * size <= 1L << slots.bits) {
            rebuild(slots.bits - 1);
        }
        slots.memory.set(slots.find(name), 0);
        size--;
    }

    int words() {
        return slots.memory.size();
    }

    /** Draws new multipliers until all the nodes fit. */
    private void rebuild(int bits) {
        Slots fresh = new Slots(bits);
        while (!fresh.placeAllOf(slots)) {
            fresh = new Slots(bits);
        }
        slots = fresh;
    }

    /** Two halves of 2^bits slots. The memory has all their names, then their left keys, then their right keys. */
    private final class Slots {
        final int bits;
        final long count;
        final Ram memory;
        final long[] multipliers = {random.nextLong() | 1, random.nextLong() | 1};
        final WideWord[] wideMultipliers = {
            machine.word().repeat(multipliers[0]), machine.word().repeat(multipliers[1])
        };
        final WideWord wideShift;

        Slots(int bits) {
            this.bits = bits;
            count = 2L << bits;
            memory = machine.ram(WORDS_A_NODE * count);
            wideShift = machine.word().repeat(Long.SIZE - bits);
        }

        long find(long name) {
            long first = slot(name, 0), second = slot(name, 1);
            return memory.get(first) == name ? first : second;
        }

        Node read(long slot) {
            return new Node(memory.get(slot), memory.get(count + slot), memory.get(2 * count + slot));
        }

        void write(long slot, Node node) {
            memory.set(slot, node.name);
            memory.set(count + slot, node.left);
            memory.set(2 * count + slot, node.right);
        }

        /** Each node that is pushed out moves to its other slot. If that goes on too long, all move back. */
        boolean place(Node node) {
            int moves = MOVES_A_BIT * bits;
            Node homeless = node;
            for (int move = 0; move < moves; move++) {
                homeless = swap(homeless, move % 2);
                if (homeless.name == 0) {
                    return true;
                }
            }
            for (int move = moves - 1; move >= 0; move--) {
                homeless = swap(homeless, move % 2);
            }
            return false;
        }

        boolean placeAllOf(Slots old) {
            for (long slot = 0; slot < old.count; slot++) {
                if (old.memory.get(slot) != 0 && !place(old.read(slot))) {
                    return false;
                }
            }
            return true;
        }

        private Node swap(Node node, int half) {
            long slot = slot(node.name, half);
            Node before = read(slot);
            write(slot, node);
            return before;
        }

        private long slot(long name, int half) {
            machine.countScalar(3);
            return ((long) half << bits) + ((name * multipliers[half]) >>> (Long.SIZE - bits));
        }
    }
}
