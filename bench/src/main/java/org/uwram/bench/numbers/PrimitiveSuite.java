package org.uwram.bench.numbers;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.uwram.bench.harness.Suite;
import org.uwram.lanes.WideOps;
import org.uwram.word.Machine;
import org.uwram.word.WideWord;

public final class PrimitiveSuite extends Suite {
    private static final int REPEATS = 1000;
    private static final int BLOCKS = 64;
    private static final String LOOP = "scalar loop";

    public PrimitiveSuite() {
        super("primitives", "Instructions on 4096 bits", "operations a nanosecond", """
                Each call runs 1,000 operations, one after another on the same word. Ours go through `WideWord`. The
                scalar loop goes over 64 blocks, with no checks.
                """);
        add("Add", REPEATS, () -> chain((w, v) -> w.add(v)))
                .against(LOOP, () -> loop((w, v) -> WideOps.scalar().add(w, v, 0, w)))
                .against("BigInteger", () -> chain(true));
        add("Subtract", REPEATS, () -> chain((w, v) -> w.subtract(v)))
                .against(LOOP, () -> loop((w, v) -> WideOps.scalar().subtract(w, v, 0, w)))
                .against("BigInteger", () -> chain(false));
        add(
                        "Shift left by 1, then xor",
                        REPEATS,
                        () -> chain((w, v) -> w.shiftLeft(1).xor(v)))
                .against(
                        LOOP,
                        () -> loop((w, v) -> {
                            WideOps.scalar().shiftLeft(w, 1, w);
                            WideOps.scalar().xor(w, v, w);
                        }));
    }

    private static BigInteger number(int seed, int bits) {
        return new BigInteger(bits, new Random(seed)).setBit(bits - 1);
    }

    private static LongSupplier chain(BiConsumer<WideWord, WideWord> operation) {
        Machine machine = Machine.ofPaper();
        WideWord start = machine.word(number(1, 4095)), operand = machine.word(number(2, 4080)), w = machine.word();
        return () -> {
            w.set(start);
            for (int i = 0; i < REPEATS; i++) {
                operation.accept(w, operand);
            }
            return w.block(BLOCKS - 1) ^ w.block(0);
        };
    }

    private static LongSupplier chain(boolean add) {
        BigInteger start = number(1, 4095), operand = number(2, 4080);
        return () -> {
            BigInteger w = start;
            for (int i = 0; i < REPEATS; i++) {
                w = add ? w.add(operand) : w.subtract(operand);
            }
            return w.shiftRight(Long.SIZE * (BLOCKS - 1)).longValue() ^ w.longValue();
        };
    }

    private static LongSupplier loop(BiConsumer<long[], long[]> operation) {
        long[] start = blocks(number(1, 4095)), operand = blocks(number(2, 4080));
        return () -> {
            long[] w = start.clone();
            for (int i = 0; i < REPEATS; i++) {
                operation.accept(w, operand);
            }
            return w[BLOCKS - 1] ^ w[0];
        };
    }

    private static long[] blocks(BigInteger number) {
        return IntStream.range(0, BLOCKS)
                .mapToLong(j -> number.shiftRight(Long.SIZE * j).longValue())
                .toArray();
    }
}
