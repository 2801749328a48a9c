package org.uwram.regex.backtrack;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the {@link Outcome} of each state at each position, so that none is worked out twice. A state is a step
 * with a count of idle rounds. This is a hash table with one entry for a state and a block of 64 positions.
 */
final class Memo {
    private static final int BLOCK = 0, STATE = 1, FAILED = 2, SUCCEEDED = 3, ENTRY = 4;
    private static final int BLOCK_BITS = 6, MIN_ENTRIES = 16;

    /** No later attempt is likely to ask about a position before this one, so such entries make way for new ones. */
    long horizon;

    private final Room room;
    private long[] table = new long[MIN_ENTRIES * ENTRY];

    /** For each entry, the one outcome of all its successes, or else one for each position. */
    private Outcome[] @Nullable [] successes = new Outcome[MIN_ENTRIES][];

    private int used;

    Memo(Room room) {
        this.room = room;
    }

    /** Never 0, which marks a free entry. */
    static int state(Step step, int idleRounds) {
        return ((step.number + 1) << 7) + idleRounds;
    }

    @Nullable
    Outcome get(int state, long at) {
        int entry = find(state, at >>> BLOCK_BITS);
        if (((table[entry + FAILED] >>> at) & 1) != 0) {
            return Outcome.FAILURE;
        }
        if (((table[entry + SUCCEEDED] >>> at) & 1) == 0) {
            return null;
        }
        Outcome[] outcomes = Objects.requireNonNull(successes[entry / ENTRY]);
        return outcomes[(int) at & (outcomes.length - 1)];
    }

    /** Gives one outcome to the positions from a first to a last, both included. */
    void put(int state, long first, long last, Outcome outcome) {
        for (long from = first, to; from <= last; from = to + 1) {
            to = Math.min(last, from | (Long.SIZE - 1));
            int entry = entryFor(state, from >>> BLOCK_BITS);
            long positions = (-1L << from) & (-1L >>> ~to);
            if (outcome.end == Backtracker.FAILED) {
                table[entry + FAILED] |= positions;
            } else {
                table[entry + SUCCEEDED] |= positions;
                putSuccess(entry / ENTRY, (int) from & (Long.SIZE - 1), (int) to & (Long.SIZE - 1), outcome);
            }
        }
    }

    private void putSuccess(int index, int first, int last, Outcome outcome) {
        Outcome[] outcomes = successes[index];
        if (outcomes == null) {
            successes[index] = new Outcome[] {outcome};
            return;
        }
        if (outcomes.length == 1) {
            Outcome common = outcomes[0];
            if (common.equals(outcome) || (common.end == outcome.end && common.rest == null && outcome.rest == null)) {
                return;
            }
            outcomes = new Outcome[Long.SIZE];
            Arrays.fill(outcomes, common);
            successes[index] = outcomes;
        }
        Arrays.fill(outcomes, first, last + 1, outcome);
    }

    private int entryFor(int state, long block) {
        int entry = find(state, block);
        if (table[entry + STATE] == 0) {
            if (4L * used >= 3L * successes.length) {
                rebuild();
                entry = find(state, block);
            }
            table[entry + BLOCK] = block;
            table[entry + STATE] = state;
            used++;
        }
        return entry;
    }

    /** Returns the entry of a state and a block, or the free one where it belongs. */
    private int find(long state, long block) {
        long hash = (block + state * 0x632B_E59B_D9B4_E019L) * 0x9E37_79B9_7F4A_7C15L;
        int entry = ENTRY * (int) (((hash >>> Integer.SIZE) * successes.length) >>> Integer.SIZE);
        while (table[entry + STATE] != 0 && (table[entry + STATE] != state || table[entry + BLOCK] != block)) {
            entry = entry + ENTRY == table.length ? 0 : entry + ENTRY;
        }
        return entry;
    }

    private void rebuild() {
        long[] old = table;
        Outcome[] @Nullable [] oldSuccesses = successes;
        long firstBlock = (horizon >>> BLOCK_BITS) - 1;
        int kept = 0;
        for (int entry = 0; entry < old.length; entry += ENTRY) {
            if (old[entry + STATE] != 0 && old[entry + BLOCK] >= firstBlock) {
                kept++;
            }
        }
        table = room.longs(ENTRY * Math.max(oldSuccesses.length, 5L * kept / 2));
        successes = new Outcome[table.length / ENTRY][];
        used = kept;
        for (int entry = 0; entry < old.length; entry += ENTRY) {
            if (old[entry + STATE] != 0 && old[entry + BLOCK] >= firstBlock) {
                int moved = find(old[entry + STATE], old[entry + BLOCK]);
                System.arraycopy(old, entry, table, moved, ENTRY);
                successes[moved / ENTRY] = oldSuccesses[entry / ENTRY];
            }
        }
    }
}
