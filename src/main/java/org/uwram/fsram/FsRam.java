package org.uwram.fsram;

import java.util.Arrays;
import java.util.Objects;
import org.uwram.LimitExceededException;
import org.uwram.word.Machine;
import org.uwram.word.Ram;
import org.uwram.word.WideWord;

/**
 * Memory whose registers may share bits, simulated as in section 3.1 of the paper. Each bit has a word of the array A
 * to itself, so a read is a gather and a compress, and a write is a spread and a scatter. On a machine with a block for
 * each bit of a register, both take a constant number of instructions; a narrower one repeats them. Like its
 * machine, it is for one thread.
 */
public final class FsRam {
    private final Machine machine;
    private final Layout layout;
    private final int b;
    private final Ram r;
    private final Ram a;
    private final WideWord w;
    private final WideWord v;

    /** Reading a row of R may run into the next row. These replace the extra addresses by those of unused cells. */
    private final WideWord inRow;

    private final WideWord unusedCells;

    private FsRam(Machine machine, Layout layout) {
        this.machine = machine;
        this.layout = layout;
        int k = machine.blocks();
        long unused = layout.highestBit() + 1L;
        b = layout.widest();
        r = machine.ram((long) layout.registers() * b + k);
        a = machine.ram(unused + b + k);
        for (int t = 0; t < layout.registers(); t++) {
            for (int j = 0; j < b; j++) {
                r.set((long) t * b + j, j < layout.width(t) ? layout.bit(t, j) : unused + j);
            }
        }
        long[] keep = new long[k], cells = new long[k];
        int lastRound = (b - 1) / k * k;
        Arrays.setAll(keep, j -> lastRound + j < b ? -1 : 0);
        Arrays.setAll(cells, j -> (unused + lastRound + j) & ~keep[j]);
        inRow = machine.word(keep);
        unusedCells = machine.word(cells);
        w = machine.word();
        v = machine.word();
    }

    /**
     * {@return memory of this layout, all zeros} It takes a word for each entry of the layout's table and for each bit.
     * Filling the table is counted.
     *
     * @throws LimitExceededException if that would not fit in the heap
     */
    public static FsRam of(Machine machine, Layout layout) {
        return new FsRam(machine, layout);
    }

    /** {@return the bits of a register} */
    public long read(int register) {
        Objects.checkIndex(register, layout.registers());
        long value = 0;
        for (int j = 0; j < b; j += machine.blocks()) {
            value |= addresses(register, j).readContent(a, 0).compress().block(0) << j;
        }
        return value;
    }

    /** Sets the bits of a register, and so of every register that shares them. The value must fit the register. */
    public void write(int register, long value) {
        if (Long.SIZE - Long.numberOfLeadingZeros(value) > layout.width(register)) {
            throw new IllegalArgumentException(
                    value + " does not fit in the " + layout.width(register) + " bits of register " + register);
        }
        for (int j = 0; j < b; j += machine.blocks()) {
            w.setBlock(0, value >>> j).spread().writeContent(addresses(register, j), a, 0);
        }
    }

    private WideWord addresses(int register, int j) {
        machine.countScalar(3);
        v.readWord(r, (long) register * b + j);
        return j + machine.blocks() < b ? v : v.and(inRow).or(unusedCells);
    }
}
