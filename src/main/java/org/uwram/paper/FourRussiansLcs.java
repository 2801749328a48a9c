package org.uwram.paper;

import org.uwram.LimitExceededException;
import org.uwram.word.Fields;
import org.uwram.word.Machine;
import org.uwram.word.Ram;
import org.uwram.word.WideWord;

/**
 * The length of the longest common subsequence in O(n m / (t^2 k) + (m + n) / t) instructions, after building a table
 * of every t by t block: section 4.4.2 of the paper. The blocks of one diagonal are looked up k at a time.
 */
public final class FourRussiansLcs {
    private final Machine machine;
    private final PackedAlphabet alphabet;
    private final int t;

    /** The bits of t symbols. An index is the block's X, Y, H and V, from the lowest bits up. */
    private final int stringBits;

    private FourRussiansLcs(Machine machine, PackedAlphabet alphabet, int t) {
        this.machine = machine;
        this.alphabet = alphabet;
        this.t = t;
        stringBits = t * alphabet.bits;
    }

    /** {@return the length, with the paper's block size: half the logarithm of n to the base 2 sigma} */
    public static int length(Machine machine, byte[] x, byte[] y) {
        PackedAlphabet alphabet = new PackedAlphabet(machine, x, y);
        int logN = Math.min(LookUpTables.MAX_INDEX_BITS, LookUpTables.bitsFor(Math.max(x.length, y.length) + 1) - 1);
        return new FourRussiansLcs(machine, alphabet, Math.max(1, logN / (2 * (alphabet.bits + 1)))).run(x, y);
    }

    /**
     * {@return the length, with blocks of t by t}
     *
     * @throws LimitExceededException if the table's index, of 2t (1 + log sigma) bits, would have more than 24
     */
    public static int length(Machine machine, byte[] x, byte[] y, int t) {
        if (t < 1) {
            throw new IllegalArgumentException("the block size is " + t + ", but must be at least 1");
        }
        return new FourRussiansLcs(machine, new PackedAlphabet(machine, x, y), t).run(x, y);
    }

    private int run(byte[] x, byte[] y) {
        Ram table = table();
        int k = machine.blocks(), rows = Math.ceilDiv(x.length, t), columns = Math.ceilDiv(y.length, t);
        // X is padded at the front with rows whose V starts at 1, which pass H through unchanged.
        int padding = rows * t - x.length;
        // Block rows are stored last first, so that a diagonal's rows and columns both ascend in memory.
        Ram xs = machine.ram(rows + k),
                vs = machine.ram(rows + k),
                ys = machine.ram(columns + k),
                hs = machine.ram(columns + k);
        for (int i = 0; i < x.length; i++) {
            place(xs, rows - 1 - (i + padding) / t, (i + padding) % t, x[i]);
        }
        for (int j = 0; j < y.length; j++) {
            place(ys, j / t, j % t, y[j]);
        }
        vs.set(Math.max(0, rows - 1), (1L << padding) - 1);
        sweep(table, xs, vs, rows, ys, hs, columns);
        int length = 0;
        for (int j = 0; j < y.length; j++) {
            length += (int) ((hs.get(j / t) >> (j % t)) & 1);
        }
        return length;
    }

    private void sweep(Ram table, Ram xs, Ram vs, int rows, Ram ys, Ram hs, int columns) {
        int k = machine.blocks();
        WideWord edge = Fields.of(machine, Long.SIZE).repeat((1L << t) - 1), live = machine.word();
        WideWord h = machine.word(), v = machine.word(), w = machine.word(), part = machine.word();
        for (int d = 0; d < rows + columns - 1; d++) {
            machine.countScalar(3);
            for (int j = Math.max(0, d - rows + 1), end = Math.min(columns, d + 1); j < end; j += k) {
                machine.countScalar(2);
                int i = rows - 1 - (d - j);
                w.set(v.readWord(vs, i)).shiftLeft(t).or(h.readWord(hs, j));
                w.shiftLeft(stringBits)
                        .or(part.readWord(ys, j))
                        .shiftLeft(stringBits)
                        .or(part.readWord(xs, i));
                w.readContent(table, 0);
                live.set(edge).shiftRight(Long.SIZE * Math.max(0, j + k - end));
                h.xor(part.set(w).xor(h).and(live)).writeWord(hs, j);
                v.xor(w.shiftRight(t).xor(v).and(live)).writeWord(vs, i);
            }
        }
    }

    private void place(Ram strings, int block, int offset, byte symbol) {
        strings.set(block, strings.get(block) | ((long) alphabet.of(symbol) << (offset * alphabet.bits)));
    }

    /** An entry is the block's last row of H, and above it its last column of V. */
    private Ram table() {
        Ram table = LookUpTables.allocate(machine, "the Four Russians table", 2L * t * (alphabet.bits + 1));
        int symbol = (1 << alphabet.bits) - 1;
        for (int index = 0; index < table.size(); index++) {
            machine.countScalar((long) t * t);
            int h = (index >> (2 * stringBits)) & ((1 << t) - 1), v = index >> (2 * stringBits + t);
            for (int i = 0; i < t; i++) {
                for (int j = 0; j < t; j++) {
                    int e = (((index >> (i * alphabet.bits)) ^ (index >> (stringBits + j * alphabet.bits))) & symbol)
                                    == 0
                            ? 1
                            : 0;
                    int above = (h >> j) & 1, left = (v >> i) & 1;
                    h ^= (above ^ ((e | above) & ~left)) << j;
                    v ^= (left ^ ((e | left) & ~above)) << i;
                }
            }
            table.set(index, h | (v << t));
        }
        return table;
    }
}
