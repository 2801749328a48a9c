package org.uwram.regex.backtrack;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The group bounds that the present path has passed, in order. Going back only shortens this list, and nothing is
 * written into the groups until they are asked for.
 */
final class Trail {
    private static final int SLOT_SHIFT = 44, MAX_FIRST_LENGTH = 64;
    private static final long[] NONE = {};

    int size;

    private final Room room;
    private final int slots;
    private long[] entries = NONE;

    Trail(Room room, int slots) {
        this.room = room;
        this.slots = slots;
    }

    static long entry(int slot, long at) {
        return ((long) slot << SLOT_SHIFT) | at;
    }

    private static int slotOf(long entry) {
        return (int) (entry >>> SLOT_SHIFT);
    }

    /** Returns an outcome with a range of entries put before it, less those whose slots are saved again later. */
    Outcome since(int from, int to, Outcome later, BitSet savedLater) {
        Outcome outcome = later;
        for (int i = to - 1; i >= from; i--) {
            if (!savedLater.get(slotOf(entries[i]))) {
                savedLater.set(slotOf(entries[i]));
                outcome = outcome.afterSaving(entries[i]);
            }
        }
        return outcome;
    }

    boolean isFull() {
        return size == entries.length;
    }

    boolean isNearlyFull() {
        return size > entries.length - entries.length / 4;
    }

    void add(long entry) {
        entries[size++] = entry;
    }

    /**
     * A loop over a group would make the trail as long as the text. So of the entries that no alternative can go back
     * into, this keeps only the last for each slot.
     */
    void makeRoom(int fixedBefore) {
        if (size - fixedBefore > 2 * slots + MAX_FIRST_LENGTH) {
            BitSet seen = new BitSet(slots);
            int kept = size;
            for (int i = size - 1; i >= fixedBefore; i--) {
                if (!seen.get(slotOf(entries[i]))) {
                    seen.set(slotOf(entries[i]));
                    entries[--kept] = entries[i];
                }
            }
            System.arraycopy(entries, kept, entries, fixedBefore, size - kept);
            size = fixedBefore + size - kept;
        }
        if (size >= entries.length - entries.length / 4) {
            entries = room.enlarged(entries, Math.min(slots, MAX_FIRST_LENGTH));
        }
    }

    /** Writes the start and the end of each group but group 0, or -1 for one that took no part. */
    void writeTo(long[] bounds) {
        Arrays.fill(bounds, 2, slots, -1);
        writeEntries(bounds, 0);
    }

    /** Returns the lowest slot that has an entry, or the number of slots if none has. */
    int firstSlot() {
        int first = slots;
        for (int i = 0; i < size; i++) {
            first = Math.min(first, slotOf(entries[i]));
        }
        return first;
    }

    /** Returns the bounds from {@link #firstSlot} to the highest slot that has an entry, with -1 for the gaps. */
    long[] copyFrom(int firstSlot) {
        int end = firstSlot;
        for (int i = 0; i < size; i++) {
            end = Math.max(end, slotOf(entries[i]) + 1);
        }
        long[] bounds = new long[end - firstSlot];
        Arrays.fill(bounds, -1);
        writeEntries(bounds, firstSlot);
        return bounds;
    }

    private void writeEntries(long[] bounds, int firstSlot) {
        for (int i = 0; i < size; i++) {
            bounds[slotOf(entries[i]) - firstSlot] = entries[i] & ((1L << SLOT_SHIFT) - 1);
        }
    }

    void trim(int mostLongs) {
        if (entries.length > mostLongs) {
            entries = NONE;
        }
    }
}
