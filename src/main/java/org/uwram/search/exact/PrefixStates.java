package org.uwram.search.exact;

import java.util.List;
import org.uwram.runtime.Memory;
import org.uwram.search.pattern.Pattern;
import org.uwram.text.Bytes;

/** A hash table from the first bytes of literals to their state in a {@link Trie}, which spares a walk through it. */
final class PrefixStates {
    private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;

    /** How many bytes a key has. No pattern is shorter. */
    final int length;

    private final long keyBits;
    private final int shift;

    /** Each key is followed by its state, which is 0 in an empty slot. */
    private final long[] slots;

    PrefixStates(List<Pattern> literals, Trie trie) {
        int shortest = Long.BYTES;
        for (Pattern literal : literals) {
            shortest = Math.min(shortest, literal.length());
        }
        length = shortest;
        keyBits = -1L >>> (Long.SIZE - Byte.SIZE * length);
        shift = Long.numberOfLeadingZeros(3L * literals.size() / 2);
        slots = Memory.longs("the patterns' trie", 2L << (Long.SIZE - shift));
        for (Pattern literal : literals) {
            long key = 0;
            int state = 0;
            for (int j = 0; j < length; j++) {
                key |= (long) literal.positions[j].least() << (Byte.SIZE * j);
                state = trie.child(state, trie.letterOf(literal.positions[j].least()));
            }
            int slot = slot(key);
            slots[slot] = key;
            slots[slot + 1] = state;
        }
    }

    /** Returns the state after the key that starts here, or 0. Eight bytes must be readable. */
    int state(byte[] text, int at) {
        return (int) slots[slot(Bytes.word(text, at) & keyBits) + 1];
    }

    private int slot(long key) {
        int slot = 2 * (int) ((key * MULTIPLIER) >>> shift);
        while (slots[slot + 1] != 0 && slots[slot] != key) {
            slot = (slot + 2) & (slots.length - 1);
        }
        return slot;
    }
}
