package org.uwram.paper;

import java.util.stream.IntStream;
import org.uwram.word.Machine;
import org.uwram.word.Ram;
import org.uwram.word.StaticPrefixSums;
import org.uwram.word.WideWord;

/**
 * The 0/1 knapsack in O(n m / (alpha k)) instructions, where m is the capacity plus a bound on the optimum: section 4.2
 * of the paper.
 *
 * <p>The paper's rows g and h are interleaved here into one staircase S: for each capacity, a one for each unit by
 * which the best value rises, then a zero. An item moves the staircase right and up, giving B, and the next row is the
 * upper of the two. Static prefix sums give the height D of S over B at the start of each block, after which every
 * block finds its own output, alpha bits to a table look-up.
 */
public final class BitTableKnapsack {
    private static final int ALPHA = 4;

    /** Added to D so that it is never negative, and no subtraction borrows from the next block. */
    private static final long BIAS = 1L << 61;

    private final Machine machine;
    private final Comparators blocks;
    private final long length;
    private final BitRow s;
    private final Ram table;
    private final WideWord[] halves = new WideWord[6];

    private BitTableKnapsack(Machine machine, long length) {
        this.machine = machine;
        this.length = length;
        blocks = new Comparators(machine, Long.SIZE);
        s = new BitRow(machine, length);
        table = machine.ram((2 * ALPHA + 1) << (2 * ALPHA));
        for (int index = 0; index < table.size(); index++) {
            machine.countScalar(ALPHA);
            table.set(index, entry((index >> (2 * ALPHA)) - ALPHA, index >> ALPHA, index));
        }
        for (int level = 0; level < halves.length; level++) {
            halves[level] = blocks.repeat(Long.divideUnsigned(-1, (1L << (1 << level)) + 1));
        }
    }

    /** {@return the greatest value of items whose weights add up to at most b} Nothing may be negative. */
    public static long bestValue(Machine machine, int[] weights, int[] values, int b) {
        if (weights.length != values.length) {
            throw new IllegalArgumentException(weights.length + " weights do not go with " + values.length + " values");
        }
        WideSubsetSum.requireNonNegative("a weight", weights);
        WideSubsetSum.requireNonNegative("a value", values);
        WideSubsetSum.requireNonNegative("the capacity", b);
        int[] items = IntStream.range(0, weights.length)
                .filter(i -> weights[i] <= b && values[i] > 0)
                .boxed()
                .sorted((i, j) -> Long.compare((long) values[j] * weights[i], (long) values[i] * weights[j]))
                .mapToInt(i -> i)
                .toArray();
        machine.countScalar((long) weights.length * LookUpTables.bitsFor(weights.length));
        BitTableKnapsack rows = new BitTableKnapsack(machine, b + 1L + dantzigBound(items, weights, values, b));
        for (int i : items) {
            rows.add(weights[i], values[i]);
        }
        return rows.positionOfZero(b) - b;
    }

    private static long dantzigBound(int[] byDensity, int[] weights, int[] values, int b) {
        long bound = 0, room = b;
        for (int i : byDensity) {
            if (weights[i] > room) {
                return bound + room * values[i] / weights[i];
            }
            bound += values[i];
            room -= weights[i];
        }
        return bound;
    }

    /** Returns alpha bits of the upper staircase, and above them the change in D plus alpha. */
    private static long entry(int startHeight, int s, int b) {
        int d = startHeight, output = 0;
        for (int t = 0; t < ALPHA; t++) {
            int up = (s >> t) & 1, otherUp = (b >> t) & 1;
            // The upper staircase is followed. Where the two meet, it rises if either does.
            if (d >= 0) {
                output |= up << t;
            }
            if (d <= 0) {
                output |= otherUp << t;
            }
            d += up - otherUp;
        }
        return output | ((d - startHeight + ALPHA) << ALPHA);
    }

    private void add(int weight, int value) {
        BitRow b = new BitRow(machine, length);
        b.orShiftedLeft(s, (long) weight + value);
        setOnes(b, weight, (long) weight + value);
        Ram onesOfS = onesBeforeEachBlock(s), onesOfB = onesBeforeEachBlock(b);
        WideWord chunk = blocks.repeat((1 << ALPHA) - 1), alpha = blocks.repeat(ALPHA), bias = blocks.repeat(BIAS);
        WideWord lowest = blocks.repeat(BIAS - ALPHA), highest = blocks.repeat(BIAS + ALPHA);
        WideWord ws = machine.word(), wb = machine.word(), d = machine.word();
        WideWord index = machine.word(), part = machine.word(), output = machine.word();
        for (int word = 0; word < s.words; word++) {
            long first = (long) word * machine.blocks();
            d.readWord(onesOfS, first).add(bias).subtract(part.readWord(onesOfB, first));
            s.read(ws, word);
            b.read(wb, word);
            output.clear();
            for (int t = 0; t < Long.SIZE; t += ALPHA) {
                machine.countScalar(1);
                blocks.min(blocks.max(index.set(d), lowest), highest).subtract(lowest);
                index.shiftLeft(ALPHA).or(part.set(ws).shiftRight(t).and(chunk));
                index.shiftLeft(ALPHA).or(part.set(wb).shiftRight(t).and(chunk));
                WideWord entry = index.readContent(table, 0);
                output.or(part.set(entry).and(chunk).shiftLeft(t));
                d.add(entry.shiftRight(ALPHA).and(chunk)).subtract(alpha);
            }
            s.write(output, word);
        }
    }

    private void setOnes(BitRow row, long from, long to) {
        WideWord ones = machine.word(), w = machine.word();
        for (int word = (int) (from / machine.bits()); word < row.words && (long) word * machine.bits() < to; word++) {
            machine.countScalar(3);
            long start = (long) word * machine.bits();
            int below = (int) Math.max(0, from - start), above = (int) Math.max(0, start + machine.bits() - to);
            row.write(
                    ones.clear()
                            .not()
                            .shiftRight(below + above)
                            .shiftLeft(below)
                            .or(row.read(w, word)),
                    word);
        }
    }

    private Ram onesBeforeEachBlock(BitRow row) {
        Ram ones = machine.ram(StaticPrefixSums.paddedSize(machine, (long) row.words * machine.blocks() + 1));
        WideWord count = machine.word(), upper = machine.word();
        for (int word = 0; word < row.words; word++) {
            machine.countScalar(1);
            row.read(count, word);
            for (int level = 0; level < halves.length; level++) {
                upper.set(count).shiftRight(1 << level).and(halves[level]);
                count.and(halves[level]).add(upper);
            }
            count.writeWord(ones, (long) word * machine.blocks() + 1);
        }
        StaticPrefixSums.accumulate(ones);
        return ones;
    }

    /** Counts zeros from 0. */
    private long positionOfZero(int number) {
        long block = 0, left = number, zeros = ~s.block(0);
        for (; Long.bitCount(zeros) <= left; zeros = ~s.block(++block)) {
            machine.countScalar(1);
            left -= Long.bitCount(zeros);
        }
        return block * Long.SIZE + Long.numberOfTrailingZeros(Long.expand(1L << left, zeros));
    }
}
