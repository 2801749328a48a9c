package org.uwram.regex.automata;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Side;

/**
 * A deterministic automaton that is built as the text needs it, and forgotten when it grows too large (Cox, "Regular
 * Expression Matching in the Wild", 2010). For one thread.
 *
 * <pre>
 * row = entries[row + column of the next character]
 * </pre>
 *
 * <p>An entry is 0 until it is needed, and negated if a run stops there. So the usual step is two loads and a test of
 * the sign, and all that is rare happens outside that loop.
 */
public final class Dfa {
    /** In place of a position: there is no match; or the {@link Allowance} ran out. */
    public static final long NONE = -1, GAVE_UP = -2;

    /** The entry in place of a state's own row, if the state is likely to stay for long. */
    static final int STAY = Integer.MIN_VALUE;

    /** Reading this far past every match costs less than carrying doomed threads along. */
    private static final int HARMLESS_OVERSHOOT = 16;

    /** The nanoseconds to build a transition, and more for each thread in it. */
    private static final int COST_OF_A_TRANSITION = 120, COST_OF_A_THREAD = 10;

    private static final int[] NO_THREADS = {};

    private final int sides;
    private final Alphabet alphabet;
    private final Subsets subsets;
    private final StateTable table;
    private final Allowance allowance;

    /** Where the run stands, and in which state. */
    private long at;

    private int row;

    /** How far the run has been credited for its reading. */
    private long creditedUpTo;

    private long matchEnd;

    /**
     * The state just after the run's last match: its row, or else the state itself, as rows move when a table grows.
     */
    private int matchRow;

    private @Nullable State matchState;

    public Dfa(Program program, Goal goal, Budget.Account account, Allowance allowance) {
        this.allowance = allowance;
        sides = program.sides;
        alphabet = new Alphabet(program, account);
        subsets = new Subsets(program, goal);
        table = new StateTable(sides, account);
        account.add(subsets.bytes() + (long) Integer.BYTES * sides);
    }

    /**
     * Returns the end of a match in a range, {@link #NONE} if none starts before {@link #stop}, or {@link #GAVE_UP}.
     *
     * @param persistence how far it reads before it will stop for having nothing in hand
     */
    public long run(Text text, long from, long to, int persistence) {
        return run(text, from, to, persistence, startRow(text.sideBefore(from, sides)));
    }

    /**
     * Like {@link #run}, from the end of an earlier match or just after it.
     *
     * @param doomed what {@link #doomedThreads} gave for that match, here or in another automaton of this program
     * @param ahead whether the character after that match is still to be read
     */
    @SuppressWarnings("ReferenceEquality") // The same array shows that the match is this automaton's own.
    public long resume(Text text, long from, long to, int[] doomed, boolean ahead) {
        int side = text.sideBefore(from, sides);
        State match = (matchRow != 0 || matchState != null) ? match() : null;
        State start = (match != null && match.threads == doomed) ? match.successor : null;
        if (start == null || start.row == 0 || start.side != side || start.has(State.DOOMED_AHEAD) != ahead) {
            start = table.intern(subsets.start(side, doomed, ahead ? State.DOOMED_AHEAD : 0));
            if (match != null && match.threads == doomed) {
                match.successor = start;
            }
        }
        return run(text, from, to, 0, start.row);
    }

    /** Returns where the last run stopped. */
    public long stop() {
        return at;
    }

    /** Returns whether the last run's match is known to start where the run did. */
    public boolean matchedFromOrigin() {
        return ((matchRow != 0 ? matchRow : match().flags) & State.FROM_ORIGIN) != 0;
    }

    /**
     * Returns the threads that the last run followed past its match in vain, for the next to {@link #resume} with. It
     * returns null if they ended so soon that following them again costs little.
     */
    public int @Nullable [] doomedThreads() {
        State match = match();
        return (at - matchEnd > HARMLESS_OVERSHOOT || match.doomedEnd > 0) ? match.threads : null;
    }

    /** Returns the first start, no earlier than {@code from}, of a match that has this end, or {@link #GAVE_UP}. */
    public long runBackwards(Text text, long from, long end) {
        long start = NONE;
        row = startRow(text.sideAfter(end, sides));
        for (long position = end; ; position -= text.width) {
            int entry = entry(text, alphabet.columnBefore(text, position, from));
            if (entry == 0) {
                allowance.forfeit(end - from);
                return GAVE_UP;
            }
            row = Math.abs(entry);
            if ((row & State.MATCHED) != 0) {
                start = position;
            }
            if (entry < 0 || position == from) {
                return start;
            }
        }
    }

    private long run(Text text, long from, long to, int persistence, int startRow) {
        // The last characters of a text may have other columns than they have elsewhere.
        long plainEnd = Math.min(to, text.end - alphabet.tail);
        at = creditedUpTo = from;
        row = startRow;
        matchEnd = NONE;
        matchRow = 0;
        int entry;
        do {
            boolean mayIdle = at < from + persistence;
            long end = mayIdle ? Math.min(plainEnd, from + persistence) : plainEnd;
            entry = followRows(text, end, mayIdle ? State.MATCHED : StateTable.ROW_FLAGS);
            int width = 1;
            if (entry == STAY) {
                // While the state stays, no step has to wait for the one before. This leaves the last step to be taken.
                at = text.skip(at + 1, plainEnd, table.stateAt(row).keptBy(text.unit(at))) - 1;
                entry = row;
            } else if (entry == 0) {
                allowance.earnByReading(at - creditedUpTo);
                creditedUpTo = at;
                entry = entry(text, alphabet.columnAt(text, at));
                width = text.width;
                if (entry == 0) {
                    allowance.forfeit(at - from);
                    return GAVE_UP;
                }
            }
            row = Math.abs(entry);
            if ((row & State.MATCHED) != 0) {
                matchEnd = at;
                matchRow = row;
            }
            at += width;
            if ((row & StateTable.ROW_FLAGS) == StateTable.IDLE && at >= from + persistence) {
                break;
            }
        } while (entry > 0 && at <= to);
        allowance.earnByReading(at - creditedUpTo);
        return matchEnd;
    }

    /**
     * Takes steps for as long as each is an ordinary entry for a common character. Returns the entry that it did not
     * follow, or 0 if that is not known, or the range has ended. Arrays and strings have loops of their own, since one
     * that had met other kinds of text would ask for the kind at every step.
     *
     * @param watched the flags of a row that mean a match, and perhaps also those that end the run
     */
    private int followRows(Text text, long to, int watched) {
        if (text.bytes != null) {
            return followBytes(text.bytes, (int) to, watched);
        }
        return text.string != null ? followChars(text.string, (int) to, watched) : followAny(text, to, watched);
    }

    private int followBytes(byte[] bytes, int to, int watched) {
        int[] entries = table.entries, ascii = alphabet.ascii;
        int position = (int) at, current = row, unfollowed = 0;
        while (position < to) {
            int unit = bytes[position], width = 1, entry;
            if (unit >= 0) {
                entry = entries[current + ascii[unit]];
            } else {
                width = 2;
                int c = position + 1 < to ? Text.ofTwoBytes(unit & 0xFF, bytes[position + 1]) : 0;
                entry = entries[current + alphabet.quickColumn(c)];
            }
            if (entry <= 0 || ((entry & watched) != 0 && !noteIfMatch(entry, position))) {
                unfollowed = unit >= 0 ? entry : 0;
                break;
            }
            current = entry;
            position += width;
        }
        at = position;
        row = current;
        return unfollowed;
    }

    private int followChars(String string, int to, int watched) {
        int[] entries = table.entries, ascii = alphabet.ascii;
        int position = (int) at, current = row, unfollowed = 0;
        for (; position < to; position++) {
            int c = string.charAt(position);
            int entry = entries[current + (c < CharSet.ASCII ? ascii[c] : alphabet.quickColumn(c))];
            if (entry <= 0 || ((entry & watched) != 0 && !noteIfMatch(entry, position))) {
                unfollowed = c < CharSet.ASCII ? entry : 0;
                break;
            }
            current = entry;
        }
        at = position;
        row = current;
        return unfollowed;
    }

    private int followAny(Text text, long to, int watched) {
        while (at < to) {
            int unit = text.unit(at);
            boolean isTwoBytes = unit >= CharSet.ASCII && !text.isUtf16();
            int c = isTwoBytes ? text.readTwoBytes(unit, at, to) : unit;
            int entry = table.entries[row + (unit < CharSet.ASCII ? alphabet.ascii[c] : alphabet.quickColumn(c))];
            if (entry <= 0 || ((entry & watched) != 0 && !noteIfMatch(entry, at))) {
                return unit < CharSet.ASCII ? entry : 0;
            }
            row = entry;
            at += isTwoBytes ? 2 : 1;
        }
        return 0;
    }

    /** Returns whether an entry's state follows a match. */
    private boolean noteIfMatch(int entry, long position) {
        if ((entry & State.MATCHED) == 0) {
            return false;
        }
        matchEnd = position;
        matchRow = entry;
        return true;
    }

    /**
     * Returns the entry of the present row for a column, and builds it if need be. Returns 0 if that is not allowed.
     */
    private int entry(Text text, int column) {
        int entry = column < table.columns ? table.entries[row + column] : 0;
        if (entry == STAY) {
            return row;
        }
        return entry != 0 ? entry : build(text, column);
    }

    private int build(Text text, int column) {
        if (matchRow != 0) {
            matchState = table.stateAt(matchRow);
            matchRow = 0;
        }
        State from = table.stateAt(row);
        // The fast loop may use any column that the alphabet has handed out, even if this run now gives up.
        if (column >= table.columns) {
            table.widenFor(column);
        }
        if (!allowance.mayBuild()) {
            return 0;
        }
        State to = table.intern(subsets.after(from, alphabet.example(column), alphabet.side(column)));
        allowance.spend(COST_OF_A_TRANSITION + (long) COST_OF_A_THREAD * subsets.threadsFollowed());
        int entry = to.isFinal() ? -to.row : to.row;
        if (from.row != 0) {
            table.entries[from.row + column] =
                    (entry == from.row && !from.isIdle() && isLongLived(from)) ? STAY : entry;
        } else {
            // The table has filled up and started again, so this search is a slow one.
            text.stopIfInterrupted();
        }
        return entry;
    }

    private State match() {
        return matchRow != 0 ? table.stateAt(matchRow) : Objects.requireNonNull(matchState);
    }

    private int startRow(int side) {
        if (table.startRows[side] == 0) {
            int startRow = table.intern(subsets.start(side, NO_THREADS, 0)).row;
            table.startRows[side] = startRow;
        }
        return table.startRows[side];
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
}
