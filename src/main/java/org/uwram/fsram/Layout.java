package org.uwram.fsram;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.uwram.LimitExceededException;

/** Which FS-RAM bit each bit of each register is: the table R of section 3 of the paper. Immutable. */
public final class Layout {
    /** The most entries in the table: registers times the bits of the widest. */
    public static final int MAX_ENTRIES = 1 << 28;

    private final int registers;
    private final int widest;
    private final int highestBit;
    private final IntUnaryOperator width;
    private final IntBinaryOperator bit;

    private Layout(int registers, int widest, int highestBit, IntUnaryOperator width, IntBinaryOperator bit) {
        requireEntries(registers, widest);
        this.registers = registers;
        this.widest = widest;
        this.highestBit = highestBit;
        this.width = width;
        this.bit = bit;
    }

    /**
     * {@return the layout in which bit j of register t is FS-RAM bit {@code table[t][j]}} A row has 1 to 64 distinct
     * bits.
     */
    public static Layout of(int[][] table) {
        int[][] rows = Arrays.stream(table).map(int[]::clone).toArray(int[][]::new);
        int widest = 0, highest = 0;
        for (int t = 0; t < rows.length; t++) {
            int[] sorted = Arrays.stream(rows[t]).sorted().distinct().toArray();
            if (rows[t].length == 0 || rows[t].length > Long.SIZE) {
                throw new IllegalArgumentException("register " + t + " has " + rows[t].length + " bits, not 1 to 64");
            }
            if (sorted[0] < 0 || sorted.length < rows[t].length) {
                throw new IllegalArgumentException(
                        "register " + t + " has a negative or repeated bit: " + Arrays.toString(rows[t]));
            }
            widest = Math.max(widest, sorted.length);
            highest = Math.max(highest, sorted[sorted.length - 1]);
        }
        return new Layout(rows.length, widest, highest, t -> rows[t].length, (t, j) -> rows[t][j]);
    }

    /**
     * {@return the Yggdrasil layout for a universe of 2^levels} The bits are the nodes of a complete binary tree,
     * numbered from 1 at the root, and register t is the path from node 2^(levels - 1) + t up to the root.
     */
    public static Layout yggdrasil(int levels) {
        return mYggdrasil(levels, 1);
    }

    /** {@return the m-Yggdrasil layout} It is {@link #yggdrasil} with m bits a node: node v has bits v * m and up. */
    public static Layout mYggdrasil(int levels, int m) {
        if (levels < 1 || m < 1 || (long) levels * m > Long.SIZE) {
            throw new IllegalArgumentException(
                    "a register of " + levels + " nodes of " + m + " bits does not have 1 to 64 bits");
        }
        requireEntries(1L << Math.min(levels - 1, 56), levels * m);
        int registers = 1 << (levels - 1);
        return new Layout(
                registers,
                levels * m,
                2 * registers * m - 1,
                anyRegister -> levels * m,
                (t, j) -> ((registers + t) >> (j / m)) * m + j % m);
    }

    /** {@return the number of registers} */
    public int registers() {
        return registers;
    }

    /** {@return the number of bits in a register} */
    public int width(int register) {
        return width.applyAsInt(Objects.checkIndex(register, registers));
    }

    /** {@return the number of the FS-RAM bit that is bit j of a register} */
    public int bit(int register, int j) {
        return bit.applyAsInt(register, Objects.checkIndex(j, width(register)));
    }

    int widest() {
        return widest;
    }

    int highestBit() {
        return highestBit;
    }

    private static void requireEntries(long registers, int widest) {
        if (registers * widest > MAX_ENTRIES) {
            throw new LimitExceededException(
                    "the number of entries in the layout's table", registers * widest, MAX_ENTRIES);
        }
    }
}
