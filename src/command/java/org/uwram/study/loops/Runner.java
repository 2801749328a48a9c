package org.uwram.study.loops;

/** What runs the passes of a problem: real lanes, or a tally that only counts them. */
public interface Runner {
    int blocks();

    long run(Loop loop, int turns, int... arguments);

    /** Runs a loop over a row of this many words. */
    default long sweep(Loop loop, int words, int... arguments) {
        return run(loop, (words + blocks() - 1) >> Integer.numberOfTrailingZeros(blocks()), arguments);
    }

    /** For the few words at the end of a row that a problem mends between passes. */
    long get(int address);

    void set(int address, long word);
}
