package org.uwram.paper;

import java.util.Objects;
import org.uwram.LimitExceededException;
import org.uwram.fsram.FsRam;
import org.uwram.fsram.Layout;
import org.uwram.word.Machine;
import org.uwram.word.Ram;

/**
 * An array of N numbers modulo M = 2^m whose update and prefix sum take O(iota + 1) instructions: section 3.3 of the
 * paper, after Brodnik, Karlsson, Munro and Nilsson.
 *
 * <p>Each node of a binary tree over the array holds the sum of its left subtree, and one m-Yggdrasil register holds
 * the n = log N nodes of a path. A prefix sum adds some of its fields: iota times by folding the register in half, and
 * then by a table of M^(n / 2^iota) entries. Like its machine, it is for one thread.
 */
public final class YggdrasilPrefixSums {
    /** The ordinary instructions of one fieldwise addition. */
    private static final int ADD_STEPS = 8;

    private final Machine machine;
    private final int size;
    private final int n;
    private final int m;
    private final int iota;
    private final long ones;
    private final FsRam tree;

    /** Entry x has ones throughout field l if bit l of x is set. */
    private final Ram expand;

    private final Ram sum;
    private final boolean foldsToOneField;
    private long total;

    private YggdrasilPrefixSums(Machine machine, int size, int m, int iota) {
        this.machine = machine;
        this.size = size;
        this.m = m;
        this.iota = iota;
        n = LookUpTables.bitsFor(size);
        Layout layout = Layout.mYggdrasil(n, m);
        int fields = Math.ceilDiv(n, 1 << iota);
        foldsToOneField = fields == 1;
        sum = LookUpTables.allocate(machine, "the table of sums (raise iota)", foldsToOneField ? 0 : fields * m);
        for (int x = 1; x < sum.size(); x++) {
            sum.set(x, (sum.get(x >> m) + x) & low(m));
        }
        tree = FsRam.of(machine, layout);
        ones = Long.divideUnsigned(low(n * m), low(m));
        expand = machine.ram(1 << n);
        for (int x = 1; x < expand.size(); x++) {
            expand.set(x, (expand.get(x >> 1) << m) | ((x & 1) * low(m)));
        }
    }

    /**
     * {@return an array of zeros}
     *
     * @param size N
     * @param m the bits of a number; m times log N is at most 64
     * @param iota the number of folds, from 0 to 6
     * @throws LimitExceededException if the table of sums would have over 2^24 entries, or memory would run out
     */
    public static YggdrasilPrefixSums of(Machine machine, int size, int m, int iota) {
        if (size < 1 || iota < 0 || iota > 6) {
            throw new IllegalArgumentException(
                    "the size must be at least 1 and iota from 0 to 6, not " + size + " and " + iota);
        }
        return new YggdrasilPrefixSums(machine, size, m, iota);
    }

    /** Adds d to entry j, modulo M: the paper's update. */
    public void add(int j, long d) {
        long path = tree.read(Objects.checkIndex(j, size) >> 1);
        machine.countScalar(5);
        total += d;
        tree.write(j >> 1, add(path, ((d & low(m)) * ones) & ~expand.get(j)));
    }

    /** {@return the sum of the entries from 0 through j, modulo M} This is the paper's retrieve. */
    public long sumThrough(int j) {
        int q = Objects.checkIndex(j, size) + 1;
        machine.countScalar(4);
        if (q == expand.size()) {
            return total & low(m);
        }
        long x = tree.read(q >> 1) & expand.get(q);
        for (int fold = 0, k = n; fold < iota; fold++) {
            machine.countScalar(3);
            k = Math.ceilDiv(k, 2);
            x = add(x & low(k * m), (x >>> 1) >>> (k * m - 1));
        }
        long looked = sum.get(foldsToOneField ? 0 : x);
        return foldsToOneField ? x : looked;
    }

    /** Adds field by field, keeping each carry out of the next field. */
    private long add(long x, long y) {
        machine.countScalar(ADD_STEPS);
        long top = ones << (m - 1);
        return ((x & ~top) + (y & ~top)) ^ ((x ^ y) & top);
    }

    private static long low(int bits) {
        return -1L >>> (Long.SIZE - bits);
    }
}
