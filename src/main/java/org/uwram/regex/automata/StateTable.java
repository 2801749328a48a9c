package org.uwram.regex.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The states that a {@link Dfa} has built, each with a row of transitions in one array. A state is known by the index
 * at which its row starts. Rows are placed so that the low bits of that index are the state's {@link #ROW_FLAGS}, and
 * the entry before a row holds the state's number.
 */
final class StateTable {
    static final int ROW_FLAGS = State.MATCHED | State.FROM_ORIGIN;

    /** Marks the row of a state that {@link State#isIdle}. No other state has this flag without a match. */
    static final int IDLE = State.FROM_ORIGIN;

    private static final int FIRST_LENGTH = 128, FIRST_COLUMNS = 8;

    /** A state's objects, its entry in the map and its note of the characters that keep it. */
    private static final int BYTES_OF_A_STATE = 160;

    /** A table may grow to this even when the budget is spent, or it could not hold the states of one match. */
    private static final int GUARANTEED_BYTES = 32 << 10;

    /** One table may take this share of the budget, so that it cannot push out all the others. */
    private static final int SHARE_OF_BUDGET = 3;

    int[] entries = new int[FIRST_LENGTH];
    int columns = FIRST_COLUMNS;

    /** The row in which a run starts, for each {@link org.uwram.regex.syntax.Side} of the character before it. */
    final int[] startRows;

    private final Budget.Account account;
    private final Map<State, State> known = new HashMap<>();
    private final List<State> states = new ArrayList<>();
    private int used;
    private long bytes;
    private long charged;
    private boolean isFull;

    StateTable(int sides, Budget.Account account) {
        this.account = account;
        startRows = new int[sides + 1];
    }

    State stateAt(int row) {
        return states.get(entries[row - 1]);
    }

    /** Returns the equal state that has a row, and adds one if there is none. That may drop all the others. */
    State intern(State state) {
        State same = known.get(state);
        if (same != null) {
            return same;
        }
        if (isFull) {
            clear();
        }
        int rowLength = columns + 2 * (ROW_FLAGS + 1);
        if (used + rowLength > entries.length) {
            entries = Arrays.copyOf(entries, (used + rowLength) / 2 * 3);
        }
        state.row = used + ROW_FLAGS + 1 + (state.isIdle() ? IDLE : state.flags & ROW_FLAGS);
        entries[state.row - 1] = states.size();
        used += rowLength;
        states.add(state);
        known.put(state, state);
        // The array is up to half as long again as its rows.
        charge(6L * rowLength + (long) Integer.BYTES * state.threads.length + BYTES_OF_A_STATE);
        return state;
    }

    /** Makes the rows long enough for a column, and keeps their transitions. Every state gets a new row. */
    void widenFor(int column) {
        int oldColumns = columns, oldLength = columns + 2 * (ROW_FLAGS + 1);
        columns = Math.ceilDiv(column + 1 + column / 2, ROW_FLAGS + 1) * (ROW_FLAGS + 1);
        int growth = columns - oldColumns;
        charge(6L * growth * states.size());
        if (isFull) {
            clear();
            return;
        }
        int[] old = entries;
        used += growth * states.size();
        entries = new int[used + FIRST_LENGTH];
        for (State state : states) {
            int oldRow = state.row;
            state.row = moved(oldRow, oldLength, growth);
            entries[state.row - 1] = old[oldRow - 1];
            for (int i = 0; i < oldColumns; i++) {
                entries[state.row + i] = moved(old[oldRow + i], oldLength, growth);
            }
        }
        for (int side = 0; side < startRows.length; side++) {
            startRows[side] = moved(startRows[side], oldLength, growth);
        }
    }

    /** An entry is a row or its negative, unless it is 0 or {@link Dfa#STAY}. */
    private static int moved(int entry, int oldLength, int growth) {
        return entry == Dfa.STAY ? entry : entry + entry / oldLength * growth;
    }

    private void charge(long more) {
        bytes += more;
        if (bytes > charged) {
            long step = bytes - charged + bytes / 4;
            charged += step;
            boolean allowed = account.add(step) && bytes <= Budget.SHARED.limit() / SHARE_OF_BUDGET;
            isFull |= !allowed && bytes > GUARANTEED_BYTES;
        }
    }

    private void clear() {
        for (State state : states) {
            state.row = 0;
            state.successor = null;
        }
        states.clear();
        known.clear();
        entries = new int[FIRST_LENGTH];
        Arrays.fill(startRows, 0);
        account.add(-charged);
        used = 0;
        bytes = charged = 0;
        isFull = false;
    }
}
