package org.uwram.study.problems;

import org.uwram.word.formula.loop.Value;

/**
 * The LCS a diagonal at a time: {@code H = (E | H) & ~V} and {@code V = (E | V) & ~H} (section 4.4). Cell f of a
 * diagonal is the f-th row from the bottom, so V stays where it is and H comes from cell f + 1. Outside Y nothing
 * matches, and nothing changes. The answer is the length, if there are enough steps to cross the table.
 */
abstract class LcsTable extends Problem {
    private static final int COLUMNS = 300;

    final int[] y;

    LcsTable(int steps, int sigma) {
        super(steps);
        y = random.ints(COLUMNS, 0, sigma).toArray();
    }

    /** Returns X, which is only there in the memory's form. */
    abstract int[] x(long[] memory);

    /** Returns the new H, and writes the new V. */
    static Value cells(Value equal, Value h, Value vs) {
        Value v = vs.read(0);
        vs.write(equal.or(v).and(h.not()));
        return equal.or(h).and(v.not());
    }
}
