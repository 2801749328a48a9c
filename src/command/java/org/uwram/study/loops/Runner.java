package org.uwram.study.loops;

import org.uwram.word.formula.loop.Loop;

/** What runs the passes of a problem: real lanes, or a tally that only counts them. */
public interface Runner {
    /** A formula's loop reads up to this many words past the ends of a row, and its tables have this many. */
    int REACH = 1024;

    int blocks();

    /** The last argument stands for every number that a formula's loop is given. */
    long run(Loop loop, int turns, int... arguments);

    /** Runs a loop over a row of this many words. */
    default long sweep(Loop loop, int words, int... arguments) {
        return run(loop, (words + blocks() - 1) >> Integer.numberOfTrailingZeros(blocks()), arguments);
    }

    /** For the few words at the end of a row that a problem mends between passes. */
    long get(int address);

    void set(int address, long word);
}
