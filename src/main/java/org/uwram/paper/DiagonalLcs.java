package org.uwram.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.uwram.LimitExceededException;
import org.uwram.word.Machine;
import org.uwram.word.WideWord;

/**
 * The longest common subsequence in O(n m log(sigma) / (w k) + m + n) instructions: section 4.4 of the paper. The
 * tables H and V of horizontal and vertical differences are computed a diagonal at a time, a cell to a field:
 * {@code H = (E | H) & ~V} and {@code V = (E | V) & ~H}, where E marks equal symbols.
 */
public final class DiagonalLcs {
    private record Diagonal(BitRow h, BitRow v) {}

    private final Machine machine;
    private final byte[] x;
    private final byte[] y;
    private final int f;
    private final Comparators fields;
    private final WideWord ones;
    private final List<Diagonal> kept = new ArrayList<>();
    private int length;

    private DiagonalLcs(Machine machine, byte[] x, byte[] y, boolean keep) {
        this.machine = machine;
        this.x = x.clone();
        this.y = y.clone();
        PackedAlphabet alphabet = new PackedAlphabet(machine, x, y);
        f = Math.max(alphabet.bits, 2) + 1;
        fields = new Comparators(machine, f);
        ones = fields.repeat(1);
        if (x.length > 0 && y.length > 0) {
            sweep(alphabet.pack(x, f, true), alphabet.pack(y, f, false), keep);
        }
    }

    /** {@return the length of a longest common subsequence} It keeps one diagonal. */
    public static int length(Machine machine, byte[] x, byte[] y) {
        return new DiagonalLcs(machine, x, y, false).length;
    }

    /**
     * {@return the whole tables H and V} They take O(n m log(sigma) / w) words.
     *
     * @throws LimitExceededException if they would take over 2^24 words
     */
    public static DiagonalLcs tables(Machine machine, byte[] x, byte[] y) {
        int f = Math.max(new PackedAlphabet(machine, x, y).bits, 2) + 1;
        long words = 2
                * ((long) x.length * y.length / (Long.SIZE / f) + 6L * machine.blocks() * (x.length + (long) y.length));
        if (words > 1L << LookUpTables.MAX_INDEX_BITS) {
            throw new LimitExceededException(
                    "the number of words in the tables H and V", words, 1L << LookUpTables.MAX_INDEX_BITS);
        }
        return new DiagonalLcs(machine, x, y, true);
    }

    /** {@return H[i][j] = c[i][j] - c[i][j - 1]} Rows and columns count from 1. */
    public int h(int i, int j) {
        return cell(diagonal(i, j).h, i, j);
    }

    /** {@return V[i][j] = c[i][j] - c[i - 1][j]} Rows and columns count from 1. */
    public int v(int i, int j) {
        return cell(diagonal(i, j).v, i, j);
    }

    /** {@return one longest common subsequence} It is traced back through H in O(m + n) instructions. */
    public byte[] subsequence() {
        byte[] z = new byte[length];
        for (int i = x.length, j = y.length, left = length; left > 0; ) {
            machine.countScalar(3);
            if (x[i - 1] == y[j - 1]) {
                z[--left] = x[--i];
                j--;
            } else if (h(i, j) == 1) {
                i--;
            } else {
                j--;
            }
        }
        return z;
    }

    private void sweep(BitRow reversedX, BitRow packedY, boolean keep) {
        int m = x.length, n = y.length, l = fields.count();
        Diagonal row = diagonalOf(Math.min(m, n) + 1);
        WideWord e = machine.word(), wy = machine.word(), h = machine.word(), v = machine.word();
        WideWord live = machine.word(), next = machine.word(), all = fields.mask(fields.repeat(1));
        for (int k = 2; k <= m + n; k++) {
            machine.countScalar(4);
            int j1 = Math.max(1, k - m), len = Math.min(n, k - 1) - j1 + 1, s = Math.ceilDiv(len, l);
            for (int t = 0; t < s; t++) {
                machine.countScalar(2);
                live.set(ones).shiftRight(Math.max(0, (t + 1) * l - len) * f);
                reversedX.readAt(e, (long) (m - k + j1 + t * l) * f).and(all);
                fields.equalTo(
                        e, packedY.readAt(wy, (long) (j1 - 1 + t * l) * f).and(all));
                row.h.read(h, t);
                row.v.read(v, t);
                row.h.write(next.set(e).or(h).and(wy.set(v).not()).and(live), t);
                row.v.write(e.or(v).and(h.not()).and(live), t);
            }
            if (keep) {
                kept.add(copy(row, len, next));
            }
            if (k <= m) {
                moveUp(row.v, Math.ceilDiv(Math.min(len + 1, n), l), v, next);
            } else {
                if (row.h.bit(0)) {
                    length++;
                }
                moveDown(row.h, s, h, next);
            }
        }
    }

    /** A new row starts at field 0, with the base case V = 0. */
    private void moveUp(BitRow row, int words, WideWord w, WideWord below) {
        for (int t = words - 1; t >= 0; t--) {
            machine.countScalar(1);
            row.read(below, t - 1).shiftRight((fields.count() - 1) * f);
            row.write(row.read(w, t).shiftLeft(f).or(below).and(ones), t);
        }
    }

    /** The column at field 0 has left the table. */
    private void moveDown(BitRow row, int words, WideWord w, WideWord above) {
        for (int t = 0; t < words; t++) {
            machine.countScalar(1);
            row.read(above, t + 1).shiftLeft((fields.count() - 1) * f);
            row.write(row.read(w, t).shiftRight(f).or(above).and(ones), t);
        }
    }

    private Diagonal diagonalOf(int cells) {
        long bits = (long) Math.ceilDiv(cells, fields.count()) * machine.bits();
        return new Diagonal(new BitRow(machine, bits), new BitRow(machine, bits));
    }

    private Diagonal copy(Diagonal row, int cells, WideWord w) {
        Diagonal copy = diagonalOf(cells);
        for (int t = 0; t < copy.h.words; t++) {
            machine.countScalar(1);
            copy.h.write(row.h.read(w, t), t);
            copy.v.write(row.v.read(w, t), t);
        }
        return copy;
    }

    private Diagonal diagonal(int i, int j) {
        return kept.get(Objects.checkIndex(i - 1, x.length) + Objects.checkIndex(j - 1, y.length));
    }

    private int cell(BitRow diagonal, int i, int j) {
        int field = j - Math.max(1, i + j - x.length), l = fields.count();
        return diagonal.bit((long) (field / l) * machine.bits() + (long) (field % l) * f) ? 1 : 0;
    }
}
