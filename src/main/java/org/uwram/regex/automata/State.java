package org.uwram.regex.automata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.Side;

/**
 * The threads of a {@link Program} that are alive at a position, before their anchors are tested: one state of a
 * {@link Dfa}.
 */
final class State {
    /** A match ended before the last character. It is known only now, since an anchor may depend on that character. */
    static final int MATCHED = 1;

    /** That match started where the run did. */
    static final int FROM_ORIGIN = 2;

    /** A new thread starts at every position. */
    static final int SEEKING = 4;

    /** The doomed threads have already read the next character. */
    static final int DOOMED_AHEAD = 8;

    final int flags;

    /** The {@link Side} of the last character. */
    final int side;

    /**
     * First come the doomed threads, which an earlier run has followed to the end without a match. A thread that joins
     * one of them is dropped, so no run repeats that work, and finding all matches is linear as a whole. Then come the
     * threads that started where the run did, and then the later ones.
     */
    final int[] threads;

    final int doomedEnd;
    final int originEnd;

    /** The state that last carried on after a match here, or null. */
    @Nullable
    State successor;

    /** Where its row is in the table, if it is still there. */
    int row;

    private boolean @Nullable [] keptBy;

    State(int flags, int side, int[] threads, int doomedEnd, int originEnd) {
        this.flags = flags;
        this.side = side;
        this.threads = threads;
        this.doomedEnd = doomedEnd;
        this.originEnd = originEnd;
    }

    /** Notes that an ASCII character leads from this state to itself, and returns all that are known to. */
    boolean[] keptBy(int c) {
        if (keptBy == null) {
            keptBy = new boolean[256];
        }
        keptBy[c] = true;
        return keptBy;
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** Returns whether a run must stop here: it has its match, or can have none. */
    boolean isFinal() {
        return !has(SEEKING) && threads.length == doomedEnd;
    }

    /** Returns whether a run that seeks a match has nothing in hand, so that it could as well start afresh. */
    boolean isIdle() {
        return has(SEEKING) && threads.length == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State state
                && flags == state.flags
                && side == state.side
                && doomedEnd == state.doomedEnd
                && originEnd == state.originEnd
                && Arrays.equals(threads, state.threads);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(threads) + (flags + 16 * side + 4099 * originEnd);
    }
}
