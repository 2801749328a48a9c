package org.uwram.regex.automata;

import java.util.Arrays;

/**
 * Finds the groups of a match of any length, by moving all threads in step (Pike, in Cox, "Regular Expression Matching:
 * the Virtual Machine Approach", 2009). It is slow, but its memory does not grow with the text.
 */
public final class PikeVm {
    /** Every thread may hold a copy of the slots, so a large program finds only some of its groups in each pass. */
    private static final int MAX_SLOTS_OF_ALL_THREADS = 1 << 20;

    private PikeVm() {}

    /** Writes the bounds of each group but group 0, for the preferred match with these ends, which must exist. */
    public static void findGroups(Program program, Text text, long start, long end, long[] bounds) {
        int slotsAPass = Math.max(2, MAX_SLOTS_OF_ALL_THREADS / program.size);
        for (int first = 2; first < bounds.length; first += slotsAPass) {
            int count = Math.min(slotsAPass, bounds.length - first);
            System.arraycopy(find(program, text, start, end, first, count), 0, bounds, first, count);
        }
    }

    /**
     * Returns the start of the preferred match that has this end, which must exist and start no earlier than a
     * position.
     */
    public static long findStart(Program program, Text text, long from, long end) {
        return find(program, text, from, end, 0, 1)[0];
    }

    /** Slot 0 is the start of the match, so if that is asked for, a thread starts at every position. */
    private static long[] find(Program program, Text text, long from, long end, int firstSlot, int count) {
        Closure closure = new Closure(program, firstSlot, firstSlot + count);
        int[] threads = new int[program.size + 1];
        long[][] slots = new long[threads.length][], slotsOfReached = new long[threads.length][];
        int size = 0;
        for (long at = from; ; at += text.width) {
            text.stopIfInterrupted();
            if (at == from || firstSlot == 0) {
                threads[size] = program.start;
                slots[size] = new long[count];
                Arrays.fill(slots[size++], firstSlot == 0 ? at : -1);
            }
            closure.begin(text.sideBefore(at, program.sides), text.sideAfter(at, program.sides));
            for (int thread = 0, i = 0; thread < size; thread++) {
                for (closure.follow(threads[thread]); i < closure.size; i++) {
                    slotsOfReached[i] = slots[thread];
                }
            }
            int c = at < end ? text.read(at) : -1;
            size = 0;
            for (int i = 0; i < closure.size; i++) {
                int instruction = closure.reached[i];
                boolean matched = program.operation[instruction] == Program.MATCH;
                if (matched && at == end) {
                    return withSaves(slotsOfReached[i], closure, closure.lastSave[i], firstSlot, at);
                }
                if (!matched && at < end && program.accepts(instruction, c)) {
                    threads[size] = program.next[instruction];
                    slots[size++] = withSaves(slotsOfReached[i], closure, closure.lastSave[i], firstSlot, at);
                }
            }
        }
    }

    /** Threads share their slots until one saves something. */
    private static long[] withSaves(long[] slots, Closure closure, int lastSave, int firstSlot, long at) {
        long[] changed = lastSave == Closure.NO_SAVE ? slots : slots.clone();
        for (int save = lastSave; save != Closure.NO_SAVE; save = closure.saveBefore[save]) {
            changed[closure.slotOf[save] - firstSlot] = at;
        }
        return changed;
    }
}
