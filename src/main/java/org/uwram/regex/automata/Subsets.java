package org.uwram.regex.automata;

import java.util.Arrays;

/**
 * The subset construction, one transition at a time. A thread is one place in the program that the text so far can have
 * led to. The three kinds of thread in a {@link State} keep their order throughout.
 */
final class Subsets {
    private final Program program;
    private final Goal goal;
    private final Closure closure;

    /** The threads of the next state. */
    private final int[] moved;

    private int movedCount;

    /** Where the doomed threads end among those that the closure has reached, and where those from the origin do. */
    private int doomedEnd;

    private int originEnd;
    private int followed;

    Subsets(Program program, Goal goal) {
        this.program = program;
        this.goal = goal;
        closure = new Closure(program, 0, 0);
        moved = new int[program.size];
    }

    long bytes() {
        return Integer.BYTES * (3L * program.size + program.states);
    }

    /** Returns how many threads the last transition had to look at. */
    int threadsFollowed() {
        return followed;
    }

    State start(int side, int[] doomed, int flags) {
        int[] threads = Arrays.copyOf(doomed, doomed.length + 1);
        threads[doomed.length] = program.start;
        return new State(goal.seeks() ? flags | State.SEEKING : flags, side, threads, doomed.length, threads.length);
    }

    /** Returns the state after a character, which is -1 at the edge of the text. */
    State after(State state, int c, int side) {
        followUpToCharacters(state, side);
        int match = firstMatch(), flags = state.flags & State.SEEKING, survivors = followed;
        if (match >= 0) {
            // No later start can beat this match, so the new state no longer seeks one.
            flags = match < originEnd ? State.MATCHED | State.FROM_ORIGIN : State.MATCHED;
            if (goal.hasPreference()) {
                // Only the threads that the expression prefers to this match can replace it.
                survivors = match;
            } else if (goal == Goal.EARLIEST) {
                survivors = 0;
            }
        }

        // From here on, the closure only serves to keep each thread once.
        closure.begin(0, 0);
        movedCount = 0;
        if (state.has(State.DOOMED_AHEAD)) {
            for (int i = 0; i < state.doomedEnd; i++) {
                keep(state.threads[i]);
            }
        }
        int newDoomedEnd = move(0, doomedEnd, c);
        int newOriginEnd = move(doomedEnd, Math.min(originEnd, survivors), c);
        move(originEnd, survivors, c);

        // Where order means nothing, sorting makes fewer states.
        Arrays.sort(moved, 0, goal.hasPreference() ? newDoomedEnd : movedCount);
        return new State(
                flags, side, Arrays.copyOf(moved, movedCount), newDoomedEnd, goal.hasPreference() ? newOriginEnd : 0);
    }

    /** Only now that the next character is known can the anchors be tested. */
    private void followUpToCharacters(State state, int side) {
        if (goal == Goal.LONGEST_BACKWARDS) {
            closure.begin(side, state.side);
        } else {
            closure.begin(state.side, side);
        }
        doomedEnd = state.has(State.DOOMED_AHEAD) ? 0 : follow(state, 0, state.doomedEnd);
        originEnd = follow(state, state.doomedEnd, state.originEnd);
        follow(state, state.originEnd, state.threads.length);
        if (state.has(State.SEEKING)) {
            closure.follow(program.start);
        }
        followed = closure.size;
    }

    private int follow(State state, int from, int to) {
        for (int i = from; i < to; i++) {
            closure.follow(state.threads[i]);
        }
        return closure.size;
    }

    /** Returns the index of the first thread that has matched, or -1. */
    private int firstMatch() {
        for (int i = doomedEnd; i < followed; i++) {
            if (program.operation[closure.reached[i]] == Program.MATCH) {
                return i;
            }
        }
        return -1;
    }

    /** Moves on those of some threads that accept a character, and returns how many the next state has so far. */
    private int move(int from, int to, int c) {
        for (int i = from; i < to && c >= 0; i++) {
            int instruction = closure.reached[i];
            if (program.operation[instruction] == Program.CHAR && program.accepts(instruction, c)) {
                keep(program.next[instruction]);
            }
        }
        return movedCount;
    }

    private void keep(int thread) {
        if (closure.visit(thread, 0)) {
            moved[movedCount++] = thread;
        }
    }
}
