package org.uwram.lanes;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;

@Kernel
class WideOpsTest {
    private final Random random = new Random(1);
    private final WideOps ops = WideOps.forBlocks(64);

    @AfterC2
    @Test
    void agreesWithBigIntegerBeforeAndAfterCompilation() {
        checkEveryLength();
        long[] a = word(64), b = word(64), result = new long[64], memory = word(64);
        int[] addresses = addresses(64, 64);
        long expected = everyOperation(WideOps.scalar(), a, b, result, addresses, memory);
        Kernels withinLanes = Kernels.of(
                        "VectorOps.and",
                        "VectorOps.or",
                        "VectorOps.xor",
                        "VectorOps.not",
                        "VectorOps.shiftLeft",
                        "VectorOps.shiftRight",
                        "VectorOps.spread")
                .unless(Gap.TWO_LANES);
        Compiled.assertSettles(
                "primitives", withinLanes, 0, expected, () -> everyOperation(ops, a, b, result, addresses, memory));
        Kernels.of("VectorOps.add", "VectorOps.subtract", "VectorOps.isZero", "VectorOps.compress")
                .unless(Gap.TWO_LANES)
                .assertRan("primitives");
        checkEveryLength();
    }

    @Test
    void carriesRunFromEveryLaneToEveryLane() {
        for (int from = 0; from < 64; from++) {
            for (int to = from; to <= 64; to++) {
                BigInteger ones = ONE.shiftLeft(64 * to).subtract(ONE.shiftLeft(64 * from));
                checkArithmetic(blocks(ones, 64), blocks(ONE.shiftLeft(64 * from), 64), 0);
                checkArithmetic(blocks(ONE.shiftLeft(64 * to), 64), blocks(ONE.shiftLeft(64 * from), 64), 0);
            }
        }
    }

    private static long everyOperation(WideOps ops, long[] a, long[] b, long[] result, int[] addresses, long[] memory) {
        long digest = 0;
        for (int i = 0; i < 200; i++) {
            digest += ops.add(a, b, i & 1, result) + ops.subtract(result, b, 1, result);
            ops.shiftLeft(result, i, result);
            ops.xor(result, a, result);
            ops.shiftRight(result, i, result);
            ops.or(result, a, result);
            ops.and(result, b, result);
            ops.not(result, result);
            ops.scatter(result, addresses, memory);
            ops.gather(memory, addresses, result);
            ops.spread(ops.compress(result) + result[i % 64], result);
            digest = 31 * digest + ops.compress(result) + (ops.isZero(result) ? 1 : 0);
        }
        return digest;
    }

    private void checkEveryLength() {
        for (int round = 0; round < 640; round++) {
            int k = round % 64 + 1;
            long[] a = word(k), b = word(k);
            checkArithmetic(a, b, random.nextInt(2));
            checkLogic(a, b);
            checkShifts(a, random.nextBoolean() ? 64 * random.nextInt(k + 2) : random.nextInt(64 * k + 70));
            checkAcrossBlocks(a);
        }
        checkShifts(word(64), Integer.MAX_VALUE);
    }

    private void checkArithmetic(long[] a, long[] b, int carry) {
        BigInteger sum = value(a).add(value(b)).add(BigInteger.valueOf(carry));
        long[] result = a.clone();
        assertThat(ops.add(result, b, carry, result))
                .isEqualTo(sum.shiftRight(64 * a.length).longValue());
        assertThat(result).isEqualTo(blocks(sum, a.length));

        BigInteger difference = value(a).subtract(value(b)).subtract(BigInteger.valueOf(carry));
        assertThat(ops.subtract(a, b, carry, result)).isEqualTo(difference.signum() < 0 ? 1 : 0);
        assertThat(result).isEqualTo(blocks(difference, a.length));
    }

    private void checkLogic(long[] a, long[] b) {
        long[] result = new long[a.length];
        assertThat(ops.isZero(result)).isTrue();
        result[random.nextInt(a.length)] = 1L << random.nextInt(64);
        assertThat(ops.isZero(result)).isFalse();
        ops.and(a, b, result);
        assertThat(value(result)).isEqualTo(value(a).and(value(b)));
        ops.or(a, b, result);
        assertThat(value(result)).isEqualTo(value(a).or(value(b)));
        ops.xor(a, b, result);
        assertThat(value(result)).isEqualTo(value(a).xor(value(b)));
        ops.not(a, result);
        assertThat(result).isEqualTo(blocks(value(a).not(), a.length));
    }

    private void checkShifts(long[] a, int distance) {
        long[] result = a.clone();
        ops.shiftLeft(result, distance, result);
        assertThat(result).isEqualTo(blocks(value(a).shiftLeft(Math.min(distance, 5000)), a.length));
        result = a.clone();
        ops.shiftRight(result, distance, result);
        assertThat(value(result)).isEqualTo(value(a).shiftRight(distance));
    }

    private void checkAcrossBlocks(long[] a) {
        int[] addresses = addresses(a.length, 200);
        long[] memory = new long[200], expected = new long[200], result = new long[a.length];
        long bits = 0;
        for (int j = 0; j < a.length; j++) {
            expected[addresses[j]] = a[j];
            bits |= (a[j] & 1) << j;
        }
        ops.scatter(a, addresses, memory);
        assertThat(memory).isEqualTo(expected);
        ops.gather(memory, addresses, result);
        assertThat(result).isEqualTo(a);
        assertThat(ops.compress(a)).isEqualTo(bits);
        ops.spread(bits, result);
        assertThat(result)
                .isEqualTo(IntStream.range(0, a.length).mapToLong(j -> a[j] & 1).toArray());
    }

    private int[] addresses(int count, int size) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(all, random);
        return all.stream().limit(count).mapToInt(i -> i).toArray();
    }

    private long[] word(int k) {
        long[] extremes = {0, -1, -1, 1, Long.MIN_VALUE};
        return random.longs(k)
                .map(x -> random.nextBoolean() ? x : extremes[random.nextInt(extremes.length)])
                .toArray();
    }

    private static BigInteger value(long[] blocks) {
        BigInteger value = BigInteger.ZERO;
        for (int j = blocks.length - 1; j >= 0; j--) {
            value = value.shiftLeft(64)
                    .or(BigInteger.valueOf(blocks[j]).and(ONE.shiftLeft(64).subtract(ONE)));
        }
        return value;
    }

    private static long[] blocks(BigInteger value, int k) {
        return IntStream.range(0, k)
                .mapToLong(j -> value.shiftRight(64 * j).longValue())
                .toArray();
    }
}
