package org.uwram.paper;

import org.uwram.word.Machine;

/**
 * Shift-And search, {@code V = (V << 1 | 1) & Y[c]}: section 5.1 of the paper. Both forms take a text T of n bytes and
 * a pattern P of any length m from 1, and return where the matches start, in order and counting from 0.
 */
public final class ShiftAnd {
    private ShiftAnd() {}

    /** {@return the matches, by one automaton in wide words} It takes O(n m / (w k) + n) instructions. */
    public static int[] wide(Machine machine, byte[] t, byte[] p) {
        return Automata.SHIFT_AND.wide(machine, t, p);
    }

    /** {@return the matches, by an automaton in each block} It takes O((n / k + m) (m / w + 1) + occ) instructions. */
    public static int[] parallel(Machine machine, byte[] t, byte[] p) {
        return Automata.SHIFT_AND.parallel(machine, t, p);
    }
}
