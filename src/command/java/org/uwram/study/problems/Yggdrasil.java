package org.uwram.study.problems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.uwram.study.loops.RealLanes;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * A structure on the FS-RAM of section 3.1, whose registers are the paths of a binary tree. Each bit has a word of A to
 * itself, and R lists the bits of each register: a read gathers and compresses, and a write spreads and scatters. A run
 * makes one kind of operation for each of some keys, and then another. The answer is the sum of what they return.
 */
abstract class Yggdrasil extends Problem {
    private static final int KEYS_A_PASS = 256, MAX_KEYS = 1 << 15;

    /** What the loops' arguments stand for. */
    static final int KEYS = 0, R = 1, A = 2, OWN = 3;

    final int levels;
    final int[] keys;
    private final int nodeBits;
    private final int stride;
    private final int unused;
    private final int[] arguments = new int[OWN + 1];
    private final Map<Integer, List<Loop>> loops = new HashMap<>();
    private long total;

    Yggdrasil(int levels, int nodeBits, int ownWords) {
        super(1);
        this.levels = levels;
        this.nodeBits = nodeBits;
        stride = Math.ceilDiv(levels * nodeBits, RealLanes.MAX_BLOCKS) * RealLanes.MAX_BLOCKS;
        unused = nodeBits << levels;
        keys = random.ints(1, (1 << levels) - 1)
                .distinct()
                .limit(Math.min(MAX_KEYS, 1 << (levels - 1)))
                .toArray();
        arguments[KEYS] = allocate(keys.length);
        arguments[R] = allocate(stride << (levels - 1));
        arguments[A] = allocate(unused + stride);
        arguments[OWN] = allocate(ownWords);
    }

    /** Returns the most levels for which a structure fits in this many words. */
    static int levelsWithin(int words, IntToLongFunction size) {
        return IntStream.range(4, 24)
                .filter(levels -> levels == 4 || size.applyAsLong(levels) <= words)
                .max()
                .orElseThrow();
    }

    abstract List<Loop> loops(int blocks);

    abstract void fill(long[] memory, int bits, int own);

    @Override
    final void fill(long[] memory) {
        for (int i = 0; i < keys.length; i++) {
            memory[arguments[KEYS] + i] = keys[i];
        }
        for (int t = 0, registers = 1 << (levels - 1); t < registers; t++) {
            for (int j = 0; j < stride; j++) {
                memory[arguments[R] + t * stride + j] = j < levels * nodeBits
                        ? (long) ((registers + t) >> (j / nodeBits)) * nodeBits + j % nodeBits
                        : unused + j;
            }
        }
        fill(memory, arguments[A], arguments[OWN]);
    }

    @Override
    public final void run(Runner runner) {
        total = 0;
        for (Loop loop : loops.computeIfAbsent(runner.blocks(), this::loops)) {
            for (int i = 0; i < keys.length; i += KEYS_A_PASS) {
                total += runner.run(
                        loop,
                        Math.min(KEYS_A_PASS, keys.length - i),
                        arguments[KEYS] + i,
                        arguments[R],
                        arguments[A],
                        arguments[OWN]);
            }
        }
    }

    @Override
    public final long answer(long[] memory) {
        return total;
    }

    /** The register of a key's ancestors, within one turn of a loop. */
    final class Register {
        private final Loop loop;
        private final int blocks;
        private final List<Value> addresses = new ArrayList<>();

        Register(Loop loop, int blocks, Value key) {
            this.loop = loop;
            this.blocks = blocks;
            Value row = loop.argument(R);
            for (int rest = stride; rest != 0; rest &= rest - 1) {
                row = row.plus(key.down(1).up(Integer.numberOfTrailingZeros(rest)));
            }
            for (int j = 0; j < levels * nodeBits; j += blocks) {
                addresses.add(row.plus(j).readAt());
            }
        }

        Value read() {
            Value bits = loop.argument(A), all = loop.constant(0);
            for (int i = 0; i < addresses.size(); i++) {
                all = all.or(bits.gather(addresses.get(i)).compress().up(i * blocks));
            }
            return all;
        }

        void write(Value value) {
            Value bits = loop.argument(A);
            for (int i = 0; i < addresses.size(); i++) {
                bits.scatter(addresses.get(i), value.down(i * blocks).spread());
            }
        }
    }
}
