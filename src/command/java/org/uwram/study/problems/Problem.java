package org.uwram.study.problems;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.uwram.study.loops.Runner;

/**
 * One seeded input of one algorithm. Making it only lays out its memory, so it can be counted at any size. It is timed
 * by running it again and again: no loop's time depends on what the last run left.
 */
public abstract class Problem {
    /** An algorithm, which has a problem of each size. */
    public interface Family {
        String label();

        /** Returns the problem to time, which takes about this many words. */
        Problem taking(int words);

        /** Returns a problem that is small enough to solve to its end. */
        Problem whole();
    }

    /** With objects aligned to 64 bytes, this element of an array starts a cache line. */
    private static final int FIRST_ADDRESS = 6;

    private static final int LINE = 8;

    /** A row may be read this far past its end. */
    private static final int MARGIN = LINE;

    /** Items, edges, diagonals or symbols. */
    final int steps;

    final SplittableRandom random = new SplittableRandom(1);
    private final NavigableSet<Integer> rows = new TreeSet<>();
    private int end = FIRST_ADDRESS;

    Problem(int steps) {
        this.steps = steps;
    }

    /** Returns how many bytes it has allocated. */
    public final long footprint() {
        return (long) Long.BYTES * end;
    }

    /** Returns the start of the row or table that holds an address. */
    public final int rowOf(int address) {
        return Objects.requireNonNull(rows.floor(address));
    }

    /** Returns the size in words of the row or table that holds an address. */
    public final int sizeOfRowAt(int address) {
        return Objects.requireNonNullElse(rows.higher(address), end) - rowOf(address);
    }

    public final long[] newMemory() {
        long[] memory = new long[end];
        fill(memory);
        return memory;
    }

    public abstract void run(Runner runner);

    /** Returns the answer after the first run. */
    public abstract long answer(long[] memory);

    abstract void fill(long[] memory);

    final int allocate(int words) {
        rows.add(end);
        end += Math.ceilDiv(words, LINE) * LINE + MARGIN;
        return rows.last();
    }

    /** Returns the length of each of some rows that share a number of words. */
    static int share(int words, int rows) {
        return Math.max(1, words / rows / LINE) * LINE;
    }

    final void fillRandomly(long[] memory, int row, int words, long mask) {
        for (int j = 0; j < words; j++) {
            memory[row + j] = random.nextLong() & mask;
        }
    }

    static long bitCount(long[] memory, int row, int words) {
        return Arrays.stream(memory, row, row + words).map(Long::bitCount).sum();
    }
}
