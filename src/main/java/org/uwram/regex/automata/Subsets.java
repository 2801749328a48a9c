package org.uwram.regex.automata;

import java.util.Arrays;

/** The subset construction, one transition at a time. */
final class Subsets {
    private final Program program;
    private final Goal goal;
    private final Closure closure;
    private final int[] moved;

    Subsets(Program program, Goal goal) {
        this.program = program;
        this.goal = goal;
        closure = new Closure(program, -1);
        moved = new int[program.size];
    }

    State start(int side, int[] doomed, int flags) {
        int[] threads = Arrays.copyOf(doomed, doomed.length + 1);
        threads[doomed.length] = program.start;
        boolean seeking = goal == Goal.PREFERRED || goal == Goal.EARLIEST;
        return new State(seeking ? flags | State.SEEKING : flags, side, threads, doomed.length, threads.length);
    }

    /** Returns the state after a character, which is -1 at the edge of the text. */
    State after(State state, int c, int side) {
        boolean backwards = goal == Goal.LONGEST_BACKWARDS, ahead = state.has(State.DOOMED_AHEAD);
        closure.begin(backwards ? side : state.side, backwards ? state.side : side);
        int doomed = follow(state, 0, ahead ? 0 : state.doomedEnd),
                origin = follow(state, state.doomedEnd, state.originEnd);
        follow(state, state.originEnd, state.threads.length);
        if (state.has(State.SEEKING)) {
            closure.follow(program.start);
        }
        int flags = state.flags & State.SEEKING, alive = closure.size;
        for (int i = doomed; i < alive; i++) {
            if (program.operation[closure.reached[i]] == Program.MATCH) {
                flags = i < origin ? State.MATCHED | State.FROM_ORIGIN : State.MATCHED;
                alive = goal == Goal.PREFERRED ? i : goal == Goal.EARLIEST ? 0 : alive;
            }
        }

        closure.begin(0, 0);
        int size = 0;
        for (; ahead && size < state.doomedEnd; size++) {
            moved[size] = state.threads[size];
            closure.visit(moved[size], 0);
        }
        int doomedEnd = move(0, doomed, c, size), originEnd = move(doomed, Math.min(origin, alive), c, doomedEnd);
        size = move(origin, alive, c, originEnd);
        // Where order means nothing, sorting makes fewer states.
        Arrays.sort(moved, 0, goal == Goal.PREFERRED ? doomedEnd : size);
        return new State(flags, side, Arrays.copyOf(moved, size), doomedEnd, goal == Goal.PREFERRED ? originEnd : 0);
    }

    private int follow(State state, int from, int to) {
        for (int i = from; i < to; i++) {
            closure.follow(state.threads[i]);
        }
        return closure.size;
    }

    private int move(int from, int to, int c, int size) {
        for (int i = from; i < to && c >= 0; i++) {
            int at = closure.reached[i];
            if (program.operation[at] == Program.CHAR && program.accepts(at, c) && closure.visit(program.next[at], 0)) {
                moved[size++] = program.next[at];
            }
        }
        return size;
    }
}
