package org.uwram.regex.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Side;
import org.uwram.runtime.Ticker;

/**
 * A deterministic automaton that is built as the text needs it, and forgotten when it grows too large (Cox, "Regular
 * Expression Matching in the Wild", 2010). For one thread.
 *
 * <p>A state is known by the index of its row in one table, whose low bits are its match flags. An entry is 0 until it
 * is needed, and negated if a run stops there. So a step is two loads and a test of the sign.
 */
public final class Dfa {
    public static final long NONE = -1;

    /** The most memory for states, in ints. */
    private static final int MAX_INTS = 2 << 20;

    private static final int INTS_OF_A_STATE = 96;
    private static final int ROW_FLAGS = State.MATCHED | State.FROM_ORIGIN;

    /** Reading this far past every match costs less than carrying doomed threads along. */
    private static final int HARMLESS_OVERSHOOT = 16;

    /** In place of a state's own row, where it is likely to stay for long. */
    private static final int STAY = Integer.MIN_VALUE;

    private static final int[] NO_THREADS = {};

    /** Where the last run stopped. */
    public long stop;

    private final int sides;
    private final Alphabet alphabet;
    private final Subsets subsets;
    private final Map<State, State> known = new HashMap<>();
    private final List<State> states = new ArrayList<>();
    private final int[] startRows;
    private int[] table = new int[256];
    private int columns = 16;
    private int used;
    private int ints;

    /** The state just after the last run's match: its row, or if the table may have changed since, itself. */
    private int matchRow;

    private @Nullable State matchState;

    public Dfa(Program program, Goal goal) {
        sides = program.sides;
        alphabet = new Alphabet(program);
        subsets = new Subsets(program, goal);
        startRows = new int[sides + 1];
    }

    /** Returns the end of a match in a range, or {@link #NONE} if none starts before {@link #stop}. */
    public long run(Text text, long from, long to) {
        return run(text, from, to, startRow(text.sideBefore(from, sides)));
    }

    /** Returns whether the last run's match is known to start where the run did. */
    public boolean matchedFromOrigin() {
        return ((matchRow != 0 ? matchRow : match().flags) & State.FROM_ORIGIN) != 0;
    }

    /** Returns whether the last run learnt so much past its match that the next should {@link #resume} it. */
    public boolean hasOvershot(long end) {
        return stop - end > HARMLESS_OVERSHOOT || match().doomedEnd > 0;
    }

    /**
     * Like {@link #run}, from the end of the last run's match or just after.
     *
     * @param ahead whether the character after that match is still to be read
     */
    public long resume(Text text, long from, long to, boolean ahead) {
        State match = match(), start = match.successor;
        int side = text.sideBefore(from, sides);
        if (start == null || start.row == 0 || start.side != side || start.has(State.DOOMED_AHEAD) != ahead) {
            start = intern(subsets.start(side, match.threads, ahead ? State.DOOMED_AHEAD : 0));
            match.successor = start;
        }
        return run(text, from, to, start.row);
    }

    /** Returns the first start, no earlier than {@code from}, of a match that has this end. */
    public long runBackwards(Text text, long from, long end) {
        long start = NONE, at = end;
        for (int row = startRow(text.sideAfter(end, sides)); ; at -= text.width) {
            int column = alphabet.columnBefore(text, at, from), next = column < columns ? table[row + column] : 0;
            next = next == STAY ? row : next != 0 ? next : learn(row, column);
            row = Math.abs(next);
            start = (row & State.MATCHED) != 0 ? at : start;
            if (next < 0 || at == from) {
                return start;
            }
        }
    }

    private long run(Text text, long at, long to, int row) {
        long end = NONE, plainEnd = Math.min(to, text.end - alphabet.tail);
        int[] ascii = alphabet.ascii;
        int matched = 0, next;
        do {
            int[] rows = table;

            for (next = 0; at < plainEnd; ) {
                int unit = text.unit(at), width = 1;
                if (unit < CharSet.ASCII) {
                    next = rows[row + ascii[unit]];
                } else {
                    width = text.isUtf16() ? 1 : 2;
                    int c = width == 1 ? unit : text.readTwoBytes(unit, at, plainEnd);
                    next = Math.max(0, rows[row + alphabet.quickColumn(c)]);
                }
                if (next <= 0) {
                    break;
                }
                row = next;
                if ((row & State.MATCHED) != 0) {
                    end = at;
                    matched = row;
                }
                at += width;
            }
            int width = 1;
            if (next == STAY) {
                // While the state stays, no step has to wait for the one before.
                at = text.skip(at + 1, plainEnd, stateAt(row).keptBy(text.unit(at))) - 1;
                next = row;
            } else if (next >= 0) {
                int column = alphabet.columnAt(text, at);
                width = text.width;
                next = column < columns ? rows[row + column] : 0;
                if (next == 0) {
                    matchState = matched != 0 ? stateAt(matched) : matchState;
                    matched = 0;
                    next = learn(row, column);
                }
                next = next == STAY ? row : next;
            }
            row = Math.abs(next);
            if ((row & State.MATCHED) != 0) {
                end = at;
                matched = row;
            }
            at += width;
        } while (next > 0 && at <= to);
        stop = at;
        matchRow = matched;
        return end;
    }

    private State match() {
        return matchRow != 0 ? stateAt(matchRow) : Objects.requireNonNull(matchState);
    }

    private State stateAt(int row) {
        return states.get(table[row - 1]);
    }

    private int startRow(int side) {
        if (startRows[side] == 0) {
            int row = intern(subsets.start(side, NO_THREADS, 0)).row;
            startRows[side] = row;
        }
        return startRows[side];
    }

    private int learn(int row, int column) {
        State from = stateAt(row);
        if (column >= columns) {
            columns = 2 * Integer.highestOneBit(column);
            forget();
        }
        State to = intern(subsets.after(from, alphabet.example(column), alphabet.side(column)));
        int entry = to.isFinal() ? -to.row : to.row;
        if (from.row != 0) {
            table[from.row + column] = (entry == from.row && isLongLived(from)) ? STAY : entry;
        }
        return entry;
    }

    /**
     * Leaving the main loop costs a wrong prediction, so it pays only in a state that outlasts words, as in {@code .*}
     * or the {@code \S+} of an address.
     */
    private boolean isLongLived(State state) {
        for (char c : "eta/.".toCharArray()) {
            if (!subsets.after(state, c, Side.of(c) & sides).equals(state)) {
                return false;
            }
        }
        return true;
    }

    private State intern(State state) {
        State same = known.get(state);
        if (same != null) {
            return same;
        }
        if (ints > MAX_INTS) {
            forget();
        }
        int rowSize = columns + 2 * (ROW_FLAGS + 1);
        if (used + rowSize > table.length) {
            table = Arrays.copyOf(table, 2 * (used + rowSize));
        }
        state.row = used + ROW_FLAGS + 1 + (state.flags & ROW_FLAGS);
        table[state.row - 1] = states.size();
        used += rowSize;
        ints += rowSize + state.threads.length + INTS_OF_A_STATE;
        states.add(state);
        known.put(state, state);
        return state;
    }

    private void forget() {
        for (State state : states) {
            state.row = 0;
            state.successor = null;
        }
        boolean wasFull = ints > MAX_INTS;
        states.clear();
        known.clear();
        Arrays.fill(table, 0, used, 0);
        Arrays.fill(startRows, 0);
        used = ints = 0;
        if (wasFull) {
            Ticker.stopIfInterrupted();
        }
    }
}
