package org.uwram.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.LimitExceededException;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.Seeds;

@Kernel
class PrefixSumsTest {
    private static final int[] SIZES = {1, 2, 15, 16, 17, 100, 256, 257, 4096, 70_000};
    private static final int STEPS = Seeds.upTo(500);

    private final Random random = new Random(16);

    @AfterC2
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void agreesWithAnArrayBeforeAndAfterCompilation(boolean onFsRam) {
        check(onFsRam);
        PrefixSums sums = onFsRam ? PrefixSums.onFsRam(100_000) : PrefixSums.of(100_000);
        Kernels kernels = onFsRam ? Kernels.of("Paths").unless(Gap.NO_GATHER) : Kernels.of("WideTreeKernel");
        Compiled.assertSettles("prefix sums", kernels, 0, 3000, () -> {
            long sum = 0;
            for (int i = 0; i < 1000; i++) {
                sums.add(97 * i, 3);
                sum += sums.sumThrough(98 * i);
                sums.set(97 * i, 0);
            }
            return sum;
        });
        check(onFsRam);
    }

    private void check(boolean onFsRam) {
        for (int size : SIZES) {
            boolean wrapping = size % 3 == 0;
            long[] array = random.longs(size)
                    .map(x -> wrapping ? x : x & (x >>> 9) & 3)
                    .toArray();
            PrefixSums sums = onFsRam ? PrefixSums.onFsRam(array) : PrefixSums.of(array);
            for (int step = 0; step < STEPS; step++) {
                int i = random.nextInt(size),
                        j = random.nextInt(size),
                        from = random.nextInt(size + 1),
                        to = random.nextInt(from, size + 1);
                long value = wrapping ? random.nextLong() : random.nextInt(3);
                // Now and then, more updates than wait in one batch.
                for (int burst = step % 10 == 0 ? random.nextInt(100) : 0; burst > 0; burst--) {
                    int at = random.nextInt(size);
                    sums.add(at, value);
                    array[at] += value;
                }
                sums.add(i, value);
                array[i] += value;
                sums.set(j, value);
                array[j] = value;
                assertThat(sums.get(i)).isEqualTo(array[i]);
                assertThat(sums.sum(from, to))
                        .isEqualTo(Arrays.stream(array, from, to).sum());
                if (!wrapping) {
                    long wanted = step % 9 == 0 ? sums.total() + step % 2 : random.nextLong(-1, sums.total() + 1);
                    assertThat(sums.firstReaching(wanted)).isEqualTo(firstReaching(array, wanted));
                }
            }
        }
    }

    @AfterC2
    @Test
    void foldsAgreeWithAnArrayBeforeAndAfterCompilation() {
        checkFolds();
        List<PrefixFolds> folds = List.of(PrefixFolds.xor(70_000), PrefixFolds.min(70_000), PrefixFolds.max(70_000));
        Compiled.assertSettles("folds", Kernels.of("Paths").unless(Gap.NO_GATHER), 0, 1000 * 10, () -> {
            long sum = 0;
            for (int i = 0; i < 3000; i++) {
                folds.get(i % 3).combine(i, 5);
                folds.get(i % 3).combine(i, 5);
                sum += folds.get(i % 3).foldThrough(i);
            }
            return sum;
        });
        checkFolds();
    }

    private void checkFolds() {
        checkFold(PrefixFolds::xor, 0, (a, b) -> a ^ b);
        checkFold(PrefixFolds::min, Long.MAX_VALUE, Math::min);
        checkFold(PrefixFolds::max, Long.MIN_VALUE, Math::max);
    }

    private void checkFold(IntFunction<PrefixFolds> create, long identity, LongBinaryOperator operator) {
        for (int size : SIZES) {
            PrefixFolds folds = create.apply(size);
            long[] array = new long[size];
            Arrays.fill(array, identity);
            for (int step = 0; step < STEPS / 5; step++) {
                int i = random.nextInt(size), j = random.nextInt(size);
                long value = random.nextLong();
                folds.combine(i, value);
                array[i] = operator.applyAsLong(array[i], value);
                assertThat(folds.foldThrough(j))
                        .isEqualTo(Arrays.stream(array, 0, j + 1).reduce(identity, operator));
            }
        }
    }

    @Test
    void refusesWhatIsOutOfBounds() {
        for (PrefixSums sums : List.of(PrefixSums.of(10), PrefixSums.onFsRam(10))) {
            assertThatThrownBy(() -> sums.add(10, 1))
                    .isInstanceOf(IndexOutOfBoundsException.class)
                    .hasMessageContaining("length 10");
            assertThatThrownBy(() -> sums.sum(3, 2)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThat(sums.total()).isZero();
        }
        assertThat(List.of(
                        PrefixSums.of(0).firstReaching(0), PrefixSums.onFsRam(0).firstReaching(0)))
                .containsOnly(-1);
        assertThatThrownBy(() -> PrefixSums.of(PrefixSums.MAX_SIZE + 1)).isInstanceOf(LimitExceededException.class);
    }

    private static int firstReaching(long[] array, long value) {
        long sum = 0;
        for (int i = 0; i < array.length; i++) {
            sum += array[i];
            if (sum >= value) {
                return i;
            }
        }
        return -1;
    }
}
